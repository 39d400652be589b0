namespace Regroup.Search;

/// <summary>
/// Shortens the makespan of a problem with <see cref="Pools"/>. It anneals the order alone, from which the
/// <see cref="GapFiller"/> draws crews anew, until nothing overflows a target just short of the best makespan. It works
/// in spells, from either end of the plan in turn, since what is a plateau from one end is seldom one from the other.
/// One per thread.
/// </summary>
internal sealed class Packer(Pools pools, bool audits)
{
    private const int MostShifts = 3, MostResets = 3, TrialsPerLesson = 100, SpellTrialsPerJob = 200;

    // As shares of the mean job's team minutes.
    private const double Hot = 0.08, Cold = 0.01, LooseTemperature = 0.1;

    /// <summary>Where there are hours, the share of the spells that do not justify.</summary>
    private const double LooseShare = 0.8;

    private const int NamingEvaluationsPerJob = 4;

    private readonly int jobCount = pools.Loads.Length;
    private readonly GapFiller filler = new(pools);
    private readonly Dispatcher dispatcher = new(pools);
    private readonly Overflow overflow = new(pools);
    private Packing current = new(pools), trial = new(pools);
    private Rng rng;
    private int makespan;
    private long namings;

    // Whether each trial is packed to the other end and back, which closes its gaps and sorts it by time. Between
    // rests a loose order does better, in which jobs that fit in few places can stay ahead of those that fill up.
    private bool justifies;

    private long Evaluations => filler.Evaluations + namings * NamingEvaluationsPerJob * jobCount;

    /// <param name="found">Takes the start, and each solution that is shorter than those before.</param>
    /// <returns>The evaluations made.</returns>
    public long Run(Solution start, Budget budget, Rng seeded, Archive found)
    {
        (rng, namings, justifies) = (seeded, 0, true);
        found.Add(start);
        filler.Restart();
        overflow.Forget();
        bool isComplete = start.Score.Violation.Undone <= pools.Problem.Past.Undone;
        overflow.Target = isComplete ? Math.Min(start.Score.Makespan - 1, pools.Horizon) : pools.Horizon;
        current.CopyFrom(start);
        makespan = Pack(current);
        for (long trials = 1; budget.Progress(Evaluations) is < 1 and var progress; trials++)
        {
            if (trials % ((long)SpellTrialsPerJob * jobCount) == 0)
            {
                justifies = !pools.Problem.HasHours || rng.NextDouble() >= LooseShare;
                makespan = PackTurned(current);
            }
            if (!justifies && trials % TrialsPerLesson == 0)
                overflow.Learn(current);
            if (makespan > overflow.Target)
                Try(overflow.Scale * (justifies ? Hot * Math.Pow(Cold / Hot, progress) : LooseTemperature));
            if (makespan <= overflow.Target)
                Keep(found);
        }
        return Evaluations;
    }

    private void Try(double temperature)
    {
        trial.CopyFrom(current);
        for (int shifts = 1 + rng.Next(MostShifts); shifts > 0; shifts--)
            trial.Shift(ref rng);
        for (int resets = rng.Next(MostResets + 1); resets > 0; resets--)
            trial.Uses[rng.Next(jobCount)] = default;
        int result = Pack(trial);
        if (justifies && result > overflow.Target && !trial.Finish.AsSpan().SequenceEqual(current.Finish))
        {
            PackTurned(trial);
            result = PackTurned(trial);
        }
        if (overflow.Of(trial) > overflow.Of(current) - temperature * Math.Log(1 - rng.NextDouble()))
            return;
        (makespan, current, trial) = (result, trial, current);
        if (justifies)
            current.SortByStart();
    }

    /// <summary>Offers a packing that meets the target, and sets the next.</summary>
    private void Keep(Archive found)
    {
        bool wasForward = current.RunsForward;
        if (!wasForward)
            current.Turn(overflow.Target);
        var solution = dispatcher.Name(current, out bool isOnTime);
        int reached = solution.Score.Makespan;
        if (audits && wasForward)
        {
            Audit.Require(isOnTime || pools.HasTravel, "a packing needs more teams than there are");
            Audit.Require(
                !isOnTime || reached <= Math.Max(makespan, pools.Problem.Past.Makespan),
                $"a packing ends at {reached}, not {makespan}");
        }
        found.Add(solution);
        namings++;

        // Packing backwards knows no releases, so it takes the decoder's word that the target is met.
        overflow.Target = Math.Min(reached - 1, wasForward ? makespan - 1 : overflow.Target);
        makespan = Pack(current);
    }

    private int PackTurned(Packing packing)
    {
        packing.Turn(overflow.Target);
        return Pack(packing);
    }

    private int Pack(Packing packing) => filler.Pack(packing, overflow.Target, ref rng);
}
