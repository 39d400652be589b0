using Regroup.Advice;
using Regroup.Search;
using Regroup.Search.Bounding;

namespace Regroup;

/// <summary>
/// Adds to a plan what a commander must know besides its figures: what is late, unpinned or changed, and why.
/// </summary>
internal sealed class Annotator(Situation situation, ProblemBuilder builder, Deadlines deadlines)
{
    /// <summary>Over all plans of a set. More would take a good part of a short search's time.</summary>
    private const int MostVisitsTraced = 4_000;

    private readonly int[] dueOrPinned = [.. Enumerable.Range(0, situation.Tasks.Count)
        .Where(task => situation.Tasks[task] is { Due: not null } or { Pin: not null })];

    private readonly Dictionary<int, int> jobOfTask =
        builder.Problem.Jobs.Index().ToDictionary(job => job.Item.Task, job => job.Index);

    private readonly bool hasBreaks = situation.HasHours || situation.Mission.Teams.Any(team => team.Rests.Count > 0);

    private readonly StandingOrders? orders = situation.Followed is null ? null : builder.Orders;

    /// <summary>The least breach of the search's solutions, and whether it has tried all there are.</summary>
    public (Violation Least, bool IsProved) Best { get; init; }

    /// <summary>The part of <see cref="AddTo"/> that is safe across threads.</summary>
    public Plan WithStability(Plan plan) =>
        orders is null || plan.Stability is not null
            ? plan
            : plan with { Stability = orders.Against(plan.Assignments) };

    public Plan AddTo(Plan plan)
    {
        plan = WithStability(plan);
        if (dueOrPinned.Length == 0)
            return plan;

        var planned = plan.Assignments.Where(work => work.Start >= situation.Now).OrderBy(work => work.Start)
            .ToLookup(work => work.Task);
        var holdups = new Lazy<Holdups>(() => new(new Course(situation, plan.Assignments)));
        var pins = new PinReasons(situation, planned, holdups);
        List<LateTask> late = [];
        List<BrokenPin> broken = [];
        foreach (int index in dueOrPinned)
        {
            var (task, settled) = (situation.Tasks[index], situation.SettledAt(index));
            if ((planned[task.Id].LastOrDefault()?.Finish ?? settled) - task.Due is > 0 and var minutes)
            {
                var (impossible, verdict) = WhyLate(index, task.Due!.Value, settled, plan);
                late.Add(new LateTask(task.Id, minutes, impossible, ReasonText.Of([verdict])) { Why = [verdict] });
            }
            if (settled is null && pins.For(index) is [_, ..] why)
                broken.Add(new BrokenPin(task.Id, ReasonText.Of(why)) { Why = why });
        }
        return plan with { Late = late, BrokenPins = broken };
    }

    /// <summary>Names the breaks that make tasks late: in the plans with a label, and in all of a small set.</summary>
    public Plan[] WithBreaks(Plan[] plans)
    {
        bool IsLate(Plan plan) => hasBreaks && plan.Late.Count > 0;
        bool isSmall = plans.Where(IsLate).Sum(plan => plan.Assignments.Count) <= MostVisitsTraced;
        return Array.ConvertAll(plans,
            plan => IsLate(plan) && (isSmall || plan.Labels.Count > 0) ? Traced(plan) : plan);
    }

    private Plan Traced(Plan plan)
    {
        var breaks = new LateBreaks(new Holdups(new Course(situation, plan.Assignments)));
        LateTask Named(LateTask late)
        {
            int task = situation.TaskIndex[late.Task];
            Reason[] why = [.. breaks.For(task, situation.Tasks[task].Due!.Value), .. late.Why];
            return late with { Reason = ReasonText.Of(why), Why = why };
        }
        return plan with { Late = [.. plan.Late.Select(Named)] };
    }

    private (bool Impossible, Reason Reason) WhyLate(int task, int due, int? settled, Plan plan)
    {
        if (settled is not null)
            return (true, new(settled > situation.Now ? ReasonCode.UnderWay : ReasonCode.AlreadyDone));
        if (deadlines.EarliestFinish(jobOfTask[task]) is var earliest && earliest > due)
            return (true, new(ReasonCode.DueTooSoon) { At = earliest });
        if (plan.Lateness > Best.Least.Lateness * (1 + Verifier.Tolerance))
            return (false, new(ReasonCode.OthersLessLate));
        if (deadlines.EarliestEndOfAllDueBy(due) is var end && end > due)
            return (true, new(ReasonCode.TooMuchDue) { At = due, Until = end });
        if (builder.Problem.MaxChanges is { } most)
            return (false, new(ReasonCode.ChangeLimit) { Count = most });
        return (Best.IsProved, new(Best.IsProved ? ReasonCode.AllTried : ReasonCode.NotFound));
    }
}
