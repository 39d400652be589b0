using Regroup.Formats;

namespace Regroup.Tests.Cli;

/// <summary>What a first mission gets told. Camp and dam are 20 minutes apart, or 15 and 30 by the town.</summary>
public sealed class HintTests : IDisposable
{
    private const string Quick = "--evaluations 500 --threads 1";

    private readonly Workspace here = new();

    public HintTests() => here.Write("m.json", """
        {"places": [{"id": "camp"}, {"id": "town"}, {"id": "dam"}],
         "travel": {"minutes": [[0, 15, 20], [15, 0, 30], [20, 30, 0]]},
         "teams": [{"id": "Ash", "base": "camp", "returnToBase": true, "skills": {"ground": {"rate": 1}}},
                   {"id": "Guests", "base": "camp", "availableUntil": 40, "skills": {"aerial": {"rate": 1}}}],
         "tasks": [{"id": "Dam", "place": "dam", "work": {"ground": 100}, "priority": 3},
                   {"id": "Camp", "place": "camp", "work": {"aerial": 10}}]}
        """);

    public void Dispose() => here.Dispose();

    [Fact]
    public void A_mode_without_travel_is_taken_for_a_slip_if_a_close_name_has_some()
    {
        Directory.CreateDirectory(here.PathOf("t"));
        here.Write("t/places.csv", "Place,Lat,Lon\ncamp,47,11");
        here.Write("t/mission.csv", "Speed (km/h),30");
        here.Write("t/modes.csv", "Mode,Speed (km/h)\nair,60");
        here.Write("t/teams.csv", "Team,Base,Skill,Rate,Mode\nKite,camp,aerial,1,ari\nBay,camp,ground,1,horse");
        here.Write("t/tasks.csv", "Task,Place,aerial\nCamp,camp,10");

        string told = here.Regroup("convert t -o t.json").Expect(0).Error;

        Assert.Matches(@"warning: The mode 'ari' .* Did you mean 'air'\?", told);
        Assert.Matches("note: The mode 'horse' .* name this mode in the event", told);
    }

    [Fact]
    public void A_skill_that_no_team_has_gets_the_near_name()
    {
        here.Write("m.json", here.Read("m.json").Replace("\"ground\": 100", "\"grund\": 100"));

        var unserved = here.Regroup($"solve m.json {Quick} -o p.json --json").Expect(3).Json["unserved"]![0]!;

        Assert.Equal("No team has the skill 'grund'. Did you mean 'ground'?", (string?)unserved["reason"]);
        here.Regroup("verify p.json").Expect(0);
    }

    [Fact]
    public void Orders_tell_of_a_team_that_has_left_and_of_the_way_round_a_closed_road()
    {
        here.Regroup($"solve m.json {Quick} -o p.json").Expect(0);
        here.Regroup($"replan p.json --following balanced --at 60 --road-closed camp,dam {Quick} -o q.json").Expect(0);
        here.Regroup("export q.json -o o.csv").Expect(0);
        string[] rows = here.Read("o.csv").Split('\n');

        Assert.Contains(",for good,,,,40,,", Assert.Single(rows, row => row.Contains("Guests,,,,Left the mission")));
        Assert.DoesNotContain(rows, row => row.Contains("Off shift"));
        Assert.Contains(",45,Drive home,", Assert.Single(rows, row => row.Contains("via town (direct road closed)")));

        var set = PlanSetFile.Read(here.PathOf("q.json"));
        var drives = new Orders(set, set.Plans[0]).Teams[0].Steps.Where(step => step.Duty == Duty.Drive);
        Assert.Equal(
            ["Drive to dam", "Drive home to camp via town (direct road closed)"], drives.Select(step => step.Title()));
    }

    [Fact]
    public void Priorities_bring_up_the_wait_unless_it_is_an_objective()
    {
        Assert.Contains("--objectives wait,cost,quality", here.Regroup($"solve m.json {Quick}").Expect(0).Error);
        Assert.Equal("", here.Regroup($"solve m.json {Quick} --objectives wait,cost").Expect(0).Error);
    }

    [Fact]
    public void Open_hours_point_to_the_options_that_close_a_site()
    {
        here.Regroup($"solve m.json {Quick} -o p.json").Expect(0);

        Assert.Contains("--closed PLACE or --hazard TASK",
            here.Regroup("replan p.json --following balanced --at 5 --open Dam=closed").Expect(2).Error);
    }
}
