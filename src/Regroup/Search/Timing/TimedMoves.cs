namespace Regroup.Search;

/// <summary>
/// What a <see cref="TimedAnnealer"/> tries at each job: another place in the order, other crews, and a trade.
/// </summary>
internal sealed class TimedMoves(Problem problem, TimedChain chain)
{
    private const int Reach = 10, CrewTries = 6;
    private const double ShiftChance = 0.5, TradeChance = 0.5;

    /// <summary>The least share of an overrun that reaches the end of the plan, as a rule.</summary>
    private const double PassedOn = 0.7;

    private readonly Job[] jobs = problem.Jobs;
    private readonly Draft draft = chain.Draft;

    /// <summary>Tries a few moves, and leaves the job behind the cursor.</summary>
    public void Visit(int position)
    {
        int ahead = jobs.Length - position - 1;
        if (ahead > 0 && chain.Rng.NextDouble() < ShiftChance)
            Shift(position, 2 + chain.Rng.Next(chain.Rng.Next(8) == 0 ? ahead : Math.Min(Reach, ahead)));
        int job = draft.Order[position];
        chain.Recruiter.Reach(job);
        if (draft.CrewOf(job).Length > 0 && !jobs[job].IsPinned)
        {
            for (int tries = 0; tries < CrewTries; tries++)
            {
                if (chain.Recruiter.Propose(job, chain.Prices, ref chain.Rng) is { Length: > 0 } crew)
                    TryCrews(position, job, crew, job, crew);
            }
            if (ahead > 0 && chain.Rng.NextDouble() < TradeChance)
                Trade(position, draft.Order[position + 1 + chain.Rng.Next(Math.Min(Reach, ahead))]);
        }
        chain.Pass(job);
    }

    /// <summary>Carries the job at the cursor to the end of a stretch, or fetches the one from there.</summary>
    private void Shift(int position, int length)
    {
        var stretch = draft.Order.AsSpan(position, length);
        bool fetches = chain.Rng.Next(2) == 0;
        foreach (int linked in fetches ? jobs[stretch[^1]].Predecessors : jobs[stretch[0]].Successors)
        {
            if (stretch.Contains(linked))
                return;
        }
        Rotate(stretch, fetches);
        if (!chain.TryKeep(position, chain.Allowance()))
            Rotate(stretch, !fetches);
    }

    private static void Rotate(Span<int> stretch, bool lastToFront)
    {
        int moved = lastToFront ? stretch[^1] : stretch[0];
        (lastToFront ? stretch[..^1] : stretch[1..]).CopyTo(lastToFront ? stretch[1..] : stretch);
        stretch[lastToFront ? 0 : ^1] = moved;
    }

    /// <summary>Swaps a team of the job at the cursor for one of a later job.</summary>
    private void Trade(int position, int other)
    {
        int job = draft.Order[position];
        if (draft.CrewOf(other).Length == 0)
            return;
        Span<Seat> ours = stackalloc Seat[draft.CrewOf(job).Length];
        Span<Seat> theirs = stackalloc Seat[draft.CrewOf(other).Length];
        draft.CrewOf(job).CopyTo(ours);
        draft.CrewOf(other).CopyTo(theirs);
        ref Seat a = ref ours[chain.Rng.Next(ours.Length)], b = ref theirs[chain.Rng.Next(theirs.Length)];
        if (!Recruiter.CanJoin(jobs[job], ours, b.Team, a.Need)
            || !Recruiter.CanJoin(jobs[other], theirs, a.Team, b.Need))
            return;
        (a, b) = (a with { Team = b.Team }, b with { Team = a.Team });
        TryCrews(position, job, ours, other, theirs);
    }

    /// <summary>Tries new crews on two jobs, or on one that is given twice.</summary>
    private void TryCrews(int position, int job, ReadOnlySpan<Seat> crew, int other, ReadOnlySpan<Seat> otherCrew)
    {
        if (jobs[job].EffortOf(crew) is not { } effort || jobs[other].EffortOf(otherCrew) is not { } otherEffort)
            return;
        var (was, otherWas, both) = (draft.Efforts[job], draft.Efforts[other], other == job ? 0 : 1);
        double cost = effort.Cost - was.Cost + both * (otherEffort.Cost - otherWas.Cost);
        double loss = effort.Loss - was.Loss + both * (otherEffort.Loss - otherWas.Loss);
        int changes = jobs[job].Changes(crew) - jobs[job].Changes(draft.CrewOf(job))
            + both * (jobs[other].Changes(otherCrew) - jobs[other].Changes(draft.CrewOf(other)));
        if (changes > 0 && chain.Changes + changes > problem.MaxChanges)
            return;

        // Most moves are refused on a guess at their best effect on time, without being timed.
        int overrun = other != job ? 0
            : chain.Recruiter.Overrun(job, crew, effort.Duration)
                - chain.Recruiter.Overrun(job, draft.CrewOf(job), was.Duration);
        double allowance = chain.Allowance(), time = overrun > 0 ? PassedOn * overrun : -was.Duration;
        if ((overrun > 0 || chain.Score.Breach == default)
            && chain.Prices.Objectives.Dot(new Point(time, cost, loss)) + chain.Prices.Change * changes > allowance)
            return;

        Span<Seat> old = stackalloc Seat[draft.CrewOf(job).Length];
        Span<Seat> otherOld = stackalloc Seat[draft.CrewOf(other).Length];
        draft.CrewOf(job).CopyTo(old);
        draft.CrewOf(other).CopyTo(otherOld);
        draft.SetCrew(job, crew, effort);
        draft.SetCrew(other, otherCrew, otherEffort);
        if (chain.TryKeep(position, allowance, cost, loss, changes))
            return;
        draft.SetCrew(job, old, was);
        draft.SetCrew(other, otherOld, otherWas);
    }
}
