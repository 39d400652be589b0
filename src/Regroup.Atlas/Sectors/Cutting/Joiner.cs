using Link = Regroup.Atlas.Cutting.Settlement.Link;

namespace Regroup.Atlas.Cutting;

/// <summary>
/// Joins small pieces to a neighbour, the most natural pairs first. A hard join, over a river or a long way, is made
/// only while too many sectors are small. So those that stay small are the most remote.
/// </summary>
internal sealed class Joiner
{
    /// <summary>A join that is felt as no more metres than this is always made.</summary>
    private const double Easy = 700;

    /// <summary>The share of sectors that may stay under half the aim. What grows too large is divided again.</summary>
    private const double Allowed = 0.09;

    private readonly Link[] links;
    private readonly int aim;
    private readonly Bundles bundles;
    private readonly Piece[] pieces;

    /// <summary>Chains the ends of the links that leave each piece. Link i has the ends 2i and 2i + 1.</summary>
    private readonly int[] nextEnd;

    /// <summary>The fewest sectors that the pieces will make, and how many are under half the aim.</summary>
    private int count, small;

    private Joiner(Settlement town, int[] pieceOf, int aim)
    {
        this.aim = aim;
        links = Array.FindAll(town.Links, link => pieceOf[link.A] != pieceOf[link.B]);
        (bundles, pieces, nextEnd) = (new(pieceOf.Length), new Piece[pieceOf.Length], new int[2 * links.Length]);
        Array.Fill(pieces, new(0, default, 0, -1));
        for (int site = 0; site < pieceOf.Length; site++) bundles.Join(site, pieceOf[site]);
        for (int site = 0; site < pieceOf.Length; site++)
        {
            int here = town.Buildings[site];
            pieces[bundles.Of(site)].Add(new(here, town.Sites[site] * here, town.Harm[site] * here, -1));
        }
        for (int end = 0; end < nextEnd.Length; end++)
        {
            nextEnd[end] = end;
            Chain(ref pieces[PieceAt(end)], end);
        }
        foreach (var piece in pieces.Where(piece => piece.Size > 0)) Tally(piece, 1);
    }

    /// <param name="pieceOf">By site, a site that stands for its piece. The result is of the same kind.</param>
    public static int[] Join(Settlement town, int[] pieceOf, int aim, CancellationToken cancel)
    {
        var joiner = new Joiner(town, pieceOf, aim);
        while (joiner.Pass(cancel)) { }
        return [.. Enumerable.Range(0, pieceOf.Length).Select(joiner.bundles.Of)];
    }

    /// <returns>Whether it joined any.</returns>
    private bool Pass(CancellationToken cancel)
    {
        bool hasJoined = false;
        PriorityQueue<int, double> waiting = new();
        for (int piece = 0; piece < pieces.Length; piece++)
        {
            if (BestMatch(piece) is { } match) waiting.Enqueue(piece, match.Cost);
        }
        // A piece that has been joined to another is empty. The two keep their place under one of their names.
        while (waiting.TryDequeue(out int piece, out double cost))
        {
            cancel.ThrowIfCancellationRequested();
            if (BestMatch(piece) is not { } match) continue;
            if (match.Cost > cost)
            {
                waiting.Enqueue(piece, match.Cost);
            }
            else if (match.IsNatural || match.Cost <= Easy || small > Allowed * count)
            {
                Unite(piece, match.Other);
                if (bundles.Of(piece) == piece) waiting.Enqueue(piece, cost);
                hasJoined = true;
            }
        }
        return hasJoined;
    }

    private Match? BestMatch(int index)
    {
        ref var piece = ref pieces[index];
        if (piece.Size == 0 || piece.Size >= 0.8 * aim) return null;
        Match? best = null;
        // Walks once round the chain, and drops the links that have come to lie within the piece.
        for (int last = piece.LastEnd, previous = last, end = -1; end != last;)
        {
            end = nextEnd[previous];
            int other = PieceAt(end ^ 1);
            if (other == index)
            {
                nextEnd[previous] = nextEnd[end];
                if (end == last) piece.LastEnd = end == previous ? -1 : previous;
                continue;
            }
            previous = end;
            var match = Weigh(piece, other, links[end / 2]);
            if ((match.IsNatural || 2 * piece.Size < aim) && !(best?.Cost <= match.Cost)) best = match;
        }
        return best;
    }

    private Match Weigh(in Piece piece, int index, Link link)
    {
        var other = pieces[index];
        double apart = (piece.Sum * (1.0 / piece.Size) - other.Sum * (1.0 / other.Size)).Length;
        double together = (double)(piece.Size + other.Size) / aim;
        // Sprawl counts the more, the farther a team would have to drive within its sector.
        double metres = link.Metres + 0.3 * apart * (1 + apart / 8000);
        // Going round by a bridge matters between streets, but little on a long way through the hills.
        metres += Math.Min(metres, link.Metres > Link.Far ? 120 : 300) * link.Barrier switch
        {
            null => 0,
            BarrierKind.MainRoad => 1.5,
            BarrierKind.Railway => 4,
            BarrierKind.Motorway => 5,
            _ => 6,
        };
        if (link.IsCrossCountry) metres += 2 * (link.Metres - Link.Far);
        double unlike = Math.Abs(piece.Harm / piece.Size - other.Harm / other.Size);
        // The larger a piece, the better it stands alone.
        double cost = metres * (0.6 + 1.2 * piece.Size / aim) * (1 + 0.4 * Math.Min(together, 2)) * (1 + unlike / 2);
        bool isCrumb = 5 * piece.Size < aim && link.Metres <= Link.Far;
        return new(index, cost, isCrumb || link.Barrier is null && together <= 1.3 && link.Metres <= 0.4 * apart);
    }

    private void Unite(int a, int b)
    {
        var (whole, other) = (pieces[a], pieces[b]);
        Tally(whole, -1);
        Tally(other, -1);
        whole.Add(other);
        if (other.LastEnd >= 0) Chain(ref whole, other.LastEnd);
        Tally(whole, 1);
        bundles.Join(a, b);
        pieces[a] = pieces[b] = default;
        pieces[bundles.Of(a)] = whole;
    }

    /// <summary>Splices a closed chain of ends into that of a piece.</summary>
    private void Chain(ref Piece piece, int end)
    {
        if (piece.LastEnd >= 0) (nextEnd[end], nextEnd[piece.LastEnd]) = (nextEnd[piece.LastEnd], nextEnd[end]);
        piece.LastEnd = end;
    }

    private int PieceAt(int end) => bundles.Of(end % 2 == 0 ? links[end / 2].A : links[end / 2].B);

    private void Tally(Piece piece, int sign)
    {
        count += sign * (int)Math.Ceiling(piece.Size / (2.0 * aim));
        if (2 * piece.Size < aim) small += sign;
    }

    /// <param name="IsNatural">
    /// The two all but touch and make one good sector, or the piece is too small to send a team to so near another.
    /// </param>
    private readonly record struct Match(int Other, double Cost, bool IsNatural);

    /// <summary>Sums over its buildings.</summary>
    private record struct Piece(int Size, Vector Sum, double Harm, int LastEnd)
    {
        public void Add(Piece other) => (Size, Sum, Harm) = (Size + other.Size, Sum + other.Sum, Harm + other.Harm);
    }
}
