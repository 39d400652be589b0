namespace Regroup.Research;

/// <summary>Sets of points whose objectives are all minimised.</summary>
internal static class Front
{
    /// <summary>The points that no other beats, once each, in lexical order.</summary>
    public static double[][] Of(IEnumerable<double[]> points) => Of(points, point => point);

    /// <summary>In the objectives that the set trades off, in the order of <see cref="Objective"/>.</summary>
    public static double[][] Of(PlanSet set) =>
        Of(set.Plans.Select(plan => set.Objectives.Order().Select(objective => Figure(plan, objective)).ToArray()));

    /// <summary>Of items with equal points, the first is kept.</summary>
    public static T[] Of<T>(IEnumerable<T> items, Func<T, double[]> pointOf)
    {
        // In lexical order, a point can be covered only by an earlier one, and most likely by a recent one.
        var lexical = Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));
        List<T> front = [];
        foreach (var item in items.OrderBy(pointOf, lexical))
        {
            double[] point = pointOf(item);
            if (front.FindLastIndex(member => Covers(pointOf(member), point)) < 0)
                front.Add(item);
        }
        return [.. front];
    }

    private static double Figure(Plan plan, Objective objective) => objective switch
    {
        Objective.Makespan => plan.Makespan,
        Objective.Cost => plan.Cost,
        Objective.Quality => plan.QualityLoss,
        _ => plan.Wait!.Value,
    };

    private static bool Covers(double[] a, double[] b)
    {
        for (int axis = 0; axis < a.Length; axis++)
        {
            if (a[axis] > b[axis])
                return false;
        }
        return true;
    }
}
