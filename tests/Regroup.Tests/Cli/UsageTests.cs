using Regroup.Formats;

namespace Regroup.Tests.Cli;

public sealed class UsageTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("slove valley.json", "slove")]
    [InlineData("solve", "solve --help")]
    [InlineData("solve valley.json --fast", "--fast")]
    [InlineData("solve missing.json", "missing.json")]
    [InlineData("solve valley.json --time-limit -1", "--time-limit")]
    [InlineData("solve valley.json --time-limit NaN", "--time-limit")]
    [InlineData("solve valley.json --evaluations 1,5", "--evaluations")]
    [InlineData("solve valley.json --threads 0 --max-plans 0", "--max-plans")]
    [InlineData("solve valley.json --objectives cost,qualty", "Did you mean 'quality'?")]
    [InlineData("solve valley.json --algorithm best", "ppls-wn")]
    [InlineData("solve examples/earthquake.json --time-limit 100000 -o nowhere/plans.json", "nowhere")]
    [InlineData("solve examples/earthquake.json --time-limit 100000 -o examples", "examples")]
    [InlineData("solve valley.json -o examples/../valley.json", "also the input")]
    [InlineData("replan plans.json --events events.json --mode again", "resume, repeat")]
    [InlineData("verify valley.json", "valley.json")]
    [InlineData("convert valley.json -o valley.txt", ".json")]
    public void Bad_usage_exits_with_2_says_why_and_writes_nothing(string line, string expected)
    {
        string mission = here.Read("valley.json");

        var refused = here.Regroup(line).Expect(2);

        Assert.Contains(expected, refused.Error);
        Assert.DoesNotContain("Exception", refused.Error);
        Assert.Equal("", refused.Output);
        Assert.Equal(["valley.json"], here.Files);
        Assert.Equal(mission, here.Read("valley.json"));
    }

    [Fact]
    public void With_json_a_refusal_is_json_too()
    {
        here.Write("bad.json", "{\"teams\": [],\n\"tasks\": [{\"id\": \"A\", \"prepp\": 5}]}");

        var error = here.Regroup("solve bad.json --json").Expect(2).Json["errors"]![0]!;

        Assert.Equal(("bad.json", 2), ((string?)error["file"], (int)error["line"]!));
        Assert.Contains("'prep'", (string?)error["message"]);
        Assert.Single(here.Regroup("solve --json").Expect(2).Json["errors"]!.AsArray());
    }

    [Fact]
    public void Convert_writes_the_same_mission_as_json()
    {
        var report = here.Regroup("convert examples/earthquake.json -o copy.json --json").Expect(0).Json;

        Assert.Equal(20, (int)report["tasks"]!);
        var original = MissionFile.Read(here.PathOf("examples/earthquake.json"));
        Assert.Equivalent(original, MissionFile.Read(here.PathOf("copy.json")), strict: true);
    }

    [Fact]
    public void The_manual_names_every_option_of_every_command()
    {
        // cli.md links to the other two for the options of maps and of events.
        string[] pages = ["cli", "maps", "operation"];
        string manual = string.Concat(
            pages.Select(page => File.ReadAllText(Samples.InRepository($"docs/commander/{page}.md"))));
        string[] commands = ["solve", "replan", "show", "explain", "stress", "verify", "convert"];

        var options = commands.SelectMany(command => here.Regroup($"{command} --help").Expect(0).Output.Split())
            .Where(word => word.StartsWith("--", StringComparison.Ordinal))
            .Select(word => word.TrimEnd(':', ',', '.', ';')).ToHashSet();

        Assert.Contains("--following", options);
        Assert.All(options, option => Assert.Contains(option, manual));
    }
}
