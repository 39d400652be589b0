namespace Regroup.Formats;

/// <summary>What orders say beside the plan: whom to call, where a place lies, and what to mind there.</summary>
internal static class Briefing
{
    /// <summary>Such as "Radio: TAC 2". Those that the team has, with its instructions last.</summary>
    public static IEnumerable<string> Of(Team team) => Labelled(
        ("Leader", team.Leader), ("Radio", team.Radio), ("Phone", team.Phone), ("Instructions", team.Instructions));

    public static IEnumerable<string> Of(MissionTask? task) => Labelled(("Instructions", task?.Instructions));

    public static IEnumerable<string> Of(Place? place) =>
        Labelled(("Position", place?.Degrees), ("MGRS", place?.GridReference));

    /// <summary>The rest of the crew with their radio, such as "Red on TAC 2, Blue (urban) on TAC 3".</summary>
    public static string Partners(Orders orders, Step step) => string.Join(", ",
        from partner in step.OtherTeams
        let radio = orders.TeamNamed(partner.Team).Radio
        select string.IsNullOrWhiteSpace(radio) ? partner.Words : $"{partner.Words} on {radio}");

    private static IEnumerable<string> Labelled(params (string Label, string? Text)[] facts) =>
        facts.Where(fact => !string.IsNullOrWhiteSpace(fact.Text)).Select(fact => $"{fact.Label}: {fact.Text}");
}
