using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>
/// The one grammar of shifts, rests and open hours, in tables, options, JSON and the console: <c>07:00-19:00</c>,
/// <c>daily 12:00-12:30</c>, <c>2026-03-01 22:00-06:00</c> or <c>0-10h every 1d</c>, parted by semicolons.
/// </summary>
/// <param name="now">Times without a date mean the window that is under way at this minute, or else the next.</param>
internal sealed partial class WindowText(WindowKind kind, MissionClock clock, int now = 0)
{
    private const string Dash = @"(?:[-–—~〜]|\ to\ )", OneTime = "(?:[^,;]|(?<=[0-9]),(?=[0-9])){0,50}";

    private const RegexOptions Lenient =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public string DecimalMarks { get; init; } = ".";

    public TimeHabit Habit { get; init; } = TimeHabit.Unknown;

    /// <summary>From UTC, of the times that name none. Null: the mission's own.</summary>
    public TimeSpan? Offset { get; init; }

    /// <summary>Gets what is allowed, but probably not meant.</summary>
    public Action<string>? Warn { get; init; }

    public static Rest[] Rests(IReadOnlyList<Window> windows) =>
        [.. windows.Select(window => new Rest(window.From, window.Until) { Every = window.Every })];

    public static Window[] Windows(IReadOnlyList<Rest> rests) =>
        rests.Count == 0 ? [] : [.. rests.Select(rest => rest.AsWindow())];

    /// <returns>No windows for empty text, and for "always" unless they are rests.</returns>
    /// <exception cref="FormatException">Says what to write instead.</exception>
    public List<Window> Parse(string typed)
    {
        string text = Letters.Narrow(typed);
        if (kind.IsDaily && Always().IsMatch(Spaces.Tidy(text)))
            return [];
        if (Weekday().IsMatch(text))
        {
            throw new FormatException($"In '{FileError.Excerpt(Spaces.Tidy(text))}', days of the week are not read. "
                + "Write the times alone for every day, or list the dates: 2026-03-02 08:00-17:00; and so on.");
        }
        return [.. Separator().Split(text).Select(Spaces.Tidy).Where(part => part != "").SelectMany(ParsePart)];
    }

    /// <summary>The text that <see cref="Parse"/> reads as these windows: by the clock, where that is exact.</summary>
    public string Write(IEnumerable<Window> windows) => string.Join("; ", windows.Select(window =>
        EveryDay(window) ?? WithDates(window).FirstOrDefault(text => ReadsAs(text, window)) ?? InMinutes(window)));

    /// <summary>The text for a window that two times of day are enough for. Null for any other.</summary>
    public string? EveryDay(Window window)
    {
        if (!clock.IsSet || window.Every != Calendar.Day)
            return null;
        string times = $"{clock.Spellings(window.From).Time}-{clock.Spellings(window.Until).Time}";
        string text = kind.IsDaily ? times : $"daily {times}";
        return ReadsAs(text, window) ? text : null;
    }

    /// <summary>A window of two typed times, which repeats only if it is told to.</summary>
    /// <exception cref="FormatException">Says what to write instead.</exception>
    public List<Window> Between(string from, string until, int? every)
    {
        (from, until) = Spell(from, until, saysDaily: false, mayBeDaily: false);
        return Place(from, until, every).ConvertAll(kind.Within);
    }

