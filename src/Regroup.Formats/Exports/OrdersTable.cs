using System.Globalization;

namespace Regroup.Formats;

/// <summary>Orders as rows: all of them for CSV, or those of one team or day for its sheet.</summary>
internal sealed class OrdersTable(Orders orders)
{
    /// <summary>In letters. A page has the width of all its columns, and they are many here.</summary>
    private const int WidestOfMany = 24;

    private Clock Clock => orders.Clock;

    /// <summary>The same columns for every mission, so that programs can count on them.</summary>
    public static void WriteCsv(Stream stream, Orders orders)
    {
        var table = new OrdersTable(orders);
        var unassigned = orders.Tasks.Where(task => task.Final is null).Select(task => new Line(null,
            task.IsCancelled ? "Cancelled" : task.Reason is null ? "Reported done" : Orders.Unserved,
            task.Task.Id, task.Place, Reason: task.Reason));
        (string Header, Func<Line, Cell> Of)[] columns =
        [
            ("Team", line => Text(line.Team)),
            ("Start", line => table.Clock.IsSet ? table.Time(line.Step?.From) : default),
            ("Finish", line => table.Clock.IsSet ? table.Time(line.Step?.To) : default),
            .. Details(line => line.Order),
            ("With", line => Text(line.Step?.Partners)),
            ("Status", line => line.Step is { } step ? orders.StatusOf(step) : null),
            ("Lat", line => Degrees(line.Place?.Point?.Lat)),
            ("Lon", line => Degrees(line.Place?.Point?.Lon)),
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
            ("Confirmed", line => line.Step is { IsBreak: false } step
                ? Orders.YesOrNo(orders.StatusOf(step), orders.IsConfirmed(step))
                : null),
            ("Mode", line => Text(line.Team is { } team ? orders.TeamNamed(team).Mode : null)),
            ("MGRS", line => line.Place?.GridReference),
        ];
        // Each row is written as it is made. Held together, they would be most of the export's memory.
        CsvFile.Write(stream, orders.Teams.SelectMany(table.Lines).Concat(unassigned)
            .Select(line => columns.Select(column => column.Of(line)))
            .Prepend(columns.Select(column => Text(column.Header))));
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

    /// <summary>One team's orders, with a page for each day on which it goes out.</summary>
    public Printout Print(TeamOrders team, Printout sheet)
    {
        List<Line> lines = [.. Lines(team)];
        sheet = Print(lines, ("Day", line => orders.GoesByDay ? DayOf(line) : null), sheet);
        var laterDays = team.Steps.Where(step => step.IsActive).Select(orders.DayOf).Distinct().Skip(1).ToHashSet();
        return sheet with
        {
            Briefing = string.Join("   ", Briefing.Of(orders.TeamNamed(team.Team))),
            PageRows = [.. sheet.RuledRows.Where(row => laterDays.Contains(DayOf(lines[row - 1]) ?? 0)).Order()],
        };
    }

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
        bool isOneTeam = lines.DistinctBy(line => line.Team).Count() == 1;
        return sheet with
        {
            Rows = UsedRows(lines,
            [
                group,
                (TimeHeader("Start"), line => BriefTime(line.Step?.From)),
                (TimeHeader("Finish"), line => BriefTime(line.Step?.To)),
                ("UTC offset", line => clocksChange ? Offsets(line) : default),
                .. Details(line => line.Step?.Order(Gait.Of(orders.TeamNamed(line.Team!).Mode)) ?? line.Order),
                ("With", line => Text(line.Step is { } step ? Briefing.Partners(orders, step) : null)),
                ("Route", line => Text(line.Step?.Detour)),
                ("Task done", line => Percent(orders.PercentAfter(line.Step))),
                ("Status", line => line.Step is { } step ? orders.Standing(step) : null),
                ("MGRS, degrees", line => $"{line.Place?.GridReference}\n{line.Place?.Degrees}".Trim()),
                (TimeHeader("Due"), line => BriefTime(orders.EndedBy(line.Step)?.Task.Due)),
                ("Minutes late", line => orders.EndedBy(line.Step)?.Late?.Minutes),
                ("Instructions", line => Text(isOneTeam ? orders.TaskOf(line.Step)?.Task.Instructions : null)),
            ]),
            WidestColumn = WidestOfMany,
            PastRows = [.. rows.Where(row => lines[row - 1].Step?.To <= orders.Now)],
            AssumedRows =
                [.. rows.Where(row => lines[row - 1].Step is { } step && orders.Standing(step) == Orders.AssumedDone)],
            RuledRows = [.. rows.Where(BeginsGroup)],
        };
    }

    private static (string, Func<Line, Cell>)[] Details(Func<Line, string> order) =>
    [
        ("Minutes", line => line.Step is { IsEndless: false } step ? step.To - step.From : default(Cell)),
        ("Order", line => order(line)),
        ("Task", line => Text(line.Task)),
        ("Place", line => Text(line.Place?.Id)),
        ("Skill", line => Text(line.Step?.Skill)),
    ];

    /// <summary>Shown without the year, which leaves the page's width to what a team needs.</summary>
    private Cell BriefTime(int? minute) => Time(minute) is var cell && cell.Kind == CellKind.Time
        ? new(DateTime.FromOADate(cell.Number).ToString("d MMM HH:mm", CultureInfo.InvariantCulture), cell.Kind,
            cell.Number)
        { Format = "d mmm hh:mm" }
        : cell;

    /// <summary>A spreadsheet's dates have no time zone, and the hour in which clocks go back comes twice.</summary>
    private Cell Offsets(Line line) =>
        Clock.IsSet && line.Step is { } step ? string.Join(" to ", Moments(step).Select(OffsetAt).Distinct()) : null;

    private static int[] Moments(Step step) => step.IsEndless ? [step.From] : [step.From, step.To];

    /// <summary>To about a metre.</summary>
    private static Cell Degrees(double? degrees) =>
        degrees is null ? default : (Cell)Math.Round(degrees.Value, 5);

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
