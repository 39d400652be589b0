using static Regroup.Formats.OrdersTable;

namespace Regroup.Formats;

/// <summary>Orders as a workbook: a summary, the plans, the tasks, and a sheet for each day and team.</summary>
internal sealed class WorkbookExport(Orders orders)
{
    private const int MostDaySheets = 31;

    private readonly OrdersTable table = new(orders);

    public static void Write(Stream stream, Orders orders) =>
        PrintoutWriter.Write(stream, new WorkbookExport(orders).Sheets());

    private List<Printout> Sheets()
    {
        var names = ShortNames.OfSheets();
        string subtitle = string.IsNullOrWhiteSpace(orders.Mission.Name)
            ? orders.Edition
            : $"{orders.Edition}. {orders.Mission.Name}";
        return
        [
            new(names.For("Summary"), "Summary", subtitle, Summary()) { IsList = true },
            new(names.For("Plans"), "The plans compared", subtitle, Plans()),
            new(names.For("Tasks"), "Tasks and crews", subtitle, Tasks()),
            .. DaysAhead().Select(day => table.Print(day, new(names.For($"Day {day.Day}"), day.Name, subtitle, []))),
            .. orders.Teams.Where(team => !team.StandsBy || orders.Team is not null)
                .Select(team => table.Print(team, new(names.For(team.Team), Title(team), subtitle, []))),
        ];
    }

    /// <summary>One team's own sheet goes by day already.</summary>
    private IEnumerable<DayOrders> DaysAhead() => orders is { GoesByDay: true, Team: null }
        ? orders.Days().Where(day => day.Active.Any(step => step.To > orders.Now)).Take(MostDaySheets)
        : [];

    private string Title(TeamOrders team) =>
        $"{(orders.HasNewOrders(team.Team) ? "New orders" : "Orders")} for {team.Team}"
        + (team.Base is { } place ? $", based at {place.Id}" : "");

    private List<Cell[]> Summary()
    {
        var (mission, plan, clock) = (orders.Mission, orders.Plan, orders.Clock);
        (string Name, Cell Value)[] facts =
        [
            ("Mission", Text(mission.Name)),
            ("Team", Text(orders.Team)),
            ("Start", clock.IsSet ? table.Time(0) : default),
            ("Time zone", clock.IsSet ? mission.TimeZone ?? table.OffsetAt(0) : null),
            .. Measures().Select(measure => (measure.Header, measure.Of(plan))),
            ("Teams", mission.Teams.Count),
            ("Tasks served", Roll.Tasks(orders.Set).Count() - plan.Unserved.Count),
            ("Tasks unserved", plan.Unserved.Count),
            .. Shortfalls.Unserved(plan, clock).Select(passage => (Orders.Unserved, Text(passage))),
            .. Shortfalls.Late(orders.Set, plan, clock).Select(passage => ("Late", Text(passage))),
            .. Shortfalls.BrokenPins(plan, clock).Select(passage => ("Broken pin", Text(passage))),
            ("Limits", Text(Shortfalls.Limits(orders.Set))),
            ("New orders for", Text(string.Join(", ", plan.Stability?.NewOrders ?? []))),
            ("Standing by",
                Text(string.Join(", ", orders.Teams.Where(team => team.StandsBy).Select(team => team.Team)))),
            .. from entry in orders.Set.Log
               from said in entry.Disruption.Events.Select(happening => Phrases.Event(happening, mission, clock))
               select ($"Reported at {clock.Describe(entry.Disruption.At)}", Text(said)),
        ];
        return [.. facts.Where(fact => !fact.Value.IsEmpty).Select(fact => new Cell[] { fact.Name, fact.Value })];
    }

    /// <summary>The exported plan comes first, then the other labelled ones.</summary>
    private List<Cell[]> Plans() => UsedRows(
        [.. orders.Set.OnOffer.OrderBy(plan => (plan.Id != orders.Plan.Id, plan.Labels.Count == 0))],
        [.. Measures(), ("Note", plan => plan.Id == orders.Plan.Id ? "these orders" : null)]);

    private (string Header, Func<Plan, Cell> Of)[] Measures() =>
    [
        ("Plan", plan => plan.Id),
        ("Labels", plan => Text(string.Join(", ", plan.Labels))),
        ("Done at", plan => new Clock(orders.Mission, plan.Makespan).IsSet ? table.Time(plan.Makespan) : default),
        ("Minutes", plan => plan.Makespan),
        ("Mean wait in minutes", plan =>
            Shortfalls.MindsWait(orders.Set) ? (Cell)plan.Wait with { Format = "0" } : default),
        ("Cost", plan => (Cell)plan.Cost with { Format = "#,##0.00" }),
        ("Quality loss", plan => (Cell)plan.QualityLoss with { Format = "0.0000" }),
        ("Quality", plan => (Cell)Orders.QualityShare(orders.Set, plan) with { Format = "0.0%" }),
        ("Minutes late", plan => plan.Late.Count > 0 ? plan.Late.Sum(late => (double)late.Minutes) : default(Cell)),
        ("Over the limits", plan => Shortfalls.IsOverLimits(orders.Set, plan) ? "yes" : null),
        ("Tasks re-crewed", plan => plan.Stability?.Recrewed),
        ("Teams with new orders", plan => plan.Stability?.NewOrders.Count),
    ];

    /// <summary>A row for each assignment by time, and then one for each task that no assignment ends.</summary>
    private List<Cell[]> Tasks()
    {
        List<(TaskOrders Of, Assignment? Work)> parts =
        [
            .. from task in orders.Tasks from work in task.Parts orderby work.Start, work.Finish select (task, work),
            .. from task in orders.Tasks where task.Final is null select (task, (Assignment?)null),
        ];
        static bool Ends((TaskOrders Of, Assignment? Work) part) =>
            ReferenceEquals(part.Work, part.Of.Final) && !part.Of.IsCancelled;
        return UsedRows(parts,
        [
            ("Task", part => Text(part.Of.Task.Id)),
            ("Place", part => Text(part.Of.Place?.Id)),
            (table.TimeHeader("Start"), part => table.Time(part.Work?.Start)),
            (table.TimeHeader("Finish"), part => table.Time(part.Work?.Finish ?? part.Of.DoneAt)),
            ("Minutes", part => part.Work?.Finish - part.Work?.Start),
            ("Task done", part => Percent(orders.PercentAfter(part.Work))),
            (table.TimeHeader("Due"), part => Ends(part) ? table.Time(part.Of.Task.Due) : default),
            ("Minutes late", part => Ends(part) ? part.Of.Late?.Minutes : null),
            ("Crew", part => Text(part.Work is { } work ? Phrases.Crew(work) : null)),
            ("Status", part => part.Work is { } work ? orders.Standing(work) : orders.Standing(part.Of)),
            ("Reason", part => Text(part.Work is null ? part.Of.Reason : null)),
        ]);
    }
}
