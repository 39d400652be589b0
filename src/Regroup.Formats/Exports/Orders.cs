namespace Regroup.Formats;

/// <summary>A valid plan as the field needs it: by team and by task, as things stand at the last disruption.</summary>
internal sealed class Orders
{
    public const string StandBy = "Stand by", Unserved = "Unserved";
    public const string Planned = "planned", Done = "done", Cancelled = "cancelled";
    public const string AssumedDone = "assumed done", ConfirmedDone = "confirmed done";

    private readonly Dictionary<string, TaskOrders> byName;
    private readonly HashSet<string> toTell;
    private readonly Itinerary itinerary;
    private readonly Workdays workdays;
    private readonly Dictionary<string, Team> roster;
    private readonly Dictionary<string, IReadOnlyList<Step>> diaries;

    /// <param name="team">Narrows the orders to this team, its tasks and the unserved and cancelled ones.</param>
    public Orders(PlanSet set, Plan plan, string? team = null)
        : this(set, Replay.Trusting(set.Mission, set.Log), plan, team) { }

    /// <param name="situation">After the set's whole log. It is left as it is.</param>
    public Orders(PlanSet set, Situation situation, Plan plan, string? team = null)
    {
        (Set, Plan, Team, toTell) = (set, plan, team, [.. plan.Stability?.NewOrders ?? []]);
        (Situation, Mission, Now) = (situation, situation.Mission, situation.Now);
        itinerary = new(situation, plan.Assignments);
        Teams =
        [
            .. from listed in Mission.Teams.Index()
               where team is null || listed.Item.Id == team
               select new TeamOrders(
                   listed.Item.Id, itinerary.PlaceNamed(listed.Item.Base), StepsOf(listed.Index)),
        ];
        (Evidence, roster) = (new(itinerary, Now), Mission.Teams.ToDictionary(known => known.Id));
        diaries = Teams.ToDictionary(orders => orders.Team, orders => orders.Steps);
        Clock = new Clock(Mission, Teams.SelectMany(orders => orders.Steps)
            .Select(step => step.IsEndless ? step.From : step.To)
            .Concat(set.Log.Select(entry => Phrases.LastMinute(entry.Disruption)))
            .Concat(Mission.Tasks.Select(task => task.Due ?? 0))
            .Append(plan.Makespan).Max());
        workdays = new Workdays(set, Clock);
        GoesByDay = situation.HasHours && Clock.DayOf(plan.Makespan) > 1;

        var parts = plan.Assignments.OrderBy(work => (work.Start, work.Finish)).ToLookup(work => work.Task);
        var reasons = plan.Unserved.ToLookup(unserved => unserved.Task, Clock.Reason);
        var late = plan.Late.ToLookup(task => task.Task);
        Tasks =
        [
            .. from task in Mission.Tasks
               let state = itinerary.StateOf(task.Id)
               where team is null || state.IsCancelled || reasons.Contains(task.Id)
                   || parts[task.Id].Any(work => work.Teams.Contains(team))
               select new TaskOrders(
                   task, itinerary.PlaceOf(task.Id), [.. parts[task.Id]], reasons[task.Id].FirstOrDefault())
               {
                   IsCancelled = state.IsCancelled,
                   DoneAt = state.DoneAt,
                   Late = late[task.Id].FirstOrDefault(),
               },
        ];
        byName = Tasks.ToDictionary(task => task.Task.Id);
    }

    public PlanSet Set { get; }

    /// <summary>After the set's whole log. It may be shared, so it must not change.</summary>
    public Situation Situation { get; }

    public Lineage? Lineage { get; init; }

    /// <summary>Without them, routes run straight from stop to stop.</summary>
    public IWays? Ways { get; init; }

    /// <summary>As it stands now, with what the events have added.</summary>
    public Mission Mission { get; }

    public Plan Plan { get; }

    /// <summary>The one team that these orders are for, if not for all.</summary>
    public string? Team { get; }

    /// <summary>The minute of the last disruption. What began before it is fact, and the rest is planned.</summary>
    public int Now { get; }

