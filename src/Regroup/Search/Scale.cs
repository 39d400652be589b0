namespace Regroup.Search;

/// <summary>Maps scores so that a front spans 0 to 1 in each chosen objective. The others map to 0.</summary>
internal readonly record struct Scale(Point Best, Point PerUnit)
{
    public static Scale Of(IReadOnlyList<Solution> front, IReadOnlyList<Objective> objectives)
    {
        (double Best, double PerUnit) Along(Objective objective)
        {
            double best = double.MaxValue, worst = double.MinValue;
            foreach (var solution in front)
                (best, worst) = (Math.Min(best, solution.Score[objective]), Math.Max(worst, solution.Score[objective]));
            return (best, objectives.Contains(objective) && worst - best > 1e-9 * worst ? 1 / (worst - best) : 0);
        }

        var (x, y, z) = (Along(Objective.Makespan), Along(Objective.Cost), Along(Objective.Quality));
        return new(new(x.Best, y.Best, z.Best), new(x.PerUnit, y.PerUnit, z.PerUnit));
    }

    public Point this[Score score] => new(
        (score.Time - Best.X) * PerUnit.X, (score.Cost - Best.Y) * PerUnit.Y, (score.Loss - Best.Z) * PerUnit.Z);
}
