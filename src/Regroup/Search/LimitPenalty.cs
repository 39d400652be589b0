namespace Regroup.Search;

/// <summary>Holds a lap to the limits: an objective weighs more while it is over its limit.</summary>
internal struct LimitPenalty(Problem problem, Point weights)
{
    // As shares of the weighted score.
    private const double Least = 0.03, Most = 30;
    private const double Rise = 1.6, Fall = 0.7;

    private Point boosts;

    public Point WeightsAt(Score score)
    {
        if (problem.Limits is null)
            return weights;
        var (limited, old) = (problem, boosts);
        double Next(double excess, double boost) =>
            excess > 0 ? Math.Clamp(boost * Rise, Math.Min(Least + excess, Most), Most) : boost * Fall;
        double Excess(Objective objective) => limited.Excess(objective, score);
        boosts = new(
            Next(Excess(Objective.Makespan) + Excess(Objective.Wait), old.X),
            Next(Excess(Objective.Cost), old.Y),
            Next(Excess(Objective.Quality), old.Z));

        double whole = weights.Dot(score) is > 0 and var sum ? sum : 1;
        static double Extra(double boost, double whole, double value) => value > 0 ? boost * whole / value : 0;
        return new(
            weights.X + Extra(boosts.X, whole, score.Time),
            weights.Y + Extra(boosts.Y, whole, score.Cost),
            weights.Z + Extra(boosts.Z, whole, score.Loss));
    }
}
