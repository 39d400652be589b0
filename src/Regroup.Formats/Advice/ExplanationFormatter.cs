using Regroup.Advice;

namespace Regroup.Formats;

/// <summary>Tells why a plan, or one task of it, takes as long as it does.</summary>
internal sealed class ExplanationFormatter : AdviceFormatter
{
    private const int MostTold = 5, MostBreaksTold = 3;

    private readonly ILookup<string, Assignment> parts;

    private ExplanationFormatter(PlanSet set, Plan plan, int lastMinute = 0) : base(set, plan, lastMinute) =>
        parts = plan.Assignments.ToLookup(work => work.Task);

    public static Account Tell(PlanSet set, Plan plan, Explanation explanation) =>
        new(plan, explanation, [.. new ExplanationFormatter(set, plan).OfPlan(explanation)]);

    public static Account Tell(PlanSet set, Plan plan, TaskExplanation task) =>
        new(plan, task, [.. new ExplanationFormatter(set, plan, task.NextBest?.Figures.Makespan ?? 0).OfTask(task)]);

    private IEnumerable<Section> OfPlan(Explanation explanation)
    {
        if (explanation.Waits.Count > 0)
            yield return OfWait(explanation.Waits);
        yield return new("What sets the finish", explanation.Chain.Count == 0
            ? $"{Title} has nothing that takes any time."
            : $"{Title} ends at {At(Plan.Makespan)}, after {Length(Plan.Makespan)}. Each of these steps waits for the "
                + "one before it, so the mission cannot end sooner unless one of them changes:",
            [.. Steps(explanation.Chain)]);

        string[] caveats =
        [
            .. Plan.Late.Select(late => $"{late.Task} is {Length(late.Minutes)} late. {Why(late)}"),
            .. Plan.Unserved.Select(task => $"{task.Task} is not done. {Why(task)}"),
        ];
        if (caveats.Length > 0)
            yield return new("What falls short", "The plan does not meet all that was asked:", caveats);

        if (explanation.Skills is [var scarcest, ..])
        {
            string teams = scarcest.Teams == 1
                ? "The one team that has it"
                : $"Together, the {scarcest.Teams} teams that have it";
            yield return new("The scarcest skill", Prose(
                $"The scarcest skill is {scarcest.Skill}. {teams} would need {Length(scarcest)} on duty for the "
                    + "work ahead, even with no driving and nothing else to do.",
                explanation.Skills is [_, var next, ..] ? $"Next comes {next.Skill}, with {Length(next)}." : null), []);
        }
        if (Plan.Makespan > Now && explanation.Teams.MaxBy(team => team.Working + team.Driving) is { } busiest)
        {
            var spare = explanation.Teams.Where(team => team is { Working: 0, Idle: > 0 })
                .Select(team => team.Team).ToList();
            yield return new("The teams' time", Prose(
                $"From {Span(Now, Plan.Makespan)}, {busiest.Team} is the busiest: it works for "
                    + Length(busiest.Working)
                    + (busiest.Driving > 0 ? $" and drives for {Length(busiest.Driving)}." : "."),
                spare.Count > 0 ? $"{Listed(spare)} {(spare.Count == 1 ? "has" : "have")} no task." : null), []);
        }
    }

    private Section OfWait(IReadOnlyList<TaskShare> shares)
    {
        var tasks = Set.Log.SelectMany(entry => entry.Disruption.Events).OfType<TaskAdded>().Select(added => added.Task)
            .Concat(Set.Mission.Tasks).ToDictionary(task => task.Id);
        bool isWeighted = tasks.Values.DistinctBy(task => task.Priority).Count() > 1;
        string Told(TaskShare share) => share.Task
            + (isWeighted ? $", of priority {Amount(tasks[share.Task].Priority)}," : "")
            + (parts[share.Task].Any() ? $" ends at {At(parts[share.Task].Max(work => work.Finish))} and" : "")
            + $" makes up {Percent(share.Share)} of it.";

        return new("What weighs most in the wait", Prose(
            Plan.Wait is { } wait ? $"In plan {Phrases.Name(Plan)}, the mean wait for a task is {Length(wait)}." : null,
            "Each task counts with its priority, times the time until it is done. These count most:"),
            [.. shares.Take(MostTold).Select(Told)]);
    }

