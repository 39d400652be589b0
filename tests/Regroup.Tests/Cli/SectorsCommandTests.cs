using ClosedXML.Excel;
using Regroup.Formats;

namespace Regroup.Tests.Cli;

public sealed class SectorsCommandTests : IDisposable
{
    private const string Town = "sectors examples/town.osm.pbf --footprint examples/town.shaking.geojson "
        + "--teams examples/town.teams.csv --start 2030-10-08T08:00+02:00";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void Two_commands_lead_from_an_extract_to_orders_on_its_roads()
    {
        var made = here.Regroup($"{Town} -o m.json --json").Expect(0).Json;
        var solved = here.Regroup("solve m.json --evaluations 200 --orders orders.xlsx --plan fastest").Expect(0);

        var mission = MissionFile.Read(here.PathOf("m.json"));
        Assert.Equal(35, (int)made["buildings"]! + (int)made["leftOut"]!);
        Assert.Equal((int)made["buildings"]!, mission.Tasks.Sum(task => task.Work["survey"]));
        Assert.Equal("town.osm.pbf", mission.Roads?.File);
        Assert.Equal(43.004, mission.Places.Single(place => place.Id == mission.Teams[0].Base).Lat);
        using var orders = new XLWorkbook(here.PathOf("orders.xlsx"));
        string[] cells = [.. orders.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString())];
        Assert.All(mission.Tasks, task => Assert.Contains(task.Instructions, cells));
        Assert.Contains("fastest", solved.Lines[^2]);
    }

    [Fact]
    public void Orders_that_save_money_while_people_wait_say_so_unless_a_plan_was_chosen()
    {
        File.WriteAllText(here.PathOf("t.csv"), "Team,Rate (buildings/h),Cost\nFree,1,0\nDear,1,9\nDearer,1,10");
        here.Regroup("sectors examples/town.osm.pbf --teams t.csv -o m.json").Expect(0);
        string Solve(string more) =>
            string.Join(' ', here.Regroup($"solve m.json --evaluations 2000 --orders o.csv{more}").Expect(0).Lines);

        Assert.Contains("Where lives are at stake, add --plan fastest", Solve(""));
        Assert.DoesNotContain("at stake", Solve(" --plan balanced"));
    }

    [Fact]
    public void Each_assumption_names_an_option_that_exists()
    {
        var made = here.Regroup($"{Town} -o m.xlsx --speed 20 --json").Expect(0).Json;
        string help = here.Regroup("sectors --help").Output + here.Regroup("solve --help").Output;

        Assert.Equal(new TravelSpeed(20, 1.3), MissionFile.Read(here.PathOf("m.xlsx")).Travel);
        Assert.InRange(made["assumptions"]!.AsArray().Count, 8, 20);
        Assert.All(made["assumptions"]!.AsArray(), each => Assert.Contains($"{each!["option"]}".Split(' ')[^1], help));
    }

    [Fact]
    public void Teams_that_are_far_too_slow_are_doubted_by_the_hour()
    {
        here.Write("slow.csv", "Team,Rate (buildings/h)\nA,0.001\nB,0.002\n");

        string said = here.Regroup("sectors examples/town.osm.pbf --teams slow.csv -o m.json").Expect(0).Error;

        Assert.Contains("Together they do 0.003 an hour.", said);
        Assert.DoesNotContain("per minute", said);
    }

    [Theory]
    [InlineData($"{Town} -o m.json --sites church", "none of hospital, school, bridge")]
    [InlineData($"{Town} -o m.json --min-intensity 11", "below 11 everywhere")]
    [InlineData($"{Town} -o m.json --base Twinfort", "Twinford")]
    [InlineData("sectors examples/flood.geojson -o m.json --size 20", "--area")]
    [InlineData($"{Town} -o m.json --grades 3=ruined", "The grades are none, possible")]
    [InlineData($"{Town} -o m.json --urgency 101", "from 1 to 100.")]
    [InlineData("sectors valley.json -o m.json", "This is a mission")]
    [InlineData("solve valley.json -o m.json --orders orders.doc", ".xlsx")]
    [InlineData("solve valley.json -o m.json --plan fastest", "goes with --orders")]
    public void What_cannot_be_done_is_refused_and_nothing_is_written(string command, string advice)
    {
        Assert.Contains(advice, here.Regroup(command).Expect(2).Error);
        Assert.Equal(["valley.json"], here.Files);
    }
}
