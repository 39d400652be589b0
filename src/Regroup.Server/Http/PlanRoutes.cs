using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Regroup.Formats;

namespace Regroup.Server;

internal sealed class PlanRoutes(Shelf shelf)
{
    private const string Following = "following";

    private static readonly string[] Formats = ["xlsx", "csv", "geojson", "kml", "ics", "html"];

    public void Map(IEndpointRouteBuilder app)
    {
        var sets = app.MapGroup("/api/plan-sets/{id}").WithTags("Plans");
        sets.MapGet("", View).Is("getPlanSet", "Get a plan set, without its assignments.");
        sets.MapGet("file", Download).GivesFile("json").Is("downloadPlanSet", "Download a plan-set file.");

        var one = sets.MapGroup("plans/{plan}");
        one.MapGet("", (string id, string plan) => Ask(id, plan, PlanViews.Of))
            .Is("getPlan", "Get a plan by its id or label, with each team's steps.");
        one.MapGet("explanation", (string id, string plan) => Ask(id, plan, PlanViews.Explanation))
            .Is("explainPlan", "Say why a plan takes as long as it does.");
        one.MapGet("task-explanation", (string id, string plan, string? task) =>
                Ask(id, plan, (set, it) => PlanViews.Explanation(set, it, task ?? "")))
            .Is("explainTask", "Say what a task waits for, and what another crew would change.");
        one.MapGet("comparison", (string id, string plan, string? against) =>
                Ask(id, plan, (set, it) => PlanViews.Comparison(set, it, against is null or Following ? null : set.Find(against))))
            .Is("comparePlan", $"Compare with another plan, or by default with the one that the teams were '{Following}'.");
        one.MapGet("stress", (string id, string plan, CancellationToken gone) =>
                Ask(id, plan, (set, it) => PlanViews.Stress(set, it, gone)))
            .Is("stressPlan", "Test a plan against wrong estimates, and against the loss of each team.");
        one.MapGet("export", Export).GivesFile(Formats)
            .Is("exportPlan", $"Download orders or a report, as {string.Join(", ", Formats)}.");
    }

    private PlanSetView View(string id)
    {
        var held = shelf.PlanSet(id);
        return held.ViewAt(shelf.Mission(held.Stage.Mission).Stage);
    }

    /// <summary>The set of a deleted mission may linger in memory, but is gone for clients.</summary>
    private PlanSet Set(string id)
    {
        var held = shelf.PlanSet(id);
        shelf.Mission(held.Stage.Mission);
        return held.Set;
    }

    private T Ask<T>(string id, string name, Func<PlanSet, Plan, T> answer)
    {
        var set = Set(id);
        Plan plan;
        try
        {
            plan = set.Find(name);
        }
        catch (InputException unknown)
        {
            throw new Refusal(System.Net.HttpStatusCode.NotFound, unknown.Message);
        }
        return answer(set, plan);
    }

    private IResult Download(string id)
    {
        var set = Set(id);
        return Exchange.Download(Shelf.Bytes(set), "json", set.Mission.Name, "plans", id);
    }

    private IResult Export(string id, string plan, string? format, string? team, CancellationToken gone) =>
        Ask(id, plan, (set, chosen) =>
        {
            (format, team) = (Exchange.Format(format, Formats), team is "" ? null : team);
            using var file = new MemoryStream();
            if ($".{format}" is ReportFile.Extension)
                file.Write(ReportFile.Render(set, chosen, team, gone));
            else
                ExportFile.Write(file, $".{format}", set, plan, team);
            return Exchange.Download(file.ToArray(), format, set.Mission.Name, $"set {id} plan {chosen.Id}", team);
        });
}
