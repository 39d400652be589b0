using System.Text;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>The words that screens and exports share.</summary>
internal static class Phrases
{
    public static string Name(Plan plan) =>
        plan.Labels.Count > 0 ? $"{plan.Id} ({string.Join(", ", plan.Labels)})" : $"{plan.Id}";

    public static string Duration(int minutes) => minutes < 60 ? $"{minutes}m" : $"{minutes / 60}h {minutes % 60:00}m";

    public static string Duration(double minutes) => Duration((int)Math.Round(minutes));

    /// <summary>In whole percent. A task is never shown as untouched or as finished unless it is.</summary>
    public static int Percent(double share) =>
        share <= 0 ? 0 : share >= 1 ? 100 : Math.Clamp((int)Math.Round(100 * share), 1, 99);

    public static string Crew(Assignment work) => Crew(work.Crew);

    /// <param name="clock">One that reaches the disruption's <see cref="LastMinute"/>.</param>
    public static string Event(MissionEvent happening, Mission mission, Clock clock) => happening switch
    {
        TeamDown { Until: { } until } down => $"{down.Team} is down until {clock.Describe(until)}.",
        TeamDown down => $"{down.Team} is down until further notice.",
        TeamBack back => $"{back.Team} is back in service.",
        TeamMoved moved => $"{moved.Team} is at {moved.Place}.",
        TeamAdded { Team: var team } => $"{team.Id} joins{(team.Base is null ? "" : $" at {team.Base}")}"
            + (team.AvailableFrom > 0 ? $", from {clock.Describe(team.AvailableFrom)}" : "")
            + (team.AvailableUntil is { } end ? $", until {clock.Describe(end)}" : "")
            + (team.Shifts.Count > 0 ? $", and works {Windows(team.Shifts, clock)}." : "."),
        ShiftChanged { Shifts: [] } change => $"{change.Team} now works at any hour.",
        ShiftChanged change => $"{change.Team} now works {Windows(change.Shifts, clock)}.",
        HoursChanged { Open: [] } change => $"{change.Task ?? change.Place} is now open at any hour.",
        HoursChanged change => $"{change.Task ?? change.Place} is now open {Windows(change.Open, clock)}.",
        WorkChanged change => $"The work of {change.Task} is now {Amounts(change.Work, mission, change.Task)}.",
        Hazard hazard => $"{hazard.Task ?? hazard.Place} is closed until {clock.Describe(hazard.Until)}.",
        TaskAdded { Task: var task } => $"{task.Id} is a new task{(task.Place is null ? "" : $" at {task.Place}")}"
            + (task.Work.Count > 0 ? $", with {AmountsAt(task.Work, mission, task.Place)}" : "")
            + (task.Open.Count > 0 ? $", open {Windows(task.Open, clock)}" : "")
            + (task.Due is { } due ? $", due {clock.Describe(due)}." : "."),
        TaskCancelled cancelled => $"{cancelled.Task} is cancelled.",
        TaskDone { Finish: { } finish } done => $"{done.Task} was done at {clock.Describe(finish)}.",
        TaskDone done => $"{done.Task} is done.",
        TaskProgress { Finish: { } finish } report => $"{report.Task} will be done at {clock.Describe(finish)}.",
        TaskProgress { Done: { } done } report => $"{report.Task} has {Amounts(done, mission, report.Task)} done.",
        TaskProgress report => Invariant($"{report.Task} is {report.Percent:0.#}% done."),
        TaskPinned { Pin: { Crew: null, Start: null, Without: [_, ..] without } } pinned =>
            $"{pinned.Task} is to be done without {string.Join(", ", without)}.",
        TaskPinned pinned => $"{pinned.Task} {Pinning(pinned.Pin, clock)}.",
        PrecedenceAdded order => $"{order.Task} must wait for {order.After}.",
        PlaceAdded added => $"{added.Place.Id} is a new place.",
        RoadChanged { Minutes: { } minutes } road => Invariant($"The way {Ends(road)} now takes {minutes} min."),
        RoadChanged road => $"The way {Ends(road)} is closed.",
        RoadBlocked { Modes: [] } block => $"{block.Name} is blocked.",
        RoadBlocked block => $"{block.Name} is blocked ({string.Join(", ", block.Modes)}).",
        RoadReopened road => $"{road.Name} is open again.",
        _ => happening.ToString(),
    };

