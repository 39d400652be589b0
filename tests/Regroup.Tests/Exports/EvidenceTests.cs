using ClosedXML.Excel;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;
using static Regroup.Tests.Exports.Examples;

namespace Regroup.Tests.Exports;

/// <summary>By plan, both teams work on A from 10 to 30, and on B from 50 to 70.</summary>
public sealed class EvidenceTests
{
    private static readonly PlanSet OnlyAReported = Replanned(Replanned(Before, 30, new TaskDone("A")), 80);

    [Fact]
    public void A_report_confirms_the_work_and_the_way_there_and_nothing_else() => Assert.Equal(
        ["confirmed done", "confirmed done", "assumed done", "assumed done"], Standings(OnlyAReported));

    [Fact]
    public void A_report_from_the_middle_of_the_work_does_not_confirm_its_end()
    {
        var midway = Replanned(Before, 20, new TaskProgress("A") { Finish = 30 });
        var orders = new Orders(midway, Followed(midway));

        Assert.Equal([true, false], orders.Tasks.Select(orders.IsConfirmed));
        Assert.Equal(["confirmed done", "assumed done"], Standings(Replanned(midway, 40))[..2]);
    }

    [Fact]
    public void A_team_that_is_reported_at_a_place_has_arrived_there() => Assert.Equal(
        ["assumed done", "assumed done", "confirmed done"],
        Standings(Replanned(Before, 50, new TeamMoved("T1", "ridge")))[..3]);

    [Fact]
    public void Every_form_tells_the_two_apart()
    {
        var screen = new StringWriter();
        PlanView.Write(new Page(screen, 120), OnlyAReported, Followed(OnlyAReported));
        string[] extensions = [".geojson", ".kml", ".gpx", ".ics"];
        using var book = new XLWorkbook(Exported(OnlyAReported, ".xlsx"));

        Assert.All(extensions.Select(extension => Text(OnlyAReported, extension)).Append(screen.ToString()),
            text => Assert.Matches("(?s)confirmed done.*assumed done", text));
        Assert.Equal(
            [("confirmed done", false), ("assumed done", true)],
            book.Worksheet("T1").CellsUsed(cell => cell.GetString().EndsWith(" done", StringComparison.Ordinal))
                .Select(cell => (cell.GetText(), cell.Style.Font.Italic)).Distinct());
    }

    [Fact]
    public void For_programs_the_status_stays_and_has_a_field_beside_it()
    {
        var rows = Text(OnlyAReported, ".csv", "T1").Split("\r\n")[..^1].Select(row => row.Split(',')).ToList();
        var (status, confirmed) = (rows[0].IndexOf("Status"), rows[0].IndexOf("Confirmed"));

        Assert.Equal(["done yes", "done yes", "done no", "done no"],
            rows[1..].Select(row => $"{row[status]} {row[confirmed]}"));
    }

    private static string[] Standings(PlanSet set)
    {
        var orders = new Orders(set, Followed(set), "T1");
        return [.. orders.Teams[0].Steps.Select(orders.Standing)];
    }
}
