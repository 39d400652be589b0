namespace Regroup.Search;

/// <summary>Makes valid solutions from old plans, or from nothing, without searching. One per thread.</summary>
internal sealed class Repair
{
    private const int PinsInView = 32;

    /// <summary>Another order than the planned one must save this share of the time ahead.</summary>
    private const double WorthReordering = 0.1;

    private readonly Problem problem;
    private readonly Job[] jobs;
    private readonly Decoder decoder;
    private readonly Recruitment recruitment;

    public Repair(Problem problem)
    {
        (this.problem, jobs, decoder) = (problem, problem.Jobs, new Decoder(problem));
        recruitment = new Recruitment(problem, decoder);
    }

    /// <summary>
    /// The most urgent first, or else the longest chain of work, each with the teams that can be there soonest.
    /// </summary>
    public Solution FromScratch()
    {
        var latestStart = new int[jobs.Length];
        for (int job = jobs.Length - 1; job >= 0; job--)
        {
            int finish = jobs[job].Due;
            foreach (int next in jobs[job].Successors)
                finish = Math.Min(finish, Math.Min(latestStart[next], jobs[next].PinnedStart));
            latestStart[job] = finish - jobs[job].EffortOf(jobs[job].KnownCrew)!.Value.Duration;
        }
        // A job with a pinned start would keep its teams waiting, so it joins only when its time has come.
        int[] order =
            Precedence.Order(jobs, job => jobs[job].PinnedStart == Minutes.Never ? latestStart[job] : Minutes.Never);
        return Staff(Array.ConvertAll(order, job => new Booking(job, [])));
    }

    /// <summary>The most priority per minute of work first, which is what keeps the wait short.</summary>
    public Solution ByPriority()
    {
        // A job is as pressing as the most pressing chain of work that begins with it.
        var chains = new (double Priority, double Minutes)[jobs.Length];
        var (ratios, byRatio, rank) = (new double[jobs.Length], new int[jobs.Length], new int[jobs.Length]);
        for (int index = jobs.Length - 1; index >= 0; index--)
        {
            var job = jobs[index];
            double minutes = 1 + job.Prep * Math.Max(1, job.Needs.Length)
                + job.Needs.Sum(need => need.Work * need.Roster.Teams.Length / need.Roster.Together.Rate);
            chains[index] = job.Successors
                .Select(next => chains[next])
                .Select(rest => (Priority: job.Priority + rest.Priority, Minutes: minutes + rest.Minutes))
                .Append((job.Priority, Minutes: minutes)).MaxBy(chain => chain.Priority / chain.Minutes);
            (ratios[index], byRatio[index]) = (chains[index].Minutes / chains[index].Priority, index);
        }
        Array.Sort(ratios, byRatio);
        for (int position = 0; position < jobs.Length; position++)
            rank[byRatio[position]] = position;
        return Staff(Array.ConvertAll(Precedence.Order(jobs, job => rank[job]), job => new Booking(job, [])));
    }

    /// <summary>Keeps every crew that is still legal, and as many members as it can of the others.</summary>
    /// <param name="old">
    /// One or more bookings for each job, each job's together and in order, with the members that are still able and
    /// the start that was planned: <see cref="Minutes.Never"/> for a job that the plan left out.
    /// </param>
    /// <param name="holdsStarts">Otherwise, jobs move as early as they can.</param>
    public Solution From(Booking[] old, bool holdsStarts = false)
    {
        var pinsFirst = Mend(old, holdsStarts, heedsPins: true);
        if (!holdsStarts)
            return pinsFirst;
        if (!Array.Exists(jobs, job => job.PinnedStart != Minutes.Never))
            return OrphansLastIfSooner(old, pinsFirst);
        // A pin is a reason to change the order only if that helps it, and not at the price of work that was planned.
        bool[] served = Served(pinsFirst);
        var asPlanned = AsPlanned(old);
        bool helps = pinsFirst.Score.Violation.MissedPins < asPlanned.Score.Violation.MissedPins;
        return helps && Served(asPlanned).Zip(served).All(job => job.Second || !job.First) ? pinsFirst : asPlanned;
    }

