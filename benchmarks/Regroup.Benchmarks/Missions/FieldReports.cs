using System.Text.Json.Nodes;

namespace Regroup.Benchmarks;

/// <summary>What teams might report while they follow a plan: progress, ends and breakdowns, some of it late.</summary>
internal sealed class FieldReports(int seed)
{
    private const int OneLateIn = 10, LatestMinutes = 30;

    private readonly Random random = new(seed);

    /// <param name="assignments">Of the plan in force, as the API gives them.</param>
    /// <returns>A request, which the server may refuse as clashing with an earlier one.</returns>
    public JsonObject Next(JsonArray assignments, int now)
    {
        int at = Math.Max(0, now - (random.Next(OneLateIn) == 0 ? random.Next(LatestMinutes) : 0));
        var running = assignments.Where(work => (int)work!["start"]! < at && at < (int)work["finish"]!).ToList();
        var pool = running.Count > 0 ? running : [.. assignments];
        var work = pool[random.Next(pool.Count)]!;
        var (task, finish) = ($"{work["task"]}", (int)work["finish"]!);
        string team = $"{work["crew"]!.AsObject().First().Value![0]}";
        JsonObject happening = running.Count == 0 || work["cut"] is not null || random.Next(5) == 0
            ? new() { ["type"] = "team-down", ["team"] = team, ["until"] = at + random.Next(5, 45) }
            : finish - at < 20
                ? new() { ["type"] = "task-done", ["task"] = task }
                : new() { ["type"] = "task-progress", ["task"] = task, ["finish"] = finish + random.Next(-15, 20) };
        return new() { ["at"] = at, ["now"] = now, ["events"] = new JsonArray(happening) };
    }
}