    /// <summary>Two ends that could be times of day are so if either must be, or if the window is daily.</summary>
    private (string From, string Until) Spell(string from, string until, bool saysDaily, bool mayBeDaily)
    {
        from = WindowEnds.WithHalfOfDay(from, until, clock);
        if (mayBeDaily && WindowEnds.InHours(from, until, clock) is var (first, last))
        {
            Warn?.Invoke($"'{from}-{until}' is read as {first}-{last}. "
                + $"For time since the start, write +{from}-+{until}.");
            return (first, last);
        }
        string[] ends = [from, until];
        string[] open = Array.FindAll(ends, end => clock.TimeOf(end) is null);
        if (open is [] || !Array.TrueForAll(open, TimeHabit.IsDoubtful))
            return (from, until);
        var byClock = (TimeHabit.ByClock(from), TimeHabit.ByClock(until));
        string shown = $"{from.Trim()}-{until.Trim()}", times = $"{byClock.Item1}-{byClock.Item2}";
        bool isShown = open is [var only]
            ? only.Trim().Length > 3 || ends.Any(end => end != only && !end.Contains(':'))
            : Array.TrueForAll(open, Habit.Covers) && (saysDaily || until.Trim().Length > 3);
        isShown |= Offset is not null;
        // In 07:00-10h, the end stays a time since the start.
        if (clock.IsSet && (saysDaily || isShown) && !(open is [[.., 'h']] && ends.Any(end => end.Contains(':'))))
            return byClock;
        if (clock.IsSet && mayBeDaily && until.Trim().Length > 3 && !TimeHabit.IsWholeHours(from))
        {
            Warn?.Invoke($"'{shown}' is read as {times}. For time since the start, write +{from}-+{until}.");
            return byClock;
        }
        bool isDoubted = false;
        Array.ForEach(open, end => Habit.Spell(end, clock, _ => isDoubted = true));
        if (isDoubted && !TimeHabit.IsWholeHours(from))
        {
            Warn?.Invoke($"'{shown}' counts from the start. By the clock, write {times}"
                + (clock.IsSet ? "." : ", and give the mission a start."));
        }
        return (from, until);
    }

    private List<Window> Place(string from, string until, int? every)
    {
        string shown = $"{Spaces.Tidy(from)}-{Spaces.Tidy(until)}";
        if (WindowEnds.Afternoon(from, until, clock) is { } afternoon)
            Warn?.Invoke($"'{shown}' lasts through the night. If it ends in the afternoon, write {from}-{afternoon}.");
        (from, until) = WindowEnds.InOneZone(from, until, clock, Offset);
        var (begin, end) = (clock.TimeOf(from), clock.TimeOf(until));
        if (begin is { Date: null } && end is { Date: null })
        {
            if (every == Calendar.Day)
                return new DailyWindow(clock, begin, end).From(now);
            if (every is null)
                Warn?.Invoke($"'{shown}' does not repeat. For every day, write 'daily {shown}'; or else add its date.");
            var daily = new DailyWindow(clock, begin, end);
            if (daily.UnderWayAt(now) is { } present)
            {
                // One that begins later on the same day may as well be meant, so both hold.
                return every is null && daily.LaterOnTheDayOf(now) is { } next
                    ? [present, next]
                    : [present with { Every = every }];
            }
        }
        int first = begin is { Date: not null } ? clock.Dated(from) : clock.Ahead(from, now, DecimalMarks);
        int last = end is null ? clock.Next(until, first, DecimalMarks) : clock.Closing(until, first);
        if (last <= 0 && last > first)
            throw new FormatException($"'{shown}' is over when the mission starts. Remove it, or correct its date.");
        return [new Window(first, last) { Every = every }];
    }

    private static string InMinutes(Window window) =>
        // With their unit, small numbers are not taken for hours, nor those of four digits for times of day.
        Invariant($"{window.From}{(window.From < 0 ? " to " : "-")}{window.Until}")
        + (LikeHours().IsMatch(Invariant($"{window.From}-{window.Until}")) || window.Until is >= 1000 and <= 2400
            ? " min"
            : "")
        + (window.Every is { } every ? $" every {Length(every)}" : "");

    private static string Length(int minutes) =>
        minutes % Calendar.Day == 0 ? Invariant($"{minutes / Calendar.Day}d") : Invariant($"{minutes} min");

