using System.Text.Json.Nodes;
using System.Xml.Linq;
using ClosedXML.Excel;
using Regroup.Formats;
using static Regroup.Tests.Exports.Examples;

namespace Regroup.Tests.Exports;

public sealed class DayExportTests
{
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    [Fact]
    public void A_night_shift_and_its_way_home_belong_to_the_day_on_which_it_begins() => Assert.Equal(
        [
            "1: 0-720 Off shift", "1: 720-750 Drive to dam", "1: 750-1290 Work on Dam (urban), to 80%",
            "1: 1290-1320 Drive home to base", "1: 1320-2160 Off shift",
        ],
        Told(Relay.Set, "Owl"));

    [Theory]
    [InlineData(720, 1320, 1200, 1)]
    [InlineData(-120, 480, 100, 1)]
    [InlineData(0, 4000, 1200, 2)]
    public void A_step_goes_by_its_shift_unless_that_lasts_for_days(int from, int until, int minute, int day)
    {
        var set = Relay.Set with
        {
            Mission = Relay.Mission with { Teams = [new("Owl") { Shifts = [new(from, until)] }] },
        };

        var workdays = new Workdays(set, new Clock(set.Mission, until));

        Assert.Equal(day, workdays.Of(new("Owl", Duty.Drive, minute, minute + 1)));
    }

    [Fact]
    public void A_change_of_shift_leaves_earlier_nights_on_their_day()
    {
        var change = new ShiftChanged("Owl", [new(0, 600) { Every = 1440 }]);
        var set = Relay.Set with { Log = [new(new(1400, [change]), RecoveryMode.Resume, Relay.Plan.Assignments)] };
        var workdays = new Workdays(set, new Clock(set.Mission, 3000));

        int[] twoAtNight = [1140, 1140 + 1440];

        Assert.Equal([1, 3], twoAtNight.Select(minute => workdays.Of(new("Owl", Duty.Drive, minute, minute + 1))));
    }

    [Fact]
    public void The_workbook_has_a_sheet_for_each_day_and_says_how_far_each_visit_gets()
    {
        using var book = new XLWorkbook(Exported(Relay.Set, ".xlsx"));

        Assert.Equal(["Summary", "Plans", "Tasks", "Day 1", "Day 2", "Lark", "Owl"],
            book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(["40%", "80%", "100%"], Column(book, "Tasks", "Task done"));
        Assert.Equal(["planned", "planned", "planned"], Column(book, "Tasks", "Status"));
        Assert.Equal("Day 2, Thu 13 Jun", book.Worksheet("Day 2").Cell("A1").GetText());
        Assert.Equal(["Drive", "Work", "Drive home"], Column(book, "Day 2", "Order")[..3]);
        Assert.Equal(("Owl", "No orders"), (Column(book, "Day 2", "Team")[^1], Column(book, "Day 2", "Order")[^1]));
    }

    [Fact]
    public void The_csv_gives_each_row_its_day_and_how_far_it_gets() => Assert.Equal(
        ["1,40", "2,100"],
        Text(Relay.Set, ".csv", "Lark").Split("\r\n").Where(row => row.Contains(",Work,"))
            .Select(row => string.Join(',', row.Split(',')[^5..^3])));

    [Fact]
    public void A_map_has_a_layer_for_each_day_with_routes_that_lead_home()
    {
        var folders = XDocument.Load(Exported(Relay.Set, ".kml")).Descendants(Kml + "Folder");
        var features = JsonNode.Parse(Text(Relay.Set, ".geojson"))!["features"]!.AsArray();
        IEnumerable<string> Of(string kind, params string[] fields) =>
            from feature in features
            let properties = feature["properties"]!
            where (string?)properties["kind"] == kind
            select string.Join(", ", fields.Select(field => properties[field]));

        Assert.Equal(["areas", "Day 1, Wed 12 Jun", "Day 2, Thu 13 Jun", "bases"],
            folders.Select(folder => folder.Element(Kml + "name")!.Value));
        Assert.Equal(["1, Lark, base → dam → base", "1, Owl, base → dam → base", "2, Lark, base → dam → base"],
            Of("route", "day", "name", "stops"));
        Assert.Equal(["1, urban: Lark, 40", "1, urban: Owl, 80", "2, urban: Lark, 100"],
            Of("visit", "day", "crew", "percentDone"));
        Assert.Equal(["30, 1750, 3, "], Of("area", "startMinute", "finishMinute", "visits", "earlier"));
    }

    [Fact]
    public void A_calendar_has_the_way_home_and_leaves_the_time_off_free() => Assert.Equal(
        ["Owl: Drive to dam", "Owl: Work on Dam (urban), to 80%", "Owl: Drive home to base"],
        Ical.Net.Calendar.Load(Text(Relay.Set, ".ics", "Owl"))!.Events.OrderBy(entry => entry.Start!.AsUtc)
            .Select(entry => entry.Summary));

    [Fact]
    public void A_task_is_under_way_between_two_visits()
    {
        var set = Relay.Set with { Log = [new(new(650, []), RecoveryMode.Resume, Relay.Plan.Assignments)] };
        var orders = new Orders(set, Relay.Plan);

        Assert.Equal("under way", orders.StatusOf(orders.Tasks[0]));
        Assert.Equal(["done", "planned", "planned"], Relay.Plan.Assignments.Select(orders.StatusOf));
    }

    [Fact]
    public void New_hours_are_told_by_the_clock()
    {
        MissionEvent[] events =
        [
            new ShiftChanged("Owl", [new(-120, 360) { Every = 1440 }]),
            new ShiftChanged("Owl", [new(2160, 2760) { Every = 1440 }]),
            new ShiftChanged("Owl", []),
            new HoursChanged([new(60, 300), new(1500, 1560) { Every = 745 }]) { Place = "dam" },
        ];
        var clock = new Clock(Relay.Mission, Phrases.LastMinute(new(0, events)));

        Assert.Equal(
            [
                "Owl now works 05:00 to 13:00 daily.",
                "Owl now works 19:00 to 05:00 daily, from Thu 19:00.",
                "Owl now works at any hour.",
                "dam is now open from Wed 08:00 to Wed 12:00 and from Thu 08:00 to Thu 09:00, and again every 12h 25m.",
            ],
            events.Select(happening => Phrases.Event(happening, Relay.Mission, clock)));
    }

    private static IEnumerable<string> Told(PlanSet set, string team)
    {
        var orders = new Orders(set, set.Plans[0], team);
        return orders.ToldTo(orders.Teams[0])
            .Select(step =>
                $"{orders.DayOf(step)}: {step.From}-{step.To} {orders.TitleOf(step)}{orders.Extent(step.Work)}");
    }

    private static string[] Column(XLWorkbook book, string name, string header)
    {
        var sheet = book.Worksheet(name);
        var top = sheet.Row(Printout.Top).CellsUsed().Single(cell => cell.GetText() == header);
        int rows = sheet.LastRowUsed()!.RowNumber() - Printout.Top;
        return [.. Enumerable.Range(1, rows).Select(row => top.CellBelow(row).Value).Select(Shown)];
    }

    private static string Shown(XLCellValue value) => value.IsNumber ? $"{100 * value.GetNumber():0}%" : $"{value}";
}
