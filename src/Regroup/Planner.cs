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
    /// Applies a disruption to the plan being followed and plans what is left, starting from the old plans. A
    /// disruption that lies before others in the log counts from its own minute.
    /// </summary>
    /// <exception cref="InputException">
    /// The disruption, the followed plan, the log or the options are not valid, or the disruption cannot hold beside
    /// another of the log.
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
        long began = Stopwatch.GetTimestamp();
        var entered = new Logbook(plans, Replay.Of(plans), following).Enter(disruption, mode);
        return Plan(entered.Set, entered.Situation, options ?? new(), progress, cancellationToken, began);
    }

    /// <summary>Searches the set's present state further, starting from its plans, if it has any.</summary>
    /// <param name="situation">The set's mission after its log, if that is at hand.</param>
    internal static PlanSet Improve(
        PlanSet plans, SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken cancellation,
        Situation? situation = null) => Plan(plans, situation, options, progress, cancellation);

    /// <summary>A first plan is a replan with an empty log and no old plans.</summary>
    private static PlanSet Plan(
        PlanSet old, Situation? situation, SearchOptions options, IProgress<SearchProgress>? progress,
        CancellationToken cancellation, long? since = null)
    {
        long began = since ?? Stopwatch.GetTimestamp();
        options.Validate();
        situation ??= Replay.Of(old);
        // Where nobody has named the objectives, the usual ones are asked for, but only those that make a real
        // trade-off are traded. All that are asked for get a label.
        var named = options.NamedObjectives(old.Mission, old.Objectives);
        var asked = named ?? options.Objectives;
        var limits = options.Limits?.Or(old.Mission.Limits) ?? old.Mission.Limits;
        limits = limits == new PlanLimits() ? null : limits;
        var builder = new ProblemBuilder(situation, limits, options.MaxChanges, asked.Contains(Objective.Wait));
        var (problem, translator) = (builder.Problem, new Translator(situation, builder));
        var traded = named ?? [.. asked.Where(objective => TradeOffs.IsReal(objective, problem))];

        var starts = new FirstSolutions(problem, translator, old.Plans, situation.Followed, options.Threads);
        var (bounds, cheapest, bestQuality, deadlines) = LowerBounds.Of(problem, options.Threads);
        var left = options with
        {
            TimeLimit = options.TimeLimit - Stopwatch.GetElapsedTime(began),
            Objectives = Axes(traded),
        };
        var run = new SearchRun(problem, left, progress, cancellation, situation.Fixed.Count())
        {
            WarmStart = starts.Repaired,
            LeastChange = starts.LeastChange,
            Bounds = bounds,
        };
        starts.Fill(run.Archive);
        // The published methods are compared as published, so they get no head start.
        if (options.Algorithm is null)
            starts.AddHeadStart(run.Archive, cheapest, bestQuality);
        run.Search(options.Algorithm ?? new RegroupSearch());

        var annotator =
            new Annotator(situation, builder, deadlines) { Best = (run.Archive.Violation, run.IsComplete) };
        var (plans, fewChanges) = Offer.From(run, translator, annotator, Axes(asked));
        var planned = old with
        {
            Objectives = traded,
            Bounds = run.BoundsHold ? Written(run.Bounds) : null,
            Limits = limits,
            MaxChanges = run.LeastChange is null ? null : options.MaxChanges,
            Plans = plans,
            FewChanges = fewChanges,
        };
        return Verifier.Verify(planned, situation, options.Threads) is [var fault, ..]
            ? throw new InvalidOperationException($"The planner made a faulty plan, which is a bug: {fault}")
            : planned;
    }

    /// <summary>The search has one axis of time.</summary>
    private static Objective[] Axes(IEnumerable<Objective> objectives) =>
        [.. objectives.Select(objective => objective == Objective.Wait ? Objective.Makespan : objective)];

    private static Bounds Written(Score bounds)
    {
        var (makespan, cost, loss) = Translator.Rounded(bounds);
        return new(makespan, cost, loss);
    }
}
