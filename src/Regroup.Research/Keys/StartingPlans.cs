using Regroup.Search;

namespace Regroup.Research;

/// <summary>The solutions that a published method starts from: the old front, or else random ones.</summary>
internal static class StartingPlans
{
    /// <summary>Random ones count as evaluations and are offered to the archive. Fewer come if the run ends.</summary>
    public static IReadOnlyList<Solution> Of(SearchRun run, int wanted)
    {
        if (run.WarmStart.Count > 0)
            return run.WarmStart;

        var built = new Solution?[Math.Min(wanted, run.Options.Evaluations - run.Evaluations ?? wanted)];
        run.InParallel(built.Length, (index, _) =>
        {
            if (!run.IsOver)
                built[index] = Random(run.Problem, new Rng(run.Options.Seed, ~index));
        });
        List<Solution> solutions = [.. built.OfType<Solution>()];
        solutions.ForEach(solution => run.Archive.Add(solution));
        run.EndRound(solutions.Count);
        return solutions;
    }

    private static Solution Random(Problem problem, Rng rng)
    {
        var keys = new float[problem.Jobs.Length];
        var crews = new Seat[keys.Length][];
        var seats = new Seat[problem.TeamCount];
        for (int job = 0; job < keys.Length; job++)
            (keys[job], crews[job]) = ((float)rng.NextDouble(), RandomCrew(problem.Jobs[job], seats, ref rng));
        return new Decoder(problem).Evaluate(new TaskOrder(problem.Jobs).Of(keys), crews);
    }

    /// <summary>Each failed try narrows the draw towards the fastest teams.</summary>
    private static Seat[] RandomCrew(Job job, Seat[] seats, ref Rng rng)
    {
        for (double reach = 1; reach > 0.05; reach *= 0.75)
        {
            int count = 0, first = rng.Next(job.Needs.Length);
            for (int turn = 0; turn < job.Needs.Length; turn++)
                count = Staff(job, (first + turn) % job.Needs.Length, reach, seats, count, ref rng);
            if (job.EffortOf(seats.AsSpan(0, count)) is not null)
                return seats[..count];
        }
        return job.KnownCrew;
    }

    /// <summary>Seats random teams on the need until they are fast enough, or no seat or team is left.</summary>
    private static int Staff(Job job, int need, double reach, Seat[] seats, int count, ref Rng rng)
    {
        var (_, work, _, roster) = job.Needs[need];
        for (double rate = 0; count < job.MaxTeams && work / rate - Minutes.Tolerance > job.Horizon - job.Prep;)
        {
            int[] teams = roster.Teams;
            int drawn = rng.Next((int)Math.Ceiling(reach * teams.Length)), skipped = 0;
            while (skipped < teams.Length && Holds(seats.AsSpan(0, count), teams[(drawn + skipped) % teams.Length]))
                skipped++;
            if (skipped == teams.Length)
                break;
            int team = teams[(drawn + skipped) % teams.Length];
            seats[count++] = new Seat(team, need);
            rate += roster.Rate[team];
        }
        return count;
    }

    private static bool Holds(ReadOnlySpan<Seat> crew, int team)
    {
        foreach (var seat in crew)
        {
            if (seat.Team == team)
                return true;
        }
        return false;
    }
}
