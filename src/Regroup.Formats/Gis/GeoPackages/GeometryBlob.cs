using System.Numerics;

namespace Regroup.Formats;

/// <summary>
/// A GeoPackage's geometry: a header, and well-known binary. Land registers use the types for curves even where all
/// their lines are straight, so those are read too, and arcs become chords.
/// </summary>
internal static class GeometryBlob
{
    private const int DeepestNesting = 10;

    /// <summary>A chord spans this many radians at most, which loses under 0.1% of a circle.</summary>
    private const double Chord = Math.PI / 45;

    private enum Kind
    {
        Point = 1, Line, Polygon, MultiPoint, MultiLine, MultiPolygon, Collection,
        Arcs, CompoundCurve, CurvePolygon, MultiCurve, MultiSurface,
    }

    public static void Read(byte[] blob, Feature feature)
    {
        var figures = new GeometryBytes(blob);
        if (figures.Take(8) is not [(byte)'G', (byte)'P', _, var flags, ..])
            throw new InvalidDataException();
        figures.Take((flags >> 1 & 7) switch { 0 => 0, 1 => 32, 2 or 3 => 48, _ => 64 });
        Read(ref figures, feature, 0);
    }

    private static void Read(ref GeometryBytes figures, Feature feature, int depth)
    {
        figures.IsBigEndian = figures.Take(1)[0] == 0;
        // Heights and measures are marked by the thousands, or by the highest bits.
        uint code = (uint)figures.Integer(), type = code & 0xFFFF;
        int extras = (int)((type / 1000 + 1) / 2 + uint.PopCount(code >> 30));
        switch ((Kind)(type % 1000))
        {
            case Kind.Point:
                figures.PointInto(feature, extras);
                break;
            case (Kind.Line or Kind.Arcs) and var kind:
                if (figures.Path(figures.Integer(), extras) is [_, ..] line)
                    feature.Lines.Add(kind == Kind.Arcs ? [.. Chords(line)] : line);
                break;
            case Kind.Polygon:
                var rings = new Position[figures.Count(4)][];
                for (int i = 0; i < rings.Length; i++)
                    rings[i] = figures.Path(figures.Integer(), extras);
                if (rings is [[_, ..], ..])
                    feature.Polygons.Add(rings);
                break;
            case (Kind.CompoundCurve or Kind.CurvePolygon) and var kind:
                var parts = new Feature(feature.Number, null);
                ReadParts(ref figures, parts, depth);
                if (parts.Lines is [_, ..] && kind == Kind.CurvePolygon)
                    feature.Polygons.Add([.. parts.Lines]);
                else if (parts.Lines is [var first, ..])
                    feature.Lines.Add([first[0], .. parts.Lines.SelectMany(part => part.Skip(1))]);
                break;
            case (>= Kind.MultiPoint and <= Kind.Collection) or Kind.MultiCurve or Kind.MultiSurface:
                ReadParts(ref figures, feature, depth);
                break;
            default:
                throw new FormatException($"The geometry of {feature.Label} is of the type {type}, which is not read. "
                    + "Save the layer as polygons, lines or points.");
        }
    }

    private static void ReadParts(ref GeometryBytes figures, Feature feature, int depth)
    {
        for (int left = depth < DeepestNesting ? figures.Count(5) : throw new InvalidDataException(); left > 0; left--)
            Read(ref figures, feature, depth + 1);
    }

    /// <summary>Each arc runs from one corner through the next to the third.</summary>
    private static IEnumerable<Position> Chords(Position[] arcs)
    {
        yield return arcs[0];
        for (int i = 2; i < arcs.Length; i += 2)
        {
            var (from, via, to) = (arcs[i - 2], arcs[i - 1], arcs[i]);
            Complex b = new(via.Lon - from.Lon, via.Lat - from.Lat), c = new(to.Lon - from.Lon, to.Lat - from.Lat);
            double turn = b.Real * c.Imaginary - b.Imaginary * c.Real;
            var centre = from == to ? b / 2 : b * c * Complex.Conjugate(b - c) / new Complex(0, 2 * turn);
            double sweep = from == to ? Math.Tau : ((centre - c) / centre).Phase;
            if (sweep * turn < 0)
                sweep += Math.CopySign(Math.Tau, turn);
            // Three corners in a row have no centre.
            int steps = Complex.IsFinite(centre) ? (int)Math.Ceiling(Math.Abs(sweep) / Chord) : 0;
            for (int step = 1; step < steps; step++)
            {
                var at = centre - centre * Complex.FromPolarCoordinates(1, sweep * step / steps);
                yield return new(from.Lon + at.Real, from.Lat + at.Imaginary);
            }
            yield return to;
        }
    }
}
