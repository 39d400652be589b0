namespace Regroup.Atlas;

/// <summary>Reads what a map shows of the part of an extract that lies in a box.</summary>
internal static class MapImport
{
    /// <exception cref="InputException">The extract is damaged, or holds too much inside the box.</exception>
    public static List<Figure> Read(Extract extract, Box box)
    {
        var nodes = NodeTable.Read(extract, box, tags => Look.OfPlace(tags) is not null, null, default);
        var figures = nodes.Tagged.ConvertAll(node => new Figure(Look.OfPlace(node.Tags)!, [[node.Position]]));
        var (relations, members) = ReadRelations(extract);
        List<Outline> outlines = [];
        Dictionary<long, OsmWay> kept = [];
        foreach (var batch in extract.Scan(OsmKinds.Ways, block => ReadWays(block, nodes, members), null, default))
        {
            figures.AddRange(batch.Figures);
            outlines.AddRange(batch.Outlines);
            batch.Members.ForEach(way => kept[way.Id] = way);
        }

        Dictionary<OsmWay, Look> borders = [];
        foreach (var relation in relations)
        {
            List<OsmWay> Ways(bool inner) => [.. relation.Members
                .Where(member => member.Kind == OsmKinds.Ways && member.Role == "inner" == inner)
                .Select(member => kept.GetValueOrDefault(member.Id)).OfType<OsmWay>()];
            if (Look.OfBorder(relation.Tags) is { } border)
            {
                foreach (var way in Ways(false).Concat(Ways(true)).Where(IsOnLand))
                    borders[way] = borders.GetValueOrDefault(way) == Look.Border ? Look.Border : border;
            }
            else if (Ways(false) is var outer && outer.Exists(way => Touches(way, nodes)))
                outlines.Add(new(Look.OfArea(relation.Tags)!, Rings.Join(outer), Rings.Join(Ways(true))));
        }
        figures.AddRange(borders.SelectMany(border => Lines(border.Value, border.Key, nodes)));
        figures.AddRange(Areas(outlines, nodes, extract, box));
        figures.AddRange(Sea.Of(figures));
        return figures;
    }

    private static bool IsOnLand(OsmWay way) => !way.Tags.Has("maritime") && way.Tags["natural"] != "coastline";

    private static bool Touches(OsmWay way, NodeTable nodes) => Array.Exists(way.Nodes, id => nodes.IndexOf(id) >= 0);

    private static (OsmRelation[] Relations, HashSet<long> Members) ReadRelations(Extract extract)
    {
        static bool IsDrawn(Tags tags) =>
            Look.OfBorder(tags) is not null || (tags["type"] == "multipolygon" && Look.OfArea(tags) is not null);
        OsmRelation[] relations = [.. extract
            .Scan(OsmKinds.Relations, block => block.Relations(IsDrawn).ToList(), null, default)
            .SelectMany(all => all)];
        return (relations, [.. relations.SelectMany(relation => relation.Members)
            .Where(member => member.Kind == OsmKinds.Ways).Select(member => member.Id)]);
    }

    private static Batch ReadWays(OsmBlock block, NodeTable nodes, HashSet<long> members)
    {
        var batch = new Batch([], [], []);
        foreach (var way in block.Ways(_ => true))
        {
            if (members.Contains(way.Id))
                batch.Members.Add(way);
            if (Look.OfLine(way.Tags) is { } line)
                batch.Figures.AddRange(Lines(line, way, nodes));
            else if (way.Nodes is not [var first, _, _, .., var last] || first != last)
                continue;
            else if (Look.OfArea(way.Tags) is { } area && Touches(way, nodes))
                batch.Outlines.Add(new(area, [way.Nodes], []));
        }
        return batch;
    }

    private static IEnumerable<Figure> Lines(Look look, OsmWay way, NodeTable nodes) =>
        nodes.Pieces(way.Nodes).Select(piece => new Figure(look, [Array.ConvertAll(piece, nodes.PointAt)]));

    /// <summary>A lake that reaches out of the box needs its far shore too, so those nodes are read as well.</summary>
    private static IEnumerable<Figure> Areas(List<Outline> outlines, NodeTable nodes, Extract extract, Box box)
    {
        HashSet<long> lacking = extract.Bounds is { } whole && box.Contains(whole) ? [] : [.. outlines
            .Where(outline => outline.Look.Layer == "water")
            .SelectMany(outline => outline.Outer).SelectMany(ring => ring).Where(id => nodes.IndexOf(id) < 0)];
        Dictionary<long, Position> far = [];
        List<(long, Position)> Lacking(NodeBatch all) => [.. all.Ids.Index().Where(id => lacking.Contains(id.Item))
            .Select(id => (id.Item, new OsmNode(id.Item, all.Lat[id.Index], all.Lon[id.Index], default).Position))];
        if (lacking.Count > 0)
        {
            var found = extract.Scan(OsmKinds.Nodes, block => Lacking(block.Nodes(null, _ => false)), null, default);
            foreach (var (id, point) in found.SelectMany(batch => batch))
                far[id] = point;
        }

        Position? PointOf(long id) => nodes.IndexOf(id) is >= 0 and var index ? nodes.PointAt(index)
            : far.TryGetValue(id, out var at) ? at : null;
        List<Position[]> Closed(List<long[]> rings) => [.. rings
            .Select(ring => ring.Select(PointOf).OfType<Position>().ToArray()).Where(ring => ring.Length > 2)
            .Select(ring => ring[0] == ring[^1] ? ring : [.. ring, ring[0]]).Where(ring => ring.Length > 3)];
        return outlines.SelectMany(area => Rings.Nest(area.Look, Closed(area.Outer), Closed(area.Inner)));
    }

    /// <summary>An area, with its rings as the ids of their nodes.</summary>
    private sealed record Outline(Look Look, List<long[]> Outer, List<long[]> Inner);

    private sealed record Batch(List<Figure> Figures, List<Outline> Outlines, List<OsmWay> Members);
}
