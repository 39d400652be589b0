namespace Regroup.Search;

/// <summary>A team's next step in the plan that was being followed.</summary>
/// <param name="Job">Or one of the two constants.</param>
internal readonly record struct StandingOrder(int Job, int Need = 0, int Start = 0)
{
    public const int None = -1;

    /// <summary>
    /// No plan can change whether the team must be told: it was stopped, is lost, or its task is gone.
    /// </summary>
    public const int Void = -2;

    public bool IsChangedBy(StandingOrder next) => Job != Void && next != this;
}

/// <summary>After a disruption, looks for the best solution that gives new orders to few teams.</summary>
internal static class FewChanges
{
    /// <summary>Telling one more team must gain this share of the objectives.</summary>
    public const double PricePerTeam = 0.02;

    /// <summary>Time weighs this many times as much as cost or quality, each as a share of its figure.</summary>
    private const double TimeWeight = 3;

    /// <summary>Less of a gain than this share is not worth a plan of its own.</summary>
    private const double Noticeable = 0.005;

    private const double Heat = 0.6, MostSweeps = 20_000;

    /// <param name="leastChange">It starts from this, and may tell a few teams more.</param>
    /// <returns>The least change itself, if nothing better was found.</returns>
    public static Solution Find(SearchRun run, Workers workers, Solution leastChange, double until)
    {
        var (problem, decoder) = (run.Problem, new Decoder(run.Problem));
        int toldAtLeast = Told(decoder, problem, leastChange);
        int mostTold = toldAtLeast + Math.Max(2, problem.TeamCount / 10);
        var held = Holding(problem, decoder.Start) with { MostTold = mostTold };
        var lap = new Lap(leastChange, WeightsFor(leastChange.Score, run.Options.Objectives), Heat)
        {
            Sweeps = Math.Min(MostSweeps, (until - run.Fraction) * workers.Sweeps / workers.Width),
        };

        var ends = new Solution?[workers.Width];
        workers.Run(ends.Length, until, (index, _, budget, rng, found) =>
        {
            var router = workers.RouterFor(held);
            long most = (long)(MostSweeps * problem.Jobs.Length);
            long evaluations = router.Run(lap, budget.AtMost(most), rng, known: null, found: null);
            found.Add(ends[index] = new Decoder(problem).Evaluate(Array.ConvertAll(router.Last().Bookings, booking =>
                booking with { NotBefore = held.Jobs[booking.Job].Release })));
            return evaluations;
        });

        double Burden(Solution solution, int told) => lap.Weights.Dot(solution.Score) * (1 + PricePerTeam * told);
        var (best, least) = (leastChange, Burden(leastChange, toldAtLeast) * (1 - Noticeable));
        foreach (var end in ends.OfType<Solution>().Select(new Repair(problem).Completed))
        {
            int told = Told(decoder, problem, end), order = end.Score.Violation.CompareTo(best.Score.Violation);
            if (told <= mostTold && (order < 0 || (order == 0 && Burden(end, told) < least)))
                (best, least) = (end, Burden(end, told));
        }
        return best;
    }

    /// <summary>The problem in which no job that some team is to do next starts before its time.</summary>
    /// <param name="starts">By job, those of the least change.</param>
    private static Problem Holding(Problem problem, int[] starts)
    {
        Job[] jobs = [.. problem.Jobs];
        foreach (var (job, _, start) in problem.StandingOrders!)
        {
            if (job >= 0 && starts[job] == start)
                jobs[job] = jobs[job] with { Release = start };
        }
        // Counting the changes of crew lets each of them have a price.
        return problem with { Jobs = jobs, MaxChanges = problem.MaxChanges ?? jobs.Length };
    }

    private static Point WeightsFor(Score score, IReadOnlyList<Objective> objectives)
    {
        double Of(Objective objective) =>
            objectives.Contains(objective) && score[objective] > 0 ? 1 / score[objective] : 0;
        return new(TimeWeight * Of(Objective.Makespan), Of(Objective.Cost), Of(Objective.Quality));
    }

    /// <summary>How many teams get new orders: another next job, skill or start.</summary>
    private static int Told(Decoder decoder, Problem problem, Solution solution)
    {
        var next = new StandingOrder[problem.TeamCount];
        Array.Fill(next, new(StandingOrder.None));
        foreach (var visit in Enumerable.Reverse(decoder.VisitsOf(solution)))
        {
            foreach (var (team, need) in visit.Crew)
                next[team] = new(visit.Job, need, visit.Start);
        }
        return next.Where((step, team) => problem.StandingOrders![team].IsChangedBy(step)).Count();
    }
}
