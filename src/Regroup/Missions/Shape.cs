namespace Regroup;

/// <summary>The area or line that a place covers. It is for maps alone: planning uses its coordinates.</summary>
/// <param name="Polygons">
/// As in a GeoJSON MultiPolygon: each is an outline followed by its holes, and each of these rings ends where it began.
/// Rings may turn either way.
/// </param>
public sealed record Shape(IReadOnlyList<IReadOnlyList<IReadOnlyList<Position>>> Polygons)
{
    /// <summary>As in a GeoJSON MultiLineString, for a levee or a road. A shape with lines has no polygons.</summary>
    public IReadOnlyList<IReadOnlyList<Position>> Lines { get; init; } = [];
}

/// <summary>A corner of a <see cref="Shape"/>, in WGS 84 degrees.</summary>
public readonly record struct Position(double Lon, double Lat);