    private List<Window> ParsePart(string part)
    {
        var repeat = Repeat().Match(part);
        string times = repeat.Groups["times"].Value;
        if (Span().Match(times) is not { Success: true } span)
        {
            throw new FormatException($"'{FileError.Excerpt(part)}' is not {kind.Noun}. "
                + $"Write when it begins and ends, as in {kind.Examples}.");
        }
        var (from, until) = (span.Groups["from"].Value, span.Groups["until"].Value);
        (from, until) = Spell(from, until, repeat.Groups["daily"].Success,
            mayBeDaily: kind.IsDaily && !repeat.Groups["every"].Success);
        if (LikeHours().IsMatch(times) && clock.TimeOf(from) is null)
        {
            // A rest that holds once takes them as minutes, and files rely on that.
            if (kind.IsDaily || repeat.Groups["daily"].Success)
            {
                throw new FormatException($"'{times}' could be times of day or minutes since the start. "
                    + $"Write it like 07:00-19:00, or as {times} min.");
            }
            Warn?.Invoke("These are minutes since the start. By the clock, write 12:00-13:00.");
        }

        int? every = repeat.Groups["every"] is { Success: true } cycle
            ? Durations.Whole(Durations.Parse(cycle.Value, DecimalMarks))
            : null;
        if (repeat.Groups["daily"].Success || (kind.IsDaily && clock.TimeOf(from) is { Date: null }))
            every ??= Calendar.Day;
        return Place(from, until, every).ConvertAll(kind.Within);
    }

    /// <summary>The ways to word it, the shortest first. Not all of them mean it.</summary>
    private IEnumerable<string> WithDates(Window window)
    {
        if (!clock.IsSet)
            yield break;
        var (from, until) = (clock.Spellings(window.From), clock.Spellings(window.Until));
        foreach (string span in (string[])
            [$"{from.Dated}-{until.Time}", $"{from.Dated} to {until.Dated}", $"{from.Exact} to {until.Exact}"])
        {
            yield return window.Every switch
            {
                null => span,
                Calendar.Day => $"daily {span}",
                var every => $"{span} every {Length(every.Value)}",
            };
        }
    }

    private bool ReadsAs(string text, Window window)
    {
        try
        {
            return Parse(text) is [var only] && only == window;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    /// <summary>A comma parts two windows, but is also found in a number or a date.</summary>
    [GeneratedRegex($@"[;、\r\n] | , (?<={Dash}{OneTime},) (?={OneTime}{Dash})", Lenient)]
    private static partial Regex Separator();

    [GeneratedRegex("""
        ^(?:(?<daily>daily|(?:every|each)\ day)[:,]?\ (?:from\ )?)? (?<times>.*?)
        (?:,?\ \(?(?: (?<daily>daily|(?:every|each)\ day) | every\ (?<every>[^)]+) )\)?)?$
        """, Lenient)]
    private static partial Regex Repeat();

    /// <summary>Dates and offsets hold hyphens too, so a bare one counts last.</summary>
    [GeneratedRegex("""
        ^(?: (?<from>.+?) (?:\ (?:-|to|until|till)\ |[–—~〜]) (?<until>.+)
        | (?<from>.+?:[0-9]{2}\ ?(?:[ap]m)?) - (?<until>.+) | (?<from>-?[^-]+) - (?<until>[^-]+)
        | (?<from>.+[T\ ][0-9]{1,2}[.h]?[0-9]{2}[a-z\ ]*) - (?<until>[^-]+) )$
        """, Lenient)]
    private static partial Regex Span();

    /// <summary>Such as 12-13, 7.00-19.00 or 7-11 am.</summary>
    [GeneratedRegex($@"^[012]?[0-9](?:\.[03]0)? \s*{Dash}\s* (?:[01]?[0-9]|2[0-4])(?:[.:][0-5][0-9])?(?:\ ?[ap]m)?$",
        Lenient)]
    private static partial Regex LikeHours();

    [GeneratedRegex(@"\b(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun|week|work)(?:days?)?|weekends?"
        + @"|mo-[fs][rau]|m-f)\b(?<!week|work)", Lenient)]
    private static partial Regex Weekday();

    [GeneratedRegex(@"^(?:always|any\ ?time|all\ day|24/7|24\ ?h(?:ours)?)$", Lenient)]
    private static partial Regex Always();
}
