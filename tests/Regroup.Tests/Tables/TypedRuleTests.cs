using Regroup.Formats;

namespace Regroup.Tests.Tables;

/// <summary>Rests, deadlines, pins and limits as people type them. The mission starts at 06:00.</summary>
public sealed class TypedRuleTests : TableScratch
{
    private const string Pinned = "Task,Skill,Work,Pinned crew\nA,urban,60,";

    public TypedRuleTests()
    {
        Save("mission.csv", "Start,2026-03-01 06:00 +01:00");
        Save("teams.csv", "Team,Skill,Rate\nRed,urban,2\nBlue,urban,1\nBlue,terrain,1\nGreen,terrain,1");
    }

    [Fact]
    public void Json_and_tables_with_other_headers_give_the_same_minutes()
    {
        Save("mission.csv", "Start,2026-03-01 06:00 +01:00\nDeadline,18:00\nBudget,500");
        Save("teams.csv", "Team,Ready,Breaks,Relative speed,Skill,Rate\nRed,06:30,22:00-06:00,1.5,urban,2\nBlue,1h");
        var tables = ReadWith("tasks", """
            Task,Skill,Work,Earliest start,Deadline,Importance,Assigned to,Fixed start,Without
            A,urban,60,1h30,2 pm,3,red,08:00,BLUE
            """);
        var json = MissionFile.Parse("""
            {"limits": {"makespan": "18:00", "cost": 500}, "start": "2026-03-01T06:00+01:00",
             "teams": [{"id": "Red", "availableFrom": "06:30", "rests": [{"from": "22:00", "until": "06:00"}],
               "speedFactor": 1.5, "skills": {"urban": {"rate": 2}}}, {"id": "Blue", "availableFrom": "1h"}],
             "tasks": [{"id": "A", "work": {"urban": 60}, "notBefore": "1h30", "due": "2 pm", "priority": 3,
               "pin": {"crew": {"urban": ["Red"]}, "start": "08:00", "without": ["Blue"]}}]}
            """);

        Assert.Equal(AsJson(json), AsJson(tables));
        Assert.Equal(new PlanLimits { Makespan = 720, Cost = 500 }, json.Limits);
        Assert.True(json.Teams is [{ AvailableFrom: 30, Rests: [(960, 1440)] }, { AvailableFrom: 60 }]);
        Assert.True(json.Tasks is [{ NotBefore: 90, Due: 480, Pin.Start: 120 }]);
    }

    [Theory]
    [InlineData("12:00-12:45; 22:00-06:00")]
    [InlineData("12:00 – 12:45, 22:00 – 06:00")]
    [InlineData("12 pm to 12:45 pm\n10pm-6am")]
    [InlineData("360-405,960-1440")]
    [InlineData("6h-6,75h, +16:00-1d")]
    [InlineData("１２：００～１２：４５；２２：００～６：００")]
    [InlineData("2026-03-01 12:00-12:45; 2026-03-01 22:00-2026-03-02 06:00")]
    [InlineData("Mar 1, 2026 12:00 - Mar 1, 2026 12:45; 16:00 -05:00 - 06:00;")]
    public void Rests_are_read_in_many_forms_and_once_if_rows_repeat_them(string typed)
    {
        var team = ReadWith("teams", $"Team,Skill,Rate,Rests\nRed,urban,2,\"{typed}\"\nRed,air,1,\"{typed}\"").Teams[0];

        Assert.Equal([new(360, 405), new(960, 1440)], team.Rests);
        Assert.All(Told, remark => Assert.Contains("does not repeat", remark));
    }

    [Fact]
    public void Rests_that_may_mean_hours_get_a_warning()
    {
        Assert.Equal([new(12, 13)], ReadWith("teams", "Team,Skill,Rate,Rests\nRed,urban,2,12-13").Teams[0].Rests);
        Assert.Contains("12:00-13:00", Assert.Single(Told));
    }

    [Theory]
    [InlineData("\"red, Green\"", "", "urban: Red; terrain: Green")]
    [InlineData("\"Urban: Red, blue; terrain : Green\"", "", "urban: Red, Blue; terrain: Green")]
    [InlineData("Red", "\"terrain: Blue, Green\"", "urban: Red; terrain: Blue, Green")]
    public void A_pinned_crew_needs_skills_only_where_they_are_in_doubt(string first, string second, string expected)
    {
        var crew = ReadWith("tasks", $"{Pinned}{first}\nA,terrain,30,{second}").Tasks[0].Pin!.Crew!;

        Assert.Equal(expected, string.Join("; ", crew.Select(on => $"{on.Key}: {string.Join(", ", on.Value)}")));
    }

    [Theory]
    [InlineData("teams", "Team,Rests\nRed,12:00", "row 2, column B (Rests)", "is not a rest")]
    [InlineData("teams", "Team,Rests\nRed,04:00-05:00", "row 2, column B (Rests)", "For the next day")]
    [InlineData("tasks", "Task,Deadlin\nA,90", "row 1, column B (Deadlin)", "Did you mean 'Due'?")]
    [InlineData("tasks", "Task,Priority\nA,soon", "row 2, column B (Priority)", "not a number")]
    [InlineData("tasks", Pinned + "Redd", "row 2, column D (Pinned crew)", "Did you mean 'Red'?")]
    [InlineData("tasks", Pinned + "Green", "row 2, column D (Pinned crew)", "no skill that the task needs")]
    [InlineData("tasks", Pinned + "Blue\nA,terrain,5,", "row 2, column D (Pinned crew)", "urban or terrain")]
    [InlineData("tasks", "Task,Due\nA,46082.3333", "row 2, column B (Due)", "a spreadsheet's number for a time")]
    [InlineData("teams", "Team,Rests\nRed,10-50; 90-80", "row 2, column B (Rests)", "cannot end at 80")]
    [InlineData("teams", "Team,Speed factor\nRed,0", "row 2, column B (Speed factor)", "out of range")]
    [InlineData("tasks", Pinned + "urban: Green", "row 2, column D (Pinned crew)", "has no skill 'urban'")]
    [InlineData("tasks", "Task,Kept off\nA,Red; Blu", "row 2, column B (Kept off)", "Did you mean 'Blue'?")]
    [InlineData("mission", "Max cost,-5", "row 1, column B", "out of range")]
    [InlineData("mission", "Finish by,18:00", "row 1, column B", "has no start")]
    public void An_error_names_its_cell(string table, string text, string where, string cause)
    {
        var error = OnlyError(() => ReadWith(table, text));

        Assert.Equal(where, error.Path);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("", "has no start")]
    [InlineData("\"start\": \"9999-12-31T06:00Z\",", "year is out of range")]
    public void A_time_by_the_clock_in_json_needs_a_valid_start(string start, string cause)
    {
        var errors = Assert.Throws<InputException>(() =>
            MissionFile.Parse($$"""{{{start}} "teams": [], "tasks": [{"id": "A", "due": "05:00"}]}""")).Errors;

        Assert.Contains(cause, errors.Single(error => error.Path == "tasks[0].due").Message);
    }
}
