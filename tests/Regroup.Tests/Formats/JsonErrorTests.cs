using Regroup.Formats;

namespace Regroup.Tests.Formats;

public sealed class JsonErrorTests : Scratch
{
    [Fact]
    public void Errors_of_shape_and_of_meaning_come_together_in_the_order_of_the_file()
    {
        string path = Save("m.json", """
            {"teams": [
               {"id": "T", "skills": {"st. john": {"rate": -1}, "sea": {"rate": "5"}}}],
             "tasks": [
               {"id": "sheds", "maxTeam": 2},
               {"id": "B", "prep": 1.5, "after": ["sheds",
                 "shed"]},
               {"id": "C", "prep": 1, "prep": 2}]}
            """);

        var errors = Errors(() => MissionFile.Read(path));

        Assert.Equal(
            [
                (2, "teams[0].skills.st. john.rate"), (2, "teams[0].skills.sea.rate"), (4, "tasks[0].maxTeam"),
                (5, "tasks[1].prep"), (6, "tasks[1].after[1]"), (7, "tasks[2].prep"),
            ],
            errors.Select(error => (error.Line ?? 0, error.Path)));
        Assert.Equal(
            $"{path}:4: tasks[0].maxTeam: Unknown field 'maxTeam'. Did you mean 'maxTeams'?", errors[2].ToString());
    }

