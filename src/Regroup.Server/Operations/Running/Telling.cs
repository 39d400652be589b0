using System.Security.Cryptography;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>What a team has to know of one visit. When the work is done, it sees for itself.</summary>
/// <param name="Stop">The minute at which it leaves the task unfinished.</param>
internal sealed record Visit(string Task, string Skill, int Start, int? Stop)
{
    public static Visit Of(Assignment work, string team) => new(
        work.Task, work.Crew.First(skill => skill.Value.Contains(team)).Key, work.Start,
        work.Cut is null ? null : work.Finish);
}

/// <summary>Holds what the plan in force asks of one team against what the team was last told.</summary>
internal sealed class Telling
{
    private readonly FollowedPlan plan;
    private readonly TeamOrders team;
    private readonly int now;
    private readonly List<Step> work;
    private readonly Visit[] told;

    /// <summary>The told visits from the last that is known to be over, up to and with the next.</summary>
    private readonly List<Visit> toldSoFar;

    /// <param name="told">Null if nobody has marked the team. It may still have the first plan on paper.</param>
    public Telling(FollowedPlan plan, TeamOrders team, Visit[]? told, int now)
    {
        (this.plan, this.team, this.now) = (plan, team, now);
        work = [.. team.Steps.Where(step => step.Work is not null)];
        Visits = [.. work.Select(step => Visit.Of(step.Work!, team.Team))];
        this.told = told ?? [.. plan.FirstWorkOf(team.Team).Select(first => Visit.Of(first, team.Team))];

        // A difference counts once it is no further off than the team's next visit. It goes on counting when its time
        // has passed, unless the team has reported later work.
        int known = work.FindLastIndex(step => plan.IsKnownOver(step.Work!) && ToldOf(step.Work!) >= 0);
        int count = work.Skip(known + 1).Count(step => step.From < now) + 1;
        toldSoFar = [.. this.told.Skip(known < 0 ? 0 : ToldOf(work[known].Work!) + 1).Take(count)];
        bool differs = !Visits.Skip(known + 1).Take(count).SequenceEqual(toldSoFar);
        bool isLost = team.Steps.Any(step => step is { Duty: Duty.Down, IsEndless: true });
        IsDue = !isLost && ((told is null && work.Exists(step => step.To > now)) || differs);
    }

    /// <summary>All of the team's visits under the plan in force, the past ones too.</summary>
    public Visit[] Visits { get; }

    /// <summary>The team must be told.</summary>
    public bool IsDue { get; }

    /// <summary>Of the orders that it must be told or, if there are none, of those that it has.</summary>
    public string Edition => Convert.ToHexStringLower(SHA256.HashData(Wire.Utf8(IsDue ? Visits : told)), 0, 8);

    /// <summary>The last minute to tell it: when it does something next, by its old orders or by the new.</summary>
    public int Deadline => toldSoFar.Except(Visits).Select(visit => visit.Start)
        .Concat(team.Steps.Where(step => step.IsActive && step.From >= now).Select(step => step.From))
        .Append(Minutes.Never).Min();

    /// <summary>What to say on the radio.</summary>
    public string Text => string.Join(' ', Sentences(plan.TimesAt(now)));

    /// <summary>The told visit that this work stands for: the last on its task to begin before it ended.</summary>
    private int ToldOf(Assignment done) =>
        Array.FindLastIndex(told, visit => visit.Task == done.Task && visit.Start < done.Finish);

    private IEnumerable<string> Sentences(Func<int, string> time)
    {
        var ahead = work.FindAll(step => step.From >= now);
        var last = work.FindLast(step => step.From < now);
        if (last is { Work.Cut: Cut.Paused or Cut.Lost } && !told.Contains(Visit.Of(last.Work, team.Team)))
            yield return $"Stop work on {last.Task}.";
        if (toldSoFar.Find(visit => !Array.Exists(Visits, own => own.Task == visit.Task)) is { } dropped)
            yield return $"Do not go to {dropped.Task}.";
        if (team.Steps.FirstOrDefault(step => step.Duty == Duty.Down && step.From <= now && now < step.To) is { } down)
            yield return $"Out of service until {time(down.To)}.";
        if (last?.To > now)
        {
            bool isKnown = Array.Exists(told, visit => (visit.Task, visit.Start) == (last.Task, last.From));
            yield return $"{(isKnown ? "Carry on with" : "Work now on")} {Job(last)} until {time(last.To)}.";
        }

        if (ahead is not [var next, .. var later])
        {
            yield return (last?.To > now ? "Then stand by" : "Stand by") + (team.Base is null ? "." : " at base.");
            yield break;
        }
        var drive = team.Steps.FirstOrDefault(step =>
            step.Duty == Duty.Drive && step.Task == next.Task && step.From >= now && step.To <= next.From);
        yield return $"Next: {Job(next)} at {time(next.From)}"
            + (next.Partners is "" ? "" : $", with {next.Partners}")
            + (drive is null ? "." : $"; leave at {time(drive.From)}.");
        if (later.Count > 0)
        {
            yield return $"Then {string.Join(", ", later.Take(2).Select(it => $"{it.Task} at {time(it.From)}"))}"
                + (later.Count > 2 ? $" and {later.Count - 2} more." : ".");
        }
    }

    private static string Job(Step step) => $"{step.Task} ({step.Skill})";
}
