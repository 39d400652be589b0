using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Regroup.Formats;

namespace Regroup.Server;

internal sealed class PlanRoutes(Repository repository, RoadShelf shelf, BaseMaps maps)
{
    private const string Following = "following";
    private const int LargestKept = 1 << 20;

    private static readonly string[] Formats = ["xlsx", "csv", "geojson", "kml", "kmz", "gpx", "ics", "html"];

    /// <summary>A plan never changes, and many ask about the same few while a search has the cores.</summary>
    private readonly LruCache<byte[]> answers = new(100);

    public void Map(IEndpointRouteBuilder app)
    {
        var sets = app.MapGroup("/api/plan-sets/{id}").WithTags("Plans");
        sets.MapGet("", View).Is("getPlanSet", "Get a plan set, without its assignments.");
        sets.MapGet("file", Download).GivesFile("json").Is("downloadPlanSet", "Download a plan-set file.");

        var one = sets.MapGroup("plans/{plan}");
        one.MapGet("", (string id, string plan) => Answer(id, plan, "", PlanViews.Of))
            .Produces<PlanView>().Is("getPlan", "Get a plan by its id or label, with each team's steps.");
        one.MapGet("explanation", (string id, string plan) => Answer(id, plan, "explanation", PlanViews.Explanation))
            .Produces<ExplanationView>().Is("explainPlan", "Say why a plan takes as long as it does.");
        one.MapGet("task-explanation", ExplainTask).Produces<TaskExplanationView>()
            .Is("explainTask", "Say what a task waits for, and what another crew would change.");
        one.MapGet("comparison", Compare).Produces<ComparisonView>().Is("comparePlan",
            $"Compare with another plan, or by default with the one that the teams were '{Following}'.");
        one.MapGet("stress", Stress).Produces<StressView>()
            .Is("stressPlan", "Test a plan against wrong estimates, and against the loss of each team.");
        one.MapGet("coverage", (string id, string plan) => Answer(id, plan, "coverage", CoverageView.Of))
            .Produces<CoverageView>().Is("getCoverage", "Get the share of the mission that a plan covers over time.");
        one.MapGet("reinforcements", Reinforce).Produces<ReinforcementsView>()
            .Is("reinforcePlan", "Find what one more team of each kind would bring. It takes a few seconds.");
        one.MapGet("ways", Ways).Produces<WaysView>().Is("getWays", "Get the lines that a plan's drives follow.");
        one.MapGet("roads", Roads).Produces<RoadsView>()
            .Is("getRoads", "Get the blocks, the places cut off, and the roads that a plan depends on most.");
        one.MapGet("export", Export).GivesFile(Formats)
            .Is("exportPlan", $"Download orders or a report, as {string.Join(", ", Formats)}.");
    }

    private PlanSetView View(string id)
    {
        var cached = repository.PlanSet(id);
        return cached.ViewAt(repository.Mission(cached.Stage.Mission).Stage);
    }

    private IResult Download(string id)
    {
        var set = Plans(id).Set;
        return Exchange.Download(Repository.Bytes(set), "json", set.Mission.Name, "plans", id);
    }

    private IResult ExplainTask(string id, string plan, string? task) =>
        Answer(id, plan, $"task {task}", (plans, it) => PlanViews.Explanation(plans, it, task ?? ""));

    private IResult Compare(string id, string plan, string? against) =>
        Answer(id, plan, $"against {against ?? Following}", (plans, it) =>
            PlanViews.Comparison(plans, it, against is null or Following ? null : plans.Set.Find(against)));

    private IResult Stress(string id, string plan, CancellationToken gone) =>
        Answer(id, plan, "stress", (plans, it) => PlanViews.Stress(plans, it, gone));

    private IResult Reinforce(string id, string plan, CancellationToken gone) =>
        Answer(id, plan, "reinforcements", (plans, it) => ReinforcementsView.Of(plans, it, gone));

    // Unlike a plan, its roads can come and go.
    private IResult Ways(string id, string plan)
    {
        var ways = shelf.WaysOf(Plans(id));
        return Answer(id, plan, $"ways {ways is not null}",
            (plans, it) => RoadViews.Ways(plans with { Ways = ways }, it));
    }

    private IResult Roads(string id, string plan)
    {
        var (region, atHand) = (shelf.RegionUnder(Plans(id)), shelf.Has(Plans(id).Set.Mission));
        return Answer(id, plan, $"roads {region is not null} {atHand}",
            (plans, it) => RoadViews.Roads(plans.Situation, it, region, atHand));
    }

    private IResult Export(string id, string plan, string? format, string? team, CancellationToken gone)
    {
        var (plans, chosen) = Find(id, plan);
        (format, team) = (Exchange.Format(format, Formats), team is "" ? null : team);
        plans = plans with { Ways = shelf.WaysOf(plans) };
        using var file = new MemoryStream();
        if ($".{format}" is ReportFile.Extension)
            file.Write(ReportFile.Render(plans, chosen, team, maps.ForReport(plans.Set.Mission), gone));
        else
            ExportFile.Write(file, $".{format}", plans.Set, plans.Situation, chosen, team,
                format is "ics" ? Lineages.Of(repository, repository.PlanSet(id), chosen, team) : null, plans.Ways);
        return Exchange.Download(file.ToArray(), format, plans.Set.Mission.Name, $"set {id} plan {chosen.Id}", team);
    }

    /// <param name="question">Tells this answer from the others about the plan.</param>
    private IResult Answer<T>(string id, string name, string question, Func<Replayed, Plan, T> view)
    {
        var (plans, plan) = Find(id, name);
        string key = $"{id}/{plan.Id}/{question}";
        byte[] json = answers.Find(key) ?? Wire.Utf8(view(plans, plan));
        return Results.Bytes(json.Length <= LargestKept ? answers.Keep(key, json) : json, "application/json");
    }

    private (Replayed Plans, Plan Plan) Find(string id, string plan)
    {
        var plans = Plans(id);
        try
        {
            return (plans, plans.Set.Find(plan));
        }
        catch (InputException unknown)
        {
            throw new Refusal(HttpStatusCode.NotFound, unknown.Message);
        }
    }

    /// <summary>The set of a deleted mission may linger in memory, but is gone for clients.</summary>
    private Replayed Plans(string id)
    {
        var cached = repository.PlanSet(id);
        repository.Mission(cached.Stage.Mission);
        return cached.Plans;
    }
}
