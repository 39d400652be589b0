using System.Text;
using System.Text.Json;
using Regroup.Formats;
using Regroup.Tests.Fuzzing;
using Regroup.Tests.Tables;

namespace Regroup.Tests.Formats;

public sealed class LimitTests : TableScratch
{
    [Theory]
    [InlineData("m.json", """{"teams": [], "tasks": [*]}""", "0,", 10_001, "10,001 tasks; the limit is 10,000")]
    [InlineData("m.json", """{"teams": [{"id": "*"}], "tasks": []}""", "x", 1_001, "1,001 characters in the name")]
    [InlineData("m.json", """{"teams": [], "tasks": [{"id": "A", "work": {*}}]}""", "\"@\":1,", 1_001, "1,001 skills")]
    [InlineData("m.json", """{"teams": [], "tasks": [*]}""", """{"id":"@","work":{"@":1}},""", 1_001, "1,001 skills")]
    [InlineData("m.json", "[*]", "[],", 10_000_000, "brackets than the limit of 20,000,000")]
    [InlineData("m.kml", "<kml>*</kml>", "<Placemark/>", 50_001, "features than the limit of 50,000")]
    [InlineData("m.geojson", "[*]", "{},", 50_001, "50,001 features")]
    [InlineData("m.def", "*", "x", (4 << 20) + 1, "limit of 4 MB")]
    [InlineData("teams.csv", "Team\n*", "T@\n", 1_001, "row 1002, column A (Team): There are more teams")]
    [InlineData("tasks.csv", "Task*", ",", 16_384, "16,385 columns")]
    [InlineData("travel.csv", "From,To,Minutes\n*", "hub,P@,1\n", 4_000, "4,001 places with travel times")]
    public void A_mission_just_past_a_limit_is_refused(string file, string frame, string item, int count, string told)
    {
        string path = Save(file, frame.Replace("*", Repeated(item, count)));

        Assert.Contains(told, OnlyError(() => MissionFile.Read(Grid.IsCsv(path) ? Folder.FullName : path)).ToString());
    }

    [Fact]
    public void A_full_log_takes_no_further_disruption()
    {
        var set = Corpus.ValleyPlans;
        var (following, nothing) = (set.Plans[0], new Disruption(0, []));
        string path = PathTo("full.json");
        set = set with { Log = [.. Enumerable.Repeat(new LogEntry(nothing, default, following.Assignments), 9_999)] };
        PlanSetFile.Write(path, Planner.Replan(set, following, nothing, options: new() { Evaluations = 0 }));

        set = PlanSetFile.Read(path);

        Assert.Empty(Verifier.Verify(set));
        Assert.Equal(following.Assignments.Select(Shorthand.Brief), set.Log[9_999].Following.Select(Shorthand.Brief));
        Assert.Contains("10,001 disruptions", OnlyError(() => Planner.Replan(set, following, nothing)).Message);
    }

    [Fact]
    public void A_formula_that_would_overflow_the_stack_is_refused()
    {
        string path = SaveWorkbook("m.xlsx", workbook =>
            AddSheet(workbook, "Tasks").Cell("A1").FormulaA1 = $"{new('(', 101)}1{new(')', 101)}");

        Assert.Contains("brackets in a formula than the limit of 100", OnlyError(() => Read(path)).Message);
    }

    [Theory]
    [InlineData(40_000, long.MaxValue)]
    [InlineData(long.MaxValue, 7_000)]
    public void A_plan_set_keeps_as_many_plans_as_can_be_read_again(long bytes, long tokens)
    {
        var mission = MissionFile.Read(Samples.InRepository("examples/earthquake.json"));
        var set = Planner.Solve(mission, new() { Evaluations = 3000, Threads = 1 });
        // Room for the mission, the labelled plans and some of the others.
        var file = new JsonFile(bytes, tokens);

        var kept = PlanSetFile.WriteWhatFits(PathTo("p.json"), set, file);

        Assert.InRange(kept.Plans.Count, 5, set.Plans.Count - 1);
        Assert.Equal(set.Plans.SelectMany(plan => plan.Labels), kept.Plans.SelectMany(plan => plan.Labels));
        Assert.Empty(Verifier.Verify(PlanSetFile.Read(PathTo("p.json"))));
        byte[] written = File.ReadAllBytes(PathTo("p.json"));
        Assert.True(written.Length <= file.MostBytes && Tokens(written) <= file.MostTokens);
        Assert.Equal(Tokens(written), JsonOutput.Write(Stream.Null, json => PlanSetJson.PlanSet.Write(json, kept)));

        Assert.Contains("could not be read again",
            OnlyError(() => PlanSetFile.WriteWhatFits(PathTo("p.json"), set, new(100, 100))).Message);
        Assert.Equal(written, File.ReadAllBytes(PathTo("p.json")));
    }

    [Fact]
    public void A_header_in_which_the_hash_means_number_is_not_skipped_silently()
    {
        ReadWith("tasks", "Task,Skill,Work,# of teams,# office,## of boats\nA,urban,60,2,3,4");

        Assert.Contains("column D (# of teams): This column is not read", Assert.Single(Told));
    }

    [Fact]
    public void A_stress_test_of_few_losses_takes_the_busiest_team_and_says_so()
    {
        var mission = Samples.Valley with { Teams = [new("Idle"), Samples.Valley.Teams[1]] };
        var set = Planner.Solve(mission, Corpus.NoSearch);
        var options = new StressOptions { Scenarios = 1, MaxLosses = 1 };

        var result = Advisor.Stress(set, set.Plans[0], options);

        Assert.Equal("T2", Assert.Single(result.Losses).Team);
        Assert.Contains("Of the 2 teams", $"{new StressFormatter(set, set.Plans[0], options, result).Tell().Json()}");
    }

    private static string Repeated(string item, int count) => item.Contains('@')
        ? string.Concat(Enumerable.Range(0, count).Select(number => item.Replace("@", $"{number}")))
        : new StringBuilder().Insert(0, item, count).ToString();

    private static long Tokens(byte[] json)
    {
        var reader = new Utf8JsonReader(json);
        long count = 0;
        while (reader.Read())
            count++;
        return count;
    }
}
