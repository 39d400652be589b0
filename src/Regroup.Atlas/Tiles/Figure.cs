using NetTopologySuite.Geometries;

namespace Regroup.Atlas;

/// <summary>One thing on the map.</summary>
/// <param name="Parts">A point, a line, or an area's outer ring followed by its holes.</param>
internal sealed record Figure(Look Look, Position[][] Parts)
{
    public Envelope Envelope { get; } = EnvelopeOf(Parts[0]);

    public static Coordinate[] CoordinatesOf(Position[] part) =>
        Array.ConvertAll(part, point => new Coordinate(point.Lon, point.Lat));

    private static Envelope EnvelopeOf(Position[] part)
    {
        var envelope = new Envelope();
        foreach (var (lon, lat) in part)
            envelope.ExpandToInclude(lon, lat);
        return envelope;
    }
}