    public Clock Clock { get; }

    public Evidence Evidence { get; }

    public IReadOnlyList<TeamOrders> Teams { get; }

    public IReadOnlyList<TaskOrders> Tasks { get; }

    /// <summary>The mission keeps hours, and the plan outlasts its first day.</summary>
    public bool GoesByDay { get; }

    public string Title => string.IsNullOrWhiteSpace(Mission.Name) ? "Orders" : Mission.Name;

    /// <summary>The title, after the team if these are the orders of one.</summary>
    public string Heading => Team is null ? Title : $"{Team}: {Title}";

    /// <summary>Tells these orders from those that they replace.</summary>
    public string Edition => $"Plan {Phrases.Name(Plan)}"
        + (Set.Withdrawn.Count > 0 ? $", after {Set.Amendments} reports and withdrawals"
            : Set.Log.Count > 0 ? $", after disruption {Set.Amendments} at {Clock.Describe(Now)}"
            : "");

    /// <summary>
    /// The plan's quality as a share of the best attainable or, in a set without bounds, of the best on offer. Null
    /// where there is nothing to compare it with.
    /// </summary>
    public static double? QualityShare(PlanSet set, Plan plan)
    {
        if (set.Bounds is { } bounds)
            return QualityShare(bounds.QualityLoss, plan.QualityLoss);
        if (set.OnOffer.Count < 2)
            return null;
        // Least-change may serve fewer tasks than the others, and has less to lose for that alone.
        var peers = set.Plans.Where(other => !other.Labels.Contains(PlanLabels.LeastChange)
            || other.Unserved.Count <= set.Plans.Min(each => each.Unserved.Count));
        return QualityShare(peers.Min(other => other.QualityLoss), plan.QualityLoss);
    }

    public static double QualityShare(double leastLoss, double loss) => loss > 0 ? Math.Min(1, leastLoss / loss) : 1;

    /// <summary>Whether a status is confirmed, as a field for programs. Null for what has not begun.</summary>
    public static string? YesOrNo(string status, bool isConfirmed) =>
        isConfirmed ? "yes" : status is Done or "under way" or "on the road" ? "no" : null;

    public bool HasNewOrders(string team) => toTell.Contains(team);

    /// <summary>Any team of the mission, also in the orders for another.</summary>
    public Team TeamNamed(string team) => roster[team];

    /// <summary>Such as "Fly to north", in the words for the team's way of travelling.</summary>
    public string TitleOf(Step step) => step.Title(Gait.Of(roster[step.Team].Mode));

    /// <inheritdoc cref="Evidence"/>
    public bool IsConfirmed(Step step) => Evidence.Confirms(step, diaries[step.Team]);

    /// <inheritdoc cref="Evidence"/>
    public bool IsConfirmed(Assignment work) => Evidence.Confirms(work);

    /// <summary>A report says that it is done or, while a crew is at it, that it is under way.</summary>
    public bool IsConfirmed(TaskOrders task) => Evidence.Confirms(task.Task.Id)
        || (task.Final?.Finish > Now && task.Parts.Any(work => work.Finish > Now && Evidence.Confirms(work)));

    /// <inheritdoc cref="Workdays"/>
    public int DayOf(Step step) => workdays.Of(step);

    /// <summary>A team's steps, without the breaks of the days on which it has no other order.</summary>
    public IReadOnlyList<Step> ToldTo(TeamOrders team)
    {
        if (!GoesByDay)
            return team.Steps;
        var busy = team.Steps.Where(step => !step.IsBreak).Select(DayOf).ToHashSet();
        return [.. team.Steps.Where(step => step.HasLeft || busy.Contains(DayOf(step)))];
    }

    /// <summary>The days on which any team drives or works, in order.</summary>
    public IEnumerable<DayOrders> Days()
    {
        var byDay = Teams.Select(team => (Team: team, Steps: team.Steps.ToLookup(DayOf))).ToList();
        var days = byDay.SelectMany(team => team.Steps).Where(day => day.Any(step => step.IsActive));
        return days.Select(day => day.Key).Distinct().Order().Select(day => new DayOrders(
            day, Clock.DayName(day), [.. byDay.Select(each => each.Team with { Steps = [.. each.Steps[day]] })]));
    }