    /// <summary>As <see cref="From"/> with its starts held, but with no change for the sake of a pin.</summary>
    public Solution AsPlanned(Booking[] old) => Mend(old, holdsStarts: true, heedsPins: false);

    /// <summary>A team that took over another's route turn by turn with its own would drive to and fro.</summary>
    private Solution OrphansLastIfSooner(Booking[] old, Solution inTurn)
    {
        if (!Enumerable.Range(0, old.Length).Any(index => IsOrphan(old, index)))
            return inTurn;
        var last = Mend(old, holdsStarts: true, heedsPins: true, orphansLast: true);
        double saved = inTurn.Score.Time - last.Score.Time, ahead = inTurn.Score.Makespan - problem.TeamFreeAt.Min();
        bool isSooner = saved > WorthReordering * ahead && last.Score.Makespan <= inTurn.Score.Makespan;
        return isSooner && last.Score.Violation.CompareTo(inTurn.Score.Violation) <= 0 ? last : inTurn;
    }

    /// <summary>Whether the job was planned, and its crew can no longer do it.</summary>
    private bool IsOrphan(Booking[] old, int index) => old[index].NotBefore != Minutes.Never && !IsSequel(old, index)
        && jobs[old[index].Job].EffortOf(old[index].Crew) is null;

    private bool[] Served(Solution solution)
    {
        decoder.Evaluate(solution.Bookings);
        return Array.ConvertAll(decoder.Finish, finish => finish != Minutes.Never);
    }

    private Solution Mend(Booking[] old, bool holdsStarts, bool heedsPins, bool orphansLast = false)
    {
        int[] order = Precedence.Order(old.Length, Successors(old), Ranks(old, heedsPins, orphansLast));
        var wanted = new Booking[old.Length];
        for (int position = 0; position < old.Length; position++)
        {
            var booking = old[order[position]];
            bool holds = holdsStarts && booking.NotBefore != Minutes.Never
                && (!heedsPins || jobs[booking.Job].PinnedStart == Minutes.Never || IsSequel(old, order[position]));
            // A visit that was to do all at once waits for such a chance again, unless it is to keep its time.
            var opening = holdsStarts && booking.Opening == Opening.Whole ? Opening.Usual : booking.Opening;
            wanted[position] = booking with { NotBefore = holds ? booking.NotBefore : 0, Opening = opening };
        }
        return Staff(wanted, heedsPins);
    }

    /// <summary>The solution with every job that it leaves undone and that still has time at its end.</summary>
    public Solution Completed(Solution solution)
    {
        if (solution.Score.Violation.Undone == 0)
            return solution;
        decoder.Evaluate(solution.Bookings);
        List<Booking> bookings = [.. solution.Bookings.Where(booking => decoder.Finish[booking.Job] != Minutes.Never)];
        List<int> undone = [.. Enumerable.Range(0, jobs.Length).Where(job => decoder.Finish[job] == Minutes.Never)
            .OrderByDescending(job => jobs[job].Priority)];
        bool Append(int job)
        {
            var more = decoder.Ready(job) == Minutes.Never ? [] : recruitment.ToFinish(job);
            for (int i = 0; i < more.Count; i++)
                decoder.Add(more[i], isLast: i == more.Count - 1);
            bookings.AddRange(more);
            return more.Count > 0;
        }
        int before = undone.Count;
        while (undone.RemoveAll(Append) > 0) { }
        return undone.Count == before
            ? solution
            : decoder.Evaluate([.. bookings, .. undone.Order().Select(job => new Booking(job, jobs[job].KnownCrew))]);
    }

    private static bool IsSequel(Booking[] old, int index) => index > 0 && old[index - 1].Job == old[index].Job;

    private Func<int, int[]> Successors(Booking[] old)
    {
        var first = new int[jobs.Length];
        for (int index = old.Length - 1; index >= 0; index--)
            first[old[index].Job] = index;
        if (old.Length == jobs.Length)
            return job => jobs[job].Successors;
        return index => index + 1 < old.Length && IsSequel(old, index + 1)
            ? [index + 1]
            : Array.ConvertAll(jobs[old[index].Job].Successors, next => first[next]);
    }

