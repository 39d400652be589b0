using Regroup.Search;

namespace Regroup.Research;

/// <summary>The fitness per objective of a population that may hold infeasible members. Less is better.</summary>
internal static class ConstraintHandling
{
    /// <summary>Eqs. 28 to 32. With no feasible member, the violation alone counts.</summary>
    public static void Fitness(ReadOnlySpan<Outcome> population, Span<Point> fitness)
    {
        var feasible = Frame.Empty;
        int feasibleCount = 0;
        double least = double.MaxValue, most = 0;
        foreach (var (score, violation) in population)
        {
            if (violation > 0)
                (least, most) = (Math.Min(least, violation), Math.Max(most, violation));
            else
                (feasible, feasibleCount) = (feasible.With(Frame.PointOf(score)), feasibleCount + 1);
        }

        var floor = feasibleCount > 0 ? feasible.At((double)feasibleCount / population.Length) : default;
        var frame = Frame.Empty;
        for (int i = 0; i < population.Length; i++)
        {
            var point = feasibleCount > 0 ? Frame.PointOf(population[i].Score) : default;
            frame = frame.With(fitness[i] = population[i].IsFeasible ? point : Frame.Larger(point, floor));
        }

        for (int i = 0; i < population.Length; i++)
        {
            double penalty = population[i].IsFeasible ? 0
                : most > least ? (population[i].Violation - least) / (most - least) : 1;
            var (x, y, z) = frame.Normalise(fitness[i]);
            fitness[i] = new Point(x + penalty, y + penalty, z + penalty);
        }
    }
}
