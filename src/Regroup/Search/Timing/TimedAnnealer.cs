using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Anneals where the clock matters. Rests, deadlines and pinned starts are not lengths of paths, so each move is priced
/// by timing the rest of the order anew. That is exact, and slower than the <see cref="Annealer"/>. One per thread.
/// </summary>
internal sealed class TimedAnnealer
{
    private const int Reach = 10, VisitsPerLook = 8;
    private const double ShiftChance = 0.5, TradeChance = 0.5;

    /// <summary>A minute by which a pinned start is missed, in minutes of lateness at the highest priority.</summary>
    private const double PinWeight = 4;

    private readonly Problem problem;
    private readonly Job[] jobs;
    private readonly Draft draft;
    private readonly Timetable behind, trial, exact;
    private readonly Recruiter recruiter;
    private readonly bool audits;
    private readonly double topPriority;
    private readonly int now;
    private readonly long[] keys;
    private readonly int[] sorted;
    private Rng rng;
    private Archive known = null!, found = null!;
    private Prices prices;

    // Of the draft as it stands.
    private Score score;
    private double energy, powersBehind;
    private int changes;

    public TimedAnnealer(Problem problem, bool audits)
    {
        (this.problem, this.audits, jobs, draft) = (problem, audits, problem.Jobs, new Draft(problem));
        (behind, exact) = (new Timetable(problem), new Timetable(problem));
        (trial, recruiter) = (behind.Branch(), new Recruiter(problem, draft, behind));
        topPriority = jobs.Where(job => job.Due != Minutes.Never).Select(job => job.Priority).DefaultIfEmpty(1).Max();
        (now, keys, sorted) = (jobs.Min(job => job.Release), new long[jobs.Length], new int[jobs.Length]);
    }

    /// <inheritdoc cref="Annealer.Run"/>
    public long Run(Lap lap, Stint stint, Rng seeded, Archive known, Archive found)
    {
        (rng, this.known, this.found, recruiter.Donors) = (seeded, known, found, lap.Donors);
        draft.Load(lap.Start);
        var focus = new Focus(problem, lap.Weights);
        double urgency = lap.Heat < 1 ? 1 : 0.1, reluctance = 0.1;
        long evaluations = 0;
        for (double progress; (progress = stint.Progress(evaluations)) < 1;)
        {
            BeginSweep();
            // The rules weigh just enough to be kept, which leaves the objectives room to pull.
            bool isLate = score.Breach is { MissedPins: > 0 } || score.Breach.Lateness > problem.Past.Breach.Lateness;
            urgency = Math.Clamp(urgency * (isLate ? 1.2 : 0.95), 0.01, 1e4);
            reluctance = Math.Clamp(reluctance * (changes >= problem.MaxChanges ? 1.3 : 0.6), 1e-3, 0.3);
            var weights = focus.WeightsAt(score);
            SetPrices(new Cooling(problem, draft, score, weights, lap.Heat, progress), weights, urgency, reluctance);
            energy = EnergyFrom(0, score.Cost, score.Loss, changes, out _);
            for (int position = 0; position < jobs.Length; position++, evaluations++)
            {
                if (position % VisitsPerLook == VisitsPerLook - 1 && stint.Progress(evaluations) >= 1)
                    break;
                Visit(position);
            }
        }
        return evaluations;
    }

    /// <summary>Sorts the order by start, so that the cursor meets jobs that run at once, and sums the score afresh.</summary>
    private void BeginSweep()
    {
        int[] order = draft.Order;
        score = draft.Rate(exact);
        changes = 0;
        for (int position = 0; position < order.Length; position++)
        {
            int job = sorted[position] = order[position];
            keys[position] = ((long)exact.Start[job] << 32) | (uint)position;
            changes += jobs[job].Changes(draft.CrewOf(job));
        }
        Array.Sort(keys);
        for (int position = 0; position < order.Length; position++)
            order[position] = sorted[(int)keys[position]];
        behind.Clear();
        powersBehind = 0;
        recruiter.BeginSweep(exact.Start);
    }

