using Regroup.Formats;

namespace Regroup.Tests.Cli;

/// <summary>Small missions as a planner types them, worked by hand. Each starts on a Tuesday at 06:00.</summary>
public sealed class WorkingHoursTests : IDisposable
{
    private const int Day = 1440;

    private const string Nights = "2026-09-01 20:00-06:00; 2026-09-02 20:00-06:00; 2026-09-03 20:00-06:00";

    private readonly Workspace here = new();
    private string told = "";

    public WorkingHoursTests()
    {
        Directory.CreateDirectory(here.PathOf("m"));
        here.Write("m/mission.csv", "Start,2026-09-01 06:00\nTime zone,Europe/Lisbon");
    }

    public void Dispose() => here.Dispose();

    [Fact]
    public void A_night_holds_once_with_a_warning_or_else_daily()
    {
        string tasks = "Task,Skill,Work\n"
            + string.Concat(Enumerable.Range(1, 7).Select(n => $"Block {n},search,280\n"));

        // Three blocks fill a day of 14 hours.
        Assert.Equal(Day + 4 * 280, Solve("Team,Skill,Rate,Rests\nFox,search,1,20:00-06:00", tasks).Makespan);
        Assert.Contains("write 'daily 20:00-06:00'", told);
        Assert.Equal(2 * Day + 280, Solve("Team,Skill,Rate,Rests\nFox,search,1,daily 20:00-06:00", tasks).Makespan);
        Assert.Equal("", told);
    }

    [Fact]
    public void Json_gets_the_same_warnings()
    {
        here.Write("m.json", """
            {"start": "2026-09-01T06:00+01:00", "tasks": [{"id": "Gorge", "work": {"search": 900}}],
             "teams": [{"id": "Fox", "skills": {"search": {"rate": 1}},
               "rests": [{"from": "20:00", "until": "06:00"}, "2026-09-02 20:00-06:00"]}]}
            """);

        string warnings = here.Regroup("solve m.json --time-limit 0 -o plans.json").Expect(0).Error;

        Assert.Contains("m.json:3: teams[0].rests[0]: '20:00-06:00' does not repeat", warnings);
        Assert.Contains("'Gorge' (at least 900 minutes, with room for 840) fits between no two rests", warnings);
    }

    [Fact]
    public void A_task_longer_than_a_day_needs_a_shift_or_leave_to_split()
    {
        const string Listed = $"Team,Skill,Rate,Rests\nFox,search,1,{Nights}";
        const string Gorge = "Task,Skill,Work\nGorge,search,900";

        Assert.Equal(3 * Day + 900, Solve(Listed, Gorge).Makespan);
        Assert.Matches("fits between no two rests.*daily shift.*Split", told);
        Assert.Equal(Day + 60, Solve(Listed, "Task,Skill,Work,Split\nGorge,search,900,yes").Makespan);
        Assert.Equal("", told);
        Assert.Equal(Day + 60, Solve("Team,Skill,Rate,Shift\nFox,search,1,06:00-20:00", Gorge).Makespan);
        Assert.Equal(Day + 60, Solve("Team,Skill,Rate\nFox,search,1", Gorge, "--shift 06:00-20:00").Makespan);
    }

    [Fact]
    public void A_break_that_makes_a_task_late_is_named_and_a_daily_one_only_pauses_it()
    {
        const string Task = "Task,Skill,Work,Due\nGorge,search,400,16:00";

        var listed = Solve("Team,Skill,Rate,Rests\nFox,search,1,2026-09-01 11:00-11:45; 2026-09-01 16:00-06:00", Task);
        Assert.Matches("rest|break", Assert.Single(listed.Late).Reason);

        var daily = Solve("Team,Skill,Rate,Rests\nFox,search,1,daily 11:00-11:45; daily 16:00-06:00", Task);
        Assert.Equal([(0, 300), (345, 445)], daily.Assignments.Select(work => (work.Start, work.Finish)));
    }

    [Fact]
    public void A_team_drives_before_its_break_and_works_after_it()
    {
        here.Write("m/travel.csv", "From,To,Minutes\nDepot,Lock,170");

        var plan = Solve("Team,Base,Skill,Rate,Rests\nFox,Depot,search,1,10:30-11:30; 15:00-06:00",
            "Task,Place,Skill,Work\nLock,Lock,search,160");

        Assert.Equal([(330, 490)], plan.Assignments.Select(work => (work.Start, work.Finish)));
    }

    [Fact]
    public void A_team_that_leaves_takes_only_what_it_can_finish()
    {
        var plan = Solve(
            "Team,Skill,Rate,Available from,Available until\nFox,search,1,07:00,10:30\nElk,search,1,10:30,19:00",
            "Task,Skill,Work,Max teams\nA,search,150,1\nB,search,150,1\nC,search,150,1");

        Assert.Equal(["Elk", "Elk", "Fox"], plan.Assignments.SelectMany(work => work.Teams).Order());
        Assert.Equal(270 + 300, plan.Makespan);
    }