    /// <summary>A job that must wait for a hazard or a team lets the others go first, which keep their order.</summary>
    private Func<int, int> Ranks(Booking[] old, bool heedsPins, bool orphansLast)
    {
        var (keys, byKey, rank) = (new long[old.Length], new int[old.Length], new int[old.Length]);
        for (int index = 0; index < old.Length; index++)
        {
            var (job, planned) = (jobs[old[index].Job], old[index].NotBefore);
            int start = job.PinnedStart == Minutes.Never || IsSequel(old, index) || !heedsPins
                ? Math.Max(planned, job.Release)
                : job.Release;
            start = orphansLast && IsOrphan(old, index) ? Minutes.Never - 1 : start;
            foreach (var seat in old[index].Crew)
                start = Math.Max(start, problem.TeamFreeAt[seat.Team]);
            (keys[index], byKey[index]) = (((long)start << 32) | (uint)planned, index);
        }
        Array.Sort(keys, byKey);
        for (int i = 1; i < old.Length; i++)
            rank[byKey[i]] = keys[i] == keys[i - 1] ? rank[byKey[i - 1]] : i;
        return index => rank[index];
    }

    private Solution Staff(Booking[] wanted, bool heedsPins = true)
    {
        var made = new List<Booking>(wanted.Length);
        var (isTaken, toCome, hasBegun) = (new bool[wanted.Length], new int[jobs.Length], new bool[jobs.Length]);
        foreach (var booking in wanted)
            toCome[booking.Job]++;
        List<int> pinned = problem.HasDeadlines && heedsPins
            ? [.. Enumerable.Range(0, wanted.Length)
                .Where(index => jobs[wanted[index].Job].PinnedStart != Minutes.Never)
                .DistinctBy(index => wanted[index].Job).OrderBy(index => jobs[wanted[index].Job].PinnedStart)]
            : [];
        Booking Staffed(int index) =>
            recruitment.Staffed(wanted[index], !hasBegun[wanted[index].Job], toCome[wanted[index].Job] == 1);

        decoder.Clear();
        for (int next = 0; next < wanted.Length; next += isTaken[next] ? 1 : 0)
        {
            if (isTaken[next])
                continue;
            var (index, booking) = (next, Staffed(next));
            foreach (int other in pinned.Count > 0 ? pinned.Take(PinsInView).TakeWhile(other => other != next) : [])
            {
                if (Array.TrueForAll(jobs[wanted[other].Job].Predecessors, before => toCome[before] == 0)
                    && Delays(booking, toCome[booking.Job] == 1, wanted[other].Job, () => Staffed(other).Crew))
                {
                    (index, booking) = (other, Staffed(other));
                    break;
                }
            }
            pinned.Remove(index);
            (isTaken[index], hasBegun[booking.Job]) = (true, true);
            if (decoder.Add(booking, isLast: --toCome[booking.Job] == 0).Kind != Placement.Needless)
                made.Add(booking);
        }
        return decoder.Tally.Undone == 0
            ? new Solution([.. made], jobs.Length, decoder.Score)
            : Completed(decoder.Evaluate([.. made]));
    }

    /// <summary>Whether the booking, if it went first, would make another job miss its pinned start.</summary>
    private bool Delays(Booking booking, bool isLast, int other, Func<Seat[]> crewOfOther)
    {
        int finish = decoder.Try(booking, isLast).Finish;
        long ArrivalOf(int team) => (long)finish + problem.Units[team].Leg(jobs[booking.Job].Site, jobs[other].Site);
        int[] tooLate =
            [.. booking.Crew.Select(seat => seat.Team).Where(team => ArrivalOf(team) > jobs[other].PinnedStart)];
        return tooLate.Length > 0 && Array.Exists(crewOfOther(), seat => tooLate.Contains(seat.Team));
    }
}
