using Regroup.Atlas.Cutting;

namespace Regroup.Atlas;

/// <summary>Cuts built-up ground, or a large area, into sectors.</summary>
internal static class Cutter
{
    public const int MostBuildings = 1_000_000;

    private const int Rounds = 5;

    /// <summary>Buildings within so many metres of each other stay together.</summary>
    private const double Touching = 1;

    /// <param name="aim">Buildings in a sector.</param>
    /// <param name="harm">From 0 to 1, by building. Where it costs little, like is kept with like.</param>
    public static IReadOnlyList<Sector> Cut(IReadOnlyList<Position> buildings, int aim, IReadOnlyList<Barrier> barriers,
        IReadOnlyList<float>? harm = null, CancellationToken cancel = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(aim, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(buildings.Count, MostBuildings);
        if (buildings.Count == 0) return [];
        var map = new FlatMap(buildings);
        var grid = new BarrierGrid(barriers, map);
        var town = new Settlement(buildings, harm, map, grid, cancel);
        var (sectorOf, count) = Number(town, Group(town, aim, cancel));

        var members = Enumerable.Range(0, count).Select(_ => new List<int>()).ToArray();
        for (int building = 0; building < buildings.Count; building++)
            members[sectorOf[town.SiteOf[building]]].Add(building);
        Vector SpotOf(int building) => town.Sites[town.SiteOf[building]];
        Position Centre(List<int> own)
        {
            var mean = own.Aggregate(default(Vector), (sum, building) => sum + SpotOf(building)) * (1.0 / own.Count);
            return buildings[own.MinBy(building => (SpotOf(building) - mean).Length)];
        }
        var outlines = new Outlines(town.Mesh, Outskirts.Settle(town, sectorOf, count, grid, cancel), grid, map)
            .Draw(count, sector => members[sector].Select(SpotOf), cancel);
        return [.. members.Zip(outlines, (own, outline) => new Sector(own, outline, Centre(own)))];
    }

    /// <summary>Compact parts of about equal ground, which together are the area.</summary>
    public static IReadOnlyList<Shape> CutArea(
        Shape area, int parts, IReadOnlyList<Barrier> barriers, CancellationToken cancel = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(parts, 1);
        return area.Polygons.Count == 0 ? [area] : AreaCutter.Cut(area, parts, barriers, cancel);
    }

    /// <returns>By site, a site that stands for its sector.</returns>
    private static int[] Group(Settlement town, int aim, CancellationToken cancel)
    {
        var divider = new Divider(town, aim, cancel);
        int[] pieceOf = divider.Divide(town.CloseLinks(), 1.45 * aim);
        // Joining makes some too large, and dividing these may leave crumbs.
        for (int round = 1; ; round++)
        {
            int[] joined = Joiner.Join(town, pieceOf, aim, cancel), sizes = new int[pieceOf.Length];
            for (int site = 0; site < joined.Length; site++) sizes[joined[site]] += town.Buildings[site];
            double most = (round == 1 ? 1.6 : 2) * aim;
            if (round == Rounds || sizes.Max() <= most) return joined;
            pieceOf = divider.Divide(Array.FindAll(town.Links, link => joined[link.A] == joined[link.B]), most);
        }
    }

    /// <summary>Numbers the sectors from 0, and keeps together the sites that no border could pass between.</summary>
    private static (int[] SectorOf, int Count) Number(Settlement town, int[] pieceOf)
    {
        var touching = new Bundles(pieceOf.Length);
        foreach (var link in town.Links.Where(link => link.Metres < Touching)) touching.Join(link.A, link.B);
        Dictionary<int, int> numbers = [];
        int NumberOf(int piece) => numbers.TryAdd(piece, numbers.Count) ? numbers.Count - 1 : numbers[piece];
        int[] sectorOf = [.. Enumerable.Range(0, pieceOf.Length).Select(site => NumberOf(pieceOf[touching.Of(site)]))];
        return (sectorOf, numbers.Count);
    }
}
