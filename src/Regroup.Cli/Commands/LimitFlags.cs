using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

/// <summary>The options that narrow the search to plans within limits.</summary>
internal static class LimitFlags
{
    private static readonly Option<string> DoneBy = Flag.Of("--done-by", "TIME",
        "Offer only plans that end by then: 570 or 9h30 since the start, or 18:00 by the clock.");

    private static readonly Option<string> MaxCost =
        Flag.Of("--max-cost", "N", "Offer only plans that cost at most this.");

    private static readonly Option<string> MaxQualityLoss =
        Flag.Of("--max-quality-loss", "N", "Offer only plans that lose at most this much quality.");

    private static readonly Option<string> MaxWait = Flag.Of("--max-wait", "LENGTH",
        "Offer only plans whose tasks are done within this time on average, by priority: 600 or 10h.");

    public static Option<string> MaxChanges { get; } = Flag.Of("--max-changes", "N",
        "Give at most this many tasks another crew, or as many as the events force.");

    public static Option[] All => [DoneBy, MaxCost, MaxQualityLoss, MaxWait];

    /// <param name="now">A time by the clock means its next occurrence from this minute on.</param>
    /// <exception cref="InputException">Names every option with a bad value.</exception>
    public static SearchOptions Apply(ParseResult parsed, SearchOptions options, Mission mission, int now)
    {
        var values = new FlagReader(parsed);
        var limits = new PlanLimits
        {
            Makespan = parsed.GetValue(DoneBy) is { } time ? ReadTime(parsed, time, mission, now, values) : null,
            Cost = values.Number(MaxCost, Limits.Total.Min, Limits.Total.Max),
            QualityLoss = values.Number(MaxQualityLoss, Limits.Total.Min, Limits.Total.Max),
            Wait = parsed.GetValue(MaxWait) is { } length ? ReadWait(length, values) : null,
        };
        int? maxChanges = values.Number(MaxChanges, 0, Limits.Tasks);
        values.ThrowIfBad();
        bool isLimited = limits is not { Makespan: null, Cost: null, QualityLoss: null, Wait: null };
        return options with { Limits = isLimited ? limits : null, MaxChanges = maxChanges };
    }

    private static double? ReadWait(string text, FlagReader values)
    {
        try
        {
            double minutes = Durations.Parse(text);
            if (!Limits.Moment.Contains(minutes))
                values.Refuse(MaxWait, Limits.Moment.Objection(minutes));
            return minutes;
        }
        catch (FormatException wrong)
        {
            values.Refuse(MaxWait, wrong.Message);
            return null;
        }
    }

    private static int? ReadTime(ParseResult parsed, string text, Mission mission, int now, FlagReader values)
    {
        try
        {
            var clock = new MissionClock(mission);
            string time = new TimeHabit(EventFlags.TimesIn(parsed))
                .Spell(text, clock, doubt => new Remarks(Screen.Tell).Warn(null, $"{DoneBy.Name}: {doubt}"));
            int minute = clock.Moment(time, now);
            if (!Limits.Moment.Contains(minute))
                values.Refuse(DoneBy, Limits.Moment.Objection(minute));
            else if (minute < now)
                values.Refuse(DoneBy, $"'{text}' is minute {minute}, before the disruption at minute {now}. "
                    + "Times count from the mission's start.");
            return minute;
        }
        catch (FormatException wrong)
        {
            values.Refuse(DoneBy, wrong.Message);
            return null;
        }
    }
}
