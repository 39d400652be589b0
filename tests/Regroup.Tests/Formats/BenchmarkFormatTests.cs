using System.Text;
using Regroup.Formats;

namespace Regroup.Tests.Formats;

public sealed class BenchmarkFormatTests : Scratch
{
    private const string Def = """
        ==========
        Written for this test, in Łódź
        Tasks: 3
        Resources: 2
        ==========
        ResourceID   Salary   Skills
        1    12.5    Q0: 2   Q1: 0
        4    30      Q0: 0   Q7: 1
        ==========
        TaskID   Duration   Skill   Predecessor IDs
        1    10   Q0: 0
        5    20   Q0: 1   1
        9    15   Q1: 0   1   5
        ==========

        """;

    private const string Dzn = """
        % dur = [9]; is only a remark
        nActs = 4; nSkills = 2; nResources = 3; nPrecs = 3;
        dur = [0, 3, 4, 0];
        sreq = [| 0,0, | 2,1, /* waiting */
                | 0,0, | 1,0 |];
        mastery = [| true,false, | true,true, | false,true |];
        SETS = [{1,2}, {}];
        pred = [1, 2, 3];
        succ = [2, 4, 4];

        """;

    private const string Sm = """
        ****************
        projects                      :  1
        jobs (incl. supersource/sink ):  4
        RESOURCES
          - renewable                 :  2   R
          - nonrenewable              :  0   N
        ****************
        PROJECT INFORMATION:
        pronr.  #jobs rel.date
            1      2      0
        ****************
        PRECEDENCE RELATIONS:
        jobnr.    #modes  #successors   successors
           1        1          2           2   3
           2        1          1           4
           3        1          1           4
           4        1          0
        ****************
        REQUESTS/DURATIONS:
        jobnr. mode duration  R 1  R 2
        ----------------
          1      1     0       0    0
          2      1     5       2    1
          3      1     7       0    0
          4      1     0       0    0
        ****************
        RESOURCEAVAILABILITIES:
          R 1  R 2
            2    1
        ****************

        """;

    internal static readonly Dictionary<string, string> ByExtension =
        new() { ["def"] = Def, ["dzn"] = Dzn, ["sm"] = Sm };

    [Fact]
    public void An_imopse_resource_has_each_level_up_to_its_own() => AssertReads("tiny.def", Def, """
        {"name": "tiny", "teams": [
          {"id": "R1", "skills": {
            "Q0:0": {"rate": 1, "cost": 12.5}, "Q0:1": {"rate": 1, "cost": 12.5}, "Q1:0": {"rate": 1, "cost": 12.5}}},
          {"id": "R4", "skills": {"Q0:0": {"rate": 1, "cost": 30}}}],
         "tasks": [
          {"id": "1", "work": {"Q0:0": 10}, "maxTeams": 1},
          {"id": "5", "work": {"Q0:1": 20}, "maxTeams": 1, "after": ["1"]},
          {"id": "9", "work": {"Q1:0": 15}, "maxTeams": 1, "after": ["1", "5"]}]}
        """);

    [Fact]
    public void An_mspsp_activity_needs_exactly_its_people() => AssertReads("tiny.DZN", Dzn, """
        {"name": "tiny", "teams": [
          {"id": "R1", "skills": {"S1": {"rate": 1}}},
          {"id": "R2", "skills": {"S1": {"rate": 1}, "S2": {"rate": 1}}},
          {"id": "R3", "skills": {"S2": {"rate": 1}}}],
         "tasks": [
          {"id": "1"},
          {"id": "2", "work": {"S1": 6, "S2": 3}, "maxDuration": 3, "maxTeams": 3, "after": ["1"]},
          {"id": "3", "prep": 4},
          {"id": "4", "after": ["2", "3"]}]}
        """);

    [Fact]
    public void Each_unit_of_a_psplib_resource_is_a_team() => AssertReads("tiny.sm", Sm, """
        {"name": "tiny", "teams": [
          {"id": "R1-1", "skills": {"R1": {"rate": 1}}},
          {"id": "R1-2", "skills": {"R1": {"rate": 1}}},
          {"id": "R2-1", "skills": {"R2": {"rate": 1}}}],
         "tasks": [
          {"id": "1"},
          {"id": "2", "work": {"R1": 10, "R2": 5}, "maxDuration": 5, "maxTeams": 3, "after": ["1"]},
          {"id": "3", "prep": 7, "after": ["1"]},
          {"id": "4", "after": ["2", "3"]}]}
        """);

    [Theory]
    [InlineData("def", "12.5", "12,5", 7, "decimal point")]
    [InlineData("def", "Q7: 1", "Q7:", 8, "a resource like")]
    [InlineData("def", "20   Q0: 1", "20", 12, "a task like")]
    [InlineData("def", "1   5", "1   6", 13, "no task '6'")]
    [InlineData("def", "Tasks: 3", "Tasks: 4", null, "3 are listed")]
    [InlineData("dzn", "3, 4, 0", "3, 4", 3, "should have 4 values, but has 3")]
    [InlineData("dzn", "| 1,0 |", "| -1,0 |", 5, "found '-1'")]
    [InlineData("dzn", "false,true |", "no,true |", 6, "true or false")]
    [InlineData("dzn", "[2, 4, 4]", "[2, 4, 5]", 9, "from 1 to 4")]
    [InlineData("dzn", "nSkills = 2;", "", null, "'nSkills' is missing")]
    [InlineData("dzn", "SETS", "dur", 7, "given twice")]
    [InlineData("sm", "2        1          1", "2        3          1", 15, "3 modes")]
    [InlineData("sm", "0   N", "2   N", null, "Only renewable")]
    [InlineData("sm", "2      0\n", "2      6\n", 10, "release date")]
    [InlineData("sm", "2   3\n", "2\n", 14, "that many successors")]
    [InlineData("sm", "2   3\n", "2   8\n", 14, "Job 8 has no row")]
    [InlineData("sm", "7       0    0", "7       0", 24, "2 requests")]
    [InlineData("sm", "\n    2    1", "\n    2    2000000000", 29, "limit is 1000 teams")]
    public void One_mistake_is_one_error(string extension, string good, string bad, int? line, string message)
    {
        string path = Save("bad." + extension, ByExtension[extension].Replace(good, bad));

        var error = OnlyError(() => MissionFile.Read(path));

        Assert.Equal((path, line), (error.File, error.Line));
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("def")]
    [InlineData("dzn")]
    [InlineData("sm")]
    public void A_file_cut_anywhere_in_its_data_is_refused(string extension)
    {
        string data = ByExtension[extension].TrimEnd('=', '*', ';', '\n');
        for (int length = 0; length < data.Length; length++)
            Assert.NotEmpty(Errors(() => MissionFile.Read(Save("cut." + extension, data[..length]))));
    }

    [Fact]
    public void The_code_page_of_remarks_and_the_line_ending_do_not_matter()
    {
        string clean = AsJson(MissionFile.Read(Save("tiny.def", Def)));

        var saved = MissionFile.Read(Save("tiny.def", Encoding.Latin1.GetBytes(Def.ReplaceLineEndings("\r\n"))));

        Assert.Equal(clean, AsJson(saved));
    }

    private void AssertReads(string name, string text, string json) =>
        Assert.Equal(AsJson(MissionFile.Parse(json)), AsJson(MissionFile.Read(Save(name, text))));
}
