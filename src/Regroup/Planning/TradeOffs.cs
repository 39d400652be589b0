using Regroup.Search;

namespace Regroup;

/// <summary>Finds the objectives that would only make plans differ in ways that mean nothing.</summary>
internal static class TradeOffs
{
    /// <summary>
    /// Where all teams are equally good, the quality loss only rewards crowding and waiting. Where a unit of work costs
    /// or gathers the same whoever does it, crews differ by no more than rounding up to whole minutes.
    /// </summary>
    public static bool IsReal(Objective objective, Problem problem) => objective switch
    {
        _ when problem.Jobs.Length == 0 => true,
        Objective.Cost => Array.Exists(problem.Units, unit => unit.TravelCost > 0)
            || (Range(problem, roster => roster.Cost).Most > 0
                && VariesBeyondRounding(problem, roster => roster.Cost)),
        Objective.Quality => Range(problem, roster => roster.Quality) is var (least, most) && least < most
            && VariesBeyondRounding(problem, roster => roster.Quality),
        _ => true,
    };

    private static HashSet<Roster> Rosters(Problem problem)
    {
        HashSet<Roster> rosters = [];
        foreach (var job in problem.Jobs)
        {
            foreach (var need in job.Needs)
                rosters.Add(need.Roster);
        }
        return rosters;
    }

    private static (double Least, double Most) Range(Problem problem, Func<Roster, double[]> perMinute)
    {
        var (least, most) = (double.PositiveInfinity, 0.0);
        foreach (var roster in Rosters(problem))
        {
            foreach (int team in roster.Teams)
                (least, most) = (Math.Min(least, perMinute(roster)[team]), Math.Max(most, perMinute(roster)[team]));
        }
        return (least, most);
    }

    private static bool VariesBeyondRounding(Problem problem, Func<Roster, double[]> perMinute)
    {
        bool Varies(Roster roster)
        {
            var perWork = Array.ConvertAll(roster.Teams, team => perMinute(roster)[team] / roster.Rate[team]);
            return perWork.Max() > perWork.Min() * (1 + 1e-9);
        }
        // A team that prepares, or waits for another skill, takes time without doing work.
        return Array.Exists(problem.Jobs, job => job.Needs.Length > 1 || (job.Needs.Length == 1 && job.Prep > 0))
            || Rosters(problem).Any(Varies);
    }
}