    [Theory]
    [InlineData("""{"id": 7}""", "tasks[0].id", "Expected text in double quotes, but found 7.")]
    [InlineData("""{"Id": "A"}""", "tasks[0].Id", "Did you mean 'id'?")]
    [InlineData("""{"prep": 1}""", "tasks[0].id", "'id' is missing")]
    [InlineData("""{"id": null}""", "tasks[0].id", "found null")]
    [InlineData("\"A\"", "tasks[0]", "Expected an object")]
    [InlineData("""{"id": "A", "remarks": ""}""", "tasks[0].remarks", "Known here: id, place, work,")]
    [InlineData("""{"id": "A", "plate": "none"}""", "tasks[0].plate", "Did you mean 'place'?")]
    [InlineData("""{"id": "A", "place": 4}""", "tasks[0].place", "found 4")]
    [InlineData("""{"id": "A", "after": "Z"}""", "tasks[0].after", "Expected a list")]
    [InlineData("""{"id": "A", "prep": "5"}""", "tasks[0].prep", "Remove the quotes.")]
    [InlineData("""{"id": "A", "prep": 4294967297}""", "tasks[0].prep", "4294967297 is out of range")]
    [InlineData("""{"id": "A", "work": {"a": 1e999}}""", "tasks[0].work.a", "1e999 is out of range")]
    [InlineData("""{"id": "A", "work": {"a": 1e308}}""", "tasks[0].work.a", "out of range")]
    [InlineData("""{"id": "A", "work": {"a": 1, "a": 2}}""", "tasks[0].work.a", "'a' is given twice")]
    public void One_mistake_in_a_task_is_one_error(string task, string path, string message)
    {
        var error = OnlyError(() => MissionFile.Parse($$"""
            {"teams": [], "tasks": [{{task}}, {"id": "Z0", "after": ["A"]}]}
            """));

        Assert.Equal(path, error.Path);
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("""{"places": {"id": "p"}""", "places", "Expected a list")]
    [InlineData("""{"Places": [{"id": "p"}]""", "Places", "Did you mean 'places'?")]
    [InlineData("""{"places": [{"id": "p"}], "travel": {}""", "travel", "either 'minutes', or 'speedKmh'")]
    [InlineData("""{"places": [{"id": "p"}], "travel": {"minutes": [0]}""", "travel.minutes[0]", "found 0")]
    [InlineData("""{"places": [{"id": "p"}], "start": "2026-03-01T06:00"  """, "start", "offset from UTC")]
    [InlineData("""{"places": [{"id": "p"}], "format": "regroup.mision/1"  """, "format", "Did you mean")]
    [InlineData("""{"format": "regroup.mission/2", "rivers": []""", "format", "from a newer Regroup")]
    public void One_mistake_in_a_mission_is_one_error(string beginning, string path, string message)
    {
        var error = OnlyError(() => MissionFile.Parse(
            beginning + """, "teams": [{"id": "T", "base": "p"}], "tasks": [{"id": "A", "place": "p"}]}"""));

        Assert.Equal(path, error.Path);
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("{\"teams\": []\n \"tasks\": []}", 2, "`\"tasks\": []}`. A comma")]
    [InlineData("{\n\n'teams': []}", 3, "straight double quotes")]
    [InlineData("{\u00a0\"teams\": []}", 1, "U+00A0")]
    [InlineData("{\"name\": \"open\n}", 1, "closing quote")]
    [InlineData("{\"teams\": [}", 1, "brackets do not match")]
    [InlineData("{\"teams\": [\n{\"id\": \"T", 2, "cut short")]
    [InlineData("id,place", 1, "should begin with '{'")]
    [InlineData("{\n\"name\": \"\\ud800\"}", 2, "half of a character")]
    [InlineData("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", 1, "limit of 32")]
    [InlineData("[]", 1, "Expected an object")]
    [InlineData(" \n", null, "empty")]
    public void Broken_text_is_explained(string text, int? line, string message)
    {
        var error = OnlyError(() => MissionFile.Parse(text));

        Assert.Equal(line, error.Line);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_file_of_the_wrong_kind_is_named_with_or_without_a_format()
    {
        Assert.Equal("This is a plan set, but a mission is needed here.",
            OnlyError(() => MissionFile.Parse(FullSamples.PlansJson)).Message);
        Assert.Equal("This is a mission, but a plan set is needed here.",
            OnlyError(() => PlanSetFile.Read(Save("m.json", """{"teams": [], "tasks": []}"""))).Message);
        Assert.Equal("This is a mission, but a file of events is needed here.",
            OnlyError(() => DisruptionFile.Read(Save("e.json", FullSamples.MissionJson))).Message);
    }

    [Fact]
    public void Each_faulty_event_is_one_error()
    {
        var errors = Errors(() => DisruptionFile.Read(Save("e.json", """
            {"at": 5, "events": [
              {"type": "team_down", "team": "T", "why": "flat tyre"},
              {"team": "T"},
              {"type": "hazard", "task": "A", "place": "p", "until": 9},
              {"type": "hazard", "task": "A"},
              {"work": {}, "task": "A", "until": 9, "type": "work-changed"}]}
            """)));

        Assert.Equal(
            ["events[0].type", "events[1].type", "events[2]", "events[3].until", "events[4].until"],
            errors.Select(error => error.Path));
        Assert.EndsWith("Did you mean 'team-down'?", errors[0].Message);
    }

    [Fact]
    public void The_mission_inside_a_plan_set_is_validated()
    {
        string json = FullSamples.PlansJson.Replace("\"speedKmh\": 30", "\"speedKmh\": -3").Replace("repeat", "redo");

        var errors = Errors(() => PlanSetFile.Read(Save("p.json", json)));

        Assert.Equal([(5, "mission.travel.speedKmh"), (12, "log[0].mode")], errors.Select(e => (e.Line ?? 0, e.Path)));
    }

    [Fact]
    public void Errors_found_later_are_traced_to_their_lines()
    {
        string path = Save("e.json", FullSamples.EventsJson);
        var found = new InputException([new("events[1].team", "x"), new("at", "y"), new("events[3].place", "z")]);

        Assert.Equal(
            [$"{path}:3: at: y", $"{path}:6: events[1].team: x", $"{path}:8: events[3].place: z"],
            InputFile.Locate(path, found).Errors.Select(error => error.ToString()));
        File.Delete(path);
        Assert.Equal($"{path}: events[1].team: x", InputFile.Locate(path, found).Errors[0].ToString());
    }

    [Fact]
    public void The_list_of_errors_has_an_end()
    {
        var errors = Errors(() => MissionFile.Parse($$"""{"teams": [], "tasks": [{{new string('x', 1500)}}]}"""
            .Replace("x", "1,")));

        Assert.Equal(1001, errors.Count);
        Assert.Equal("Reading stopped after 1000 errors.", errors[^1].Message);
    }
}
