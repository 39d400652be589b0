using System.Text.Json.Serialization;

namespace Regroup.Benchmarks;

/// <summary>What is kept of a finished run.</summary>
/// <param name="LowerBound">On the makespan, as the run itself claimed it.</param>
internal sealed record Outcome(double Seconds, Rating[] Scores, int LowerBound)
{
    public Objective[] Objectives { get; init; } = [];

    public double? PeakMegabytes { get; init; }

    public long Evaluations { get; init; }

    /// <summary>The milliseconds that a server took over each request, in their order.</summary>
    public double[] Answers { get; init; } = [];

    public double StoredMegabytes { get; init; }

    /// <summary>Equal for runs that made the same plans.</summary>
    public string? Digest { get; init; }

    [JsonIgnore]
    public int Fastest => Scores.Min(score => score.Makespan);

    [JsonIgnore]
    public Rating Balanced => Scores.Single(score => score.IsBalanced);

    /// <exception cref="CheckFailedException">The verifier finds a fault.</exception>
    public static Outcome Verified(PlanSet set, TimeSpan time) => Verifier.Verify(set) is [var fault, ..]
        ? throw new CheckFailedException($"A plan is faulty: {fault}")
        : new(time.TotalSeconds, [.. set.Plans.Select(Rating.Of)], set.Bounds?.Makespan ?? 0)
        {
            Objectives = [.. set.Objectives],
        };
}
