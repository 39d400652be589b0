namespace Regroup.Formats;

/// <summary>Tells why a plan, or one task of it, takes as long as it does.</summary>
internal sealed class ExplanationFormatter : AdviceFormatter
{
    private readonly ILookup<string, Assignment> parts;

    private ExplanationFormatter(PlanSet set, Plan plan, int lastMinute = 0) : base(set, plan, lastMinute) =>
        parts = plan.Assignments.ToLookup(work => work.Task);

    public static Account Tell(PlanSet set, Plan plan, Explanation explanation) =>
        new(plan, explanation, [.. new ExplanationFormatter(set, plan).OfPlan(explanation)]);

    public static Account Tell(PlanSet set, Plan plan, TaskExplanation task) =>
        new(plan, task, [.. new ExplanationFormatter(set, plan, task.NextBest?.Figures.Makespan ?? 0).OfTask(task)]);

    private IEnumerable<Section> OfPlan(Explanation explanation)
    {
        yield return new("What sets the finish", explanation.Chain.Count == 0
            ? $"{Title} has nothing that takes any time."
            : $"{Title} ends at {At(Plan.Makespan)}, after {Length(Plan.Makespan)}. Each of these steps waits for the "
                + "one before it, so the mission cannot end sooner unless one of them changes:",
            [.. explanation.Chain.Select(Step)]);

        string[] caveats =
        [
            .. Plan.Late.Select(late => $"{late.Task} is {Length(late.Minutes)} late."),
            .. Plan.Unserved.Select(task => $"{task.Task} is not done. {task.Reason}"),
        ];
        if (caveats.Length > 0)
            yield return new("What falls short", "The plan does not meet all that was asked:", caveats);

        if (explanation.Skills is [var scarcest, ..])
        {
            string teams = scarcest.Teams == 1
                ? "The one team that has it"
                : $"Together, the {scarcest.Teams} teams that have it";
            yield return new("The scarcest skill", Prose(
                $"The scarcest skill is {scarcest.Skill}. {teams} would need {Length(scarcest)} for the work "
                    + "ahead, even with no driving and nothing else to do.",
                explanation.Skills is [_, var next, ..] ? $"Next comes {next.Skill}, with {Length(next)}." : null), []);
        }
        if (Plan.Makespan > Now && explanation.Teams.MaxBy(team => team.Working + team.Driving) is { } busiest)
        {
            var spare = explanation.Teams.Where(team => team is { Working: 0, Idle: > 0 })
                .Select(team => team.Team).ToList();
            yield return new("The teams' time", Prose(
                $"From {Span(Now, Plan.Makespan)}, {busiest.Team} is the busiest: it works for "
                    + $"{Length(busiest.Working)} and drives for {Length(busiest.Driving)}.",
                spare.Count > 0 ? $"{Listed(spare)} {(spare.Count == 1 ? "has" : "have")} no task." : null), []);
        }
    }

    private IEnumerable<Section> OfTask(TaskExplanation task)
    {
        if (task.Assignment is not { } work)
        {
            yield return new(task.Task, Plan.Unserved.FirstOrDefault(other => other.Task == task.Task) is { } unserved
                ? $"{Title} leaves {task.Task} undone. {unserved.Reason}"
                : $"{task.Task} needs no crew: it was cancelled, or reported done.", []);
            yield break;
        }
        yield return new(task.Task, Prose(
            $"{Title} has {task.Task} from {Span(work.Start, work.Finish)}, with {CrewOf(work)}.",
            Plan.Late.FirstOrDefault(late => late.Task == task.Task) is { } late
                ? $"It is {Length(late.Minutes)} late."
                : null,
            task.Slack switch
            {
                null => work.Finish > Now ? "It is under way." : "It is done.",
                0 => "It has no time to spare: any delay makes the mission end later, or a task late.",
                { } slack => $"It could start up to {Length(slack)} later, and the mission would end no later and no "
                    + "deadline would suffer.",
            }), []);
        yield return task.WaitsFor.Count == 0
            ? new("What it waits for", "Nothing: it starts at once.", [])
            : new("What it waits for", $"It starts at {At(work.Start)}, after these steps:",
                [.. task.WaitsFor.Select(Step)]);

        if (task.NextBest is var (other, changed))
        {
            yield return new("The next best crew", $"With {CrewOf(other)}, and every other crew as planned:",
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

    private string Step(ChainLink link) => $"{Capital(Span(link.From, link.To))}: " + link.Kind switch
    {
        LinkKind.Work => Work(parts[link.Task].First(work => work.Start == link.From)),
        LinkKind.Drive => $"{link.Team} travels to {link.Task} ({Length(link.To - link.From)}).",
        LinkKind.Rest => $"{link.Team} is resting or off duty.",
        LinkKind.BeforeRest => $"{link.Task} waits, since {link.Team} could not finish it before its rest.",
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
        + $" ({Length(work.Finish - work.Start)}){(work.Cut is null ? "" : ", until it is cut short")}.";

    private static string Length(SkillLoad load) => Length(Minutes.RoundUp(load.Minutes));

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
