namespace Regroup.Atlas.Cutting;

/// <summary>
/// A Delaunay triangulation that spots can be added to. It is kept in plain arrays, as NetTopologySuite's takes a dozen
/// objects for each spot. Triangle t has the edges 3t, 3t + 1 and 3t + 2, anticlockwise.
/// </summary>
internal sealed class Mesh
{
    private readonly List<Vector> spots;
    private readonly List<int> from, twin, leaving;
    private readonly Stack<int> doubtful = [];
    private readonly List<int> changed = [];

    /// <param name="sites">Distinct and on the lattice. Near ones should mostly follow each other.</param>
    /// <remarks>The four corners of a wide frame are the next spots after the sites.</remarks>
    public Mesh(Vector[] sites, CancellationToken cancel)
    {
        var (low, high) = (sites.Aggregate((a, b) => a.Min(b)), sites.Aggregate((a, b) => a.Max(b)));
        double margin = Math.Ceiling((high - low).Length) + 1000;
        (low, high) = (low - new Vector(margin, margin), high + new Vector(margin, margin));
        int n = sites.Length, room = n + n / 4 + 100;
        spots = new(room);
        spots.AddRange(sites);
        spots.AddRange([low, new(high.X, low.Y), high, new(low.X, high.Y)]);
        leaving = new(room);
        leaving.AddRange(new int[n + 4]);
        from = new(6 * room) { n, n + 1, n + 2, n, n + 2, n + 3 };
        twin = new(6 * room) { -1, -1, 3, 2, -1, -1 };

        // Coarse before fine: in plain order, each house of a row would redraw the triangles of the row opposite.
        const int Coarsest = 1 << 18, Finer = 8;
        for (int stride = Coarsest, near = 0; stride > 0; stride /= Finer)
        {
            for (int site = 0; site < n; site += stride)
            {
                cancel.ThrowIfCancellationRequested();
                if (stride < Coarsest && site % (stride * Finer) == 0) continue;
                Insert(site, Find(spots[site], near));
                near = leaving[site];
            }
        }
    }

    public int Spots => spots.Count;

    public int Edges => from.Count;

    /// <summary>The first edge of each triangle that the last spot made or redrew.</summary>
    public List<int> Changed => changed;

    public Vector this[int spot] => spots[spot];

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public int From(int edge) => from[edge];

    public int To(int edge) => from[Next(edge)];

    public int Opposite(int edge) => from[Previous(edge)];

    /// <summary>The same edge the other way, or -1 on the frame.</summary>
    public int Twin(int edge) => twin[edge];

    /// <param name="spot">Not a corner of the frame.</param>
    public IEnumerable<int> Around(int spot)
    {
        int edge = leaving[spot];
        do
        {
            yield return To(edge);
            edge = twin[Previous(edge)];
        }
        while (edge != leaving[spot]);
    }

    /// <param name="near">A spot to look from. Not a corner of the frame.</param>
    /// <returns>False if there is a spot already, or the frame ends before it.</returns>
    public bool Add(Vector spot, int near)
    {
        spot = spot.OnLattice;
        int edge = Find(spot, leaving[near]);
        if (edge < 0 || spots[From(edge)] == spot || spots[To(edge)] == spot || spots[Opposite(edge)] == spot)
            return false;
        spots.Add(spot);
        leaving.Add(0);
        Insert(spots.Count - 1, edge);
        return true;
    }

    /// <summary>Walks to the triangle that holds a spot.</summary>
    private int Find(Vector spot, int edge)
    {
        for (int passed = 0; passed < 3 && edge >= 0;)
        {
            if (IsRightOf(spots[from[edge]], spots[To(edge)], spot))
                (edge, passed) = (twin[edge] < 0 ? -1 : Next(twin[edge]), 1);
            else
                (edge, passed) = (Next(edge), passed + 1);
        }
        return edge;
    }

    private void Insert(int spot, int within)
    {
        int first = within - within % 3, second = from.Count, third = second + 3;
        var (a, b, c) = (from[first], from[first + 1], from[first + 2]);
        var (ab, bc, ca) = (twin[first], twin[first + 1], twin[first + 2]);
        from.AddRange([0, 0, 0, 0, 0, 0]);
        twin.AddRange([0, 0, 0, 0, 0, 0]);
        changed.Clear();
        Draw(first, a, b, spot, ab, second + 2, third + 1);
        Draw(second, b, c, spot, bc, third + 2, first + 1);
        Draw(third, c, a, spot, ca, first + 2, second + 1);

        // Each of these triangles has the new spot as its third corner.
        while (doubtful.TryPop(out int edge))
        {
            int other = twin[edge];
            if (other < 0) continue;
            var (left, right, far) = (from[edge], from[edge + 1], Opposite(other));
            if (!IsInCircle(spots[left], spots[right], spots[spot], spots[far])) continue;
            int beyond = other - other % 3;
            var (leftFar, farRight) = (twin[Next(other)], twin[Previous(other)]);
            var (rightSpot, spotLeft) = (twin[edge + 1], twin[edge + 2]);
            Draw(edge, left, far, spot, leftFar, beyond + 2, spotLeft);
            Draw(beyond, far, right, spot, farRight, rightSpot, edge + 1);
        }
    }

    private void Draw(int first, int a, int b, int c, int ab, int bc, int ca)
    {
        Draw(first, a, ab);
        Draw(first + 1, b, bc);
        Draw(first + 2, c, ca);
        doubtful.Push(first);
        changed.Add(first);
    }

    private void Draw(int edge, int start, int other)
    {
        (from[edge], twin[edge], leaving[start]) = (start, other, edge);
        if (other >= 0) twin[other] = edge;
    }

    // Both tests turn to whole numbers where rounding could tell. The result is small then, so overflow cancels out.
    private static bool IsRightOf(Vector a, Vector b, Vector spot)
    {
        (a, b) = (a - spot, b - spot);
        double turn = a.Cross(b);
        return Math.Abs(turn) > 1e-14 * Math.Abs(a.X * b.Y) ? turn < 0
            : unchecked(Steps(a.X) * Steps(b.Y) - Steps(a.Y) * Steps(b.X)) < 0;
    }

    private static bool IsInCircle(Vector a, Vector b, Vector c, Vector spot)
    {
        (a, b, c) = (a - spot, b - spot, c - spot);
        var (aa, bb, cc) = (a.Dot(a), b.Dot(b), c.Dot(c));
        double depth = aa * b.Cross(c) + bb * c.Cross(a) + cc * a.Cross(b);
        return Math.Abs(depth) > 1e-14 * (aa * bb + bb * cc + cc * aa) ? depth > 0
            : unchecked(Term(a, b, c) + Term(b, c, a) + Term(c, a, b)) > 0;

        static Int128 Times(double p, double q) => (Int128)Steps(p) * Steps(q);
        static Int128 Term(Vector p, Vector q, Vector r) =>
            unchecked((Times(p.X, p.X) + Times(p.Y, p.Y)) * (Times(q.X, r.Y) - Times(q.Y, r.X)));
    }

    private static long Steps(double metres) => (long)(metres * Vector.StepsPerMetre);
}
