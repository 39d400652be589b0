namespace Regroup.Atlas.Cutting;

/// <summary>The sites on which buildings stand, and which of them are neighbours.</summary>
internal sealed class Settlement
{
    /// <summary>No sector reaches across this many empty metres, however small it stays.</summary>
    private const double WidestGap = 8000;

    public Settlement(IReadOnlyList<Position> buildings, IReadOnlyList<float>? harm, FlatMap map, BarrierGrid barriers,
        CancellationToken cancel)
    {
        Vector[] spots = [.. buildings.Select(at => map.SpotOf(at).OnLattice)];
        var low = spots.Aggregate((a, b) => a.Min(b));
        ulong[] keys = Array.ConvertAll(spots, spot =>
            ZCurve.Key((spot.X - low.X) * Vector.StepsPerMetre, (spot.Y - low.Y) * Vector.StepsPerMetre));
        int[] order = [.. Enumerable.Range(0, spots.Length)];
        Array.Sort(keys, order);

        List<Vector> sites = new(spots.Length);
        SiteOf = new int[spots.Length];
        foreach (int building in order)
        {
            if (sites is [] || sites[^1] != spots[building]) sites.Add(spots[building]);
            SiteOf[building] = sites.Count - 1;
        }
        Sites = [.. sites];
        (Buildings, Harm) = (new int[Sites.Length], new float[Sites.Length]);
        for (int building = 0; building < spots.Length; building++)
        {
            Buildings[SiteOf[building]]++;
            Harm[SiteOf[building]] = Math.Max(Harm[SiteOf[building]], harm?[building] ?? 0);
        }
        Mesh = new(Sites, cancel);
        Links = [.. Neighbours(barriers, cancel)];
    }

    /// <summary>Near ones mostly follow each other.</summary>
    public Vector[] Sites { get; }

    /// <summary>By building.</summary>
    public int[] SiteOf { get; }

    /// <summary>By site, how many.</summary>
    public int[] Buildings { get; }

    /// <summary>By site.</summary>
    public float[] Harm { get; }

    public Mesh Mesh { get; }

    /// <summary>Pairs of sites with no third in the circle between them (the Gabriel graph).</summary>
    public Link[] Links { get; }

    /// <summary>The links within built-up blocks or, where most buildings are farms, between near ones.</summary>
    public Link[] CloseLinks()
    {
        float usual = Links.Select(link => link.Metres).Order().ElementAtOrDefault(Links.Length / 2);
        return Array.FindAll(Links, link => link.Barrier is null && link.Metres <= Math.Clamp(2 * usual, 150, 1500));
    }

    private IEnumerable<Link> Neighbours(BarrierGrid barriers, CancellationToken cancel)
    {
        for (int edge = 0; edge < Mesh.Edges; edge++)
        {
            cancel.ThrowIfCancellationRequested();
            var (a, b) = (Mesh.From(edge), Mesh.To(edge));
            if (a > b || b >= Sites.Length) continue;
            bool IsBetween(int third) => (Sites[a] - Mesh[third]).Dot(Sites[b] - Mesh[third]) < 0;
            double metres = (Sites[b] - Sites[a]).Length;
            if (metres > WidestGap || IsBetween(Mesh.Opposite(edge)) || IsBetween(Mesh.Opposite(Mesh.Twin(edge))))
                continue;
            Vector halfway = Sites[a].Towards(Sites[b], 0.5), step = Sites[b] - Sites[a];
            var aside = new Vector(-step.Y, step.X) * 0.35;
            yield return new(a, b, (float)metres, barriers.Between(Sites[a], Sites[b])?.Kind,
                metres > Link.Far && barriers.Between(halfway - aside, halfway + aside) is null);
        }
    }

    /// <param name="Barrier">The hardest between the two sites.</param>
    /// <param name="IsCrossCountry">
    /// It is far, and no road or river runs along it. With no heights to go by, that is the best sign of a ridge.
    /// </param>
    public readonly record struct Link(int A, int B, float Metres, BarrierKind? Barrier, bool IsCrossCountry)
    {
        public const double Far = 400;
    }
}
