using Regroup.Formats;

namespace Regroup.Server;

/// <summary>What to ask before taking a report that is valid, but likely a slip.</summary>
internal static class Questions
{
    /// <summary>The minutes past the last report, or past a running clock, from which a report is doubted.</summary>
    private const int PastLastReport = 120, PastClock = 15;

    /// <summary>An end that was typed for a little earlier than the report lies almost a day ahead.</summary>
    private const int AlmostADay = 21 * 60;

    /// <param name="now">Set if the sender has a running clock.</param>
    public static string? About(Replayed plans, Plan following, Amendment entered, int? now, Clock clock)
    {
        var (at, events) = entered.Report.Disruption;
        int from = Math.Max(plans.Situation.Now, now ?? 0);
        if (at - from >= (now is null ? PastLastReport : PastClock))
            return Leap(from, at, following, clock);
        var doubts = events.Select(happening => happening switch
        {
            TaskDone done when plans.Situation.ReportedFinish(done.Task) is null =>
                TooSoon(done.Task, done.Finish ?? at, following),
            TeamDown down => TooLong(down.Until - at),
            Hazard hazard => TooLong(hazard.Until - at),
            _ => null,
        });
        return doubts.OfType<string>().Distinct().ToList() is [_, ..] some
            ? $"{string.Join(' ', some)} Is that right?"
            : null;
    }

    private static string Leap(int from, int at, Plan following, Clock clock)
    {
        int done = following.Assignments.Count(work => work.Cut is null && work.Finish > from && work.Finish <= at);
        return $"This moves the mission on by {Phrases.Duration(at - from)}, to {clock.Short(at)}"
            + (done > 0 ? $", and takes {AdviceFormatter.Count(done, "more task")} as done" : "")
            + ". Is the time right?";
    }

    private static string? TooSoon(string task, int finish, Plan following)
    {
        var visits = following.Assignments.Where(work => work.Task == task && work.Cut != Cut.Lost).ToList();
        int planned = visits.Sum(work => work.Finish - work.Start);
        int spent = visits.Sum(work => Math.Max(0, Math.Min(work.Finish, finish) - work.Start));
        return 2 * spent >= planned ? null
            : spent == 0 ? $"No team had begun {task}."
            : $"{task} was to take {Phrases.Duration(planned)}, and would have taken {Phrases.Duration(spent)}.";
    }

    private static string? TooLong(int? minutes) =>
        minutes is > AlmostADay and < Calendar.Day ? $"That is {Phrases.Duration(minutes.Value)} from then." : null;
}