    private void SetPrices(in Cooling cooling, Point weights, double urgency, double reluctance)
    {
        double perJob = cooling.Time + cooling.Effort is > 0 and var worth ? worth : 1;
        double heat = Math.Max(cooling.Temperature, 1e-4 * perJob), minute = perJob / cooling.MeanDuration / heat;
        prices = new Prices(
            new(weights.X / heat, weights.Y / heat, weights.Z / heat),
            urgency * minute / topPriority, urgency * minute * PinWeight, reluctance * perJob / heat);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(int position)
    {
        if (rng.NextDouble() < ShiftChance)
            Shift(position);
        int job = draft.Order[position];
        recruiter.Reach(job);
        if (draft.CrewOf(job).Length > 0 && !jobs[job].IsPinned)
        {
            Recrew(position);
            if (rng.NextDouble() < TradeChance && position + 1 < jobs.Length)
                Trade(position, draft.Order[position + 1 + rng.Next(Math.Min(Reach, jobs.Length - position - 1))]);
        }
        behind.Add(job, draft.CrewOf(job), draft.Efforts[job].Duration);
        powersBehind += Power(behind.Finish[job]);
    }

    /// <summary>Carries the job at the cursor further on, or fetches a later one to it.</summary>
    private void Shift(int position)
    {
        int left = jobs.Length - position - 1;
        if (left == 0)
            return;
        var stretch = draft.Order.AsSpan(position, 2 + rng.Next(rng.Next(8) == 0 ? left : Math.Min(Reach, left)));
        bool fetches = rng.Next(2) == 0;
        int moved = fetches ? stretch[^1] : stretch[0];
        foreach (int linked in fetches ? jobs[moved].Predecessors : jobs[moved].Successors)
        {
            if (stretch.Contains(linked))
                return;
        }
        Rotate(stretch, fetches);
        if (!TryKeep(position, score.Cost, score.Loss, changes, Allowance()))
            Rotate(stretch, !fetches);
    }

    private static void Rotate(Span<int> stretch, bool lastToFront)
    {
        int moved = lastToFront ? stretch[^1] : stretch[0];
        (lastToFront ? stretch[..^1] : stretch[1..]).CopyTo(lastToFront ? stretch[1..] : stretch);
        stretch[lastToFront ? 0 : ^1] = moved;
    }

    private void Recrew(int position)
    {
        int job = draft.Order[position];
        var crew = recruiter.Propose(job, prices, ref rng);
        if (crew.Length > 0)
            TryCrews(position, job, crew, job, crew);
    }

    /// <summary>Swaps a team of the job at the cursor for one of a later job.</summary>
    private void Trade(int position, int other)
    {
        int job = draft.Order[position];
        if (draft.CrewOf(other).Length == 0)
            return;
        Span<Seat> ours = stackalloc Seat[draft.CrewOf(job).Length], theirs = stackalloc Seat[draft.CrewOf(other).Length];
        draft.CrewOf(job).CopyTo(ours);
        draft.CrewOf(other).CopyTo(theirs);
        ref Seat a = ref ours[rng.Next(ours.Length)], b = ref theirs[rng.Next(theirs.Length)];
        if (!Recruiter.CanJoin(jobs[job], ours, b.Team, a.Need) || !Recruiter.CanJoin(jobs[other], theirs, a.Team, b.Need))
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
        int more = jobs[job].Changes(crew) - jobs[job].Changes(draft.CrewOf(job))
            + both * (jobs[other].Changes(otherCrew) - jobs[other].Changes(draft.CrewOf(other)));
        double allowance = Allowance();
        // A move rarely saves more time than its job lasted, so a dearer one need not be timed.
        double saving = score.Breach == default ? prices.Objectives.X * was.Duration : double.PositiveInfinity;
        if ((more > 0 && changes + more > problem.MaxChanges)
            || prices.Objectives.Y * cost + prices.Objectives.Z * loss + prices.Change * more - saving > allowance)
            return;

        Span<Seat> old = stackalloc Seat[draft.CrewOf(job).Length], otherOld = stackalloc Seat[draft.CrewOf(other).Length];
        draft.CrewOf(job).CopyTo(old);
        draft.CrewOf(other).CopyTo(otherOld);
        draft.SetCrew(job, crew, effort);
        draft.SetCrew(other, otherCrew, otherEffort);
        if (TryKeep(position, score.Cost + cost, score.Loss + loss, changes + more, allowance))
            return;
        draft.SetCrew(job, old, was);
        draft.SetCrew(other, otherOld, otherWas);
    }

    private bool TryKeep(int position, double cost, double loss, int changed, double allowance)
    {
        double next = EnergyFrom(position, cost, loss, changed, out var tried);
        if (!(next - energy < allowance))
            return false;
        (energy, score, changes) = (next, tried, changed);
        if (audits)
            Audit.CheckScore(problem, draft, score);
        if (!found.Covers(score) && !known.Covers(score))
            found.Add(draft.Freeze(draft.Rate(exact)));
        return true;
    }

    /// <summary>Times the order from the cursor on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double EnergyFrom(int position, double cost, double loss, int changed, out Score tried)
    {
        trial.ContinueFrom(behind);
        double powers = powersBehind;
        foreach (int job in draft.Order.AsSpan(position))
        {
            trial.Add(job, draft.CrewOf(job), draft.Efforts.At(job).Duration);
            powers += Power(trial.Finish.At(job));
        }
        tried = trial.ScoreWith(cost, loss, changed);
        // The makespan alone is full of plateaus. The 8-norm of the finishes also rewards the nearly last.
        double time = 0.3 * tried.Makespan + 0.7 * Math.Sqrt(Math.Sqrt(Math.Sqrt(powers)));
        return prices.Objectives.Dot(new Point(time, cost, loss)) + prices.Change * changed
            + prices.Lateness * tried.Breach.Lateness + prices.MissedPin * tried.Breach.MissedPins;
    }

    private double Power(int finish)
    {
        double square = (double)(finish - now) * (finish - now);
        return square * square * square * square;
    }

    private double Allowance() => -FastMath.RoughLog(rng.NextDouble() + 1e-12);
}

/// <summary>The energy of one unit of each, as multiples of the temperature.</summary>
internal readonly record struct Prices(Point Objectives, double Lateness, double MissedPin, double Change);
