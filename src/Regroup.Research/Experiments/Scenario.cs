using System.Diagnostics;
using Regroup.Search;

namespace Regroup.Research;

/// <summary>What every run on an instance starts from: the old front, and a disruption of its balanced plan.</summary>
internal sealed record Scenario(PlanSet Plans, Disruption Disruption)
{
    /// <summary>Where an experiment keeps the plans and the disruption.</summary>
    public static string[] FilesOf(Preset instance) =>
        [Path.Join(instance.Name, "start.plans.json"), Path.Join(instance.Name, "events.json")];

    /// <param name="isTraced">Whether a PPLS notes where and when it finds each solution.</param>
    public RunRecord Replan(RecoveryMode mode, SearchOptions options, bool isTraced)
    {
        List<Find> finds = [];
        Verdicts verdicts = default;
        if (options.Algorithm is Ppls ppls)
        {
            void Note(Score score, Point weight, double spent) =>
                finds.Add(new([score.Time, score.Cost, score.Loss], [weight.X, weight.Y, weight.Z], spent));
            var traced = ppls with { OnFound = isTraced ? Note : null, OnEnded = counted => verdicts = counted };
            options = options with { Algorithm = traced };
        }

        // No run pays for the garbage of the one before.
        GC.Collect();
        var progress = new LastReport();
        long began = Stopwatch.GetTimestamp();
        var set = Planner.Replan(Plans, Plans.Find(PlanLabels.Balanced), Disruption, mode, options, progress);
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;

        return new(options.Seed, seconds, progress.Value.Evaluations, progress.Value.Plans, Front.Of(set),
            [.. Find.Moments.SelectMany(moment => Find.FrontAt(moment, finds)).Distinct()])
        { Verdicts = verdicts };
    }

    private sealed class LastReport : IProgress<SearchProgress>
    {
        public SearchProgress Value { get; private set; } = new();

        public void Report(SearchProgress value) => Value = value;
    }
}
