using System.Globalization;

namespace Regroup.Formats;

/// <summary>Orders as rows: all of them for CSV, or those of one team or day for its sheet.</summary>
internal sealed class OrdersTable(Orders orders)
{
    private Clock Clock => orders.Clock;

    /// <summary>The same columns for every mission, so that programs can count on them.</summary>
    public static void WriteCsv(Stream stream, Orders orders)
    {
        var table = new OrdersTable(orders);
        var unassigned = orders.Tasks.Where(task => task.Final is null).Select(task => new Line(null,
            task.IsCancelled ? "Cancelled" : task.Reason is null ? "Reported done" : Orders.Unserved,
            task.Task.Id, task.Place, Reason: task.Reason));
        CsvFile.Write(stream, new Grid("Orders", Rows([.. orders.Teams.SelectMany(table.Lines), .. unassigned],
        [
            ("Team", line => Text(line.Team)),
            ("Start", line => table.Clock.IsSet ? table.Time(line.Step?.From) : default),
            ("Finish", line => table.Clock.IsSet ? table.Time(line.Step?.To) : default),
            .. Details(),
            .. table.Standing(),
            ("Reason", line => Text(line.Reason ?? line.Step?.Detour)),
            ("Start minute", line => line.Step?.From),
            ("Finish minute", line => line.Step is { IsEndless: false } step ? step.To : default(Cell)),
            ("UTC offset", table.Offsets),
            ("Plan", _ => orders.Plan.Id),
            ("Due", line => table.Clock.IsSet ? table.Time(orders.EndedBy(line.Step)?.Task.Due) : default),
            ("Due minute", line => orders.EndedBy(line.Step)?.Task.Due),
            ("Minutes late", line => orders.EndedBy(line.Step)?.Late?.Minutes),
            ("New orders", line => line.Team is { } team && orders.HasNewOrders(team) ? "yes" : null),
            ("Day", line => table.DayOf(line)),
            ("Percent done", line => orders.PercentAfter(line.Step)),
        ])));
    }

    /// <summary>A header, and a row for each item.</summary>
    public static List<Cell[]> Rows<T>(IEnumerable<T> items, (string Header, Func<T, Cell> Of)[] columns) =>
    [
        Array.ConvertAll(columns, column => Text(column.Header)),
        .. items.Select(item => Array.ConvertAll(columns, column => column.Of(item))),
    ];

    /// <summary>The same for print, without the columns that would be empty.</summary>
    public static List<Cell[]> UsedRows<T>(IReadOnlyList<T> items, (string Header, Func<T, Cell> Of)[] columns) =>
        Rows(items, Array.FindAll(columns, column => items.Count == 0 || items.Any(item => !column.Of(item).IsEmpty)));

    public static Cell Text(string? text) => text is null ? null : Phrases.Plain(text);

    /// <summary>One team's orders, with a line between its days.</summary>
    public Printout Print(TeamOrders team, Printout sheet) =>
        Print([.. Lines(team)], ("Day", line => orders.GoesByDay ? DayOf(line) : null), sheet);

    /// <summary>One day's orders without the time off, and with a line between the teams.</summary>
    public Printout Print(DayOrders day, Printout sheet)
    {
        var lines = day.Teams.OrderBy(team => team.StandsBy).SelectMany(team => team.StandsBy
            ? [new Line(team.Team, "No orders", null, null)]
            : team.Steps.Where(step => step.Duty != Duty.Off).Select(LineOf));
        return Print([.. lines], ("Team", line => Text(line.Team)), sheet);
    }

    public string TimeHeader(string name) => Clock.IsSet ? name : $"{name} minute";

    /// <summary>A date by the mission's clock, or else the minute.</summary>
    public Cell Time(int? minute) => minute is null or Minutes.Never ? default
        : Clock.IsSet ? Clock.Local(minute.Value).DateTime
        : (Cell)minute.Value;

    public string OffsetAt(int minute) => Clock.Local(minute).ToString("'UTC'zzz", CultureInfo.InvariantCulture);

    /// <summary>A share of a task, as a spreadsheet shows one.</summary>
    public static Cell Percent(int? percent) => (Cell)(percent / 100.0) with { Format = Cell.PercentFormat };

    /// <param name="group">The first column. A line is drawn wherever its value changes.</param>
    private Printout Print(List<Line> lines, (string, Func<Line, Cell> Of) group, Printout sheet)
    {
        var moments = lines.Select(line => line.Step).OfType<Step>().SelectMany(Moments);
        bool clocksChange = Clock.IsSet && moments.Append(0).DistinctBy(OffsetAt).Count() > 1;
        var rows = Enumerable.Range(1, lines.Count);
        bool BeginsGroup(int row) => row > 1 && group.Of(lines[row - 1]).Text != group.Of(lines[row - 2]).Text;
        return sheet with
        {
            Rows = UsedRows(lines,
            [
                group,
                (TimeHeader("Start"), line => Time(line.Step?.From)),
                (TimeHeader("Finish"), line => Time(line.Step?.To)),
                ("UTC offset", line => clocksChange ? Offsets(line) : default),
                .. Details(),
                ("Route", line => Text(line.Step?.Detour)),
                ("Task done", line => Percent(orders.PercentAfter(line.Step))),
                .. Standing(),
                (TimeHeader("Due"), line => Time(orders.EndedBy(line.Step)?.Task.Due)),
                ("Minutes late", line => orders.EndedBy(line.Step)?.Late?.Minutes),
            ]),
            PastRows = [.. rows.Where(row => lines[row - 1].Step?.To <= orders.Now)],
            RuledRows = [.. rows.Where(BeginsGroup)],
        };
    }

    private static (string, Func<Line, Cell>)[] Details() =>
    [
        ("Minutes", line => line.Step is { IsEndless: false } step ? step.To - step.From : default(Cell)),
        ("Order", line => line.Order),
        ("Task", line => Text(line.Task)),
        ("Place", line => Text(line.Place?.Id)),
        ("Skill", line => Text(line.Step?.Skill)),
        ("With", line => Text(line.Step?.Partners)),
    ];

    private (string, Func<Line, Cell>)[] Standing() =>
    [
        ("Status", line => line.Step is { } step ? orders.StatusOf(step) : null),
        ("Lat", line => Degrees(line.Place?.Lat)),
        ("Lon", line => Degrees(line.Place?.Lon)),
    ];

    /// <summary>A spreadsheet's dates have no time zone, and the hour in which clocks go back comes twice.</summary>
    private Cell Offsets(Line line) =>
        Clock.IsSet && line.Step is { } step ? string.Join(" to ", Moments(step).Select(OffsetAt).Distinct()) : null;

    private static int[] Moments(Step step) => step.IsEndless ? [step.From] : [step.From, step.To];

    /// <summary>To about a metre.</summary>
    private static Cell Degrees(double? degrees) =>
        degrees is null ? default : (Cell)Math.Round(degrees.Value, 5) with { Format = "0.00000" };

    private int? DayOf(Line line) => line.Step is { } step ? orders.DayOf(step) : null;

    private static Line LineOf(Step step) => new(step.Team, step.Order(), step.Work?.Task, step.Place, step);

    private IEnumerable<Line> Lines(TeamOrders team)
    {
        var lines = orders.ToldTo(team).Select(LineOf);
        var post = team.Steps.LastOrDefault(step => step.Duty == Duty.Seen)?.Place ?? team.Base;
        return team.StandsBy ? lines.Append(new Line(team.Team, Orders.StandBy, null, post)) : lines;
    }

    private sealed record Line(
        string? Team, string Order, string? Task, Place? Place, Step? Step = null, string? Reason = null);
}