    /// <summary>How far this work gets its task, in percent. Null for a task that one visit does whole.</summary>
    public int? PercentAfter(Step? step) => PercentAfter(step?.Work);

    /// <inheritdoc cref="PercentAfter(Step?)"/>
    public int? PercentAfter(Assignment? work) => work is { Cut: not Cut.Lost } && byName[work.Task].IsSplit
        ? Phrases.Percent(itinerary.StepOf(work).Done)
        : null;

    public TaskOrders? TaskOf(Step? step) => step?.Work is { } work ? byName[work.Task] : null;

    /// <summary>The task that this step's work ends, if it does.</summary>
    public TaskOrders? EndedBy(Step? step) =>
        TaskOf(step) is { } task && ReferenceEquals(task.Final, step!.Work) ? task : null;

    /// <summary>Such as ", to 45%", to follow the name of a visit that pauses by plan. Otherwise empty.</summary>
    public string Extent(Assignment? work) => work?.Cut == Cut.Planned ? $", to {PercentAfter(work)}%" : "";

    /// <summary>Such as "due 12:00, 25m late". Empty for a task that is not due.</summary>
    public string Deadline(TaskOrders? task) => task is { Task.Due: { } due, IsCancelled: false }
        ? $"due {Clock.Short(due)}" + (task.Late is { } late ? $", {Phrases.Duration(late.Minutes)} late" : "")
        : "";

    public string StatusOf(Step step) => step switch
    {
        { Work: { } work } => StatusOf(work),
        { IsBrokenOff: true } => "broken off",
        { Duty: Duty.Drive } => Progress(step.From, step.To, "on the road"),
        { Duty: Duty.Rest } => Progress(step.From, step.To, "resting"),
        { HasLeft: true } => step.From <= Now ? "for good" : Planned,
        { Duty: Duty.Off } => Progress(step.From, step.To, "off shift"),
        { Duty: Duty.Seen } => Done,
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
    public string StatusOf(TaskOrders task) => task switch
    {
        { Final: { } work } => Progress(task.Visits.First().Start, work.Finish, "under way"),
        { IsCancelled: true } => Cancelled,
        _ => task.Reason is null ? Done : "unserved",
    };

    /// <summary>The status as people are told it, which says of what is done whether anyone has reported so.</summary>
    public string Standing(Step step) => step.IsActive ? Standing(StatusOf(step), IsConfirmed(step))
        : step is { Duty: Duty.Down, IsEndless: true } ? "down"
        : StatusOf(step) is not Done and var status ? status
        : step.IsBreak ? "over" : "confirmed";

    /// <inheritdoc cref="Standing(Step)"/>
    public string Standing(Assignment work) => Standing(StatusOf(work), IsConfirmed(work));

    /// <inheritdoc cref="Standing(Step)"/>
    public string Standing(TaskOrders task) => Standing(StatusOf(task), IsConfirmed(task));

    /// <summary>Such as "06:10 to 06:30", or "minute 10 to 30".</summary>
    public string Span(int from, int to) => to == Minutes.Never
        ? $"from {(Clock.IsSet ? "" : "minute ")}{Clock.At(from)}"
        : $"{(Clock.IsSet ? "" : "minute ")}{Clock.At(from)} to {Clock.At(to)}";

    private static string Standing(string status, bool isConfirmed) =>
        status != Done ? status : isConfirmed ? ConfirmedDone : AssumedDone;

    private string Progress(int from, int to, string running) => from >= Now ? Planned : to > Now ? running : Done;

    /// <summary>A team that leaves does not come back when the plan ends.</summary>
    private List<Step> StepsOf(int team)
    {
        var steps = itinerary.Of(team).ToList();
        if (steps is [.., { HasLeft: true } last])
            steps[^1] = last with { To = Minutes.Never };
        return steps;
    }
}
