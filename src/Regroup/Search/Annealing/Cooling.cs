namespace Regroup.Search;

/// <summary>How hot a lap is at some point of its course.</summary>
internal readonly struct Cooling
{
    // The last part of a lap cools below heat 0, so that it ends in a local optimum.
    private const double QuenchFrom = 0.8, QuenchDepth = 0.5;

    // At heat 0 and 1, as shares of a job's part of the weighted score.
    private static readonly (double Cold, double Hot)
        TimeTemperature = (0.012, 0.04), EffortTemperature = (0.002, 0.02);

    private readonly double heat;

    public Cooling(Problem problem, Draft draft, Score score, Point weights, double startHeat, double progress)
    {
        heat = startHeat * (1 - progress) - QuenchDepth * Math.Max(0, progress - QuenchFrom) / (1 - QuenchFrom);
        double jobs = problem.Jobs.Length, minutes = 0, seats = 0;
        int now = int.MaxValue;
        for (int job = 0; job < jobs; job++)
        {
            (minutes, seats) = (minutes + draft.Efforts[job].Duration, seats + draft.CrewOf(job).Length);
            now = Math.Min(now, problem.Jobs[job].Release);
        }
        (MeanDuration, MeanCrew) = (Math.Max(1, minutes / jobs), Math.Max(1, seats / jobs));
        Time = weights.X * Math.Max(MeanDuration, score.Makespan - now) / jobs;
        Effort = (weights.Y * (score.Cost - problem.Past.Cost) + weights.Z * (score.Loss - problem.Past.Loss)) / jobs;
        Temperature = Time * At(TimeTemperature) + Effort * At(EffortTemperature) + 1e-300;
    }

    public double MeanDuration { get; }

    public double MeanCrew { get; }

    /// <summary>A job's part of the weighted makespan.</summary>
    public double Time { get; }

    /// <summary>A job's part of the weighted cost and quality loss.</summary>
    public double Effort { get; }

    public double Temperature { get; }

    /// <summary>What lies between two values as the present heat lies between 0 and 1.</summary>
    public double At((double Cold, double Hot) range) => range.Cold * Math.Pow(range.Hot / range.Cold, heat);
}
