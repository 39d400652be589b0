using ClosedXML.Excel;
using Regroup.Formats;
using Regroup.Tests.Cli;
using Regroup.Tests.Formats;

namespace Regroup.Tests.Tables;

/// <summary>A base for tests that read tables. The folder starts with a team and a task.</summary>
public abstract class TableScratch : Scratch
{
    protected TableScratch()
    {
        Save("teams.csv", "Team,Skill,Rate\nRed,urban,2");
        Save("tasks.csv", "Task,Skill,Work\nA,urban,60");
    }

    protected List<string> Told { get; } = [];

    protected Mission Read(string? path = null) => MissionTables.Read(path ?? Folder.FullName, new Remarks(Told.Add));

    protected Mission ReadWith(string table, string text)
    {
        Save($"{table}.csv", text);
        return Read();
    }

    private protected static Workspace With(PlanSet plans)
    {
        var here = new Workspace();
        PlanSetFile.Write(here.PathOf("plans.json"), plans);
        return here;
    }

    protected void AssertSame(Disruption expected, Disruption actual)
    {
        DisruptionFile.Write(PathTo("expected.json"), expected);
        DisruptionFile.Write(PathTo("actual.json"), actual);
        Assert.Equal(File.ReadAllText(PathTo("expected.json")), File.ReadAllText(PathTo("actual.json")));
    }

    protected string SaveWorkbook(string name, Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        fill(workbook);
        workbook.SaveAs(PathTo(name));
        return PathTo(name);
    }

    protected static IXLWorksheet AddSheet(XLWorkbook workbook, string name, params XLCellValue[][] rows)
    {
        var sheet = workbook.AddWorksheet(name);
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, value) in cells.Index())
                sheet.Cell(row + 1, column + 1).Value = value;
        }
        return sheet;
    }
}
