using Regroup.Search;

namespace Regroup;

/// <summary>Says why a task cannot be done, and what would be enough where a limit is the cause.</summary>
internal static class UnservedReason
{
    public static UnservedTask After(MissionTask task, MissionTask blocker) =>
        Unserved(task, [new(ReasonCode.AfterUnserved) { Task = blocker.Id }]);

    public static UnservedTask NoCrew(Situation situation, Job job, Staffing staffing)
    {
        var task = situation.Tasks[job.Task];
        return Unserved(task, Array.FindAll(job.Needs, need => need.Roster.Teams.Length == 0) is [var unmet, ..]
            ? [WithoutTeam(situation, task, unmet.Skill), .. Barred(task), .. Near(situation, task, unmet.Skill)]
            : [.. BeyondLimits(situation, task, job, staffing), .. Barred(task)]);
    }

    /// <summary>For a task that has a crew, but gets no time. It is the same in every plan.</summary>
    public static UnservedTask OutOfTime(Situation situation, Job job) =>
        Unserved(situation.Tasks[job.Task], [new TimeShortage(situation, job).Reason()]);

    private static UnservedTask Unserved(MissionTask task, Reason[] why) =>
        new(task.Id, ReasonText.Of(why)) { Why = why };

    private static Reason[] Barred(MissionTask task) =>
        task.Pin is { Without: [_, ..] barred } ? [new(ReasonCode.PinBars) { Teams = barred }] : [];

    /// <summary>A skill that no team has may be a slip for one that the task does not name yet.</summary>
    private static Reason[] Near(Situation situation, MissionTask task, string skill)
    {
        var held = situation.Mission.Teams.SelectMany(team => team.Skills.Keys).Distinct().ToList();
        return !held.Contains(skill) && Spelling.Nearest(skill, held.Except(task.Work.Keys)) is { } near
            ? [new(ReasonCode.NearSkill) { Skills = [near] }]
            : [];
    }

    private static Reason WithoutTeam(Situation situation, MissionTask task, string skill)
    {
        var holders = situation.Mission.Teams.Where(team => team.Skills.ContainsKey(skill)).Select(team => team.Id);
        var inService = holders.Where(id => !situation.Teams[situation.TeamIndex[id]].IsLost);
        Reason reason = !holders.Any() ? new(ReasonCode.NoSkill)
            : !inService.Any() ? new(ReasonCode.SkillDown)
            : !inService.Except(task.Pin?.Without ?? []).Any() ? new(ReasonCode.SkillBarred)
            : new(ReasonCode.Unreachable) { Place = task.Place };
        return reason with { Skills = [skill] };
    }

    private static List<Reason> BeyondLimits(Situation situation, MissionTask task, Job job, Staffing staffing)
    {
        int allTeams = situation.Teams.Count;
        bool Fits(int duration, int teams) =>
            staffing.Any(job with { Horizon = duration, MaxTeams = teams }) is not null;
        int longest = job.Prep + Minutes.RoundUp(job.Needs
            .Select(need => need.Work / need.Roster.Rate[need.Roster.Teams[^1]]).DefaultIfEmpty().Max());
        if (!Fits(longest, allTeams))
            return [new(ReasonCode.TooFewTeams) { Skills = [.. job.Needs.Select(need => need.Skill)] }];

        int LeastDuration(int teams) => Least(job.Horizon, longest, duration => Fits(duration, teams));
        var enough = new Reason(ReasonCode.Enough);
        List<Reason> remedies = [];
        if (Fits(longest, job.MaxTeams))
            remedies.Add(enough with { Minutes = LeastDuration(job.MaxTeams) });
        if (Fits(job.Horizon, allTeams))
            remedies.Add(enough with { Count = Least(job.MaxTeams, allTeams, teams => Fits(job.Horizon, teams)) });
        if (remedies.Count == 0)
            remedies.Add(enough with { Count = job.Needs.Length, Minutes = LeastDuration(job.Needs.Length) });
        return [new(ReasonCode.LimitsTooTight) { Count = task.MaxTeams, Minutes = task.MaxDuration }, .. remedies];
    }

    /// <summary>The least value in a range that is enough, given that the highest is.</summary>
    private static int Least(int low, int high, Func<int, bool> isEnough)
    {
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            (low, high) = isEnough(middle) ? (low, middle) : (middle + 1, high);
        }
        return high;
    }
}
