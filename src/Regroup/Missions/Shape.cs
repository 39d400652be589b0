namespace Regroup;

/// <summary>The ground that a place covers. It is for maps alone: planning uses the place's coordinates.</summary>
/// <param name="Polygons">
/// As in a GeoJSON MultiPolygon: each is an outline followed by its holes, and each of these rings ends where it began.
/// Rings may turn either way.
/// </param>
public sealed record Shape(IReadOnlyList<IReadOnlyList<IReadOnlyList<Position>>> Polygons);

/// <summary>A corner of a <see cref="Shape"/>, in WGS 84 degrees.</summary>
public readonly record struct Position(double Lon, double Lat);
