namespace Regroup.Advice;

/// <summary>
/// Finds what one more team of each kind would bring to a valid plan. More search alone improves most plans, so each
/// trial is measured against the same search without the team. docs/commander/choosing.md gives the method.
/// </summary>
internal sealed class Reinforcing(Situation situation, PlanSet set, Plan plan)
{
    public const int MostKinds = 8;

    /// <summary>
    /// The share by which what is held may worsen. With none, a team could be turned down for the cost of its drive.
    /// </summary>
    public const double Leeway = 0.02;

    // Of one trial: the evaluations at most, and those per task for a result that is more than rough.
    private const int MostEvaluations = 150_000, FewestSweeps = 100;

    /// <summary>The trials without a new team. How far they end apart shows what is luck.</summary>
    private const int Controls = 2;

    // Less than these is no gain: a share of the time ahead, and one of the lateness.
    private const double LeastTime = 0.002, LeastLateness = 0.02;

    private readonly Course course = new(situation, plan.Assignments);
    private readonly bool goesByWait = set.Objectives.Contains(Objective.Wait);

    /// <summary>The evaluations of one trial per task, at most.</summary>
    public int MostSweeps { get; init; } = 3000;

    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Reinforcements Try(CancellationToken cancellation = default)
    {
        int open = Enumerable.Range(0, situation.Tasks.Count).Count(task => situation.SettledAt(task) is null);
        var trial = new Trial(goesByWait, Math.Min(MostEvaluations, MostSweeps * open), cancellation);
        T[] Each<T>(int count, Func<int, T> work)
        {
            var results = new T[count];
            var options = new ParallelOptions
            {
                MaxDegreeOfParallelism = Environment.ProcessorCount,
                CancellationToken = cancellation,
            };
            Parallel.For(0, count, options, index => results[index] = work(index));
            return results;
        }
        Plan[] Alone(Plan from, int seed) =>
            Each(Controls, index => trial.Run(situation, from, LimitsBeside(from), seed + index));

        // What a little more search finds at once is taken first, so that it drowns no gain.
        var inHand = plan with { Wait = plan.Wait ?? course.Wait(course.FinishOf) };
        var settled = Alone(inHand, seed: 1).Prepend(inHand).MinBy(Rank)!;
        var controls = Alone(settled, seed: 1 + Controls);
        var floor = controls.Prepend(settled).MinBy(Rank)!;
        double Luck(Func<Plan, double> figure) => controls.Max(figure) - controls.Min(figure);
        int margin = (int)Math.Max(Luck(it => Rank(it).Time), 1 + LeastTime * (floor.Makespan - situation.Now));
        double lateMargin = Math.Max(Luck(it => it.Lateness), LeastLateness * floor.Lateness);

        var kinds = ByPromise(TeamKind.In(situation));
        var tried = Each(Math.Min(MostKinds, kinds.Count), index =>
        {
            var (kind, more) = (kinds[index], kinds[index].AddedTo(situation));
            var with = HasWorkFor(kind) ? trial.Run(more, settled, LimitsBeside(floor), 1 + Controls, floor) : floor;
            bool isUsed = with.Assignments.Any(work => work.Teams.Contains(more.Mission.Teams[^1].Id));
            return (Kind: kind, With: isUsed && Beats(with, floor, margin, lateMargin) ? with : floor);
        });
        var bottleneck = new Bottleneck(
            set, plan, course, [.. tried.Where(it => it.With != floor).Select(it => it.Kind)]);
        Reinforcement Told(TeamKind kind, Plan with) =>
            new(kind.Name, [.. kind.Teams.Select(team => team.Id)], kind.Model.Base, with == floor ? null : Of(with))
            {
                Reason = with != floor ? null
                    : HasWorkFor(kind) ? bottleneck.Against(kind)
                    : "No work that is left needs its skills.",
            };
        Reinforcement[] best = [.. tried.OrderBy(it => Rank(it.With)).Select(it => Told(it.Kind, it.With))];
        return new(Holds, Of(floor), margin, best,
            kinds.Count - tried.Length, IsRough: trial.Evaluations < (long)FewestSweeps * open);
    }

