namespace Regroup;

/// <summary>The minutes from <paramref name="From"/> up to <paramref name="Until"/>.</summary>
internal readonly record struct Period(int From, int Until)
{
    public static Period None => new(Minutes.Never, Minutes.Never);

    public bool Exists => From != Minutes.Never;
}

/// <summary>
/// Valid windows with their repeats laid out. Those that overlap are one period; those that only touch are two.
/// Safe across threads.
/// </summary>
internal sealed class Calendar
{
    public const int Day = 1440;

    /// <summary>A period that is joined from more windows than this is taken to have no end on that side.</summary>
    private const int MostJoined = 2_000;

    /// <summary>Later periods are worked out each time.</summary>
    private const int MostKept = 1_024;

    private readonly Period[] once;
    private readonly Window[] repeating;
    private readonly (DateTimeOffset Start, TimeZoneInfo Zone)? clock;

    /// <summary>The first periods of a calendar that repeats, since clock times are slow to work out.</summary>
    private volatile Period[] kept = [];

    public Calendar(IEnumerable<Window> windows, Mission? mission)
    {
        List<Period> single = [];
        List<Window> repeats = [];
        foreach (var window in windows.OrderBy(window => window.From))
        {
            if (window.Every is not null)
                repeats.Add(window);
            else if (single is [.., var last] && window.From < last.Until)
                single[^1] = last with { Until = Math.Max(last.Until, window.Until) };
            else
                single.Add(new(window.From, window.Until));
        }
        (once, repeating) = ([.. single], [.. repeats]);
        if (Repeats && mission is { Start: { } start, TimeZone: { } name } && TimeZones.Find(name) is { } zone)
            clock = (start, zone);
    }

    /// <summary>One period without an end.</summary>
    public static Calendar Always { get; } = new([new Window(0, Minutes.Never)], null);

    public static Calendar Empty { get; } = new([], null);

    public bool Repeats => repeating.Length > 0;

    /// <summary>From this minute on, nothing changes but by repeats.</summary>
    public int SteadyFrom => repeating.Select(window => window.From)
        .Concat(once.Select(period => period.Until == Minutes.Never ? period.From : period.Until)).Append(0).Max();

    public IEnumerable<int> Cycles => repeating.Select(window => window.Every!.Value);

    /// <summary>The minutes after which all the calendars repeat together; null if none repeats.</summary>
    /// <param name="most">It is no longer than this, unless a single cycle is.</param>
    public static int? CommonCycle(IEnumerable<Calendar> calendars, int most)
    {
        int[] cycles = [.. calendars.SelectMany(calendar => calendar.Cycles).Distinct()];
        long common = 1;
        foreach (int every in cycles)
            common = Math.Min(most, common / Divisor(common, every) * every);
        return cycles.Length == 0 ? null : Math.Max((int)common, cycles.Max());
    }

    /// <summary>The period that holds the minute, if there is one.</summary>
    public Period? At(int minute) => Next(minute) is var period && period.From <= minute ? period : null;

    /// <summary>The first period that ends after the minute, or <see cref="Period.None"/>.</summary>
    public Period Next(int minute)
    {
        if (!Repeats || minute == Minutes.Never)
            return FirstEndingAfter(once, minute);
        var periods = kept;
        while (periods.Length < MostKept && (periods.Length == 0 || periods[^1].Until <= minute))
            kept = periods = Doubled(periods);
        return minute >= 0 && minute < periods[^1].Until ? FirstEndingAfter(periods, minute) : Joined(minute);
    }

    /// <summary>The periods that share a minute with the given ones, whole and in order.</summary>
    public IEnumerable<Period> Between(int from, int until)
    {
        for (var period = Next(from); period.From < until; period = Next(period.Until))
            yield return period;
    }

    private static long Divisor(long a, long b) => b == 0 ? a : Divisor(b, a % b);

    private Period[] Doubled(Period[] periods)
    {
        List<Period> more = periods.Length == 0 ? [Joined(0)] : [.. periods];
        while (more.Count < 2 * periods.Length && more[^1].Until != Minutes.Never)
            more.Add(Joined(more[^1].Until));
        return [.. more];
    }

    private Period Joined(int minute)
    {
        var (from, until) = FirstEndingAfter(minute);
        if (from == Minutes.Never)
            return Period.None;
        for (int joined = 0; from > 0 && FirstEndingAfter(from) is var before && before.From < from; joined++)
            from = joined < MostJoined ? before.From : 0;
        for (int joined = 0; FirstEndingAfter(until) is var after && after.From < until; joined++)
            until = joined < MostJoined ? after.Until : Minutes.Never;
        return new(from, until);
    }

    /// <summary>Of the single windows and repeats that end after the minute, the one that begins first.</summary>
    private Period FirstEndingAfter(int minute)
    {
        var first = FirstEndingAfter(once, minute);
        foreach (var window in minute < Limits.Makespan ? repeating : [])
        {
            if (RepeatEndingAfter(window, minute) is var repeat && repeat.From < first.From)
                first = repeat;
        }
        return first;
    }

    private static Period FirstEndingAfter(Period[] periods, int minute)
    {
        var (low, high) = (0, periods.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = periods[middle].Until > minute ? (low, middle) : (middle + 1, high);
        }
        return low < periods.Length ? periods[low] : Period.None;
    }

    private Period RepeatEndingAfter(Window window, int minute)
    {
        int every = window.Every!.Value;
        // A change of the clocks moves a repeat by less than its cycle, so the one before is early enough to try.
        for (int turn = Math.Max(0, (minute - window.Until) / every - (clock is null ? 0 : 1)); ; turn++)
        {
            var repeat = new Period(Later(window.From, turn, every), Later(window.Until, turn, every));
            if (repeat.Until > minute && repeat.From < repeat.Until)
                return repeat;
        }
    }

    private int Later(int minute, int turns, int every)
    {
        if (clock is not var (start, zone) || turns == 0 || every % Day != 0)
            return minute + turns * every;
        var local = TimeZoneInfo.ConvertTime(start.AddMinutes(minute), zone).DateTime.AddMinutes(turns * every);
        // A time that the clocks skip is passed at the moment when they jump.
        while (zone.IsInvalidTime(local))
            local = local.AddMinutes(1);
        return (int)Math.Round((new DateTimeOffset(local, zone.GetUtcOffset(local)) - start).TotalMinutes);
    }
}