    private IEnumerable<Section> OfTask(TaskExplanation task)
    {
        if (task.Assignment is not { } work)
        {
            yield return new(task.Task, Plan.Unserved.FirstOrDefault(other => other.Task == task.Task) is { } unserved
                ? $"{Title} leaves {task.Task} undone. {Why(unserved)}"
                : $"{task.Task} needs no crew: it was cancelled, or reported done.", []);
            yield break;
        }
        bool isSplit = task.Visits.Any(visit => visit.Cut == Cut.Planned);
        var next = task.Visits.FirstOrDefault(visit => visit.Start >= Now) ?? work;
        string subject = !isSplit ? "It" : ReferenceEquals(next, task.Visits[0]) ? "Its first visit"
            : next.Start >= Now ? "Its next visit" : "Its last visit";
        yield return new(task.Task, Prose(
            isSplit ? $"{Title} has {task.Task} from {Span(task.Visits)}."
                : $"{Title} has {task.Task} from {Span(work.Start, work.Finish)}, with {CrewOf(work)}.",
            Plan.Late.FirstOrDefault(late => late.Task == task.Task) is { } late
                ? $"It is {Length(late.Minutes)} late. {Why(late)}"
                : null,
            task.Slack switch
            {
                null => work.Finish > Now ? "By the plan, it is under way." : "By the plan, it is done.",
                0 => $"{subject} has no time to spare: any delay makes the mission end later, or a task late.",
                { } slack => $"{subject} could start up to {Length(slack)} later, and the mission would end no later "
                    + "and no deadline would suffer.",
            }), []);
        if (isSplit)
            yield return new("Its visits", "The work pauses, and goes on:", [.. task.Visits.Zip(task.Done, Visit)]);
        yield return task.WaitsFor.Count == 0
            ? new("What it waits for", "Nothing: it starts at once.", [])
            : new("What it waits for", $"{subject} starts at {At(next.Start)}, after these steps:",
                [.. Steps(task.WaitsFor)]);

        if (task.NextBest is var (other, changed))
        {
            yield return new("The next best crew",
                $"With {CrewOf(task.NextBest.Visits)}, and every other crew as planned:",
            [
                other.Finish == work.Finish
                    ? $"{task.Task} still ends at {At(work.Finish)}."
                    : $"{task.Task} ends at {At(other.Finish)}, {Shift(work.Finish, other.Finish)}.",
                .. Changes(PlanFigures.Of(Plan), changed),
            ]);
        }
        else if (task.Slack is not null && work.Crew.Count > 0)
        {
            yield return new("The next best crew",
                "There is none on offer: the crew is pinned, or no other was found.", []);
        }
    }

    private string Visit(Assignment work, double done) =>
        $"{Capital(Span(work.Start, work.Finish))}: {CrewOf(work)}, " + work.Cut switch
        {
            null => "to the end.",
            Cut.Lost => "but the work is lost.",
            _ => $"until {Percent(done)} is done.",
        };

    /// <summary>A long row of breaks, with nothing done between them, is told as one step.</summary>
    private IEnumerable<string> Steps(IReadOnlyList<ChainLink> links)
    {
        for (int next = 0; next < links.Count;)
        {
            var row = links.Skip(next)
                .TakeWhile(link => link.Kind != LinkKind.WayHome && (link.Kind.IsBreak() || link.Kind.LeadsToBreak()))
                .ToList();
            int breaks = row.Count(link => link.Kind.IsBreak());
            yield return breaks <= MostBreaksTold ? Step(links[next])
                : $"{Capital(Span(row[0].From, row[^1].To))}: {row[0].Task} waits through {breaks} breaks of its crew "
                    + "or site, since it fits between no two of them.";
            next += breaks <= MostBreaksTold ? 1 : row.Count;
        }
    }

    private string Step(ChainLink link) => $"{Capital(Span(link.From, link.To))}: " + link.Kind switch
    {
        LinkKind.Work => Work(parts[link.Task].First(work => work.Start == link.From)),
        LinkKind.Drive => $"{link.Team} travels to {link.Task} ({Length(link.To - link.From)}).",
        LinkKind.Rest => $"{link.Team} is resting or off duty.",
        LinkKind.BeforeRest => $"{link.Task} waits, since {link.Team} could not finish it before its rest.",
        LinkKind.WayHome => $"{link.Team} travels back to base ({Length(link.To - link.From)}).",
        LinkKind.OffShift => $"{link.Task} waits for the next shift of {link.Team}.",
        LinkKind.BeforeShiftEnd => $"{link.Task} waits, since {link.Team} has too little of its shift left.",
        LinkKind.OutsideHours => $"{link.Task} is outside its open hours.",
        LinkKind.BeforeClosing => $"{link.Task} waits, since too little time is left before its site closes.",
        LinkKind.Unavailable => $"{link.Team} is not available.",
        LinkKind.Closed => $"{link.Task} is closed by a hazard.",
        LinkKind.NotBefore => $"{link.Task} may not start yet.",
        LinkKind.Pinned => $"{link.Task} waits for its pinned start.",
        LinkKind.Reported => $"{link.Task} is open until it is reported done.",
        LinkKind.EarlierPlan => "The teams follow an earlier plan, until a disruption changes it.",
        _ => $"{link.Task} keeps to its planned time, although no rule makes it wait.",
    };

    private static string Work(Assignment work) =>
        (work.Teams.Count() is > 0 and var size
            ? $"{Listed(work.Teams)} {(size == 1 ? "works" : "work")} on {work.Task}"
            : $"{work.Task} takes its time, with no crew")
        + $" ({Length(work.Finish - work.Start)})" + work.Cut switch
        {
            null => ".",
            Cut.Planned => ", until it has to pause.",
            _ => ", until it is cut short.",
        };

    private static string Length(SkillLoad load) => Length(Minutes.RoundUp(load.Minutes));

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
