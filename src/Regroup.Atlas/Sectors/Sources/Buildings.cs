namespace Regroup.Atlas;

internal static class Buildings
{
    /// <summary>A building whose centre is in an area has its walls within this distance of it.</summary>
    private const double MarginKm = 0.5;

    /// <summary>The centres of an extract's buildings that lie in an area.</summary>
    /// <exception cref="InputException">The extract is damaged, or holds too much there.</exception>
    public static IReadOnlyList<Position> In(Extract extract, Shape area, CancellationToken cancel = default)
    {
        var zones = Zones.Of(area);
        return zones.Extent(0).ToList() is [_, ..] corners
            ? LocalityImport.Read(extract, Box.Around(corners, MarginKm), cancel).Buildings
                .FindAll(building => zones.At(building) is not null)
            : [];
    }
}
