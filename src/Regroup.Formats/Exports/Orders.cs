namespace Regroup.Formats;

/// <param name="Steps">In order of time. None for a team that stands by throughout.</param>
internal sealed record TeamOrders(string Team, Place? Base, IReadOnlyList<Step> Steps);

/// <param name="Parts">In order of time. All but the last were cut short.</param>
/// <param name="Reason">Why the task is unserved, if it is.</param>
internal sealed record TaskOrders(MissionTask Task, Place? Place, IReadOnlyList<Assignment> Parts, string? Reason);

/// <summary>A valid plan as the field needs it: by team and by task, as things stand at the last disruption.</summary>
internal sealed class Orders
{
    public const string StandBy = "Stand by", Unserved = "Unserved";
    public const string Planned = "planned", Done = "done";

    /// <param name="team">Narrows the orders to this team, its tasks and the unserved ones.</param>
    public Orders(PlanSet set, Plan plan, string? team = null)
    {
        (Set, Plan, Team) = (set, plan, team);
        Now = set.Log is [.., var last] ? last.Disruption.At : 0;
        var itinerary = new Itinerary(Mission, set.Log, plan.Assignments);
        Teams =
        [
            .. from listed in Mission.Teams.Index()
               where team is null || listed.Item.Id == team
               select new TeamOrders(
                   listed.Item.Id, itinerary.PlaceNamed(listed.Item.Base), [.. itinerary.Of(listed.Index)]),
        ];

        var parts = plan.Assignments.OrderBy(work => (work.Start, work.Finish)).ToLookup(work => work.Task);
        var reasons = plan.Unserved.ToLookup(unserved => unserved.Task, unserved => unserved.Reason);
        Tasks =
        [
            .. from task in Mission.Tasks
               where team is null || reasons.Contains(task.Id) || parts[task.Id].Any(work => work.Teams.Contains(team))
               select new TaskOrders(
                   task, itinerary.PlaceOf(task.Id), [.. parts[task.Id]], reasons[task.Id].FirstOrDefault()),
        ];

        Clock = new Clock(Mission, Teams.SelectMany(orders => orders.Steps)
            .Select(step => step.IsEndless ? step.From : step.To)
            .Concat(set.Log.Select(entry => Phrases.LastMinute(entry.Disruption)))
            .Append(plan.Makespan).Max());
    }

    public PlanSet Set { get; }

    public Mission Mission => Set.Mission;

    public Plan Plan { get; }

    /// <summary>The one team that these orders are for, if not for all.</summary>
    public string? Team { get; }

    /// <summary>The minute of the last disruption. What began before it is fact, and the rest is planned.</summary>
    public int Now { get; }

    public Clock Clock { get; }

    public IReadOnlyList<TeamOrders> Teams { get; }

    public IReadOnlyList<TaskOrders> Tasks { get; }

    public string Title => string.IsNullOrWhiteSpace(Mission.Name) ? "Orders" : Mission.Name;

    /// <summary>Tells these orders from those that they replace.</summary>
    public string Edition => $"Plan {Phrases.Name(Plan)}"
        + (Set.Log.Count > 0 ? $", after disruption {Set.Log.Count} at {Clock.Describe(Now)}" : "");

    /// <summary>The plan's quality as a share of the best attainable, where that is known.</summary>
    public static double? QualityShare(PlanSet set, Plan plan) => set.Bounds is not { } bounds ? null
        : plan.QualityLoss > 0 ? Math.Min(1, bounds.QualityLoss / plan.QualityLoss)
        : 1;

    public string StatusOf(Step step) => step switch
    {
        { Work: { } work } => StatusOf(work),
        { IsBrokenOff: true } => "broken off",
        { Duty: Duty.Drive } => Progress(step.From, step.To, "on the road"),
        { IsEndless: true } => "for good",
        _ => step.To <= Now ? "over" : "down",
    };

    public string StatusOf(Assignment work) => work.Cut switch
    {
        Cut.Paused => "cut short, work kept",
        Cut.Lost => "cut short, work lost",
        _ => Progress(work.Start, work.Finish, "under way"),
    };

    /// <summary>A served task whose last part was cut short has no work left.</summary>
    public string StatusOf(TaskOrders task) =>
        task.Reason is null ? Progress(task.Parts[^1].Start, task.Parts[^1].Finish, "under way") : "unserved";

    /// <summary>Such as "06:10 to 06:30", or "minute 10 to 30".</summary>
    public string Span(int from, int to) => to == Minutes.Never
        ? $"from {(Clock.IsSet ? "" : "minute ")}{Clock.At(from)}"
        : $"{(Clock.IsSet ? "" : "minute ")}{Clock.At(from)} to {Clock.At(to)}";

    private string Progress(int from, int to, string running) => from >= Now ? Planned : to > Now ? running : Done;
}
