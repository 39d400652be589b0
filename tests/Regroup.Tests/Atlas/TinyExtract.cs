using System.Buffers.Binary;
using System.IO.Compression;
using Google.Protobuf;
using Regroup.Atlas;

namespace Regroup.Tests.Atlas;

/// <summary>
/// Writes a small .osm.pbf. Tags are written as "highway=primary|name=High Street", and points as (lon, lat). Ways
/// that share a point are joined there.
/// </summary>
internal sealed partial class TinyExtract
{
    private readonly List<(long Lon, long Lat, string Tags)> nodes = [];
    private readonly Dictionary<(long, long), int> ids = [];
    private readonly List<(long[] Nodes, string Tags)> ways = [];
    private readonly List<(OsmMember[] Members, string Tags)> relations = [];
    private readonly List<string> strings = [""];

    public Box? Bounds { get; init; }

    public string[] Features { get; init; } = ["OsmSchema-V0.6", "DenseNodes"];

    /// <summary>Packed bytes differ between versions of zlib.</summary>
    public bool Packed { get; init; } = true;

    /// <summary>As some tools write: ways first, and then nodes one by one, with falling ids.</summary>
    public bool Untidy { get; init; }

    /// <summary>The id of the node at this point, which gets the tags if there are any.</summary>
    public long Node(double lon, double lat, string tags = "")
    {
        var (x, y) = ((long)Math.Round(lon * 1e7), (long)Math.Round(lat * 1e7));
        if (ids.TryAdd((x, y), nodes.Count + 1))
            nodes.Add((x, y, ""));
        if (tags != "")
            nodes[ids[(x, y)] - 1] = (x, y, tags);
        return ids[(x, y)];
    }

    public long Way(string tags, params (double Lon, double Lat)[] points) =>
        WayOf(tags, [.. points.Select(point => Node(point.Lon, point.Lat))]);

    public long WayOf(string tags, params long[] nodeIds)
    {
        ways.Add((nodeIds, tags));
        return ways.Count;
    }

    /// <summary>A closed way around a rectangle.</summary>
    public long Area(string tags, double west, double south, double east, double north) =>
        Way(tags, (west, south), (east, south), (east, north), (west, north), (west, south));

    public void Relation(string tags, params OsmMember[] members) => relations.Add((members, tags));

    /// <returns>The path.</returns>
    public string Write(string path)
    {
        File.WriteAllBytes(path, ToBytes());
        return path;
    }

    public byte[] ToBytes()
    {
        byte[] bounds = Bounds is var (west, south, east, north)
            ? Field(1, [.. new[] { west, east, north, south }
                .SelectMany((side, at) => Field(at + 1, Zigzag((long)Math.Round(side * 1e9))))])
            : [];
        byte[][] groups = Untidy
            ? [WayGroup(), RelationGroup(), PlainNodes()]
            : [DenseNodes(), WayGroup(), RelationGroup()];
        byte[] table = Field(1, [.. strings.SelectMany(text => Field(1, text))]);
        return
        [
            .. Block("OSMHeader", [.. bounds, .. Features.SelectMany(feature => Field(4, feature))]),
            .. groups.Where(group => group.Length > 0)
                .SelectMany(group => Block("OSMData", [.. table, .. Field(2, group)])),
        ];
    }

    /// <summary>A blob behind its header, which may state another length than it has.</summary>
    public static byte[] Frame(string type, byte[] blob, long? length = null)
    {
        byte[] header = [.. Field(1, type), .. Field(3, length ?? blob.Length)], size = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(size, header.Length);
        return [.. size, .. header, .. blob];
    }

    public static byte[] Field(int number, long value) => Varints([number << 3, value]);

    public static byte[] Field(int number, byte[] value) => [.. Varints([number << 3 | 2, value.Length]), .. value];

    public static byte[] Pack(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
            zlib.Write(content);
        return [.. Field(2, content.Length), .. Field(3, packed.ToArray())];
    }

    private static byte[] Field(int number, string value) => Field(number, System.Text.Encoding.UTF8.GetBytes(value));

    private static byte[] Varints(IEnumerable<long> values)
    {
        using var bytes = new MemoryStream();
        using (var output = new CodedOutputStream(bytes, 64, leaveOpen: true))
        {
            foreach (long value in values)
                output.WriteInt64(value);
        }
        return bytes.ToArray();
    }

    private static long Zigzag(long value) => (value << 1) ^ (value >> 63);

    private static byte[] Deltas(IEnumerable<long> values) =>
        Varints(values.Zip(values.Prepend(0), (value, last) => Zigzag(value - last)));

    private byte[] Block(string type, byte[] content) => Frame(type, Packed ? Pack(content) : Field(1, content));

    private byte[] DenseNodes() => Field(2,
    [
        .. Field(1, Deltas(nodes.Select((_, at) => at + 1L))),
        .. Field(8, Deltas(nodes.Select(node => node.Lat))),
        .. Field(9, Deltas(nodes.Select(node => node.Lon))),
        .. Field(10, Varints(nodes.SelectMany(node => Pairs(node.Tags).SelectMany(pair => pair).Append(0)))),
    ]);

    private byte[] PlainNodes() =>
    [
        .. nodes.Index().Reverse().SelectMany(node => Field(1,
        [
            .. Head(Zigzag(node.Index + 1), node.Item.Tags),
            .. Field(8, Zigzag(node.Item.Lat)),
            .. Field(9, Zigzag(node.Item.Lon)),
        ])),
    ];

    private byte[] WayGroup() =>
        [.. ways.SelectMany((way, at) => Field(3, [.. Head(at + 1, way.Tags), .. Field(8, Deltas(way.Nodes))]))];

    private byte[] RelationGroup() =>
    [
        .. relations.SelectMany((relation, at) => Field(4,
        [
            .. Head(at + 1, relation.Tags),
            .. Field(8, Varints(relation.Members.Select(member => IndexOf(member.Role)))),
            .. Field(9, Deltas(relation.Members.Select(member => member.Id))),
            .. Field(10, Varints(relation.Members.Select(member => (long)member.Kind >> 1))),
        ])),
    ];

    private byte[] Head(long id, string tags) =>
    [
        .. Field(1, id),
        .. Field(2, Varints(Pairs(tags).Select(pair => pair[0]))),
        .. Field(3, Varints(Pairs(tags).Select(pair => pair[1]))),
    ];

    private IEnumerable<long[]> Pairs(string tags) => tags.Split('|', StringSplitOptions.RemoveEmptyEntries)
        .Select(tag => Array.ConvertAll(tag.Split('=', 2), IndexOf));

    private long IndexOf(string text)
    {
        if (!strings.Contains(text))
            strings.Add(text);
        return strings.IndexOf(text);
    }
}
