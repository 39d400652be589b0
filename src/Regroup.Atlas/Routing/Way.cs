using Regroup.Atlas.Routing;

namespace Regroup.Atlas;

/// <summary>Where a site joins the roads.</summary>
/// <param name="Share">Of the edge's length, from its start.</param>
internal readonly record struct Access(int Edge, double Share, Position Point, double OffRoadMetres);

/// <summary>A point on an edge, and how far it is from the position that was asked for.</summary>
internal readonly record struct Spot(int Edge, double Share, Position Point, double Metres);

/// <summary>A part of an edge, between two shares of its length.</summary>
internal readonly record struct Stretch(int Edge, double From, double To);

/// <param name="Stretches">
/// Never empty. From is above To where an edge is driven backwards. The first and the last may have no length.
/// </param>
/// <param name="Seconds">By stretch.</param>
internal sealed record Way(
    IReadOnlyList<Position> Points, IReadOnlyList<Stretch> Stretches, IReadOnlyList<float> Seconds, double Metres)
{
    public required RoadGraph Graph { private get; init; }

    /// <summary>Where one is after a share of the way's time.</summary>
    public Access At(double shareOfTime)
    {
        double left = Math.Clamp(shareOfTime, 0, 1) * Seconds.Sum(seconds => (double)seconds);
        int i = 0;
        while (i < Stretches.Count - 1 && left > Seconds[i]) left -= Seconds[i++];
        var (edge, from, to) = Stretches[i];
        double share = left < Seconds[i] ? from + (to - from) * left / Seconds[i] : to;
        return new(edge, share, new EdgeLine(Graph, edge).At(share), 0);
    }
}