    [Fact]
    public void A_closed_road_stops_no_team_with_a_mode_of_its_own()
    {
        here.Write("m/travel.csv", "From,To,Minutes\nDepot,Farm,45");
        Solve("Team,Base,Skill,Rate,Speed factor,Mode\nVan,Depot,search,1,,\nKite,Depot,photo,1,3,air",
            "Task,Place,Skill,Work,Not before\nPictures,Farm,photo,20,08:00\nDoors,Farm,search,20,08:00");

        here.Regroup("replan plans.json --following 1 --at 06:05 --road-closed Depot,Farm "
            + "--evaluations 200 -o plans.json").Expect(3);

        var plan = Fastest();
        Assert.Equal([("Pictures", 120)], plan.Assignments.Select(work => (work.Task, work.Start)));
        Assert.Equal(["Doors"], plan.Unserved.Select(task => task.Task));
    }

    [Fact]
    public void Without_due_times_the_highest_priority_goes_first()
    {
        var plan = Solve("Team,Skill,Rate\nFox,search,1",
            "Task,Skill,Work,Priority\nBarn,search,50,1\nSchool,search,120,40\nField,search,70,1");

        Assert.Equal(["School", "Barn", "Field"],
            plan.Assignments.OrderBy(work => work.Start).Select(work => work.Task));
        Assert.Equal(240, plan.Makespan);
    }

    [Fact]
    public void A_rest_that_is_under_way_at_the_start_counts()
    {
        var plan = Solve("Team,Skill,Rate,Rests\nFox,search,1,23:00-07:30", "Task,Skill,Work\nBarn,search,50");

        Assert.Equal([(90, 140)], plan.Assignments.Select(work => (work.Start, work.Finish)));
    }

    [Fact]
    public void A_map_takes_a_short_team_table_a_shift_and_a_base_in_one_command()
    {
        here.Write("crews.csv", "Team,Count,Skill,Rate (per hour)\nCrew,3,survey,0.06");
        here.Write("map.geojson", """
            {"type": "Polygon", "coordinates": [[[8, 50], [8.03, 50], [8.03, 50.02], [8, 50.02], [8, 50]]]}
            """);

        here.Regroup("solve map.geojson --teams crews.csv --start 2026-09-01T08:00+02:00 --base 50.01,7.9 "
            + "--shift 08:00-18:00 --return-to-base --evaluations 500 -o plans.json").Expect(0);

        // 4.8 km2 take the three crews 27 hours, and each day leaves them a little over 9 between their drives.
        var visits = Fastest().Assignments;
        Assert.Equal([0, 1, 2], visits.Select(work => work.Start / Day));
        Assert.All(visits, work => Assert.True(work.Start % Day >= 20 && work.Finish % Day <= 580));
    }

    [Theory]
    [InlineData("--shift 6-18", "--shift: '6-18' could be times of day")]
    [InlineData("--shift 90-30", "--shift: The shift begins at minute 90")]
    [InlineData("--return-to-base", "--return-to-base: There is no base for 'Fox'. Add --base.")]
    [InlineData("--objectives wait,makespan", "--objectives: The wait stands in place of the makespan")]
    [InlineData("--max-wait soon", "--max-wait: 'soon' is not a length of time")]
    public void A_bad_option_is_named(string option, string message)
    {
        here.Write("m/teams.csv", "Team\nFox");
        here.Write("m/tasks.csv", "Task\nBarn");

        Assert.Contains(message, here.Regroup($"solve m {option}").Expect(2).Error);
    }

    [Fact]
    public void The_missions_objectives_hold_unless_the_option_names_others()
    {
        const string Teams = "Team,Skill,Rate\nFox,search,1", Tasks = "Task,Skill,Work\nBarn,search,50";
        here.Write("m/mission.csv", "Objectives,wait");

        Solve(Teams, Tasks, "--max-wait 1h");
        var set = PlanSetFile.Read(here.PathOf("plans.json"));
        Assert.True(set is { Objectives: [Objective.Wait], Limits.Wait: 60, Plans: [{ Wait: 50 }] });
        Solve(Teams, Tasks, "--objectives makespan");
        Assert.Equal([Objective.Makespan], PlanSetFile.Read(here.PathOf("plans.json")).Objectives);
    }

    private Plan Solve(string teams, string tasks, string options = "")
    {
        here.Write("m/teams.csv", teams);
        here.Write("m/tasks.csv", tasks);
        var outcome = here.Regroup($"solve m --evaluations 2000 --threads 1 -o plans.json {options}");
        Assert.True(outcome.ExitCode is 0 or 3, outcome.Error);
        told = outcome.Error;
        return Fastest();
    }

    private Plan Fastest() => PlanSetFile.Read(here.PathOf("plans.json")).Find(PlanLabels.Fastest);
}
