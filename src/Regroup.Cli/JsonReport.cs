using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli;

/// <summary>What <c>--json</c> prints: one object on standard output. See docs/developer/formats.md.</summary>
internal static class JsonReport
{
    /// <param name="ampleSeconds">Set if the time limit left next to no search.</param>
    public static void Overview(string file, PlanSet set, int? ampleSeconds = null) => Print(WithCaveats(new()
    {
        ["file"] = file,
        ["suggestedTimeLimit"] = ampleSeconds,
        ["objectives"] = List(set.Objectives, objective => Wording.Name(objective)),
        ["bounds"] = set.Bounds is not { } bounds ? null : new JsonObject
        {
            ["makespan"] = bounds.Makespan,
            ["cost"] = bounds.Cost,
            ["qualityLoss"] = bounds.QualityLoss,
        },
        ["limits"] = set.Limits is not { } limits ? null : new JsonObject
        {
            ["makespan"] = limits.Makespan,
            ["cost"] = limits.Cost,
            ["qualityLoss"] = limits.QualityLoss,
            ["wait"] = limits.Wait,
            ["impossible"] = List(Shortfalls.ImpossibleLimits(set), objective => Wording.Name(objective)),
        },
        ["maxChanges"] = set.MaxChanges,
        ["plans"] = List(set.Plans, plan => Figures(set, plan)),
        ["fewChanges"] = set.FewChanges is { } few ? Figures(set, few) : null,
    }, Views.Overview.RecommendedPlan(set)));

    public static void Plan(PlanSet set, Plan plan)
    {
        var report = Figures(set, plan);
        report["assignments"] = List(plan.Assignments, Assignment);
        Print(WithCaveats(report, plan));
    }

    public static void Verdict(PlanSet set, IReadOnlyList<Fault> faults) => Print(new()
    {
        ["valid"] = faults.Count == 0,
        ["plans"] = set.OnOffer.Count,
        ["faults"] = List(faults, fault => new JsonObject
        {
            ["rule"] = fault.Rule,
            ["plan"] = fault.Plan,
            ["task"] = fault.Task,
            ["team"] = fault.Team,
            ["message"] = fault.Message,
        }),
    });

    public static void Converted(string file, Mission mission) => Print(new()
    {
        ["file"] = file,
        ["tasks"] = mission.Tasks.Count,
        ["teams"] = mission.Teams.Count,
    });

    public static void Errors(IReadOnlyList<InputError> errors) => Print(new()
    {
        ["errors"] = List(errors, error => new JsonObject
        {
            ["file"] = error.File,
            ["line"] = error.Line,
            ["path"] = error.Path,
            ["message"] = error.Message,
        }),
    });

    private static JsonObject Figures(PlanSet set, Plan plan) => new()
    {
        ["id"] = plan.Id,
        ["labels"] = List(plan.Labels, label => label),
        ["makespan"] = plan.Makespan,
        ["wait"] = plan.Wait,
        ["cost"] = plan.Cost,
        ["qualityLoss"] = plan.QualityLoss,
        ["qualityPercent"] = Wording.QualityPercent(set, plan) is { } share ? Math.Round(share, 2) : null,
        ["lateness"] = plan.Lateness,
        ["withinLimits"] = !Shortfalls.IsOverLimits(set, plan),
        ["recrewed"] = plan.Stability?.Recrewed,
        ["newOrders"] = plan.Stability is { } change ? List(change.NewOrders, team => team) : null,
    };

    private static JsonObject Assignment(Assignment work)
    {
        var node = new JsonObject
        {
            ["task"] = work.Task,
            ["start"] = work.Start,
            ["finish"] = work.Finish,
            ["crew"] = new JsonObject(work.Crew.Select(skill =>
                KeyValuePair.Create(skill.Key, (JsonNode?)List(skill.Value, team => team)))),
        };
        if (work.Cut is { } cut)
            node["cut"] = Wording.Name(cut);
        return node;
    }

    private static JsonObject WithCaveats(JsonObject report, Plan plan)
    {
        static JsonObject Caveat(string task, string reason) => new() { ["task"] = task, ["reason"] = reason };
        report["unserved"] = List(plan.Unserved, unserved => Caveat(unserved.Task, unserved.Reason));
        report["late"] = List(plan.Late, late => new JsonObject
        {
            ["task"] = late.Task,
            ["minutes"] = late.Minutes,
            ["impossible"] = late.Impossible,
            ["reason"] = late.Reason,
        });
        report["brokenPins"] = List(plan.BrokenPins, pin => Caveat(pin.Task, pin.Reason));
        return report;
    }

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];

    public static void Print(JsonObject report)
    {
        using var output = Console.OpenStandardOutput();
        var style = new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(output, style))
            report.WriteTo(writer);
        output.Write("\n"u8);
    }
}
