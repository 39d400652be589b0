namespace Regroup.Formats;

/// <summary>The task of classic project scheduling: a fixed duration, and so many teams on each skill.</summary>
internal static class Activity
{
    /// <summary>
    /// For teams of rate 1. The limit on the duration allows no fewer teams on a skill than it demands, and the limit
    /// on the crew then allows no more.
    /// </summary>
    public static MissionTask ToTask(
        int number, int duration, IEnumerable<(string Skill, int Teams)> demands, IEnumerable<int> after)
    {
        var task = new MissionTask($"{number}") { After = [.. after.Distinct().Select(before => $"{before}")] };
        List<(string Skill, int Teams)> needs = [.. demands.Where(demand => demand.Teams > 0)];
        if (duration == 0 || needs.Count == 0)
            return task with { Prep = duration };
        return task with
        {
            Work = needs.ToDictionary(need => need.Skill, need => (double)duration * need.Teams),
            MaxDuration = duration,
            MaxTeams = int.CreateSaturating(needs.Sum(need => (long)need.Teams)),
        };
    }
}
