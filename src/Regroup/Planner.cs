using System.Diagnostics;
using Regroup.Search;
using Regroup.Search.Bounding;

namespace Regroup;

/// <summary>
/// Makes plan sets. Every plan has passed the <see cref="Verifier"/>. Cancelling is no error: it ends the search, and
/// the best plans so far are returned.
/// </summary>
public static class Planner
{
    /// <exception cref="InputException">The mission or the options are not valid.</exception>
    public static PlanSet Solve(
        Mission mission,
        SearchOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(mission);
        return Plan(new PlanSet { Mission = mission, Plans = [] }, null, options ?? new(), progress, cancellationToken);
    }

    /// <summary>
    /// Applies a disruption to the plan being followed and plans what is left, starting from the old plans.
    /// </summary>
    /// <exception cref="InputException">
    /// The disruption, the followed plan, the log or the options are not valid.
    /// </exception>
    public static PlanSet Replan(
        PlanSet plans,
        Plan following,
        Disruption disruption,
        RecoveryMode mode = RecoveryMode.Resume,
        SearchOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(plans);
        ArgumentNullException.ThrowIfNull(following);
        ArgumentNullException.ThrowIfNull(disruption);
        var disrupted = plans with { Log = [.. plans.Log, new LogEntry(disruption, mode, following.Assignments)] };
        return Plan(disrupted, null, options ?? new(), progress, cancellationToken);
    }

    /// <summary>Searches the set's present state further, starting from its plans, if it has any.</summary>
    /// <param name="situation">The set's mission after its log, if that is at hand.</param>
    internal static PlanSet Improve(
        PlanSet plans, SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken cancellation,
        Situation? situation = null) => Plan(plans, situation, options, progress, cancellation);

    /// <summary>A first plan is a replan with an empty log and no old plans.</summary>
    private static PlanSet Plan(
        PlanSet old, Situation? situation, SearchOptions options, IProgress<SearchProgress>? progress,
        CancellationToken cancellation)
    {
        long began = Stopwatch.GetTimestamp();
        options.Validate();
        situation ??= Replay.Of(old.Mission, old.Log, lastIsNew: true);
        var asked = options.NamesObjectives ? options.Objectives : old.Mission.Objectives ?? options.Objectives;
        var limits = options.Limits?.Or(old.Mission.Limits) ?? old.Mission.Limits;
        limits = limits == new PlanLimits() ? null : limits;
        var remainder = new Remainder(situation, limits, options.MaxChanges, asked.Contains(Objective.Wait));
        var (problem, translator) = (remainder.Problem, new Translator(situation, remainder));
        Objective[] axes = [.. asked.Select(objective => objective == Objective.Wait ? Objective.Makespan : objective)];

        var repair = new Repair(problem);
        List<Solution> warmStart = [.. old.Plans.Select(plan => repair.From(translator.SketchOf(plan.Assignments)))];
        var leastChange = situation.Followed is { } followed ? translator.LeastChange(repair, followed) : null;
        if (leastChange is not null)
        {
            warmStart.Add(new Decoder(problem).Evaluate(
                Array.ConvertAll(leastChange.Bookings, booking => booking with { NotBefore = 0 })));
        }

        var (bounds, cheapest, bestQuality, deadlines) = LowerBounds.Of(problem, options.Threads);
        var timeLeft = options.TimeLimit - Stopwatch.GetElapsedTime(began);
        var run = new SearchRun(problem, options with { TimeLimit = timeLeft, Objectives = axes }, progress, cancellation)
        {
            WarmStart = warmStart,
            Bounds = bounds,
        };
        warmStart.ForEach(solution => run.Archive.Add(solution));
        if (leastChange is not null)
            run.Archive.Add(leastChange);
        if (warmStart.Count == 0 || problem.HasDeadlines)
            run.Archive.Add(repair.FromScratch());
        if (options.Algorithm is null)
        {
            // The published methods are compared as published, so they get no such head start.
            int[] order = run.Archive.Solutions.MinBy(solution => solution.Score.Time)!.Order;
            run.Archive.Add(new Decoder(problem).Evaluate(order, cheapest));
            run.Archive.Add(new Decoder(problem).Evaluate(order, bestQuality));
        }
        run.Search(options.Algorithm ?? new RegroupSearch());

        bounds = Translator.Rounded(bounds);
        bool hasBounds = run.Archive.Violation.Undone == 0 && !(leastChange?.Score.Violation.Undone > 0)
            && !Array.Exists(problem.Jobs, job => job.MaySplit);
        var annotator =
            new Annotator(situation, remainder, deadlines) { Best = (run.Archive.Violation, run.IsComplete) };
        var planned = old with
        {
            Objectives = asked,
            Bounds = hasBounds ? new Bounds(bounds.Makespan, bounds.Cost, bounds.Loss) : null,
            Limits = limits,
            MaxChanges = leastChange is null ? null : options.MaxChanges,
            Plans = Offer.From(run, translator, annotator, axes, leastChange),
        };
        return Verifier.Verify(planned, situation, options.Threads) is [var fault, ..]
            ? throw new InvalidOperationException($"The planner made a faulty plan, which is a bug: {fault}")
            : planned;
    }
}
