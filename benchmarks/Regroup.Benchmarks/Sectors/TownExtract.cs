using System.Buffers.Binary;
using System.IO.Compression;
using Google.Protobuf;

namespace Regroup.Benchmarks;

/// <summary>
/// An invented square town as an .osm.pbf, with a house about every 25 m. It has a winding river every 3 km, a railway
/// every 4 km and main roads every kilometre both ways.
/// </summary>
internal static class TownExtract
{
    private const int Apart = 25, Wall = 9, Step = 50, PerBlock = 8000;

    /// <summary>In ten-millionths of a degree, on the equator.</summary>
    private const double UnitsPerMetre = 90;

    private static readonly string[] Strings =
        ["", "building", "yes", "waterway", "river", "railway", "rail", "highway", "primary"];

    public static void Write(string path, int buildings, int seed)
    {
        var random = new Random(seed);
        int across = (int)Math.Ceiling(Math.Sqrt(buildings)), side = across * Apart;
        List<(double X, double Y)> nodes = [];
        List<(string Key, long[] Nodes)> ways = [];
        long Node((double, double) at)
        {
            nodes.Add(at);
            return nodes.Count;
        }
        void Lines(string key, int every, Func<double, double, (double, double)> course)
        {
            for (int offset = every / 3; offset < side; offset += every)
                ways.Add((key, [.. Enumerable.Range(0, side / Step + 2).Select(i => Node(course(i * Step, offset)))]));
        }

        for (int i = 0; i < buildings; i++)
        {
            double x = i % across * Apart + 15 * random.NextDouble(), y = i / across * Apart + 15 * random.NextDouble();
            long first = Node((x, y));
            ways.Add(("building",
                [first, Node((x + Wall, y)), Node((x + Wall, y + Wall)), Node((x, y + Wall)), first]));
        }
        Lines("waterway", 3000, (along, offset) => (along, offset + 250 * Math.Sin((along + offset) / 400)));
        Lines("railway", 4000, (along, offset) => (offset + along / 8, along));
        Lines("highway", 1000, (along, offset) => (along, offset + 40 * Math.Sin(along / 700)));
        Lines("highway", 1000, (along, offset) => (offset + 40 * Math.Sin(along / 700), along));

        using var file = File.Create(path);
        Block(file, "OSMHeader", [.. Field(4, "OsmSchema-V0.6"u8), .. Field(4, "DenseNodes"u8)]);
        byte[] table = Field(1, [.. Strings.SelectMany(text => Field(1, ByteString.CopyFromUtf8(text).Span))]);
        foreach (var some in nodes.Index().Chunk(PerBlock))
        {
            byte[] dense =
            [
                .. Field(1, Deltas(some.Select(node => node.Index + 1L))),
                .. Field(8, Deltas(some.Select(node => (long)(node.Item.Y * UnitsPerMetre)))),
                .. Field(9, Deltas(some.Select(node => (long)(node.Item.X * UnitsPerMetre)))),
            ];
            Block(file, "OSMData", [.. table, .. Field(2, Field(2, dense))]);
        }
        foreach (var some in ways.Index().Chunk(PerBlock))
            Block(file, "OSMData", [.. table, .. Field(2, [.. some.SelectMany(way => Way(way.Index + 1, way.Item))])]);
    }

    private static byte[] Way(int id, (string Key, long[] Nodes) way)
    {
        byte key = (byte)Array.IndexOf(Strings, way.Key);
        return Field(3,
            [.. Field(1, id), .. Field(2, [key]), .. Field(3, [(byte)(key + 1)]), .. Field(8, Deltas(way.Nodes))]);
    }

    private static void Block(Stream file, string type, byte[] content)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
            zlib.Write(content);
        byte[] blob = [.. Field(2, content.Length), .. Field(3, packed.ToArray())];
        byte[] header = [.. Field(1, ByteString.CopyFromUtf8(type).Span), .. Field(3, blob.Length)], size = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(size, header.Length);
        file.Write([.. size, .. header, .. blob]);
    }

    private static byte[] Field(int number, long value) => Varints([number << 3, value]);

    private static byte[] Field(int number, ReadOnlySpan<byte> value) =>
        [.. Varints([number << 3 | 2, value.Length]), .. value];

    private static byte[] Deltas(IEnumerable<long> values) =>
        Varints([.. values.Zip(values.Prepend(0), (value, last) => (value - last) << 1 ^ (value - last) >> 63)]);

    private static byte[] Varints(long[] values)
    {
        var bytes = new byte[values.Sum(CodedOutputStream.ComputeInt64Size)];
        using var output = new CodedOutputStream(bytes);
        Array.ForEach(values, output.WriteInt64);
        return bytes;
    }
}
