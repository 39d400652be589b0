using Regroup.Formats;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Advice;

public sealed class AdviceCommandTests : IDisposable
{
    private readonly Workspace here = new();

    public AdviceCommandTests()
    {
        var mission = Samples.Valley with { Start = new DateTimeOffset(2030, 6, 12, 6, 0, 0, TimeSpan.Zero) };
        PlanSetFile.Write(here.PathOf("plans.json"), Valleys.Worked(mission));
        PlanSetFile.Write(here.PathOf("after.json"), Valleys.Disrupted(20, new TeamDown("T1", Until: 45)));
    }

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("explain plans.json", "06:10 to 06:30: T1 and T2 work on A (20 min).")]
    [InlineData("explain plans.json --task a", "The mission ends at 07:19, 9 min later.")]
    [InlineData("explain after.json --against following", "The mission ends at minute 100, 30 min later.")]
    [InlineData("stress plans.json --at 06:20", "Without T1, B cannot be done. The rest ends at 06:52.")]
    [InlineData("gain plans.json", "by 07:10.")]
    public void Advice_comes_in_plain_sentences_on_the_screen_and_as_json(string line, string sentence)
    {
        string screen = here.Regroup(line).Expect(0).Output;

        Assert.Contains(sentence, screen);
        Assert.DoesNotMatch("(?i)makespan|critical|slack", screen);
        Assert.Contains(sentence, here.Regroup($"{line} --json").Expect(0).Output);
    }

    [Fact]
    public void Json_has_the_figures()
    {
        var link = here.Regroup("explain plans.json --json").Expect(0).Json["chain"]![0]!;
        var stress = here.Regroup("stress plans.json --work-error 0 --travel-error 0 --json").Expect(0).Json;

        Assert.Equal("""{"kind":"drive","from":0,"to":10,"task":"A","team":"T1"}""", link.ToJsonString());
        Assert.Equal((1, 70, 70), ((int)stress["plan"]!, (int)stress["median"]!, (int)stress["percentile90"]!));
    }

    [Theory]
    [InlineData("explain plans.json --task AA", "--task: There is no task 'AA'. Did you mean 'A'?")]
    [InlineData("explain plans.json --against following", "--against: No plan is being followed")]
    [InlineData("explain plans.json --against 1 --task A", "either")]
    [InlineData("stress after.json --at 10 --scenarios 0", "--at: '10' is minute 10")]
    public void Bad_usage_is_refused(string line, string expected) =>
        Assert.Contains(expected, here.Regroup(line).Expect(2).Error);
}
