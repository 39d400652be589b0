using static System.FormattableString;

namespace Regroup;

/// <summary>Checks shifts, rests and open hours.</summary>
internal static class HoursValidator
{
    public static void CheckTeam(Field field, Team team)
    {
        if (field["availableFrom"].IsWithin(Limits.Moment, team.AvailableFrom)
            & field["availableUntil"].IsWithin(Limits.Moment, team.AvailableUntil)
            && team.AvailableUntil <= team.AvailableFrom)
        {
            field["availableUntil"].Refuse(Invariant($"The team is available from minute {team.AvailableFrom}, ")
                + Invariant($"so it cannot leave at {team.AvailableUntil}. Give a later minute."));
        }
        CheckShifts(field["shifts"], team.Shifts);
        Check(field["rests"], team.Rests?.Select(rest => rest?.AsWindow()!).ToList(), "rest");
    }

    public static void CheckShifts(Field field, IReadOnlyList<Window>? shifts) => Check(field, shifts, "shift");

    public static void CheckOpenHours(Field field, IReadOnlyList<Window>? open) => Check(field, open, "window");

    private static void Check(Field field, IReadOnlyList<Window>? windows, string kind)
    {
        if (windows?.Count > Limits.Windows)
            field.Refuse(Limits.TooMany(windows.Count, $"{kind}s", Limits.Windows));
        else if (windows?.Count(window => window?.Every is not null) is > Limits.RepeatingWindows and var repeating)
            field.Refuse(Limits.TooMany(repeating, $"{kind}s that repeat", Limits.RepeatingWindows));
        field.ForEach(windows, (item, window) => CheckWindow(item, window, kind));
    }

    private static void CheckWindow(Field field, Window window, string kind)
    {
        // A rest that holds once has no need to begin before the mission.
        var starts = kind == "rest" && window.Every is null ? Limits.Moment : Limits.WindowStart;
        if (!(field["from"].IsWithin(starts, window.From) & field["until"].IsWithin(Limits.Moment, window.Until)))
            return;
        int length = window.Until - window.From;
        if (length <= 0)
        {
            field["until"]
                .Refuse(Invariant($"The {kind} begins at minute {window.From}, so it cannot end at {window.Until}."));
        }
        else if (field["every"].IsWithin(Limits.Cycle, window.Every) && window.Every < length)
        {
            field["every"].Refuse(Invariant($"The {kind} lasts {length} minutes, so it cannot come again ")
                + Invariant($"after {window.Every}. For every day, write {Calendar.Day}."));
        }
    }
}