    /// <summary>The latest minute that the disruption names.</summary>
    public static int LastMinute(Disruption disruption) =>
        disruption.Events.Select(MinuteOf).Append(disruption.At).Max() ?? 0;

    /// <summary>One line that XML and iCalendar can hold: a space stands for each character that they cannot.</summary>
    public static string Plain(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? text
        : string.Concat(text.EnumerateRunes().Select(rune =>
            Rune.IsControl(rune) || rune.Value is 0x2028 or 0x2029 or 0xFFFE or 0xFFFF ? new(' ') : rune));

    private static int? MinuteOf(MissionEvent happening) => happening switch
    {
        TeamDown down => down.Until,
        TeamAdded { Team: var team } => new[] { team.AvailableFrom, team.AvailableUntil, EndOf(team.Shifts) }.Max(),
        ShiftChanged change => EndOf(change.Shifts),
        HoursChanged change => EndOf(change.Open),
        Hazard hazard => hazard.Until,
        TaskAdded { Task: var task } => new[] { task.Due, EndOf(task.Open) }.Max(),
        TaskProgress report => report.Finish,
        TaskPinned pinned => pinned.Pin.Start,
        _ => null,
    };

    private static int? EndOf(IReadOnlyList<Window> windows) => windows.Max(window => (int?)window.Until);

    private static string Windows(IReadOnlyList<Window> windows, Clock clock) =>
        string.Join(" and ", windows.Select(window => Hours(window, clock)));

    private static string Hours(Window window, Clock clock)
    {
        var (from, until) = window;
        if (clock.IsSet && window.Every == Calendar.Day)
        {
            // Hours that do not hold on the mission's first day say when they begin.
            string first = from >= Calendar.Day ? $", from {clock.At(from)}" : "";
            return $"{clock.TimeOfDay(from)} to {clock.TimeOfDay(until)} daily{first}";
        }
        string again = window.Every is { } every ? $", and again every {Duration(every)}" : "";
        return $"from {clock.Short(from)} to {clock.At(until)}{again}";
    }

    public static string Crew(IReadOnlyDictionary<string, IReadOnlyList<string>> crew) =>
        string.Join("; ", crew.Select(skill => $"{skill.Key}: {string.Join(", ", skill.Value)}"));

    private static string Pinning(Pin pin, Clock clock)
    {
        List<string> terms = [];
        if (pin.Crew is { } crew)
            terms.Add($"keeps its crew ({Crew(crew)})");
        if (pin.Start is { } start)
            terms.Add($"starts at {clock.Describe(start)}");
        if (pin.Without.Count > 0)
            terms.Add($"goes without {string.Join(", ", pin.Without)}");
        return terms.Count == 0 ? "is no longer pinned" : $"is pinned: it {string.Join(" and ", terms)}";
    }

    private static string Ends(RoadChanged road) =>
        (road.OneWay ? $"from {road.From} to {road.To}" : $"between {road.From} and {road.To}")
        + (road.Mode is null ? "" : $" ({road.Mode})");

    private static string Amounts(IReadOnlyDictionary<string, double> amounts, Mission mission, string task) =>
        AmountsAt(amounts, mission, mission.Tasks.FirstOrDefault(each => each.Id == task)?.Place);

    private static string AmountsAt(IReadOnlyDictionary<string, double> amounts, Mission mission, string? place)
    {
        var at = mission.Places.FirstOrDefault(each => each.Id == place);
        return string.Join(", ", amounts.Select(work =>
            Invariant($"{work.Value:0.###} {UnitAt(at, work.Key, mission.WorkUnit)}").TrimEnd() + $" {work.Key}"));
    }

    /// <summary>
    /// The mission's unit, or none where that may be wrong: the console's map measures a line in km, and counts the
    /// sites to inspect, whatever the areas are in.
    /// </summary>
    private static string? UnitAt(Place? place, string skill, string? unit) => place switch
    {
        { Shape.Lines.Count: > 0 } when unit != "km" => null,
        { Shape: null } when skill == "inspect" && unit != "site" => null,
        _ => unit,
    };
}
