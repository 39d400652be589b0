using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;

namespace Regroup.Atlas;

/// <summary>OpenStreetMap has no sea, only coastlines with the water on their right.</summary>
internal static class Sea
{
    /// <summary>Of a face's coast, the share that must have its water on the face's side.</summary>
    private const double Agreement = 0.9;

    /// <summary>Cuts the map's frame into faces along the coasts, and keeps the wet ones.</summary>
    public static List<Figure> Of(List<Figure> figures)
    {
        var coasts = figures.Where(figure => ReferenceEquals(figure.Look, Look.Coast))
            .Select(figure => new LineString(Figure.CoordinatesOf(figure.Parts[0]))).ToList();
        if (coasts is [])
            return [];
        // Roads and borders may run far out of an extract, and its coasts do not go with them.
        var frame = new Envelope();
        foreach (var figure in figures.Where(figure => figure.Look.Layer is "waterway" or "building" or "place"))
            frame.ExpandToInclude(figure.Envelope);
        frame.ExpandBy(frame.Diameter / 50);

        var merger = new LineMerger();
        merger.Add(coasts);
        var ends = merger.GetMergedLineStrings().Cast<LineString>().Where(coast => !coast.IsClosed)
            .SelectMany(coast => new[] { coast[0], coast[coast.Count - 1] });
        var edge = GeometryFactory.Default.ToGeometry(frame).Boundary;
        var faces = new Polygonizer();
        faces.Add(OverlayNGRobust.Union([edge, .. coasts, .. ends.Select(end => Outward(end, frame))]));

        var steps = coasts.SelectMany(coast => Steps(coast.Coordinates)).ToHashSet();
        return [.. faces.GetPolygons().Cast<Polygon>().Select(Clockwise).Where(rings => IsWet(rings, steps))
            .Select(rings => new Figure(Look.Sea, Array.ConvertAll(rings, PositionsOf)))];
    }

    private static Position[] PositionsOf(Coordinate[] ring) => Array.ConvertAll(ring, at => new Position(at.X, at.Y));

    private static IEnumerable<(Coordinate From, Coordinate To)> Steps(Coordinate[] line) => line.Zip(line.Skip(1));

    /// <summary>Carries on a coast that the extract has cut, across the nearest side of the frame.</summary>
    private static LineString Outward(Coordinate end, Envelope frame)
    {
        const double Beyond = 1e-4;
        Coordinate[] sides =
        [
            new(frame.MinX - Beyond, end.Y), new(frame.MaxX + Beyond, end.Y),
            new(end.X, frame.MinY - Beyond), new(end.X, frame.MaxY + Beyond),
        ];
        return new([end, sides.MinBy(end.Distance)!]);
    }

    /// <summary>A face's rings, each with the face on its right.</summary>
    private static Coordinate[][] Clockwise(Polygon face) => [.. face.Holes.Prepend(face.Shell).Select((ring, index) =>
        (ring.IsCCW == index > 0 ? ring : ring.Reverse()).Coordinates)];

    /// <summary>Where a coast has gaps, land is left dry rather than flooded.</summary>
    private static bool IsWet(Coordinate[][] rings, HashSet<(Coordinate, Coordinate)> coast)
    {
        var steps = rings.SelectMany(Steps).ToList();
        int along = steps.Count(step => coast.Contains(step));
        return along > Agreement * (along + steps.Count(step => coast.Contains((step.To, step.From))));
    }
}
