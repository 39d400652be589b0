namespace Regroup.Atlas.Cutting;

/// <summary>
/// Gives the ground between and around the buildings its owners, by adding spots to the mesh: stepping stones that tie
/// a sector's outlying houses to it, and spots of open land that keep its outline close.
/// </summary>
internal sealed class Outskirts
{
    /// <summary>Owns what no sector does.</summary>
    public const int Open = -1;

    private const double LeastReach = 60;

    /// <summary>A border through a triangle of fewer metres' height might be rounded onto a building.</summary>
    private const double Thin = 1.5;

    private readonly Mesh mesh;
    private readonly List<int> owner;
    private readonly double[] reach;
    private readonly int frame;

    private Outskirts(Settlement town, int[] sectorOf, int sectors)
    {
        (mesh, frame, owner) = (town.Mesh, sectorOf.Length, [.. sectorOf, Open, Open, Open, Open]);
        var boxes = new (Vector Low, Vector High)?[sectors];
        foreach (var (site, sector) in town.Sites.Zip(sectorOf))
            boxes[sector] = boxes[sector] is var (low, high) ? (low.Min(site), high.Max(site)) : (site, site);
        var gaps = town.Links.Where(link => link.Metres > LeastReach && owner[link.A] == owner[link.B])
            .ToLookup(link => owner[link.A], link => link.Metres);
        reach = [.. boxes.Select((box, sector) =>
            Reach((box!.Value.High - box.Value.Low).Length, [.. gaps[sector].Order()]))];
    }

    /// <returns>By spot of the town's mesh, its sector or <see cref="Open"/>.</returns>
    public static List<int> Settle(Settlement town, int[] sectorOf, int sectors, BarrierGrid barriers,
        CancellationToken cancel)
    {
        var outskirts = new Outskirts(town, sectorOf, sectors);
        var steps = outskirts.LayStones(town);
        do outskirts.Surround(cancel);
        while (steps.FindAll(outskirts.Mend) is not []);
        outskirts.FillPockets(barriers);
        return outskirts.owner;
    }

    /// <summary>
    /// Metres from a building to open land. A wide sector reaches farther, and so needs fewer corners. Beyond 250 m
    /// that would cover mountains, unless its buildings all stand so far apart.
    /// </summary>
    /// <param name="gaps">Those between its neighbours, in rising order, but for the narrow ones.</param>
    private static double Reach(double width, float[] gaps) => Math.Max(
        Math.Clamp(0.08 * width, LeastReach, Math.Max(250, 0.025 * width)),
        gaps.Length < 4 ? 0 : Math.Min(1.4 * gaps[gaps.Length / 2], Math.Min(0.25 * width, 700)));

    /// <returns>The long steps that hold each sector together, by the shortest ways.</returns>
    private List<(int From, int To)> LayStones(Settlement town)
    {
        var bundles = new Bundles(frame);
        List<Settlement.Link> far = [];
        foreach (var link in town.Links.Where(link => owner[link.A] == owner[link.B]))
        {
            if (link.Metres < LeastReach / 2) bundles.Join(link.A, link.B);
            else far.Add(link);
        }
        List<(int, int)> steps = [];
        foreach (var (a, b, metres, _, _) in far.OrderBy(link => link.Metres))
        {
            if (bundles.Of(a) == bundles.Of(b)) continue;
            bundles.Join(a, b);
            int last = a, count = (int)Math.Ceiling(metres / reach[owner[a]]);
            for (double i = 1; i < count; i++)
            {
                if (!Add(mesh[a].Towards(mesh[b], i / count), last, owner[a])) continue;
                steps.Add((last, mesh.Spots - 1));
                last = mesh.Spots - 1;
            }
            steps.Add((last, b));
        }
        return steps;
    }

    private void Surround(CancellationToken cancel)
    {
        Queue<int> again = [];
        for (int next = 0, edges = mesh.Edges; next < edges || again.Count > 0; next += next < edges ? 3 : 0)
        {
            cancel.ThrowIfCancellationRequested();
            int triangle = next < edges ? next : again.Dequeue();
            if (Break(triangle)) mesh.Changed.ForEach(again.Enqueue);
        }
    }

