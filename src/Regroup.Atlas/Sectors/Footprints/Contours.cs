using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>
/// A ShakeMap's contours. Each line of a level parts stronger from weaker shaking, so rings within rings are islands.
/// Which side is the stronger, the lines do not say: it is the one on which the higher levels lie.
/// </summary>
internal sealed class Contours : Footprint
{
    private const int Votes = 200;

    private readonly double meridian;
    private readonly MapEdge edge;

    /// <summary>From the highest down.</summary>
    private readonly Level[] levels;

    public Contours(IReadOnlyList<(Position[] Line, double Intensity)> lines)
    {
        meridian = lines[0].Line[0].Lon;
        var joined = lines.GroupBy(line => line.Intensity, line => Array.ConvertAll(line.Line, Flat))
            .OrderByDescending(level => level.Key).Select(level => (level.Key, Lines: Joined(level))).ToArray();
        edge = new([.. joined.SelectMany(level => level.Lines)]);
        levels = [.. joined.Select((level, index) =>
        {
            var rings = new MultiPolygon([.. level.Lines.Select(edge.Closed).Where(ring => ring.Length > 3)
                .Select(ring => new Polygon(new LinearRing(ring)))]);
            var plain = new Level(level.Key, new(rings), rings.EnvelopeInternal, IsOutside: false);
            int Agreeing(int other) => other < 0 || other == joined.Length ? 0
                : Sample(joined[other].Lines).Sum(corner => plain.Holds(corner) == other < index ? 1 : -1);
            return Agreeing(index - 1) + Agreeing(index + 1) >= 0 ? plain : plain with { IsOutside = true };
        })];
    }

    public override bool HasIntensity => true;

    public override string Account => $"ShakeMap contours of intensity {Numerals.Of(Weakest)}"
        + (levels.Length > 1 ? $" to {Numerals.Of(levels[0].Intensity)}" : "");

    public double Weakest => levels[^1].Intensity;

    /// <summary>That of the highest contour that the position lies within.</summary>
    public override double? At(Position at)
    {
        var point = Flat(at);
        if (!edge.Frame.Contains(point))
            return null;
        foreach (var level in levels)
        {
            if (level.Holds(point))
                return level.Intensity;
        }
        return null;
    }

    public override IEnumerable<Position> Extent(double least) => levels.Where(level => level.Intensity >= least)
        .Select(level => level.IsOutside ? edge.Frame : level.Envelope.Intersection(edge.Frame))
        .Where(box => !box.IsNull).SelectMany(Corners);

    /// <summary>Some programs write a contour in pieces.</summary>
    private static List<Coordinate[]> Joined(IEnumerable<Coordinate[]> lines)
    {
        var (isClosed, merger) = (lines.ToLookup(line => line[0].Equals2D(line[^1])), new LineMerger());
        foreach (var piece in isClosed[false])
            merger.Add(new LineString(piece));
        return [.. isClosed[true], .. merger.GetMergedLineStrings().Select(line => line.Coordinates)];
    }

    private static IEnumerable<Coordinate> Sample(List<Coordinate[]> lines)
    {
        int step = 1 + lines.Sum(line => line.Length) / Votes;
        return lines.SelectMany(line => line).Where((_, index) => index % step == 0);
    }

    private Coordinate Flat(Position at) => new(Antimeridian.Near(meridian, at.Lon), at.Lat);

    /// <param name="IsOutside">Whether the stronger shaking is outside the rings, as they were closed.</param>
    private sealed record Level(double Intensity, IndexedPointInAreaLocator Rings, Envelope Envelope, bool IsOutside)
    {
        public bool Holds(Coordinate at) =>
            IsOutside != (Envelope.Contains(at) && Rings.Locate(at) != Location.Exterior);
    }
}
