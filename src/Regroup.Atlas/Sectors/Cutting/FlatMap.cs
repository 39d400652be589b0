using Regroup.Formats;

namespace Regroup.Atlas.Cutting;

/// <summary>
/// Degrees, only shifted and stretched into metres. What is straight here is straight in a file, so an outline holds
/// the same buildings in both.
/// </summary>
internal sealed class FlatMap
{
    private const double MetresNorth = Globe.MetresPerDegree;

    /// <summary>About a decimetre.</summary>
    private const int Decimals = 6;

    private readonly Position middle;
    private readonly double metresEast;

    public FlatMap(IReadOnlyList<Position> positions)
    {
        var (east, front, lat) = (0.0, 0.0, 0.0);
        foreach (var at in positions)
        {
            var (sin, cos) = double.SinCosPi(at.Lon / 180);
            (east, front, lat) = (east + sin, front + cos, lat + at.Lat);
        }
        // Rounded, so that the order of the positions does not tell.
        middle = new(Math.Round(180 * double.Atan2Pi(east, front)), Math.Round(lat / positions.Count, 1));
        metresEast = MetresNorth * Math.Max(0.001, double.CosPi(middle.Lat / 180));
    }

    public Vector SpotOf(Position at) =>
        new((Antimeridian.Near(middle.Lon, at.Lon) - middle.Lon) * metresEast, (at.Lat - middle.Lat) * MetresNorth);

    public Position PositionOf(Vector spot, int decimals = Decimals) => new(
        Math.Round(Antimeridian.Near(0, middle.Lon + spot.X / metresEast), decimals),
        Math.Round(Math.Clamp(middle.Lat + spot.Y / MetresNorth, -90, 90), decimals));

    /// <summary>The straight stretches of a line, but for those that leave the map at its far side.</summary>
    public IEnumerable<(Vector From, Vector To)> Stretches(IReadOnlyList<Position> line) => line.Skip(1)
        .Select((to, i) => (From: SpotOf(line[i]), To: SpotOf(to)))
        .Where(it => it.From != it.To && Math.Abs(it.To.X - it.From.X) <= 180 * metresEast);
}
