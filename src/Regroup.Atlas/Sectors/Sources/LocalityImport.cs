using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace Regroup.Atlas;

/// <summary>Reads the buildings, barriers, names and landmarks in a box of an extract.</summary>
internal sealed class LocalityImport
{
    private readonly NodeTable nodes;
    private readonly OsmRelation[] relations;
    private readonly HashSet<long> members, walls;
    private readonly ConcurrentDictionary<long, OsmWay> kept = [];

    /// <summary>The buildings that are mapped as a point, and those of them that have an outline as well.</summary>
    private readonly STRtree<OsmNode> points = new();

    private readonly ConcurrentDictionary<long, bool> outlined = [];

    private LocalityImport(Extract extract, Box? box, CancellationToken cancel)
    {
        static bool IsWanted(Tags tags) => IsBuilding(tags) || SiteOf(tags) is not null || PlaceOf(tags) is not null;
        nodes = NodeTable.Read(extract, box, IsWanted, null, cancel);
        static bool IsArea(Tags tags) => tags["type"] == "multipolygon" && IsWanted(tags);
        relations = [.. extract.Scan(OsmKinds.Relations, block => block.Relations(IsArea).ToList(), null, cancel)
            .SelectMany(all => all)];
        members = [.. relations.SelectMany(OuterWays)];
        walls = [.. relations.Where(relation => IsBuilding(relation.Tags)).SelectMany(OuterWays)];
        foreach (var node in nodes.Tagged.Where(node => IsBuilding(node.Tags)))
            points.Insert(Nearby.Around(node.Position, 0), node);
        points.Build();
    }

    /// <exception cref="InputException">The extract is damaged, or holds too much inside the box.</exception>
    public static Locality Read(Extract extract, Box? box, CancellationToken cancel = default)
    {
        var (import, all) = (new LocalityImport(extract, box, cancel), new Locality());
        foreach (var batch in extract.Scan(OsmKinds.Ways, import.ReadWays, null, cancel))
            all.Add(batch);
        foreach (var relation in import.relations)
        {
            var rings = Rings.Join([.. OuterWays(relation).Select(import.kept.GetValueOrDefault).OfType<OsmWay>()]);
            import.Add(all, relation.Tags, [.. rings.Select(import.PointsOf).Where(ring => ring.Length > 0)]);
        }
        foreach (var node in import.nodes.Tagged)
            import.Add(all, node.Tags, [[node.Position]], isCounted: import.outlined.ContainsKey(node.Id));
        return all;
    }

    /// <summary>The villages and the like of a whole extract.</summary>
    public static IEnumerable<Toponym> Places(Extract extract, CancellationToken cancel) => extract
        .Scan(OsmKinds.Nodes, block => block.Nodes(null, tags => PlaceOf(tags) is not null).Tagged, null, cancel)
        .SelectMany(all => all).Select(node => new Toponym(node.Tags["name"]!, node.Tags["place"]!, node.Position));

    private static bool IsBuilding(Tags tags) => tags["building"] is not (null or "no" or "entrance");

    private static string? PlaceOf(Tags tags) =>
        tags["place"] is { } kind && Gazetteer.Knows(kind) && tags["name"] is not null ? kind : null;

    private static SiteKind? SiteOf(Tags tags) => tags.First("amenity", "healthcare", "building") switch
    {
        "hospital" => SiteKind.Hospital,
        "school" => SiteKind.School,
        _ => null,
    };

    private static BarrierKind? BarrierOf(Look line, Tags tags) => line switch
    {
        { Brunnel: "tunnel" } => null,
        { Class: "river" } => BarrierKind.River,
        { Class: "rail" } when !tags.Has("service") => BarrierKind.Railway,
        _ => tags["highway"] switch
        {
            "motorway" => BarrierKind.Motorway,
            "trunk" or "primary" or "secondary" => BarrierKind.MainRoad,
            _ => null,
        },
    };

    private static IEnumerable<long> OuterWays(OsmRelation relation) => relation.Members
        .Where(member => member is { Kind: OsmKinds.Ways, Role: not "inner" }).Select(member => member.Id);

    private Locality ReadWays(OsmBlock block)
    {
        var batch = new Locality();
        foreach (var way in block.Ways(_ => true))
        {
            if (members.Contains(way.Id))
                kept[way.Id] = way;
            if (!IsBuilding(way.Tags) && Look.OfLine(way.Tags) is { } line)
            {
                foreach (int[] piece in nodes.Pieces(way.Nodes))
                    AddLine(batch, line, way.Tags, Array.ConvertAll(piece, nodes.PointAt));
            }
            else if (IsBuilding(way.Tags) || SiteOf(way.Tags) is not null || PlaceOf(way.Tags) is not null)
            {
                Add(batch, way.Tags, PointsOf(way.Nodes) is [_, ..] ring ? [ring] : [], walls.Contains(way.Id));
            }
        }
        return batch;
    }

    /// <summary>A closed ring of the nodes that are there.</summary>
    private Position[] PointsOf(long[] ids)
    {
        List<Position> ring = new(ids.Length);
        foreach (long id in ids)
        {
            if (nodes.IndexOf(id) is >= 0 and var index)
                ring.Add(nodes.PointAt(index));
        }
        return ring is [var first, .., var last] && first != last ? [.. ring, first] : [.. ring];
    }

    private static void AddLine(Locality to, Look look, Tags tags, Position[] line)
    {
        if (BarrierOf(look, tags) is { } kind)
            to.Barriers.Add(new(line, kind));
        if (look.Class is not ("trunk" or "primary" or "secondary" or "tertiary" or "minor"))
            return;
        var middle = line is [var a, var b] && Math.Abs(a.Lon - b.Lon) < 180
            ? new((a.Lon + b.Lon) / 2, (a.Lat + b.Lat) / 2)
            : line[line.Length / 2];
        if (look.Name is { } street)
            to.Names.Add(new(street, Toponym.Street, middle));
        if (look.Brunnel == "bridge" && tags["bridge"] != "culvert" && tags["bridge:structure"] != "culvert")
            to.Landmarks.Add(new(SiteKind.Bridge, tags["bridge:name"], middle, line, look.Name));
    }

    /// <param name="isCounted">Whether it is a building that is also mapped in another way.</param>
    private void Add(Locality to, Tags tags, Position[][] rings, bool isCounted = false)
    {
        bool counts = IsBuilding(tags) && !isCounted;
        if (rings is [])
        {
            to.Beyond += counts ? 1 : 0;
            return;
        }
        var ring = rings is [var only] ? only : rings.MaxBy(each => Nearby.Measure(each).Area)!;
        var centre = Nearby.Measure(ring).Centre;
        if (counts)
        {
            to.Buildings.Add(centre);
            Array.ForEach(rings, NotePointsIn);
        }
        if (SiteOf(tags) is { } site)
            to.Landmarks.Add(new(site, tags["name"], centre, ring));
        if (PlaceOf(tags) is { } place)
            to.Names.Add(new(tags["name"]!, place, centre));
    }

    private void NotePointsIn(Position[] ring)
    {
        if (points.IsEmpty)
            return;
        foreach (var node in points.Query(new Envelope(Figure.CoordinatesOf(ring))))
        {
            if (Nearby.Encloses(ring, node.Position))
                outlined[node.Id] = true;
        }
    }
}
