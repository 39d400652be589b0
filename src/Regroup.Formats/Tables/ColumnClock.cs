using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>What a whole column says of its times: a zone in its header, and the order of day and month.</summary>
internal sealed partial class ColumnClock
{
    private const RegexOptions Lenient =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly bool? isDayFirst;

    public ColumnClock(HeadedTable table, int position)
    {
        string heading = Letters.Narrow(table.Heading(position)).Replace('−', '-');
        if (Utc().Match(heading) is { Success: true } utc)
        {
            string shift = utc.Groups["shift"].Value.Replace(" ", "");
            Offset = ClockTime.Parse($"12:00 UTC{shift}")?.Offset;
        }
        else if (OtherZone().Match(heading) is { Success: true } zone)
        {
            table.Findings.Warn(table.At(table.Header, position, $"'{zone}' is not read: these times go by the "
                + "mission's clock. If that is another, put the offset in the header, as in (UTC+2)."));
        }
        isDayFirst = table.Rows.Select(row => Slashed().Match(row[position].Cell.Text.Trim()))
            .Where(date => date.Success && IsDay(date.Groups["a"]) != IsDay(date.Groups["b"]))
            .Select(date => IsDay(date.Groups["a"])).Distinct().ToArray() is [var only] ? only : null;

        static bool IsDay(Group number) => PositionText.NumberOf(number.Value) > 12;
    }

    public TimeSpan? Offset { get; }

    /// <summary>The text of a moment, with all that the column and the other times add to it.</summary>
    /// <param name="wholeDay">The time that a date alone stands for, if it may stand alone.</param>
    public string Spell(Entry entry, string typed, MissionClock clock, string? wholeDay)
    {
        string text = Letters.Narrow(Spaces.Tidy(typed));
        if (isDayFirst is { } dayFirst)
            text = Slashed().Replace(text, dayFirst ? "${year}-${b}-${a}" : "${year}-${a}-${b}");
        if (wholeDay is not null && ClockTime.IsDate(text))
            text = $"{text} {wholeDay}";
        text = Offset is not null && clock.IsSet
            ? TimeHabit.ByClock(text)
            : entry.Row.Table.Findings.Habit.Spell(text, clock, entry.Doubt);
        if (clock.IsSet && TimeHabit.DaytimeHour(text) is { } hour && clock.TimeOf(text) is null)
        {
            entry.Doubt($"'{text}' is read as {hour} {(Numbers.IsNumber(text) ? "minutes" : "hours")} after the start. "
                + $"By the clock, write {hour}:00; or else +{text}.");
        }
        return Offset is null ? text : clock.WithOffset(text, Offset);
    }

    [GeneratedRegex(@"[(\[].*\b(?:UTC|GMT|Z|Zulu)\b(?<shift>\ ?[+-]\ ?(?:0?[0-9]|1[0-3])(?::?[0-5][0-9])?\b|\+14\b)?",
        Lenient)]
    private static partial Regex Utc();

    [GeneratedRegex(@"(?<=[(\[].*)\b(?:[A-Z]{1,2}[SD]T|[CEW]ET|[CEW]AT|[ECMP]T|MES?Z|MSK|NPT|PHT|TRT|WIB"
        + @"|(?:Africa|America|Asia|Australia|Europe|Pacific)/\w+)\b")]
    private static partial Regex OtherZone();

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})[/-](?<b>[0-9]{1,2})[/-](?<year>[0-9]{4})\b")]
    private static partial Regex Slashed();
}
