using Regroup.Formats;

namespace Regroup.Tests.Tables;

public sealed class ProseColumnTests : TableScratch
{
    [Theory]
    [InlineData("mission.xlsx")]
    [InlineData("folder")]
    public void Contacts_and_instructions_come_back_as_they_were(string name)
    {
        var mission = new Mission
        {
            Teams =
            [
                new("Red") { Leader = "=Chief", Radio = "3-1", Phone = "+43 000 12", Instructions = "One,\n\"two\"." },
                new("Blue") { Radio = "156.800", Phone = "000123" },
            ],
            Tasks = [new("A") { Instructions = "- Enter from the north." }],
        };

        MissionTables.Write(PathTo(name), mission);

        Assert.Equal(AsJson(mission), AsJson(Read(PathTo(name))));
        Assert.Empty(Told);
    }

    [Fact]
    public void Numbers_under_the_usual_headers_are_text_beside_a_column_for_each_skill()
    {
        var team = ReadWith("teams", "Team,Team leader,Channel,Mobile,urban\nRed,Chief,06,000123,2").Teams.Single();

        Assert.Equal(("Chief", "06", "000123"), (team.Leader, team.Radio, team.Phone));
        Assert.Equal(["urban"], team.Skills.Keys);
    }

    [Theory]
    [InlineData("Task,Skill,Work\nA,radio,60")]
    [InlineData("Task,Radio\nA,60")]
    public void A_column_of_rates_stays_one_if_a_task_needs_that_skill(string tasks)
    {
        Save("tasks.csv", tasks);

        var mission = ReadWith("teams", "Team,Radio\nRed,2");

        Assert.Null(mission.Teams[0].Radio);
        Assert.Equal(2, mission.Teams[0].Skills[mission.Tasks[0].Work.Keys.Single()].Rate);
    }

    [Fact]
    public void Nothing_that_people_kept_in_such_columns_is_an_error()
    {
        var team = ReadWith("teams", "Team,Skill,Rate,Phone (day),Phone (night),Ratio,Leader\n"
            + $"Red,urban,2,01,02,x,{new string('a', 300)}\nRed,terrain,1,03,02,,").Teams.Single();

        Assert.Equal("01; 02; 03", team.Phone);
        Assert.Equal($"{new string('a', 199)}…", team.Leader);
        Assert.Contains(Told, remark => remark.Contains("cut to its limit of 200 characters"));
    }

    [Fact]
    public void A_phone_number_that_the_spreadsheet_has_made_a_number_gets_a_warning()
    {
        var team = Read(SaveWorkbook("mission.xlsx", book =>
        {
            AddSheet(book, "Teams", ["Team", "Radio", "Phone"], ["Red", 6, 43000123456]);
            AddSheet(book, "Tasks", ["Task"], ["A"]);
        })).Teams.Single();

        Assert.Equal(("6", "43000123456"), (team.Radio, team.Phone));
        Assert.Contains("Format the cell as text", Assert.Single(Told));
    }

    [Fact]
    public void A_new_team_and_a_new_task_share_the_column_of_instructions()
    {
        var events = DisruptionFile.Read(Save("events.csv",
            "At,Event,Team,Task,Radio,Instructions\n5,new team,Green,,7,Bring lamps.\n5,new task,,C,,Mind the dog."))
            .Events;

        var (team, task) = (((TeamAdded)events[0]).Team, ((TaskAdded)events[1]).Task);
        Assert.Equal(("7", "Bring lamps.", "Mind the dog."), (team.Radio, team.Instructions, task.Instructions));
    }

    [Fact]
    public void In_json_a_text_past_its_limit_is_refused()
    {
        string json = $$"""
            {"teams": [{"id": "Red", "radio": "{{new string('a', 201)}}"}],
             "tasks": [{"id": "A", "instructions": "{{new string('a', 2001)}}"}]}
            """;

        Assert.Equal(["teams[0].radio", "tasks[0].instructions"],
            Errors(() => MissionFile.Parse(json)).Select(error => error.Path));
    }
}