    /// <summary>Adds a spot in a triangle's empty circle, if that is wide or the triangle too thin to cross.</summary>
    private bool Break(int triangle)
    {
        var (a, b, c) = (mesh.From(triangle), mesh.From(triangle + 1), mesh.From(triangle + 2));
        int widest = Wider(a, Wider(b, c));
        if (owner[widest] == Open) return false;
        var (u, v) = (mesh[b] - mesh[a], mesh[c] - mesh[a]);
        var (uu, vv, twiceArea) = (u.Dot(u), v.Dot(v), u.Cross(v));
        var toCentre = new Vector(v.Y * uu - u.Y * vv, u.X * vv - v.X * uu) * (0.5 / twiceArea);
        var (centre, radius, far) = (mesh[a] + toCentre, toCentre.Length, reach[owner[widest]]);
        if (radius > 1.1 * far) return Add(mesh[widest].Towards(centre, far / radius), widest, Open);
        if (owner[a] == owner[b] && owner[b] == owner[c] || radius < Thin) return false;

        // Turns the corners until a faces the longest side, and then swaps until a-b is the shortest.
        while (Side(b, c) < Math.Max(Side(a, b), Side(a, c))) (a, b, c) = (b, c, a);
        if (Side(a, b) > Side(a, c)) (b, c) = (c, b);
        bool isCrossedFarOff = owner[a] == owner[b] && Side(a, b) < Side(b, c) / 10;
        return twiceArea < Thin * Side(b, c) && !isCrossedFarOff
            && Add(mesh[a].Towards(centre, Math.Min(1, 10 / radius)), widest, owner[a]);
    }

    /// <summary>Takes back the open land that has come between the two ends of a step.</summary>
    private bool Mend((int From, int To) step)
    {
        bool hasTaken = false;
        for (int at = step.From; at != step.To;)
        {
            int next = at;
            foreach (int near in mesh.Around(at))
            {
                bool isFree = owner[near] == owner[at] || owner[near] == Open && near >= frame + 4;
                if (isFree && Side(near, step.To) < Side(next, step.To)) next = near;
            }
            if (next == at) break;
            hasTaken |= owner[next] == Open;
            (owner[next], at) = (owner[at], next);
        }
        return hasTaken;
    }

    /// <summary>A square or a small park needs no outline round it, and nor does open land within one sector.</summary>
    private void FillPockets(BarrierGrid barriers)
    {
        var bundles = new Bundles(mesh.Spots - frame);
        for (int edge = 0; edge < mesh.Edges; edge++)
        {
            if (owner[mesh.From(edge)] == Open && owner[mesh.To(edge)] == Open)
                bundles.Join(mesh.From(edge) - frame, mesh.To(edge) - frame);
        }
        var pockets = Enumerable.Range(frame + 4, mesh.Spots - frame - 4)
            .Where(spot => owner[spot] == Open && bundles.Of(spot - frame) != bundles.Of(0))
            .GroupBy(spot => bundles.Of(spot - frame));
        foreach (var pocket in pockets)
        {
            IEnumerable<int> Owned(int spot) => mesh.Around(spot).Where(near => owner[near] != Open);
            int[] around = [.. pocket.SelectMany(Owned).Select(near => owner[near]).Distinct()];
            if (around.Length > 1 && pocket.Count() > 4) continue;
            foreach (int spot in pocket)
            {
                owner[spot] = around.Length == 1 ? around[0] : Owned(spot)
                    .OrderBy(near => (barriers.Between(mesh[spot], mesh[near]) is not null, Side(spot, near)))
                    .Select(near => owner[near]).FirstOrDefault(Open);
            }
        }
    }

    private bool Add(Vector spot, int near, int sector)
    {
        if (!mesh.Add(spot, near)) return false;
        owner.Add(sector);
        return true;
    }

    private int Wider(int a, int b) =>
        owner[b] == Open || owner[a] != Open && reach[owner[a]] >= reach[owner[b]] ? a : b;

    private double Side(int a, int b) => (mesh[a] - mesh[b]).Length;
}
