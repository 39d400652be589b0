using Regroup.Formats;

namespace Regroup.Tests.Cli;

public sealed class GenerateCommandTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void A_mission_is_generated_planned_disrupted_and_replanned_in_full()
    {
        here.Regroup("generate --preset paper-4 --tasks 14 --skills 4 -o m.json").Expect(0);
        here.Regroup("solve m.json --algorithm motla --set population=9 --set PMu=0.1 --evaluations 99 -o p.json")
            .Expect(0);
        var report = here.Regroup("generate --disrupt p.json --md 2 -o e.json --json").Expect(0).Json;
        here.Regroup($"replan p.json --following {report["following"]} --events e.json --evaluations 0").Expect(0);

        var mission = MissionFile.Read(here.PathOf("m.json"));
        Assert.Equal((14, 30), (mission.Tasks.Count, mission.Teams.Count));
        Assert.Equal(2, DisruptionFile.Read(here.PathOf("e.json")).Events.Count);
        Assert.Contains("--md: 15", here.Regroup("generate --disrupt p.json --md 15 -o e.json").Expect(2).Error);
    }

    [Theory]
    [InlineData("generate --preset paper-11 --tasks 0 --rss x --md 2 -o m.txt", "--preset --tasks --rss --md --output")]
    [InlineData("generate --tasks 4 --sf 0.1 -o m.json", "--nc --sf")]
    [InlineData("solve valley.json --algorithm ppls --set beta --set W=0 --set Mn=2 --set Mn=3", "'beta' W: twice")]
    public void All_bad_values_are_named_and_nothing_is_written(string line, string expected)
    {
        string error = here.Regroup(line).Expect(2).Error;

        Assert.All(expected.Split(' '), word => Assert.Contains(word, error));
        Assert.Equal(["valley.json"], here.Files);
    }
}
