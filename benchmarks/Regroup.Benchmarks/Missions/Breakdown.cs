namespace Regroup.Benchmarks;

internal static class Breakdown
{
    /// <summary>The team with the most minutes of work is lost for good, at a quarter of the makespan.</summary>
    public static Disruption Of(Plan followed)
    {
        var busiest = followed.Assignments
            .SelectMany(work => work.Teams, (work, team) => (Team: team, Minutes: work.Finish - work.Start))
            .GroupBy(stint => stint.Team, stint => stint.Minutes)
            .OrderByDescending(team => team.Sum()).ThenBy(team => team.Key, StringComparer.Ordinal)
            .First();
        return new(followed.Makespan / 4, [new TeamDown(busiest.Key)]);
    }
}
