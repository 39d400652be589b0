using System.Text.Json;
using System.Text.Json.Nodes;
using Regroup.Cli.Commands;
using Regroup.Formats;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Promises;

/// <summary>The fields that --json prints, with their types. No search is timed, so the samples never vary.</summary>
public sealed class JsonOutputTests : IDisposable
{
    private const string Brief = "--evaluations 300 --max-plans 3";

    private const string Trial = "--instances paper-1 --runs 1 --evaluations 300 --threads 1";

    /// <summary>Run in this order, among copies of tests/promises/1.1. An underscore stands for a space.</summary>
    private static readonly string[] Lines =
    [
        $"solve mission.json {Brief} --max-cost 1 -o solved.json",
        $"solve awkward.json {Brief} -o awkward.plans.json",
        $"replan plans.json --following least-change --events events.json --max-changes 1 --max-cost 1 "
            + $"{Brief} -o a.json",
        $"replan awkward.plans.json --following fastest --at 10 --down Red --max-changes 0 {Brief} -o b.json",
        "show plans.json",
        "show plans.json --plan least-change",
        "show a.json",
        "show b.json",
        "show b.json --plan fastest",
        "explain plans.json --plan least-change",
        "explain plans.json --plan least-change --task Search_the_depot",
        "explain plans.json --plan least-change --task Search_the_lanes",
        "explain plans.json --plan least-change --task Pump_the_cellar",
        "explain plans.json --plan best-quality --against following",
        "explain a.json --plan least-change --against following",
        "explain b.json --plan fastest --against following",
        "stress plans.json --plan least-change --scenarios 20",
        "stress awkward.plans.json --plan fastest --scenarios 20",
        "gain plans.json --plan least-change",
        "export plans.json --plan least-change --team Red -o orders.csv",
        "verify forged.json",
        "convert mission.xlsx -o converted.json",
        "sectors examples/town.osm.pbf --footprint examples/town.shaking.geojson --teams examples/town.teams.csv "
            + "--start 2030-10-08T08:00+02:00 -o cut.json",
        "generate --preset paper-1 -o made.json",
        $"solve made.json {Brief} --max-cost 1 -o made.plans.json",
        "generate --preset paper-1 --disrupt made.plans.json --following balanced -o made.events.json",
        $"replan made.plans.json --following balanced --events made.events.json {Brief} -o made.after.json",
        "show made.plans.json",
        "compare plans.json solved.json",
        $"experiment {Trial} --methods ppls,motla -o whole",
        $"experiment {Trial} --methods ppls,motla --part 1/2 -o part",
        $"experiment {Trial} --tune motla -o tuning",
        "example -o more",
        "example -o more",
    ];

    private readonly Workspace here = OldFileTests.CopyOf("1.1");

    public void Dispose() => here.Dispose();

    [Fact]
    public void Every_command_that_prints_json_has_a_sample() => Assert.Empty(
        CommandTree.Create(new([])).Subcommands
            .Where(command => command.Options.Any(option => option.Name == ReportingCommand.JsonFlag))
            .Select(command => command.Name).Except(Lines.Select(CommandOf)));

    [Fact]
    public void The_commands_keep_their_fields()
    {
        string mission = here.Read("mission.json");
        var sound = Planner.Solve(MissionFile.Read(here.PathOf("mission.json")), new() { Evaluations = 200 });
        PlanSetFile.Write(here.PathOf("sound.json"), sound);
        here.Write("forged.json", here.Read("sound.json").Replace("\"until\": 480", "\"until\": 100"));
        // One task that nobody can do, and one pin that cannot be kept.
        here.Write("awkward.json", mission.Replace("{\"search\": 4}", "{\"diving\": 4}")
            .Replace("\"after\":", "\"pin\": {\"start\": 10}, \"after\":"));
        here.Write("bad.json", """{"teams": 1, "tasks": []}""");

        var facts = Lines.SelectMany(line => Facts($"regroup {CommandOf(line)}: ", Printed(line))).ToList();
        facts.AddRange(Facts("a refusal: ", here.Regroup("solve bad.json --json").Expect(2).Json));

        Promise.Keep("json", facts);
    }

    private static string CommandOf(string line) => line.Split(' ')[0];

    private JsonNode Printed(string line)
    {
        var outcome = here.Regroup("", [.. line.Split(' ').Select(word => word.Replace('_', ' ')), "--json"]);
        Assert.True(outcome.ExitCode is 0 or 1 or 3, $"regroup {line}\n{outcome.Output}{outcome.Error}");
        return outcome.Json;
    }

    /// <summary>A null or an empty list promises only that the field is there.</summary>
    private static IEnumerable<string> Facts(string path, JsonNode? node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Field($"{path}.{Key(path, field.Key)}", field.Value)),
        JsonArray items => items.SelectMany(item => Field($"{path}[]", item)),
        _ => [],
    };

    private static IEnumerable<string> Field(string path, JsonNode? value) =>
        value is null ? [path] : [path, $"{path} is {TypeOf(value)}", .. Facts(path, value)];

    /// <summary>The keys of a crew are the mission's skills, and so not ours.</summary>
    private static string Key(string path, string key) => path.Split('.')[^1] == "crew" ? "*" : key;

    private static string TypeOf(JsonNode value) => value.GetValueKind() switch
    {
        JsonValueKind.True or JsonValueKind.False => "boolean",
        var kind => kind.ToString().ToLowerInvariant(),
    };
}
