using Regroup.Formats;
using Regroup.Tests.Formats;

namespace Regroup.Tests.Tables;

/// <summary>Shifts, modes and figures per hour as people type them. The mission starts at 06:00.</summary>
public sealed class DayColumnTests : TableScratch
{
    private const string Start = "Start,2026-03-01 06:00 +01:00";

    public DayColumnTests()
    {
        Save("mission.csv", Start);
        Save("travel.csv", "From,To,Minutes\nCamp,Weir,40");
    }

    [Fact]
    public void A_column_that_counts_hours_is_left_unread_as_it_always_was()
    {
        Save("teams.csv", "Team,Skill,Rate,Hours\nRed,urban,2,8");

        var mission = ReadWith("tasks", "Task,Skill,Work,Hours\nA,urban,60,3");

        Assert.Empty(mission.Teams[0].Shifts.Concat(mission.Tasks[0].Open));
        Assert.Equal(2, Told.Count(remark => remark.Contains("(Hours)", StringComparison.Ordinal)));
    }

    [Fact]
    public void Tables_and_text_in_json_give_the_same_mission()
    {
        Save("mission.csv", $"{Start}\nObjectives,\"Wait, cost\"\nMax wait,10h");
        Save("teams.csv", """
            Team,Base,Skill,Rate,Shift,Rests,Return to base,Available from,Available until,Travel cost
            Red,Camp,urban,2,05:00-17:00,daily 12:00-12:30,Yes,,2026-03-03 06:00,30/h
            Owl,Camp,urban,2,,,no,22:00,04:00,
            """);
        var tables = ReadWith("tasks", "Task,Place,Skill,Work,Opening hours,Split\nA,Weir,urban,60,08:00-16:00,no");
        var json = MissionFile.Parse("""
            {"start": "2026-03-01T06:00+01:00", "objectives": ["wait", "cost"], "limits": {"wait": 600},
             "places": [{"id": "Camp"}, {"id": "Weir"}], "travel": {"minutes": [[0, 40], [40, 0]]},
             "teams": [{"id": "Red", "base": "Camp", "skills": {"urban": {"rate": 2}}, "shifts": "05:00-17:00",
               "rests": ["daily 12:00-12:30"], "returnToBase": true, "availableUntil": 2880, "travelCost": 0.5},
               {"id": "Owl", "base": "Camp", "skills": {"urban": {"rate": 2}}, "availableFrom": 960,
                "availableUntil": 1320}],
             "tasks": [{"id": "A", "place": "Weir", "work": {"urban": 60}, "split": false,
               "open": [{"from": "08:00", "until": "16:00", "every": 1440}]}]}
            """);

        Assert.Equal(AsJson(json), AsJson(tables));
        Assert.True(json.Teams[0] is { Shifts: [(-60, 660) { Every: 1440 }], Rests: [(360, 390) { Every: 1440 }] });
        Assert.True(json.Tasks[0].Open is [(120, 600) { Every: 1440 }]);
        Assert.Empty(Told);
    }

    [Theory]
    [InlineData("Team,Skill,Rate (per hour),Cost (€/h)\nRed,urban,6,90")]
    [InlineData("Team,Skill,Rate（per hour）,Cost（／h）\nRed,urban,6,90")]
    [InlineData("Team,Skill,Rate per hour,Hourly cost\nRed,urban,6,90")]
    [InlineData("Team,Skill,Rate,Cost\nRed,urban,6/h,90 per hour")]
    [InlineData("Team;Skill;Rate [ha/h];Cost/h\nRed;urban;0,1/min;90,0")]
    [InlineData("Team,urban rate per hour,urban cost (per hour)\nRed,6,90")]
    [InlineData("Team,Skills,Cost\nRed,urban: 6/h,1.5")]
    public void Rates_and_costs_may_go_by_the_hour(string table) =>
        Assert.Equal(new Ability(0.1, 1.5), ReadWith("teams", table).Teams[0].Skills["urban"]);

