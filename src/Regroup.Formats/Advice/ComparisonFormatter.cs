namespace Regroup.Formats;

/// <summary>Tells what changes on going from one plan to another.</summary>
internal sealed class ComparisonFormatter : AdviceFormatter
{
    private ComparisonFormatter(PlanSet set, Plan plan, int lastMinute) : base(set, plan, lastMinute) { }

    /// <param name="against">Null for the plan that was being followed.</param>
    public static Account Tell(PlanSet set, Plan plan, Plan? against, PlanComparison comparison) =>
        new(plan, comparison,
            [.. new ComparisonFormatter(set, plan, comparison.Before.Makespan).Of(against, comparison)]);

    private IEnumerable<Section> Of(Plan? against, PlanComparison comparison)
    {
        string other =
            against is null ? $"the plan that was being followed at {At(Now)}" : $"plan {Phrases.Name(against)}";
        yield return new("The figures", $"{Title}, compared with {other}:",
            [.. Changes(comparison.Before, comparison.After)]);

        var (tasks, teams) = (comparison.Tasks, comparison.Teams);
        if (tasks.Count == 0)
        {
            yield return new("The tasks", "Every task keeps its crew and its time.", []);
            yield break;
        }
        int recrewed = tasks.Count(task => task.Recrewed);
        yield return new("The tasks",
            $"{Count(tasks.Count, "task")} {(tasks.Count == 1 ? "changes" : "change")}, and "
                + $"{(recrewed == 0 ? "none" : recrewed)} {(recrewed > 1 ? "get" : "gets")} another crew:",
            [.. tasks.Select(Of)]);
        if (teams.Count > 0)
            yield return new("The teams", $"The work changes for {Count(teams.Count, "team")}:", [.. teams.Select(Of)]);
    }

    private string Of(TaskChange change) => change switch
    {
        { Before: { } old, After: { } now } => Prose(
            change.Recrewed
                ? $"{change.Task} goes to {CrewOf(change.VisitsAfter)}, in place of {CrewOf(change.VisitsBefore)}."
                : $"{change.Task} keeps its crew.",
            Times(change.VisitsBefore).SequenceEqual(Times(change.VisitsAfter))
                ? "It keeps its time."
                : $"It runs from {Span(change.VisitsAfter)}, and ends "
                    + (old.Finish == now.Finish ? "as before." : $"{Shift(old.Finish, now.Finish)}.")),
        { After: not null } =>
            $"{change.Task} is added, from {Span(change.VisitsAfter)}, with {CrewOf(change.VisitsAfter)}.",
        _ => Plan.Unserved.FirstOrDefault(task => task.Task == change.Task) is { } unserved
            ? $"{change.Task} is left undone. {Why(unserved)}"
            : $"{change.Task} no longer needs a crew.",
    };

    private static IEnumerable<(int, int)> Times(IEnumerable<Assignment> visits) =>
        visits.Select(visit => (visit.Start, visit.Finish));

    private static string Of(TeamChange change)
    {
        (string Verb, IReadOnlyList<string> Tasks)[] parts =
            [("takes on", change.Gains), ("gives up", change.Drops), ("has another time or role on", change.Shifts)];
        var said = parts.Where(part => part.Tasks.Count > 0).Select(part => $"{part.Verb} {Listed(part.Tasks)}");
        return $"{change.Team} {string.Join("; it ", said)}.";
    }
}
