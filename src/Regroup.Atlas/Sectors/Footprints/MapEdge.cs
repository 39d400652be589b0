using NetTopologySuite.Geometries;

namespace Regroup.Atlas;

/// <summary>The edge of a contour map, as the ends of its open lines show it.</summary>
internal sealed class MapEdge
{
    private const int South = 0, East = 1, North = 2, West = 3, Sides = 4;

    private readonly Envelope drawn = new(), beyond;

    /// <summary>How many lines end on each side.</summary>
    private readonly int[] ends = new int[Sides];

    public MapEdge(IReadOnlyList<Coordinate[]> lines)
    {
        foreach (var corner in lines.SelectMany(line => line))
            drawn.ExpandToInclude(corner);
        Coordinate[] open = [.. lines.Where(IsOpen).SelectMany(line => new[] { line[0], line[^1] })];
        foreach (int side in open.SelectMany(NearestSides))
            ends[side]++;

        // Where no line ends, the map goes on for some way.
        var edges = open.Select(SideOf).ToHashSet();
        double Room(int side) => edges.Contains(side) ? 0 : drawn.MaxExtent;
        Frame = new(
            drawn.MinX - Room(West), drawn.MaxX + Room(East), drawn.MinY - Room(South), drawn.MaxY + Room(North));
        beyond = Frame.Copy();
        beyond.ExpandBy(drawn.MaxExtent / 100);
    }

    /// <summary>The ground that the map tells of.</summary>
    public Envelope Frame { get; }

    /// <summary>A line as a ring: an open one goes on around the outside of the map, past the fewest corners.</summary>
    public Coordinate[] Closed(Coordinate[] line)
    {
        if (!IsOpen(line))
            return line[0].Equals2D(line[^1]) ? line : [.. line, line[0]];
        var (from, to) = (SideOf(line[^1]), SideOf(line[0]));
        Coordinate[] Round(int step)
        {
            List<Coordinate> ring = [.. line, Outside(line[^1], from)];
            for (int side = from; side != to; side = (side + step) % Sides)
                ring.Add(Outside(Outside(line[0], side), (side + step) % Sides));
            return [.. ring, Outside(line[0], to), line[0]];
        }
        return new[] { Round(1), Round(Sides - 1) }
            .MinBy(ring => (ring.Length, NetTopologySuite.Algorithm.Area.OfRing(ring)))!;
    }

    /// <summary>A line whose ends are nearer to each other than to the edge was meant to be closed.</summary>
    private bool IsOpen(Coordinate[] line) => !line[0].Equals2D(line[^1])
        && line[0].Distance(line[^1]) >= Distances(line[0]).Min() + Distances(line[^1]).Min();

    private double[] Distances(Coordinate at) =>
        [at.Y - drawn.MinY, drawn.MaxX - at.X, drawn.MaxY - at.Y, at.X - drawn.MinX];

    private IEnumerable<int> NearestSides(Coordinate end)
    {
        double[] distances = Distances(end);
        return Enumerable.Range(0, Sides).Where(side => distances[side] <= distances.Min() + 1e-9);
    }

    private int SideOf(Coordinate end) => NearestSides(end).MaxBy(side => ends[side]);

    private Coordinate Outside(Coordinate at, int side) => side switch
    {
        South => new(at.X, beyond.MinY),
        East => new(beyond.MaxX, at.Y),
        North => new(at.X, beyond.MaxY),
        _ => new(beyond.MinX, at.Y),
    };
}
