namespace Regroup.Search.Bounding;

/// <summary>
/// Branch and bound for a job's best crew in one objective, where the makespan stands for the job's duration. The most
/// promising window of durations is halved until it is narrow, and then filled with distinct teams, need by need.
/// </summary>
internal sealed class BranchAndBound(Job job, Shortlist[] lists, Objective objective, int budget)
{
    /// <summary>A branch must promise to gain this share, or ties would be searched for their rounding.</summary>
    private const double LeastGain = 1e-13;

    private const double FirstReach = 0.002;

    private readonly Relaxation relaxation = new(job, lists, objective);
    private readonly PriorityQueue<Window, double> open = new();
    private readonly Seat[] crew = new Seat[job.MaxTeams];
    private readonly bool[] seated = new bool[job.Needs[0].Roster.Rate.Length];
    private BestCrew best = BestCrew.Known(job, objective);
    private double cutoff, lowestCut;
    private int steps, stopAt;

    private double ToBeat => best.Value * (1 - LeastGain);

    /// <param name="shortest">No crew works for fewer minutes.</param>
    /// <returns>The bound equals the crew's value unless the budget of steps ran out.</returns>
    public BestCrew Run(int shortest)
    {
        // Quality gains from a long duration, so some need has to be slow enough to cause it.
        int longest = job.Horizon - job.Prep;
        for (int need = 0; need < (objective == Objective.Quality ? lists.Length : 1); need++)
            Open(new Window(shortest, longest, objective == Objective.Quality ? need : -1, FirstReach), 0);

        while (open.TryDequeue(out var window, out double bound) && bound < ToBeat)
        {
            if (steps >= budget)
                return new Climb(job, lists, objective, best, budget / 2).Run() with { Bound = bound };
            if (window.Longest - window.Shortest > window.Shortest / 256)
                Halve(window, bound);
            else
                Fill(window, bound);
        }
        return best with { Bound = best.Value };
    }

    private void Halve(Window window, double bound)
    {
        int middle = window.Shortest + (window.Longest - window.Shortest) / 2;
        Open(window with { Longest = middle }, bound);
        Open(window with { Shortest = middle + 1 }, bound);
    }

    private void Open(Window window, double atLeast)
    {
        double bound = Math.Max(atLeast, relaxation.Bound(window, ref steps));
        if (bound < ToBeat)
            open.Enqueue(window, bound);
    }

    /// <summary>Looks just above the bound, which raises it fast; late in the budget, takes any better crew.</summary>
    private void Fill(Window window, double bound)
    {
        relaxation.Bound(window, ref steps);
        (cutoff, stopAt) = steps < budget * 3 / 4
            ? (Math.Min(ToBeat, Math.BitIncrement(bound * (1 + window.Reach))), budget * 3 / 4)
            : (ToBeat, budget);
        lowestCut = double.PositiveInfinity;
        Staff(0, 0, 0);
        open.Enqueue(window with { Reach = 2 * window.Reach }, steps < stopAt ? lowestCut : bound);
    }

    /// <summary>Tries each number of teams on a need, given those of the earlier needs.</summary>
    private void Staff(int need, int size, double spent)
    {
        if (need == lists.Length)
        {
            steps += size;
            best = best.Or(job, crew.AsSpan(0, size), objective);
            cutoff = Math.Min(cutoff, ToBeat);
            return;
        }
        for (int count = 1; count <= Math.Min(relaxation.MostSeats(need), job.MaxTeams - size); count++)
        {
            double later = relaxation.Onward(need + 1, job.MaxTeams - size - count);
            if (IsPromising(spent + relaxation.Own(need, count) + later))
                Pick(new Branch(need, size + count, spent, later), 0, count, 0, 0);
        }
    }

    /// <summary>Tries each team from a position on for the next of a need's open seats.</summary>
    private void Pick(in Branch branch, int position, int count, double value, double rate)
    {
        var (need, list) = (branch.Need, lists[branch.Need]);
        for (; ; position++)
        {
            double spent = branch.Spent + relaxation.Share(need, position, count, value, rate);
            if (!IsPromising(spent + branch.Later))
                return;
            if (count == 0)
            {
                Staff(need + 1, branch.Size, spent);
                return;
            }
            int team = list.Teams[position];
            if (seated[team])
                continue;
            (crew[branch.Size - count], seated[team]) = (new Seat(team, need), true);
            Pick(branch, position + 1, count - 1, value + list.Values[team], rate + job.Needs[need].Roster.Rate[team]);
            seated[team] = false;
        }
    }

    private bool IsPromising(double bound)
    {
        if (++steps < stopAt && bound < cutoff)
            return true;
        lowestCut = double.MinNative(lowestCut, bound);
        return false;
    }

    /// <param name="Size">Of the crew, once this need has its teams.</param>
    /// <param name="Spent">What the earlier needs add.</param>
    /// <param name="Later">The least that the later needs add.</param>
    private readonly record struct Branch(int Need, int Size, double Spent, double Later);
}
