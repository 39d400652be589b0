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
            || (Figures(problem, roster => roster.Cost).Any(cost => cost > 0)
                && VariesBeyondRounding(problem, roster => roster.Cost)),
        Objective.Quality => Figures(problem, roster => roster.Quality).Distinct().Skip(1).Any()
            && VariesBeyondRounding(problem, roster => roster.Quality),
        _ => true,
    };

    private static IEnumerable<Roster> Rosters(Problem problem) =>
        problem.Jobs.SelectMany(job => job.Needs, (_, need) => need.Roster).Distinct();

    private static IEnumerable<double> Figures(Problem problem, Func<Roster, double[]> perMinute) =>
        Rosters(problem).SelectMany(roster => roster.Teams, (roster, team) => perMinute(roster)[team]);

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
