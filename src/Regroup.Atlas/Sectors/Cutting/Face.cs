using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Noding.Snap;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;

namespace Regroup.Atlas.Cutting;

/// <summary>Ground between barriers. It can tell what a straight cut would leave without being cut.</summary>
internal sealed class Face
{
    /// <summary>Corners and edges within so many metres of each other are the same, but for rounding.</summary>
    public const double Hair = 1e-5;

    /// <summary>Barriers that end within it. A cut that meets one makes two faces of the ground beside it.</summary>
    private readonly LineString[] loose;

    /// <summary>With the ground on their left.</summary>
    private readonly Vector[][] rings;

    private (Vector Across, double Low, double High) last;

    private Face(Polygon ground, LineString[] loose)
    {
        static Vector[] Turned(LinearRing ring, bool anticlockwise) =>
            [.. (Orientation.IsCCW(ring.Coordinates) == anticlockwise ? ring : ring.Reverse()).Coordinates
                .Select(at => new Vector(at.X, at.Y))];
        (Ground, this.loose) = (ground, loose);
        rings = [Turned(ground.Shell, true), .. ground.Holes.Select(hole => Turned(hole, false))];
        Whole = Clip(new(1, 0), ground.EnvelopeInternal.MaxX);
    }

    public Polygon Ground { get; }

    public Moments Whole { get; }

    public static Face[] Of(Geometry ground, LineString[] barriers)
    {
        if (barriers is []) return [.. Polygons(ground).Select(it => new Face(it, []))];
        var polygonizer = new Polygonizer();
        polygonizer.Add(OverlayNGRobust.Overlay(ground.Boundary, new MultiLineString(barriers), OverlayNG.UNION));
        LineString[] loose = [.. polygonizer.GetDangles(), .. polygonizer.GetCutEdges()];
        var prepared = PreparedGeometryFactory.Prepare(ground);
        return [.. polygonizer.GetPolygons().SelectMany(Polygons).Where(it => prepared.Intersects(it.InteriorPoint))
            .Select(it => new Face(it,
                Array.FindAll(loose, line => it.EnvelopeInternal.Contains(line.EnvelopeInternal))))];
    }

    /// <summary>The ground of some faces, without the lines between them.</summary>
    public static Polygon[] Dissolve(IEnumerable<Face> faces) => [.. Polygons(OverlayNG.Overlay(
        new MultiPolygon([.. faces.Select(face => face.Ground)]), Polygon.Empty, OverlayNG.UNION,
        new SnappingNoder(Hair)))];

    public Face[] Cut(Polygon half, SpatialFunction keep) =>
        [.. Polygons(OverlayNGRobust.Overlay(Ground, half, keep)).SelectMany(part => Of(part, loose))];

    public (double Low, double High) Span(Vector across)
    {
        if (last.Across != across) last = (across, rings[0].Min(across.Dot), rings[0].Max(across.Dot));
        return (last.Low, last.High);
    }

    public Moments Before(Vector across, double at) =>
        at <= Span(across).Low ? default : at >= Span(across).High ? Whole : Clip(across, at);

    private static IEnumerable<Polygon> Polygons(Geometry ground) =>
        PolygonExtracter.GetPolygons(ground).Cast<Polygon>().Where(it => it.Area > Hair * it.Length);

    /// <summary>Sums triangles from a point on the cut, so the cut itself adds nothing.</summary>
    private Moments Clip(Vector across, double at)
    {
        var pivot = rings[0][0] + across * (at - rings[0][0].Dot(across));
        Moments sum = default;
        foreach (var ring in rings)
        {
            for (int i = 1; i < ring.Length; i++)
            {
                var (a, b) = (ring[i - 1] - pivot, ring[i] - pivot);
                var (pastA, pastB) = (a.Dot(across), b.Dot(across));
                if (pastA > 0 && pastB > 0) continue;
                if (pastA > 0) a = a.Towards(b, pastA / (pastA - pastB));
                else if (pastB > 0) b = a.Towards(b, pastA / (pastA - pastB));
                double area = a.Cross(b) / 2;
                sum += new Moments(area, (a + b) * (area / 3), (a.Dot(a) + a.Dot(b) + b.Dot(b)) * area / 6);
            }
        }
        return new(sum.Area, sum.First + pivot * sum.Area,
            sum.Second + 2 * sum.First.Dot(pivot) + sum.Area * pivot.Dot(pivot));
    }
}