    /// <summary>What the plan was chosen for, besides time. A plan between the ends was chosen for all of it.</summary>
    private Objective[] Holds => field ??=
    [
        .. set.Objectives.Where(objective => !Is(PlanLabels.Fastest) && objective switch
        {
            Objective.Cost => Is(PlanLabels.Cheapest) || !Is(PlanLabels.BestQuality),
            Objective.Quality => Is(PlanLabels.BestQuality) || !Is(PlanLabels.Cheapest),
            _ => false,
        }),
    ];

    private bool Is(string label) => plan.Labels.Contains(label);

    /// <summary>A shorter wait must not cost a later finish than the other plan's, nor the reverse.</summary>
    private PlanLimits LimitsBeside(Plan other)
    {
        var given = set.Limits ?? set.Mission.Limits ?? new();
        double? Held(Objective objective, double value, double? limit) =>
            Holds.Contains(objective) ? Math.Min(value * (1 + Leeway), limit ?? double.MaxValue) : limit;
        return new()
        {
            Makespan = goesByWait ? other.Makespan : given.Makespan,
            Wait = goesByWait ? given.Wait : other.Wait,
            Cost = Held(Objective.Cost, plan.Cost, given.Cost),
            QualityLoss = Held(Objective.Quality, plan.QualityLoss, given.QualityLoss),
        };
    }

    /// <summary>Those that have lost a team, then the busiest. Abilities that were seen before come last.</summary>
    private List<TeamKind> ByPromise(List<TeamKind> kinds)
    {
        var ahead = course.Visits.SelectMany(visit => visit.Crew, (visit, member) => (visit.Work, member.Team))
            .ToLookup(seat => seat.Team, seat => (double)seat.Work.Finish - Math.Max(situation.Now, seat.Work.Start));
        double Load(TeamKind kind) => kind.Teams.Select(team => situation.TeamIndex[team.Id])
            .Average(team => situation.Teams[team].IsLost ? Minutes.Never : ahead[team].Sum());
        return
        [
            .. kinds.OrderByDescending(Load).GroupBy(kind => TeamKind.AbilitiesOf(kind.Model))
                .SelectMany(alike => alike.Index()).OrderBy(it => it.Index).Select(it => it.Item),
        ];
    }

    private bool HasWorkFor(TeamKind kind) => Enumerable.Range(0, situation.Tasks.Count).Any(task =>
        situation.SettledAt(task) is null
        && situation.WorkLeft(task).Exists(left => kind.Model.Skills.ContainsKey(left.Skill)));

    /// <summary>Less is better, in the planner's own order.</summary>
    private (double Undone, int BrokenPins, double Lateness, double Time) Rank(Plan it) => (
        Math.Round(it.Unserved.Sum(task => situation.Tasks[situation.TaskIndex[task.Task]].Priority), 6),
        it.BrokenPins.Count, it.Lateness, goesByWait ? it.Wait!.Value : it.Makespan);

    /// <summary>Whether it is better by more than luck would make it.</summary>
    private bool Beats(Plan with, Plan floor, int margin, double lateMargin)
    {
        var (own, other) = (Rank(with), Rank(floor));
        if ((own.Undone, own.BrokenPins).CompareTo((other.Undone, other.BrokenPins)) is not 0 and var order)
            return order < 0;
        return other.Lateness - own.Lateness > lateMargin
            || (own.Lateness <= other.Lateness && other.Time - own.Time >= margin);
    }

    private Outcome Of(Plan it) => new(it.Makespan, it.Wait!.Value, it.Cost, it.QualityLoss, it.Lateness,
        situation.States.Count(state => !state.IsCancelled) - it.Unserved.Count, it.Late.Count);
}
