using System.Globalization;

namespace Regroup.Formats;

/// <summary>Orders as rows: all of them for CSV, or one team's for its sheet.</summary>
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
        CsvFile.Write(stream, new Grid("Orders", Rows([.. orders.Teams.SelectMany(Lines), .. unassigned],
        [
            ("Team", line => Text(line.Team)),
            ("Start", line => table.Clock.IsSet ? table.Time(line.Step?.From) : default),
            ("Finish", line => table.Clock.IsSet ? table.Time(line.Step?.To) : default),
            .. table.Details(),
            ("Reason", line => Text(line.Reason)),
            ("Start minute", line => line.Step?.From),
            ("Finish minute", line => line.Step is { IsEndless: false } step ? step.To : default(Cell)),
            ("UTC offset", table.Offsets),
            ("Plan", _ => orders.Plan.Id),
            ("Due", line => table.Clock.IsSet ? table.Time(orders.EndedBy(line.Step)?.Task.Due) : default),
            ("Due minute", line => orders.EndedBy(line.Step)?.Task.Due),
            ("Minutes late", line => orders.EndedBy(line.Step)?.Late?.Minutes),
            ("New orders", line => line.Team is { } team && orders.HasNewOrders(team) ? "yes" : null),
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

    public List<Cell[]> RowsOf(TeamOrders team)
    {
        bool clocksChange = Clock.IsSet && team.Steps.SelectMany(Moments).Append(0).DistinctBy(OffsetAt).Count() > 1;
        return UsedRows([.. Lines(team)],
        [
            (TimeHeader("Start"), line => Time(line.Step?.From)),
            (TimeHeader("Finish"), line => Time(line.Step?.To)),
            ("UTC offset", line => clocksChange ? Offsets(line) : default),
            .. Details(),
            (TimeHeader("Due"), line => Time(orders.EndedBy(line.Step)?.Task.Due)),
            ("Minutes late", line => orders.EndedBy(line.Step)?.Late?.Minutes),
        ]);
    }

    public string TimeHeader(string name) => Clock.IsSet ? name : $"{name} minute";

    /// <summary>A date by the mission's clock, or else the minute.</summary>
    public Cell Time(int? minute) => minute is null or Minutes.Never ? default
        : Clock.IsSet ? Clock.Local(minute.Value).DateTime
        : (Cell)minute.Value;

    public string OffsetAt(int minute) => Clock.Local(minute).ToString("'UTC'zzz", CultureInfo.InvariantCulture);

    private (string, Func<Line, Cell>)[] Details() =>
    [
        ("Minutes", line => line.Step is { IsEndless: false } step ? step.To - step.From : default(Cell)),
        ("Order", line => line.Order),
        ("Task", line => Text(line.Task)),
        ("Place", line => Text(line.Place?.Id)),
        ("Skill", line => Text(line.Step?.Skill)),
        ("With", line => Text(line.Step?.Partners)),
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

    private static IEnumerable<Line> Lines(TeamOrders team)
    {
        var lines = team.Steps.Select(step => new Line(team.Team, step.Order, step.Work?.Task, step.Place, step));
        var post = team.Steps.LastOrDefault(step => step.Duty == Duty.Seen)?.Place ?? team.Base;
        return team.StandsBy ? lines.Append(new Line(team.Team, Orders.StandBy, null, post)) : lines;
    }

    private sealed record Line(
        string? Team, string Order, string? Task, Place? Place, Step? Step = null, string? Reason = null);
}
