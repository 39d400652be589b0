using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>
/// A row per team, scaled to the page. Work carries its number in the list of assignments. A plan that goes by day
/// has a chart for each, from its first order to its last, so that the nights in which nobody works take no room.
/// </summary>
internal sealed class Timeline
{
    private static readonly int[] RoundSteps = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440];

    private readonly Page page;
    private readonly Orders orders;
    private readonly List<Chart> charts;
    private readonly Bars bars;
    private readonly int? disruption;
    private readonly int margin;

    /// <summary>The minutes across the page. All charts have one scale.</summary>
    private readonly int span;

    public Timeline(Orders orders, IEnumerable<Assignment> listed, Page page)
    {
        (this.page, this.orders, bars) = (page, orders, new(orders, listed));
        disruption = orders.Set.Log.Count > 0 ? orders.Now : null;
        margin = 1 + Math.Min(page.Width / 5, orders.Teams.Max(team => Cells.Width(team.Team)));
        charts = orders.GoesByDay ? [.. orders.Days().Select(ChartOf)] : [WholePlan()];
        span = charts.Select(chart => chart.To - chart.From).Append(1).Max();
    }

    public void Write()
    {
        foreach (var chart in charts)
        {
            page.Line();
            if (chart.Title is not null)
                page.Line(chart.Title, Page.Accent);
            WriteAxis(chart);
            foreach (var team in chart.Teams)
                WriteRow(chart, team);
            if (orders.Teams.Except(chart.Teams).Select(team => team.Team).ToList() is [_, ..] idle)
                page.Paragraph($"No orders: {string.Join(", ", idle)}", isList: true);
        }
        page.Line();
        bars.WriteKey(page, isDisrupted: disruption is not null);
    }

    private Chart WholePlan()
    {
        var waysHome = orders.Teams.SelectMany(team => team.Steps).Where(step => step.IsWayHome);
        int end = waysHome.Select(step => step.To).Append(orders.Plan.Makespan).Append(orders.Now).Max();
        return new(null, 0, end, orders.Teams, new Clock(orders.Mission, end).At);
    }

    private Chart ChartOf(DayOrders day)
    {
        int first = day.Active.Min(step => step.From), end = day.Active.Max(step => step.To);
        int from = Math.Max(0, first - orders.Clock.MinuteOfDay(first) % 60);
        bool IsDown(Step step) => step.Duty == Duty.Down && step.From < end && step.To > from;
        var shown = orders.Teams.Where((team, index) => !day.Teams[index].StandsBy || team.Steps.Any(IsDown));
        return new(day.Name, from, end, [.. shown], orders.Clock.TimeOfDay);
    }

    private int ColumnOf(Chart chart, long minute) =>
        margin + (int)Math.Round((double)(minute - chart.From) * (page.Width - margin) / span);

    private int? DisruptionColumn(Chart chart) => disruption is { } at && at >= chart.From && at <= chart.To
        ? Math.Min(ColumnOf(chart, at), page.Width - 1)
        : null;

    private void WriteAxis(Chart chart)
    {
        var (labels, ticks) = (new Strip(page.Width), new Strip(page.Width));
        ticks.Draw(margin, new string('-', ColumnOf(chart, chart.To) - margin));
        if (!orders.Clock.IsSet)
            labels.Draw(0, Cells.Head("min", margin - 1));

        int room = (page.Width - margin) / (chart.Label(charts[^1].To).Length + 3);
        long step = RoundSteps.FirstOrDefault(minutes => (long)minutes * room >= span, RoundSteps[^1]);
        while (step * room < span)
            step *= 2;
        long pastRound = (orders.Clock.IsSet ? orders.Clock.MinuteOfDay(chart.From) : chart.From) % step;
        for (long minute = chart.From + (step - pastRound) % step; minute < chart.To; minute += step)
        {
            var (label, column) = (chart.Label((int)minute), ColumnOf(chart, minute));
            if (column + label.Length > page.Width)
                break;
            labels.Draw(column, label, Page.Accent);
            ticks.Draw(column, "+");
        }
        if (DisruptionColumn(chart) is { } alarm)
            ticks.Draw(alarm, "!", Page.Alarm);
        labels.WriteLine(page);
        ticks.WriteLine(page);
    }

    private void WriteRow(Chart chart, TeamOrders team)
    {
        var row = new Strip(page.Width);
        row.Draw(0, Cells.Shorten(team.Team, margin - 1));
        var inView = team.Steps.Where(step => step.From < chart.To && step.To > chart.From);
        foreach (var step in inView.OrderBy(step => step.Duty))
        {
            int from = ColumnOf(chart, Math.Max(step.From, chart.From));
            var (text, color) = bars.Of(step, ColumnOf(chart, Math.Min(step.To, chart.To)) - from);
            row.Draw(Math.Min(from, page.Width - 1), text, color);
        }
        if (DisruptionColumn(chart) is { } column && Bars.IsFill(row[column]))
            row.Draw(column, "!", Page.Alarm);
        row.WriteLine(page);
    }

    /// <param name="Label">Words a minute on the axis.</param>
    private sealed record Chart(
        string? Title, int From, int To, IReadOnlyList<TeamOrders> Teams, Func<int, string> Label);
}
