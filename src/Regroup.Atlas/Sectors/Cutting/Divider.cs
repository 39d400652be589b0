using System.Buffers;
using Link = Regroup.Atlas.Cutting.Settlement.Link;

namespace Regroup.Atlas.Cutting;

/// <summary>
/// Divides what is too large by straight cuts that part few close neighbours. After each cut it looks again at what
/// still hangs together, so a river or road that ends within a town becomes a border once a cut has met it.
/// </summary>
internal sealed class Divider(Settlement town, int aim, CancellationToken cancel)
{
    private const int MostSlices = 256;

    private static readonly Vector[] Few = Vector.Directions(4), Many = Vector.Directions(12);

    private readonly int[] pieceOf = new int[town.Sites.Length], rank = new int[town.Sites.Length];
    private readonly byte[] sliceOf = new byte[town.Sites.Length];

    /// <param name="links">What holds sites together.</param>
    /// <param name="most">Buildings in a piece that is left whole.</param>
    /// <returns>By site, the first site of its piece.</returns>
    public int[] Divide(Link[] links, double most)
    {
        Stack<Piece> open = new(Pieces(Enumerable.Range(0, town.Sites.Length).ToArray(), links));
        while (open.TryPop(out var piece))
        {
            cancel.ThrowIfCancellationRequested();
            int size = 0;
            foreach (int site in piece.Sites)
                (pieceOf[site], size) = (piece.Sites[0], size + town.Buildings[site]);
            if (size <= most || piece.Sites.Count == 1) continue;

            var (direction, last) = BestCut(piece, size);
            Slice(piece.Sites, direction);
            int kept = 0;
            var all = piece.Links.AsSpan();
            foreach (var link in all)
            {
                if (sliceOf[link.A] <= last == sliceOf[link.B] <= last) all[kept++] = link;
            }
            foreach (var part in Pieces(piece.Sites, piece.Links[..kept])) open.Push(part);
        }
        return [.. pieceOf];
    }

    /// <summary>Sorts sites and links, in place, into what hangs together.</summary>
    private Piece[] Pieces(ArraySegment<int> sites, ArraySegment<Link> links)
    {
        for (int i = 0; i < sites.Count; i++) rank[sites[i]] = i;
        var bundles = new Bundles(sites.Count);
        foreach (var link in links.AsSpan()) bundles.Join(rank[link.A], rank[link.B]);
        int count = 0;
        foreach (int site in sites.AsSpan())
        {
            if (bundles.Of(rank[site]) == rank[site]) pieceOf[site] = count++;
        }
        foreach (int site in sites.AsSpan()) pieceOf[site] = pieceOf[sites[bundles.Of(rank[site])]];
        int[] siteStart = Sort(sites, count, site => pieceOf[site]);
        int[] linkStart = Sort(links, count, link => pieceOf[link.A]);
        return [.. Enumerable.Range(0, count).Select(i =>
            new Piece(sites[siteStart[i]..siteStart[i + 1]], links[linkStart[i]..linkStart[i + 1]]))];
    }

    /// <returns>Where the items of each key start, and where the last ones end.</returns>
    private static int[] Sort<T>(ArraySegment<T> items, int keys, Func<T, int> keyOf)
    {
        var start = new int[keys + 2];
        foreach (var item in items.AsSpan()) start[keyOf(item) + 2]++;
        for (int key = 2; key < start.Length; key++) start[key] += start[key - 1];
        var pool = ArrayPool<T>.Shared;
        var copy = pool.Rent(items.Count);
        items.CopyTo(copy);
        foreach (var item in copy.AsSpan(0, items.Count)) items[start[keyOf(item) + 1]++] = item;
        pool.Return(copy);
        return start;
    }

    /// <returns>The direction across the cut, and the last slice before it.</returns>
    private (Vector Direction, int Last) BestCut(Piece piece, int size)
    {
        Span<int> buildings = stackalloc int[MostSlices];
        Span<double> change = stackalloc double[MostSlices];
        var (least, best) = (double.PositiveInfinity, (Few[0], 0));
        foreach (var direction in size > 16L * aim ? Few : Many)
        {
            int slices = Slice(piece.Sites, direction);
            buildings.Clear();
            change.Clear();
            foreach (int site in piece.Sites.AsSpan()) buildings[sliceOf[site]] += town.Buildings[site];
            foreach (var link in piece.Links.AsSpan())
            {
                var (a, b) = (sliceOf[link.A], sliceOf[link.B]);
                if (a == b) continue;
                double bond = a < b ? Bond(link) : -Bond(link);
                change[a] += bond;
                change[b] -= bond;
            }

            var (before, parted) = (0, 0.0);
            for (int slice = 0; slice < slices && before + buildings[slice] < size; slice++)
            {
                (before, parted) = (before + buildings[slice], parted + change[slice]);
                double cost = (parted + 0.5) / before / (size - before);
                if (cost >= least) continue;
                cost *= 1 + 3 * (Misfit(before) + Misfit(size - before));
                if (cost < least) (least, best) = (cost, (direction, slice));
            }
        }
        return best;
    }

    /// <summary>The cost of parting neighbours: less across a gap or unlike harm, and none at a barrier.</summary>
    private double Bond(Link link) => link.Barrier is not null ? 0
        : 60 / (40 + link.Metres) * (1 - 0.7 * Math.Abs(town.Harm[link.A] - town.Harm[link.B]));

    /// <summary>Grows as so many buildings fail to make whole sectors.</summary>
    private double Misfit(int buildings)
    {
        double share = buildings / (aim * Math.Max(1, Math.Round((double)buildings / aim)));
        double off = Math.Max(share, 1 / share) - 1;
        return off * off;
    }

    /// <summary>Puts the sites into slices of equal width.</summary>
    private int Slice(ReadOnlySpan<int> sites, Vector direction)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (int site in sites)
        {
            double along = town.Sites[site].Dot(direction);
            if (along < low) low = along;
            if (along > high) high = along;
        }
        int slices = Math.Min(MostSlices, 2 * sites.Length);
        double perMetre = (slices - 0.5) / Math.Max(high - low, 1 / Vector.StepsPerMetre);
        foreach (int site in sites) sliceOf[site] = (byte)((town.Sites[site].Dot(direction) - low) * perMetre);
        return slices;
    }

    private readonly record struct Piece(ArraySegment<int> Sites, ArraySegment<Link> Links);
}
