using ClosedXML.Excel;
using Regroup.Formats;
using static Regroup.Tests.Exports.Examples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Exports;

public sealed class TableExportTests
{
    [Fact]
    public void The_csv_has_a_row_for_each_order_by_the_local_clock() => Assert.Equal(
        [
            "\uFEFFTeam,Start,Finish,Minutes,Order,Task,Place,Skill,With,Status,Lat,Lon,Reason,"
                + "Start minute,Finish minute,UTC offset,Plan,Due,Due minute,Minutes late,New orders,"
                + "Day,Percent done,Confirmed,Mode,MGRS",
            "T2,2030-03-31 01:30,2030-03-31 01:40,10,Drive,,north,,,planned,47.5,11,,0,10,UTC+01:00,1,,,,,1,,"
                + ",,32T PT 50624 62668",
            "T2,2030-03-31 01:40,2030-03-31 03:00,20,Work,A,north,urban,T1,planned,47.5,11,,10,30,"
                + "UTC+01:00 to UTC+02:00,1,,,,,1,,,,32T PT 50624 62668",
            "T2,2030-03-31 03:00,2030-03-31 03:20,20,Drive,,ridge,,,planned,47.5,11.25,,30,50,UTC+02:00,1,,,,,1,,"
                + ",,32T PT 69451 63183",
            "T2,2030-03-31 03:20,2030-03-31 03:40,20,Work,B,ridge,terrain,T1 (urban),planned,47.5,11.25,,50,70,"
                + "UTC+02:00,1,,,,,1,,,,32T PT 69451 63183",
            "",
        ],
        Text(Before, ".csv", "T2").Split("\r\n"));

    [Fact]
    public void The_csv_lists_a_lost_team_and_an_unserved_task()
    {
        string csv = Text(After with { Mission = Samples.Valley }, ".csv");

        Assert.Contains("\nT1,,,,Out of service,,,,,for good,,,,20,,,1,,,,,1,,yes,,\r", csv);
        Assert.Contains("\n,,,,Unserved,B,ridge,", csv);
        Assert.Contains(Followed(After).Unserved.Single().Reason, csv);
    }

    [Fact]
    public void The_workbook_has_real_dates_and_numbers()
    {
        using var book = new XLWorkbook(Exported(Before with { Bounds = new(63, 160, 0.76) }, ".xlsx"));

        Assert.Equal(["Summary", "Plans", "Tasks", "T1", "T2"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(new DateTime(2030, 3, 31, 3, 20, 0), Under(book, "T2", "Start", 4).GetDateTime(),
            TimeSpan.FromSeconds(1));
        Assert.Equal("terrain", Under(book, "T2", "Skill", 4).GetText());
        Assert.Equal(160, Under(book, "Plans", "Cost", 1).GetNumber());
        Assert.Equal(0.8, Under(book, "Plans", "Quality", 1).GetNumber(), 9);
        Assert.Equal("urban: T1; terrain: T2", Under(book, "Tasks", "Crew", 2).GetText());
    }

    [Fact]
    public void Without_a_start_the_workbook_counts_minutes()
    {
        using var book = new XLWorkbook(Exported(After with { Mission = Samples.Valley }, ".xlsx", "T2"));

        Assert.Equal(["Summary", "Plans", "Tasks", "T2"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(52, Under(book, "T2", "Finish minute", 3).GetNumber());
        Assert.Equal(Followed(After).Unserved.Single().Reason, Under(book, "Tasks", "Reason", 3).GetText());
    }

    [Fact]
    public void Names_stay_text()
    {
        var set = Named($"{Awkward}\0");
        using var book = new XLWorkbook(Exported(set, ".xlsx"));

        Assert.Equal($"{Awkward} ", Under(book, book.Worksheet(4).Name, "Task", 1).GetText());
        Assert.Equal($"Orders for {Awkward} , based at {Awkward} ", book.Worksheet(4).Cell("A1").GetText());
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Contains($"\n\"'{Awkward.Replace("\"", "\"\"")} \",", Text(set, ".csv"));
    }

    [Fact]
    public void A_printed_page_is_one_sheet_wide_repeats_its_title_and_has_room_for_long_names()
    {
        using var book = new XLWorkbook(Exported(Named(new string('輪', 40)), ".xlsx"));
        var sheet = book.Worksheet(4);

        Assert.Equal((1, 1, 4),
            (sheet.PageSetup.PagesWide, sheet.PageSetup.FirstRowToRepeatAtTop, sheet.PageSetup.LastRowToRepeatAtTop));
        Assert.InRange(sheet.Row(5).Height / sheet.Row(4).Height, 3.5, 5);
    }

    [Fact]
    public void Any_team_gets_a_legal_sheet_name_of_its_own()
    {
        string thirty = new('x', 30);
        (string Team, string Sheet)[] names =
        [
            ("summary", "summary (2)"), ("History", "History (2)"), ("a/b", "a_b"), ("A[B", "A_B (2)"), ("''", "Team"),
            ("'O'Neil, A!'", "O'Neil, A!"), ("輪島\n1", "輪島 1"), ($"{thirty}𠮷", thirty),
            ($"{thirty}'s", $"{thirty[..27]} (2)"),
        ];
        var sheets = ShortNames.OfSheets();
        sheets.For("Summary");
        var set = Solved(new() { Teams = [Urban("a/b")], Tasks = [] });
        using var book = new XLWorkbook(Exported(set, ".xlsx", "a/b"));

        Assert.Equal(names.Select(name => name.Sheet), names.Select(name => sheets.For(name.Team)));
        Assert.Equal(Orders.StandBy, Under(book, "a_b", "Order", 1).GetText());
    }

    private static XLCellValue Under(XLWorkbook book, string sheet, string header, int row) =>
        book.Worksheet(sheet).Row(4).CellsUsed().Single(cell => cell.GetText() == header).CellBelow(row).Value;
}
