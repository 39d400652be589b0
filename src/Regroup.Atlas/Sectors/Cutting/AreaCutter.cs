using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.Overlay.Snap;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;

namespace Regroup.Atlas.Cutting;

/// <summary>Halves an area again and again, and gives each half its share of the parts.</summary>
internal static class AreaCutter
{
    /// <summary>A tenth of a millimetre, so that the parts still add up to the area.</summary>
    private const int Decimals = 9;

    public static Shape[] Cut(Shape area, int parts, IReadOnlyList<Barrier> barriers, CancellationToken cancel)
    {
        var map = new FlatMap([.. area.Polygons.SelectMany(rings => rings[0])]);
        LinearRing Ring(IReadOnlyList<Position> ring) => new([.. ring.Select(at => map.SpotOf(at).Coordinate)]);
        var whole = GeometryFixer.Fix(new MultiPolygon(
            [.. area.Polygons.Select(rings => new Polygon(Ring(rings[0]), [.. rings.Skip(1).Select(Ring)]))]));
        double aim = whole.Area / parts;
        if (parts == 1 || aim < 1) return [area];
        var lines = barriers.SelectMany(it => map.Stretches(it.Line))
            .Select(it => new LineString([it.From.Coordinate, it.To.Coordinate]))
            .Where(line => line.EnvelopeInternal.Intersects(whole.EnvelopeInternal));

        IEnumerable<Polygon[]> Divide(Tract tract, int count)
        {
            if (count == 1) return [tract.Outline];
            var (first, second, some) = Halving.Best(tract, count, aim, cancel);
            return Divide(first, some).Concat(Divide(second, count - some));
        }
        Polygon[][] pieces = [.. Divide(new(Face.Of(whole, Sketch(lines, Math.Sqrt(aim) / 100))), parts)];

        // A cut ends on a neighbour's edge, which must get the same corner if the two are to fit after rounding.
        Coordinate[] ends = [.. pieces.SelectMany(it => it).SelectMany(it => it.Coordinates).Except(whole.Coordinates)];
        Position[] Corners(LinearRing ring)
        {
            cancel.ThrowIfCancellationRequested();
            var box = ring.EnvelopeInternal.Copy();
            box.ExpandBy(1);
            Coordinate[] near = [.. ends.Where(box.Contains).Except(ring.Coordinates)];
            // The snapper takes a last point that equals the first for the end of a ring, and so skips a lone one.
            return Array.ConvertAll(new LineStringSnapper(ring, Face.Hair).SnapTo([.. near, .. near.Take(1)]),
                at => map.PositionOf(new(at.X, at.Y), Decimals));
        }
        return Array.ConvertAll(pieces, piece =>
            new Shape(Array.ConvertAll(piece, it => Array.ConvertAll([it.Shell, .. it.Holes], Corners))));
    }

    /// <summary>Draws the lines with a broad pen, so that tracks and carriageways side by side become one.</summary>
    private static LineString[] Sketch(IEnumerable<LineString> lines, double metres)
    {
        static Geometry Simple(Geometry drawn, double metres)
        {
            var merger = new LineMerger();
            merger.Add(drawn);
            return DouglasPeuckerSimplifier.Simplify(
                new MultiLineString([.. merger.GetMergedLineStrings().Cast<LineString>()]), metres);
        }
        var rounded = OverlayNG.Overlay(Simple(new MultiLineString([.. lines]), metres / 2), LineString.Empty,
            OverlayNG.UNION, new PrecisionModel(1 / metres));
        return [.. LineStringExtracter.GetLines(Simple(rounded, metres)).Cast<LineString>().Where(it => it.Length > 0)];
    }
}
