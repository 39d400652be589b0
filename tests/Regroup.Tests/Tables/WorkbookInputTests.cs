using System.IO.Compression;
using ClosedXML.Excel;
using Regroup.Formats;

namespace Regroup.Tests.Tables;

public sealed class WorkbookInputTests : TableScratch
{
    [Fact]
    public void Titles_merged_cells_formulas_and_numbers_as_text_are_read_as_they_show()
    {
        var team = Assert.Single(Read(SaveWorkbook("mission.xlsx", workbook =>
        {
            var sheet = AddSheet(workbook, " TEAMS",
                ["Teams"], [], ["Team", "Skill", "Rate"], [7, "a"], ["", "b", "1,5"]);
            sheet.Range("A1:C1").Merge();
            sheet.Range("A4:A5").Merge().Style.NumberFormat.Format = "000";
            sheet.Cell("C4").FormulaA1 = "6/60";
            AddSheet(workbook, "Tasks");
        })).Teams);

        Assert.Equal(("007", 0.1, 1.5), (team.Id, team.Skills["a"].Rate, team.Skills["b"].Rate));
    }

    [Fact]
    public void Cells_of_times_and_dates_are_read_as_they_were_typed()
    {
        var mission = Read(SaveWorkbook("mission.xlsx", workbook =>
        {
            AddSheet(workbook, "Mission", ["Start", new DateTime(2026, 3, 1, 6, 0, 0)], ["Time zone", "Asia/Tokyo"]);
            var teams = AddSheet(workbook, "Teams", ["Team", "Available from"],
                ["clock", 14.5 / 24], ["date", new DateTime(2026, 3, 2, 6, 1, 0)], ["span", 25.5 / 24]);
            teams.Cell("B2").Style.NumberFormat.NumberFormatId = 20;
            teams.Cell("B4").Style.NumberFormat.Format = "[h]:mm";
            AddSheet(workbook, "Tasks", ["Task", "Prep"], ["A", new TimeSpan(1, 30, 0)]);
        }));

        Assert.Equal(new DateTimeOffset(2026, 2, 28, 21, 0, 0, TimeSpan.Zero), mission.Start);
        Assert.Equal([510, 1441, 1530], mission.Teams.Select(team => team.AvailableFrom));
        Assert.Equal(90, mission.Tasks[0].Prep);
    }

    [Fact]
    public void All_errors_come_at_once_with_their_sheets()
    {
        string path = SaveWorkbook("mission.xlsx", workbook =>
        {
            AddSheet(workbook, "Teams", ["Team", "Skill", "Rate"], ["Red", "a", XLError.DivisionByZero]);
            AddSheet(workbook, "Tasks", ["Task", "Prep"], [new DateTime(2026, 1, 2)], ["B", -1]);
        });

        Assert.Equal(
            ["sheet Teams, row 2, column C (Rate)", "sheet Tasks, row 2, column A (Task)",
                "sheet Tasks, row 3, column B (Prep)"],
            Errors(() => Read(path)).Select(error => error.Path));
    }

    [Fact]
    public void Files_that_are_no_workbooks_or_past_a_limit_are_refused()
    {
        using (var large = File.Create(PathTo("large.xlsx")))
            large.SetLength((FileLimits.TableMegabytes << 20) + 1);
        using (var archive = ZipFile.Open(PathTo("swollen.xlsx"), ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
            entry.Write(new byte[(FileLimits.WorkbookUnpackedMegabytes << 20) + 1]);
        string wide = SaveWorkbook("wide.xlsx", workbook => AddSheet(workbook, "Teams").Range("XFD1:XFD200").Value = 1);

        Assert.Contains("limit of 32 MB", OnlyError(() => Read(PathTo("large.xlsx"))).Message);
        Assert.Contains("limit of 128 MB", OnlyError(() => Read(PathTo("swollen.xlsx"))).Message);
        Assert.Contains("limit of 2,000,000", OnlyError(() => Read(wide)).Message);
        Assert.Contains("not an .xlsx workbook", OnlyError(() => Read(Save("text.xlsx", "Team\nRed"))).Message);
        Assert.Equal("The file is empty.", OnlyError(() => Read(Save("empty.xlsx", ""))).Message);
    }
}
