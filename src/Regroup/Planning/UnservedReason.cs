using Regroup.Search;

namespace Regroup;

/// <summary>Says why a task cannot be done, and what would be enough where a limit is the cause.</summary>
internal static class UnservedReason
{
    public static string After(MissionTask blocker) => $"It comes after '{blocker.Id}', which is unserved.";

    public static string NoCrew(Situation situation, Job job, Staffing staffing)
    {
        var task = situation.Tasks[job.Task];
        string reason = Obstacle(situation, task, job, staffing);
        return task.Pin is { Without: [_, ..] barred }
            ? $"{reason} Its pin keeps off {string.Join(", ", barred.Select(id => $"'{id}'"))}."
            : reason;
    }

    private static string Obstacle(Situation situation, MissionTask task, Job job, Staffing staffing)
    {
        foreach (var need in job.Needs.Where(need => need.Roster.Teams.Length == 0))
        {
            var holders =
                situation.Mission.Teams.Where(team => team.Skills.ContainsKey(need.Skill)).Select(team => team.Id);
            var inService = holders.Where(id => !situation.Teams[situation.TeamIndex[id]].IsLost);
            return !holders.Any() ? $"No team has the skill '{need.Skill}'."
                : !inService.Any() ? $"Every team with the skill '{need.Skill}' is down."
                : !inService.Except(task.Pin?.Without ?? []).Any()
                    ? $"No team with the skill '{need.Skill}' may join it."
                : $"'{task.Place}' is unreachable: no team with the skill '{need.Skill}' has a way there and back.";
        }

        int allTeams = situation.Teams.Count;
        bool Fits(int duration, int teams) =>
            staffing.Any(job with { Horizon = duration, MaxTeams = teams }) is not null;
        int longest = job.Prep + Minutes.RoundUp(job.Needs
            .Select(need => need.Work / need.Roster.Rate[need.Roster.Teams[^1]]).DefaultIfEmpty().Max());
        if (!Fits(longest, allTeams))
        {
            return $"Its skills ({string.Join(", ", job.Needs.Select(need => $"'{need.Skill}'"))}) each need a team "
                + "of their own, and too few teams can come.";
        }

        List<string> remedies = [];
        if (Fits(longest, job.MaxTeams))
            remedies.Add($"a maxDuration of {Least(job.Horizon, longest, duration => Fits(duration, job.MaxTeams))}");
        if (Fits(job.Horizon, allTeams))
            remedies.Add($"a maxTeams of {Least(job.MaxTeams, allTeams, teams => Fits(job.Horizon, teams))}");
        if (remedies.Count == 0)
        {
            int duration = Least(job.Horizon, longest, duration => Fits(duration, job.Needs.Length));
            remedies.Add($"a maxTeams of {job.Needs.Length} with a maxDuration of {duration}");
        }
        string size = task.MaxTeams is { } most ? $" of at most {most} team{(most == 1 ? "" : "s")}" : "";
        string time = task.MaxDuration is { } limit ? $" within {limit} minutes" : "";
        return $"No crew{size} can do it{time}; {string.Join(" or ", remedies)} would be enough.";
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
