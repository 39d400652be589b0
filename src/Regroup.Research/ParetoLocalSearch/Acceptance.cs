using Regroup.Search;

namespace Regroup.Research;

/// <summary>The paper's two tests of a mutant. Each takes the population's outcomes with the mutant's last.</summary>
internal static class Acceptance
{
    /// <summary>Algorithm 2: the worst member, if the mutant is better.</summary>
    /// <param name="front">Scales the objectives while all are feasible.</param>
    /// <param name="scratch">As long as the outcomes.</param>
    public static int? Displaced(ReadOnlySpan<Outcome> outcomes, Point weight, Frame front, Span<Point> scratch)
    {
        bool allFeasible = true;
        foreach (var outcome in outcomes)
            allFeasible &= outcome.IsFeasible;
        if (!allFeasible)
            ConstraintHandling.Fitness(outcomes, scratch);

        // A penalty adds up to 1 to each objective, and z* has to stay behind it.
        double nadir = Decomposition.Nadir + (allFeasible ? 0 : 1), lowest = double.PositiveInfinity;
        int worst = 0;
        for (int i = 0; i < outcomes.Length; i++)
        {
            var point = allFeasible ? front.Normalise(Frame.PointOf(outcomes[i].Score)) : scratch[i];
            double value = Decomposition.Tchebycheff(point, weight, nadir);
            if (value <= lowest)
                (lowest, worst) = (value, i);
        }
        return worst < outcomes.Length - 1 ? worst : null;
    }

    /// <summary>F(x′) of Algorithm 3: Eq. 32 summed over the axes, scaled so that F(x) + F(x′) = 1.</summary>
    public static double FitnessShare(ReadOnlySpan<Outcome> outcomes, int parent, Point axes, Span<Point> scratch)
    {
        ConstraintHandling.Fitness(outcomes, scratch);
        return Share(scratch[outcomes.Length - 1].Dot(axes), scratch[parent].Dot(axes));
    }

    /// <summary>F(x′) read leniently: Eq. 32 as it is, on the objective where the mutant does best.</summary>
    public static double BestFitness(ReadOnlySpan<Outcome> outcomes, Point axes, Span<Point> scratch)
    {
        ConstraintHandling.Fitness(outcomes, scratch);
        double best = double.PositiveInfinity;
        for (int axis = 0; axis < 3; axis++)
        {
            if (axes[axis] > 0)
                best = Math.Min(best, scratch[outcomes.Length - 1][axis]);
        }
        return best;
    }

    /// <summary>The first value, once the two are scaled to add up to 1.</summary>
    public static double Share(double value, double other) => value + other > 0 ? value / (value + other) : 0.5;
}
