using System.Text;

namespace Regroup.Atlas;

/// <summary>The nodes of one block, as columns, and those of them whose tags were wanted.</summary>
internal sealed record NodeBatch(long[] Ids, int[] Lat, int[] Lon, List<OsmNode> Tagged);

/// <summary>
/// Some thousand elements of an extract, decoded when they are asked for. The fields' numbers are those of
/// osmformat.proto. Damage shows as an <see cref="InvalidDataException"/> or an <see cref="IOException"/>.
/// </summary>
internal sealed class OsmBlock
{
    private readonly List<ArraySegment<byte>> groups = [], rawStrings = [];
    private readonly string?[] strings;
    private readonly long granularity = 100, latOffset, lonOffset;

    public OsmBlock(ArraySegment<byte> bytes)
    {
        for (var block = new Message(bytes); block.Next();)
        {
            switch (block.Field)
            {
                case 1:
                    for (var table = new Message(block.Bytes); table.Next();)
                        rawStrings.Add(table.Bytes);
                    break;
                case 2:
                    groups.Add(block.Bytes);
                    Kinds |= KindOf(block.Bytes);
                    break;
                case 17:
                    granularity = block.Number;
                    break;
                case 19:
                    latOffset = block.Number;
                    break;
                case 20:
                    lonOffset = block.Number;
                    break;
            }
        }
        strings = new string?[rawStrings.Count];
    }

    public OsmKinds Kinds { get; }

    public NodeBatch Nodes(Box? clip, Func<Tags, bool> wanted)
    {
        List<long> ids = [];
        List<int> lats = [], lons = [];
        List<OsmNode> tagged = [];
        foreach (var node in Elements(1))
        {
            var (id, lat, lon) = (0L, 0L, 0L);
            for (var field = new Message(node); field.Next();)
            {
                id = field.Field == 1 ? field.Signed : id;
                lat = field.Field == 8 ? field.Signed : lat;
                lon = field.Field == 9 ? field.Signed : lon;
            }
            if (Keep(id, lat, lon))
                Note(TagsOf(new Parts(node)));
        }
        foreach (var dense in Elements(2))
        {
            var parts = new Parts(dense);
            long[] id = Message.Sums(parts[1]), lat = Message.Sums(parts[8]), lon = Message.Sums(parts[9]);
            long[] pairs = Message.Numbers(parts[10]);
            Require(lat.Length == id.Length && lon.Length == id.Length);
            // Each node's keys and values end with a zero.
            for (int node = 0, end = 0; node < id.Length; node++, end++)
            {
                int start = end;
                while (end + 1 < pairs.Length && pairs[end] != 0)
                    end += 2;
                if (Keep(id[node], lat[node], lon[node]) && end > start)
                    Note(new Tags(Array.ConvertAll(pairs[start..end], StringAt)));
            }
        }
        return new([.. ids], [.. lats], [.. lons], tagged);

        bool Keep(long id, long rawLat, long rawLon)
        {
            long lat = (latOffset + granularity * rawLat) / 100, lon = (lonOffset + granularity * rawLon) / 100;
            Require(lat is >= -900_000_000 and <= 900_000_000 && lon is >= -1_800_000_000 and <= 1_800_000_000);
            if (clip is { } box && !box.Contains(new Position(lon / RoadGraph.PerDegree, lat / RoadGraph.PerDegree)))
                return false;
            ids.Add(id);
            lats.Add((int)lat);
            lons.Add((int)lon);
            return true;
        }

        void Note(Tags tags)
        {
            if (wanted(tags))
                tagged.Add(new(ids[^1], lats[^1], lons[^1], tags));
        }
    }

    public IEnumerable<OsmWay> Ways(Func<Tags, bool> wanted)
    {
        foreach (var way in Elements(3))
        {
            var parts = new Parts(way);
            if (TagsOf(parts) is var tags && wanted(tags))
                yield return new(parts.Id, Message.Sums(parts[8]), tags);
        }
    }

    public IEnumerable<OsmRelation> Relations(Func<Tags, bool> wanted)
    {
        foreach (var relation in Elements(4))
        {
            var parts = new Parts(relation);
            if (TagsOf(parts) is var tags && !wanted(tags))
                continue;
            long[] roles = Message.Numbers(parts[8]), ids = Message.Sums(parts[9]), kinds = Message.Numbers(parts[10]);
            Require(roles.Length == ids.Length && kinds.Length == ids.Length);
            var members = new OsmMember[ids.Length];
            for (int at = 0; at < members.Length; at++)
                members[at] = new((OsmKinds)(1 << (int)kinds[at]), ids[at], StringAt(roles[at]));
            yield return new(parts.Id, members, tags);
        }
    }

    /// <summary>A group holds one kind alone.</summary>
    private static OsmKinds KindOf(ArraySegment<byte> group)
    {
        var first = new Message(group);
        first.Next();
        return first.Field switch
        {
            1 or 2 => OsmKinds.Nodes,
            3 => OsmKinds.Ways,
            4 => OsmKinds.Relations,
            _ => OsmKinds.None,
        };
    }

    private static void Require(bool sound)
    {
        if (!sound)
            throw new InvalidDataException();
    }

    private IEnumerable<ArraySegment<byte>> Elements(int field)
    {
        foreach (var group in groups)
        {
            for (var element = new Message(group); element.Next() && element.Field == field;)
                yield return element.Bytes;
        }
    }

    private Tags TagsOf(in Parts element)
    {
        long[] keys = Message.Numbers(element[2]), values = Message.Numbers(element[3]);
        Require(keys.Length == values.Length);
        var pairs = new string[2 * keys.Length];
        for (int at = 0; at < keys.Length; at++)
            (pairs[2 * at], pairs[2 * at + 1]) = (StringAt(keys[at]), StringAt(values[at]));
        return new(pairs);
    }

    private string StringAt(long index)
    {
        Require(index >= 0 && index < strings.Length);
        return strings[index] ??= Encoding.UTF8.GetString(rawStrings[(int)index]);
    }

    /// <summary>An element's id, and its packed lists by their fields' numbers.</summary>
    private readonly struct Parts
    {
        private readonly Lists lists;

        public Parts(ArraySegment<byte> element)
        {
            for (var field = new Message(element); field.Next();)
            {
                if (field.Field == 1)
                    Id = field.Number;
                if (field.Field < Lists.Length)
                    lists[field.Field] = field.Bytes;
            }
        }

        public long Id { get; }

        public ArraySegment<byte> this[int field] => lists[field];
    }

    [System.Runtime.CompilerServices.InlineArray(Length)]
    private struct Lists
    {
        public const int Length = 11;

        private ArraySegment<byte> first;
    }
}
