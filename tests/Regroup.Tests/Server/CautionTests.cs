using Regroup.Formats;

namespace Regroup.Tests.Server;

public sealed class CautionTests(SharedServer shared) : IClassFixture<SharedServer>
{
    [Fact]
    public void Orders_carry_only_the_reports_that_still_hold_and_lie_on_the_team_s_way()
    {
        var wharf = new Wharf(shared.Server);
        wharf.Report(0,
            """{"type": "hazard", "task": "A1", "until": 3}""",
            """{"type": "hazard", "task": "B1", "until": 90}""",
            """{"type": "road-changed", "from": "depot", "to": "hill", "minutes": 12}""");
        wharf.Report(0, """{"type": "road-changed", "from": "hill", "to": "depot", "minutes": 15}""");
        wharf.Report(5, """{"type": "team-moved", "team": "T2", "place": "quay"}""");

        var plan = shared.Server.Get($"/api/plan-sets/{shared.Server.Get(wharf.Path)["planSet"]}/plans/least-change");

        Assert.Equal(
            ["T1: B1 is closed until minute 90.", "T6: The way between hill and depot now takes 15 min."],
            plan.All("teams").SelectMany(team => team.All("cautions"), (team, it) => $"{team["team"]}: {it["text"]}"));
    }

    [Fact]
    public void Amounts_are_rounded_in_sentences()
    {
        var mission = PhoneSamples.Flood;
        var progress = new TaskProgress("Mill") { Done = Samples.Map(("search", 0.1 + 0.2)) };

        Assert.Equal("Mill has 0.3 search done.", Phrases.Event(progress, mission, new Clock(mission, 0)));
    }
}