    [Fact]
    public void A_count_makes_numbered_teams_that_tasks_can_name()
    {
        Save("teams.csv", "Team,Count,Skill,Rate\nRed,3,urban,2\nRed,,air,1\nBlue,1,urban,1");

        var mission = ReadWith("tasks", "Task,Skill,Work,Kept off\nA,urban,60,red 2");

        Assert.Equal([("Red 1", 2), ("Red 2", 2), ("Red 3", 2), ("Blue", 1)],
            mission.Teams.Select(team => (team.Id, team.Skills.Count)));
        Assert.Equal(["Red 2"], mission.Tasks[0].Pin!.Without);
    }

    [Fact]
    public void A_mode_has_a_speed_or_legs_or_else_a_copy_of_the_missions_travel()
    {
        Save("places.csv", "Place,Lat,Lon\nCamp,47.4,11\nWeir,47.5,11.2");
        Save("modes.csv", "Mode,Speed (km/h)\nFlight,150");
        Save("travel.csv", "From,To,Minutes,Mode\nCamp,Weir,40,\nCamp,Weir,25,boat\nWeir,Camp,50,Boat");

        var mission = ReadWith("teams", "Team,Mode\nRed,flight\nBlue,BOAT\nGreen,horse\nGrey,");

        var modes = mission.Travel!.Modes;
        Assert.Equal(["Flight", "boat", "horse", null], mission.Teams.Select(team => team.Mode));
        Assert.Equal(new TravelSpeed(150), modes["Flight"]);
        Assert.True(modes["boat"] is TravelMatrix { Minutes: [[0, 25], [50, 0]] });
        Assert.True(modes["horse"] is TravelMatrix { Minutes: [[0, 40], [40, 0]] });
        Assert.Single(Told, remark => remark.Contains("'horse' has no speed or legs"));
    }

