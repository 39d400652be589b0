using System.Text.Json.Nodes;
using Regroup.Atlas;
using Regroup.Cli.Terminal;

namespace Regroup.Cli.Views;

/// <summary>The sectors that were made, and what was assumed for them.</summary>
internal static class SurveyView
{
    private const int MostUrgent = 5;

    public static void Write(Page page, string file, Survey survey, string next)
    {
        var (mission, sizes) = (survey.Mission, survey.Sizes);
        int sites = mission.Tasks.Count - sizes.Count;
        page.Line($"Wrote {file}, with {Numerals.Count(sizes.Count, "sector")}"
            + (sites > 0 ? $", {Numerals.Count(sites, "site")}" : "")
            + $" and {Numerals.Count(mission.Teams.Count, "team")}.");
        page.Paragraph($"The sectors hold {Numerals.Of(sizes.Sum())} {mission.WorkUnit}, "
            + $"from {Numerals.Of(sizes.Min())} to {Numerals.Of(sizes.Max())} each."
            + (survey is { LeftOut: > 0, Buildings: > 0 } ? $" Left out: {Numerals.Of(survey.LeftOut)}." : "")
            + (mission.Roads is { } roads ? $" Teams travel on the roads of {roads.File}." : ""));

        page.Line();
        var urgent = mission.Tasks.OrderByDescending(task => task.Priority).Take(MostUrgent).ToList();
        new Table().Text("Highest priority", urgent.Select(task => task.Id))
            .Figures("", urgent.Select(task => Numerals.Of(task.Priority)))
            .Text("", urgent.Select(task => task.Instructions ?? "")).Write(page);

        page.Line();
        page.Line("Assumed", Page.Accent);
        foreach (var assumption in survey.Assumptions)
            page.Bullet($"{assumption.Name}: {assumption.Value} ({assumption.Option}). {assumption.Why}");
        page.Paragraph("Priorities rank the work. They are no estimate of casualties.");
        Notes.WriteNext(page, mission.Teams.Count == 0
            ? "Give the teams with --teams, or fill them in. Then, for orders" : "For orders", next);
    }

    public static void Print(string file, Survey survey) => JsonReport.Print(new()
    {
        ["file"] = file,
        ["tasks"] = survey.Mission.Tasks.Count,
        ["teams"] = survey.Mission.Teams.Count,
        ["sectors"] = survey.Sizes.Count,
        ["size"] = survey.Aim,
        ["buildings"] = survey.Buildings,
        ["leftOut"] = survey.LeftOut,
        ["assumptions"] = new JsonArray([.. survey.Assumptions.Select(assumption => new JsonObject
        {
            ["name"] = assumption.Name,
            ["value"] = assumption.Value,
            ["option"] = assumption.Option,
            ["why"] = assumption.Why,
        })]),
    });
}
