using System.IO.Compression;
using System.Xml.Linq;
using ClosedXML.Excel;
using Regroup.Formats;
using static Regroup.Tests.Exports.Examples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Exports;

/// <summary>What a team takes with it: its sheets, and the files for its receiver.</summary>
public sealed class HandoutTests
{
    private static readonly XNamespace Gpx = "http://www.topografix.com/GPX/1/1";
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    private static readonly PlanSet Briefed = Relay.Set with
    {
        Mission = Relay.Mission
            .WithTeam(0, team => team with { Leader = "Chief", Radio = "TAC 2", Instructions = "Wear vests." })
            .WithTask(0, task => task with { Instructions = "Keep off the crest." }) with
        {
            Places =
            [
                Relay.Mission.Places[0],
                Relay.Mission.Places[1] with { Shape = new([[[new(11, 47), new(12, 48), new(10, 48), new(11, 47)]]]) },
            ],
        },
    };

    [Fact]
    public void A_teams_worksheet_has_its_briefing_and_a_page_for_each_day()
    {
        using var book = new XLWorkbook(Exported(Briefed, ".xlsx"));
        var sheet = book.Worksheet("Lark");
        int lastOfPage = Assert.Single(sheet.PageSetup.RowBreaks);

        Assert.Equal("Leader: Chief   Radio: TAC 2   Instructions: Wear vests.", sheet.Cell("A3").GetText());
        Assert.Equal([1, 2], [sheet.Cell(lastOfPage, 1).GetDouble(), sheet.Cell(lastOfPage + 1, 1).GetDouble()]);
        Assert.Equal(2, sheet.Search("Keep off the crest.").Count());
        Assert.Equal(2, sheet.Search("\n47.00000, 11.00000").Count());
        Assert.Empty(book.Worksheet("Owl").PageSetup.RowBreaks);
    }

    [Fact]
    public void A_team_gets_its_partners_radio_and_one_that_stands_by_gets_no_worksheet()
    {
        var mission = Valley with { Teams = [.. Valley.Teams, new("Spare")] };
        var set = Before with { Mission = mission.WithTeam(0, team => team with { Radio = "Ch 6" }) };
        using var book = new XLWorkbook(Exported(set, ".xlsx"));

        Assert.Equal(2, book.Worksheet("T2").Search("on Ch 6").Count());
        Assert.False(book.Worksheets.Contains("Spare"));
        Assert.Equal("Spare", book.Worksheet("Summary").Search("Standing by").Single().CellRight().GetText());
    }

    [Theory]
    [InlineData(null, "Drive")]
    [InlineData("Air", "Fly")]
    [InlineData("on foot", "Walk")]
    [InlineData("heavy trucks", "Drive")]
    [InlineData("airboat", "Travel")]
    public void A_team_is_told_to_go_in_its_own_way(string? mode, string verb)
    {
        var travel = Relay.Mission.Travel!;
        var mission = Relay.Mission with { Travel = travel with { Modes = Samples.Map((mode ?? "other", travel)) } };
        var set = Relay.Set with { Mission = mission.WithTeam(1, team => team with { Mode = mode }) };
        var orders = new Orders(set, Relay.Plan, "Owl");

        Assert.Equal([$"{verb} to dam", $"{verb} home to base"],
            orders.Teams[0].Steps.Where(step => step.Duty == Duty.Drive).Select(orders.TitleOf));
    }

    [Fact]
    public void Gpx_has_each_place_once_a_route_for_each_day_and_outlines_as_tracks()
    {
        var gpx = XDocument.Load(Exported(Briefed, ".gpx", "Lark")).Root!;
        var dam = gpx.Elements(Gpx + "wpt").Last();

        Assert.Equal(["metadata Lark: Orders", "wpt base", "wpt dam", "rte D1 Lark", "rte D2 Lark", "trk dam"],
            gpx.Elements().Select(part => $"{part.Name.LocalName} {NameOf(part)}"));
        Assert.Equal(("47.5", "11", "2030-06-12T05:30:00Z"),
            (dam.Attribute("lat")!.Value, dam.Attribute("lon")!.Value, dam.Element(Gpx + "time")!.Value));
        Assert.StartsWith(
            "Dam: Wed 07:30 to Wed 16:30 (planned, to 40%) urban: Lark\n"
            + "Dam: Thu 07:30 to Thu 12:10 (planned) urban: Lark\nInstructions: Keep off the crest.\n",
            dam.Element(Gpx + "desc")!.Value);
        Assert.Equal(["base", "dam", "base"], gpx.Element(Gpx + "rte")!.Elements(Gpx + "rtept").Select(NameOf));
        Assert.Equal(4, gpx.Descendants(Gpx + "trkpt").Count());
    }

    [Fact]
    public void Kmz_has_the_same_for_all_teams_with_outlines_as_polygons()
    {
        using var zip = new ZipArchive(Exported(Briefed, ".kmz"));
        var marks = XDocument.Load(zip.GetEntry("doc.kml")!.Open()).Descendants(Kml + "Placemark");

        Assert.Equal(
            ["base Point", "dam Point", "D1 Lark LineString", "D1 Owl LineString", "D2 Lark LineString", "dam Polygon"],
            marks.Select(mark => $"{mark.Element(Kml + "name")!.Value} {mark.Elements().Last().Name.LocalName}"));
    }

    [Fact]
    public void Long_names_are_cut_for_a_receiver_and_stay_apart()
    {
        string[] names = ["Primary school north", "Primary school south", $"{Awkward}\a"];
        var set = Solved(new()
        {
            Places = [.. names.Select(name => new Place(name) { Lat = -16.8, Lon = 180 })],
            Teams = [Urban("Red")],
            Tasks = [.. names.Select((name, i) => Survey(name, 1, at: name) with { NotBefore = 10 * i })],
        });

        var waypoints = XDocument.Load(Exported(set, ".gpx")).Descendants(Gpx + "wpt").ToList();

        Assert.Equal(["Primary school", "Primary sc (2)", "=1+1 <b>&amp;"], waypoints.Select(NameOf));
        Assert.StartsWith("Primary school south\n", waypoints[1].Element(Gpx + "desc")!.Value);
        Assert.Equal("-180", waypoints[0].Attribute("lon")!.Value);
    }

    private static string NameOf(XElement part) => part.Element(Gpx + "name")!.Value;
}
