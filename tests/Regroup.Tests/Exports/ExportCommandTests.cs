using System.IO.Compression;
using Regroup.Formats;
using Regroup.Tests.Cli;
using static Regroup.Tests.Exports.Examples;

namespace Regroup.Tests.Exports;

public sealed class ExportCommandTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void It_names_the_plan_that_it_chose_and_the_unserved_tasks()
    {
        PlanSetFile.Write(here.PathOf("after.json"), After);

        string said = here.Regroup("export after.json -o orders.XLSX").Expect(0).Output;
        var report = here.Regroup("export after.json --plan 1 --team T2 -o T2.ics --json").Expect(0).Json;

        Assert.Matches(@"Wrote orders\.XLSX: plan 1 \(.*least-change.*\), for 2 teams\.", said);
        Assert.Contains("1 task cannot be served", said);
        Assert.Equal("""{"file":"T2.ics","plan":1,"team":"T2"}""", report.ToJsonString());
        Assert.Equal(Text(After, ".ics", "T2"), here.Read("T2.ics"));
    }

    [Theory]
    [InlineData("a.kml", null, null, "A map needs coordinates")]
    [InlineData("a.gpx", null, null, "A map needs coordinates")]
    [InlineData("a.kmz", null, null, "A map needs coordinates")]
    [InlineData("a.geojson", null, null, "A map needs coordinates")]
    [InlineData("a.ics", null, null, "mission.start: A calendar needs")]
    [InlineData("a.pdf", null, null, "'.pdf' is unknown")]
    [InlineData("a.csv", "9", null, "There is no plan '9'")]
    [InlineData("a.csv", null, "t2", "Did you mean 'T2'?")]
    public void A_refusal_leaves_an_earlier_file_alone(string file, string? plan, string? team, string why)
    {
        here.Write(file, "earlier");

        var error = Assert.Throws<InputException>(() =>
            ExportFile.Write(here.PathOf(file), Before with { Mission = Samples.Valley }, plan, team));

        Assert.Contains(why, error.Message);
        Assert.Equal("earlier", here.Read(file));
    }

    [Fact]
    public void A_plan_with_a_fault_gives_no_orders()
    {
        PlanSetFile.Write(here.PathOf("bad.json"), Before with { Plans = [Before.Plans[0] with { Cost = 100 }] });

        Assert.Contains("Its cost is 160, not 100", here.Regroup("export bad.json -o a.csv").Expect(2).Error);
        Assert.Equal(["bad.json", "valley.json"], here.Files);
    }

    [Fact]
    public void The_default_plan_is_the_balanced_one_or_after_a_disruption_the_least_changed()
    {
        var first = Solved(MissionFile.Read(here.PathOf("examples/earthquake.json")));
        var second = Replanned(first, 80, new TeamDown("Helicopter"));

        Assert.Same(first.Find("balanced"), ExportFile.Write(Stream.Null, ".csv", first));
        Assert.Same(second.Find("least-change"), ExportFile.Write(Stream.Null, ".csv", second));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("th-TH")]
    [InlineData("fi-FI")]
    public void Output_does_not_depend_on_the_locale(string culture)
    {
        var set = Replanned(Before, 20, Shorthand.Revise("A", "urban", 130.5));
        string[] All() =>
        [
            Text(set, ".csv"), Text(set, ".geojson"), Text(set, ".kml"), Text(set, ".ics"), Text(set, ".gpx"),
            .. new ZipArchive(Exported(set, ".xlsx")).Entries
                .Where(part => part.FullName.Split('/') is ["xl", "worksheets" or "sharedStrings.xml", ..])
                .Select(part => new StreamReader(part.Open()).ReadToEnd()),
        ];

        Assert.Equal(Shorthand.InCulture("", All), Shorthand.InCulture(culture, All));
    }
}
