namespace Regroup.Search;

/// <summary>
/// The checking mode: works out plainly and from scratch what the moves keep up to date step by step.
/// </summary>
internal sealed class Audit(Problem problem, Chain chain)
{
    /// <exception cref="InvalidOperationException">Something differs.</exception>
    public void CheckPaths()
    {
        var (draft, paths) = (chain.Draft, chain.Paths);
        var weights = new double?[problem.Jobs.Length];
        var teams =
            problem.TeamFreeAt.Select((free, team) => (Weight: Weigh(free), Site: problem.TeamSite[team])).ToArray();
        double total = paths.FixedWeight;
        foreach (int index in paths.RunsForward ? draft.Order : Enumerable.Reverse(draft.Order))
        {
            var (job, crew) = (problem.Jobs[index], draft.CrewOf(index).ToArray());
            Require(crew.DistinctBy(seat => seat.Team).Count() == crew.Length, $"job {index} seats a team twice");
            Require(
                crew.All(seat => job.Needs[seat.Need].Roster.Rate[seat.Team] > 0), $"job {index} has an unable team");
            Require(job.EffortOf(crew) == draft.Efforts[index], $"job {index} has a stale effort");
            Require(weights[index] is null, $"job {index} is in the order twice");
            Require(job.Predecessors.All(before => weights[before] is not null), $"job {index} comes too early");

            double head = Weigh(job.Release) + job.Predecessors.Sum(before => weights[before]!.Value)
                + crew.Sum(seat => teams[seat.Team].Weight
                    * Weigh(problem.Drive(seat.Team, problem.Legs[teams[seat.Team].Site, job.Site])));
            double weight = head * Weigh(draft.Efforts[index].Duration) * paths.Span(0, crew.Length);
            foreach (var seat in crew)
                teams[seat.Team] = (weight, job.Site);
            (weights[index], total) = (weight, total + weight * paths.EndOf(index));
        }
        Require(Math.Abs(paths.Total - total) <= 1e-7 * paths.Peak, $"the paths weigh {total}, not {paths.Total}");
    }

    /// <summary>Checks a draft's score while its order runs forward, forgiving the rounding of running sums.</summary>
    public static void CheckScore(Problem problem, Draft draft, Score score)
    {
        static bool Near(double a, double b) => Math.Abs(a - b) <= 1e-9 * (1 + a);

        var solution = draft.Freeze(score);
        var plain = new Decoder(problem).Evaluate(solution.Order, solution.Crews).Score;
        Require(plain.Makespan == score.Makespan && Near(plain.Cost, score.Cost) && Near(plain.Loss, score.Loss)
            && plain.Violation.CompareTo(score.Violation) == 0, $"the draft scores {plain}, not {score}");
    }

    /// <summary>
    /// Checks the times that moves on routes keep up against those that the decoder gives from scratch.
    /// </summary>
    public static void CheckRoutes(RouteChain chain)
    {
        var (kept, plain) = (chain.Score, chain.Freeze().Score);
        // The decoder may find time for a job that the routes leave undone.
        if (plain.Violation.Undone < kept.Violation.Undone - 1e-6)
            return;
        static bool Near(double a, double b) => Math.Abs(a - b) <= 1e-7 * (1 + Math.Abs(a));
        Require(plain.Makespan == kept.Makespan && plain.Driving == kept.Driving && Near(plain.Wait, kept.Wait)
            && Near(plain.Cost, kept.Cost) && Near(plain.Loss, kept.Loss)
            && Near(plain.Violation.Lateness, kept.Violation.Lateness)
            && plain.Violation.MissedPins == kept.Violation.MissedPins, $"the routes score {plain}, not {kept}");
    }

    public static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidOperationException($"The search lost track: {otherwise}.");
    }

    private double Weigh(int minutes) => Math.Exp(Math.Min(minutes / chain.Paths.Softness, 690));
}