    [Theory]
    [InlineData("teams", "Team,Shift\nRed,7-19", "row 2, column B (Shift)", "Write it like 07:00-19:00")]
    [InlineData("teams", "Team,Shift\nRed,0-600 every 300", "row 2, column B (Shift)", "cannot come again")]
    [InlineData("teams", "Team,Count,Return to base\nRed,4,yes", "row 2, column C (Return to base)", "no base")]
    [InlineData("teams", "Team,Count\nRed,0", "row 2, column B (Count)", "1 or more")]
    [InlineData("teams", "Team,Count\nRed,2000000000", "row 2, column A (Team)", "1,000")]
    [InlineData("teams", "Team,Skill,Rate\nRed,urban,3/day", "row 2, column C (Rate)", "90/h")]
    [InlineData("teams", "Team,Skill,Rate (per day)\nRed,urban,3", "row 1, column C (Rate (per day))", "per hour")]
    [InlineData("tasks", "Task,Split\nA,maybe", "row 2, column B (Split)", "neither yes nor no")]
    [InlineData("modes", "Mode,Speed (mph)\nair,90", "row 1, column B (Speed (mph))", "km/h")]
    [InlineData("mission", "Objectives,wiat", "row 1, column B", "Did you mean 'wait'?")]
    [InlineData("mission", "Objectives,wait,cost", "row 1, column B", "goes on in the next cell")]
    [InlineData("mission", "Objectives,wait makespan", "row 1, column B", "in place of the makespan")]
    public void An_error_names_its_cell(string table, string text, string where, string cause)
    {
        var error = Errors(() => ReadWith(table, text)).Single(error => error.Path != "");

        Assert.Equal(where, error.Path);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_column_named_model_is_not_taken_for_a_slip()
    {
        ReadWith("teams", "Team,Model\nRed,quadcopter");

        Assert.Contains(Told, remark => remark.Contains("(Model): This column is not read"));
    }

    [Fact]
    public void A_mission_with_a_clock_is_written_in_clock_times()
    {
        var mission = MissionFile.Parse(DaySamples.MissionJson);

        MissionTables.Write(PathTo("out"), mission);

        Assert.Equal(
            [
                "Heron,camp,,air,2,0,1,,,,,2026-03-30 02:40,flight,,,,,",
                "Otter,camp,,air,1,0,1,daily 12:00-12:30,,06:00-18:00,yes,,,0.75,,,,",
            ],
            File.ReadAllLines(PathTo("out/teams.csv"))[1..]);
        Assert.Equal(AsJson(mission), AsJson(Read(PathTo("out"))));
    }

    [Fact]
    public void Options_complete_tables_that_lack_a_start_a_base_and_a_speed()
    {
        File.Delete(PathTo("mission.csv"));
        File.Delete(PathTo("travel.csv"));
        Save("teams.csv", "Team,Shift,Return to base,Mode\nRed,07:00-19:00,yes,air");
        var setting = new Setting
        {
            Start = new(2026, 3, 1, 6, 0, 0, TimeSpan.Zero),
            Base = new("Camp") { Lat = 47, Lon = 11 },
            SpeedKmh = 20,
        };

        var mission = new MissionInput(Folder.FullName, Remarks.Unheard) { Setting = setting }.Read();

        Assert.True(mission.Teams is [{ Shifts: [(60, 780)], Base: "Camp", ReturnToBase: true, Mode: "air" }]);
        Assert.Equal(new TravelSpeed(20), mission.Travel!.Modes["air"]);
    }

    [Fact]
    public void Another_start_leaves_daily_hours_at_their_clock_times()
    {
        Save("teams.csv", "Team,Shift,Rests\nRed,07:00-19:00,100-130");
        var setting = new Setting { Start = new(2026, 3, 5, 9, 0, 0, TimeSpan.FromHours(1)) };

        var mission = new MissionInput(Folder.FullName, Remarks.Unheard) { Setting = setting }.Read();

        Assert.True(mission.Teams is [{ Shifts: [(-120, 600) { Every: 1440 }], Rests: [(100, 130)] }]);
    }

    [Fact]
    public void Options_and_tables_change_shifts_hours_and_the_roads_of_a_mode()
    {
        const string Replan = "replan plans.json --following 1 --time-limit 0 -o after.json";
        using var here = With(Planner.Solve(MissionFile.Parse(DaySamples.MissionJson), new() { Evaluations = 50 }));
        var road = new RoadChanged("camp", "weir", 35) { Mode = "boat" };
        var shift = new Window(60, 540) { Every = 1440 };
        var expected = new Disruption(90,
        [
            road, new ShiftChanged("Otter", [shift]), new HoursChanged([]) { Task = "B" },
            new HoursChanged([new(120, 720) { Every = 1440 }]) { Place = "weir" },
        ]);
        here.Write("events.csv", """
            At,Event,Team,Task,Place,Shift,Open,From,To,Minutes,Mode
            08:30,road,,,,,,camp,weir,35,Boat
            ,shift,otter,,,08:00-16:00,,,,,
            ,hours,,b,,,always,,,,
            ,hours,,,Weir,,09:00-19:00,,,,
            """);

        AssertSame(expected, Logged("--events events.csv"));
        AssertSame(expected, Logged("--at 08:30 --road camp,weir=35 --road-mode Boat --shift otter=08:00-16:00 "
            + "--open b=always --open Weir=09:00-19:00"));
        AssertSame(new(90, [new ShiftChanged("Heron", [shift]), new ShiftChanged("Otter", [shift])]),
            Logged("--at 08:30 --shift 08:00-16:00"));
        Assert.Contains("--road-mode: ",
            here.Regroup($"{Replan} --at 90 --road camp,weir=5 --road-mode sledge").Expect(2).Error);

        Disruption Logged(string options)
        {
            Assert.NotEqual(2, here.Regroup($"{Replan} {options}").ExitCode);
            return PlanSetFile.Read(here.PathOf("after.json")).Log[0].Disruption;
        }
    }
}
