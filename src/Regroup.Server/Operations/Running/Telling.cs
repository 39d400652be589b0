using System.Security.Cryptography;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Holds what the plan in force asks of one team against what the team was last told.</summary>
internal sealed class Telling
{
    /// <summary>The visits after the next that the radio text names.</summary>
    private const int MostNamed = 2;

    private readonly FollowedPlan plan;
    private readonly TeamOrders team;
    private readonly int now;
    private readonly List<Step> work;
    private readonly Visit[] told;

    /// <summary>The visits after the last that is known to be over: as they were told, and as they are.</summary>
    private readonly Visit[] toldOpen, open;

    /// <summary>How many of the open visits are compared: those that have begun, and the next.</summary>
    private readonly int compared;

    /// <param name="told">Null if nobody has marked the team. It may still have the first plan on paper.</param>
    public Telling(FollowedPlan plan, TeamOrders team, Visit[]? told, int now)
    {
        (this.plan, this.team, this.now) = (plan, team, now);
        work = [.. team.Steps.Where(step => step.Work is not null)];
        Visits = [.. work.Select(step => plan.Visits.Of(step.Work!, team.Team))];
        this.told = told ?? [.. plan.FirstWorkOf(team.Team).Select(first => Visit.Of(first, team.Team))];

        // A difference counts once it is no further off than the team's next visit. It goes on counting when its time
        // has passed, unless the team has reported later work.
        int known = work.FindLastIndex(step => plan.Evidence.HasEnded(step.Work!) && ToldOf(step.Work!) >= 0);
        compared = work.Skip(known + 1).Count(step => step.From < now) + 1;
        toldOpen = this.told[(known < 0 ? 0 : ToldOf(work[known].Work!) + 1)..];
        open = Visits[(known + 1)..];
        bool differs = !open.Take(compared).SequenceEqual(toldOpen.Take(compared));
        bool isLost = team.Steps.Any(step => step is { Duty: Duty.Down, IsEndless: true });
        IsDue = !isLost && ((told is null && open is not []) || differs);
    }

    /// <summary>All of the team's visits under the plan in force, the past ones too.</summary>
    public Visit[] Visits { get; }

    /// <summary>The team must be told.</summary>
    public bool IsDue { get; }

    /// <summary>Of the orders that it must be told or, if there are none, of those that it has.</summary>
    public string Edition => Convert.ToHexStringLower(SHA256.HashData(Wire.Utf8(IsDue ? Visits : told)), 0, 8);

    /// <summary>The last minute to tell it: when it does something next, by its old orders or by the new.</summary>
    public int Deadline => toldOpen.Take(compared).Except(Visits).Select(visit => visit.Start)
        .Concat(team.Steps.Where(step => step.IsActive && step.From >= now).Select(step => step.From))
        .Append(Minutes.Never).Min();

    /// <summary>What to say on the radio.</summary>
    public string Text => string.Join(' ', Sentences(plan.TimesAt(now)));

    /// <summary>The team has the jobs that it was told, on the same days, and only their times have moved.</summary>
    /// <param name="closed">A task that the team itself has ended or given up.</param>
    public bool KeepsItsJobs(string? closed)
    {
        IEnumerable<(string, string, int)> Jobs(Visit[] visits) => visits.Where(visit => visit.Task != closed)
            .Select(visit => (visit.Task, visit.Skill, plan.Orders.Clock.DayOf(visit.Start)))
            .Distinct().Take(compared + MostNamed);
        return Jobs(open).SequenceEqual(Jobs(toldOpen));
    }

    /// <summary>The told visit that this work stands for: the last on its task to begin before it ended.</summary>
    private int ToldOf(Assignment done) =>
        Array.FindLastIndex(told, visit => visit.Task == done.Task && visit.Start < done.Finish);

    private IEnumerable<string> Sentences(Func<int, string> time)
    {
        var ahead = work.FindAll(step => step.From >= now);
        var last = work.FindLast(step => step.From < now);
        var current = last is null ? null : plan.Visits.Of(last.Work!, team.Team);
        bool isReopened = current is { Reopened: not null }
            && !Array.Exists(told, visit => visit.Reopened == current.Reopened);
        if (isReopened)
            yield return $"{last!.Task} is not done: that report was withdrawn.";
        if (last is { Work.Cut: Cut.Paused or Cut.Lost } && !told.Contains(current))
            yield return $"Stop work on {last.Task}.";
        string[] dropped =
        [
            .. toldOpen
                .Where(visit => !work.Exists(own => own.Task == visit.Task && own.To > Math.Min(now, visit.Start)))
                .Select(visit => visit.Task).Distinct(),
        ];
        if (dropped is not [])
            yield return $"Do not go to {Remarks.Some(dropped)}.";
        if (team.Steps.FirstOrDefault(step => step.Duty == Duty.Down && step.From <= now && now < step.To) is { } down)
            yield return $"Out of service until {(down.IsEndless ? "further notice" : time(down.To))}.";
        if (last?.To > now)
        {
            bool isKnown = Array.Exists(told, visit => (visit.Task, visit.Start) == (last.Task, last.From));
            string order = isReopened ? "Go back to" : isKnown ? "Carry on with" : "Work now on";
            yield return $"{order} {Job(last)} until {time(last.To)}.";
        }

        int nextStart = ahead.FirstOrDefault()?.From ?? Minutes.Never;
        var home = team.Steps.FirstOrDefault(step => step.IsWayHome && step.To > now && step.From < nextStart);
        if (home is not null)
            yield return plan.Orders.TitleOf(home) + (home.From > now ? $" at {time(home.From)}." : ".");
        if (ahead is not [var next, .. var later])
        {
            yield return (last?.To > now || home is not null ? "Then stand by" : "Stand by")
                + (team.Base is null ? "." : " at base.");
            yield break;
        }
        var drive = team.Steps.FirstOrDefault(step =>
            step.Duty == Duty.Drive && step.Task == next.Task && step.From >= now && step.To <= next.From);
        int? before = Array.Find(toldOpen, visit => visit.Task == next.Task && visit.Start >= now)?.Start;
        bool hasMoved = before is not null && !ahead.Exists(step => step.Task == next.Task && step.From == before);
        yield return $"Next: {Job(next)} at {time(next.From)}"
            + (hasMoved ? $" instead of {time(before!.Value)}" : "")
            + (next.Partners is "" ? "" : $", with {next.Partners}")
            + (drive is null ? "." : $"; leave at {time(drive.From)}.");
        if (later.Count > 0)
        {
            var named = later.Take(MostNamed).Select(it => $"{it.Task} at {time(it.From)}");
            yield return "Then " + string.Join(", ", named)
                + (later.Count > MostNamed ? $" and {later.Count - MostNamed} more." : ".");
        }
    }

    private static string Job(Step step) => $"{step.Task} ({step.Skill})";
}
