using Regroup.Atlas;

namespace Regroup.Tests.Atlas;

/// <summary>Draws a road graph on the equator, in thousandths of a degree (111 m), the same for all vehicles.</summary>
internal sealed class RoadSketch
{
    public const int Closed = Passability.Closed;

    private readonly List<(double X, double Y)> junctions = [];
    private readonly List<(int From, int To, int Forward, int Backward, RoadTraits Traits)> edges = [];
    private readonly List<(double X, double Y)[]> lines = [];

    public List<TurnBan> Bans { get; } = [];

    public static Position At(double x, double y) => new(x / 1000, y / 1000);

    public int Junction(double x, double y)
    {
        junctions.Add((x, y));
        return junctions.Count - 1;
    }

    /// <param name="forward">In milliseconds.</param>
    public int Road(int from, int to, int forward, int? backward = null, RoadTraits traits = RoadTraits.None,
        params (double X, double Y)[] bends)
    {
        edges.Add((from, to, forward, backward ?? forward, traits));
        lines.Add([junctions[from], .. bends, junctions[to]]);
        return edges.Count - 1;
    }

    public RoadGraph Graph()
    {
        var passability = new Passability(
            [.. edges.Select(edge => edge.Forward)], [.. edges.Select(edge => edge.Backward)], [.. Bans]);
        int points = 0;
        return new()
        {
            Junctions = junctions.Count,
            From = [.. edges.Select(edge => edge.From)],
            To = [.. edges.Select(edge => edge.To)],
            FirstPoint = [0, .. lines.Select(line => points += line.Length)],
            Lat = [.. lines.SelectMany(line => line).Select(point => (int)(point.Y * 1e4))],
            Lon = [.. lines.SelectMany(line => line).Select(point => (int)(point.X * 1e4))],
            Metres = [.. lines.Select(line => (float)line.Zip(line.Skip(1), Metres).Sum())],
            Traits = [.. edges.Select(edge => edge.Traits)],
            Name = [.. edges.Select((_, edge) => edge % 2)],
            Names = ["", "Rue de l'Église"],
            Passabilities = [passability, passability, passability],
        };
    }

    private static double Metres((double X, double Y) a, (double X, double Y) b) =>
        111.195 * double.Hypot(a.X - b.X, a.Y - b.Y);
}
