using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Turns an order of bookings into a plan, by handing one after another to the <see cref="Search.Placer"/>. One per
/// thread.
/// </summary>
internal sealed class Decoder(Problem problem)
{
    /// <summary>Of the bookings so far.</summary>
    public Tally Tally;

    private readonly Job[] jobs = problem.Jobs;
    private readonly Stand[] crewStands = new Stand[problem.TeamCount];

    // The bookings so far of the jobs that have begun and may get more.
    private readonly Dictionary<int, List<(Seat[] Crew, Timing Timing)>> begun = [];

    public Placer Placer { get; } = new(problem);

    /// <summary>By team, after the bookings so far.</summary>
    public Stand[] Stands { get; } = new Stand[problem.TeamCount];

    /// <summary>By job, once it is added: the start of its first visit.</summary>
    public int[] Start { get; private init; } = new int[problem.Jobs.Length];

    /// <summary>By job: its last finish so far, or <see cref="Minutes.Never"/> if it is left undone.</summary>
    public int[] Finish { get; private init; } = new int[problem.Jobs.Length];

    public Score Score => Tally.ScoreIn(problem);

    /// <summary>
    /// One that shares this one's <see cref="Start"/> and <see cref="Finish"/>, to try out how it might go on.
    /// </summary>
    public Decoder Branch() => new(problem) { Start = Start, Finish = Finish };

    public void Clear()
    {
        for (int team = 0; team < Stands.Length; team++)
            Stands[team] = problem.Units[team].First;
        Tally = problem.Past;
        begun.Clear();
    }

    /// <summary>Takes up where another branch has come to, with no job half done.</summary>
    public void ContinueFrom(Decoder other)
    {
        other.Stands.AsSpan().CopyTo(Stands);
        Tally = other.Tally;
    }

    /// <summary>
    /// The earliest start whatever the crew, once all predecessors are added; <see cref="Minutes.Never"/> if one is
    /// left undone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Ready(int job)
    {
        int ready = jobs[job].Release;
        foreach (int before in jobs[job].Predecessors)
            ready = Math.Max(ready, Finish.At(before));
        return ready;
    }

    /// <summary>Adds the only booking of a job.</summary>
    /// <param name="effort">That of the crew, which must be legal.</param>
    public void Add(int index, ReadOnlySpan<Seat> crew, in Effort effort)
    {
        var (job, ready) = (jobs[index], Ready(index));
        var timing = ready == Minutes.Never
            ? Timing.Without(Placement.OutOfTime, ready)
            : Placer.PlaceWhole(job, crew, effort, StandsOf(crew), ready, Opening.Usual);
        Tally.Changes += problem.MaxChanges is not null && timing.Kind == Placement.Done ? job.Changes(crew) : 0;
        Keep(job, crew, timing, isFirst: true, isLast: true);
    }

    /// <summary>What <see cref="Add(in Booking, bool)"/> would give. It changes nothing.</summary>
    public Timing Try(in Booking booking, bool isLast)
    {
        var job = jobs[booking.Job];
        var earlier = begun.Count > 0 ? begun.GetValueOrDefault(booking.Job) : null;
        if (earlier is [.., (_, { Kind: not Placement.Paused } ended)])
            return Timing.Without(ended.Kind == Placement.OutOfTime ? ended.Kind : Placement.Needless, ended.Finish);
        int ready = Math.Max(earlier is null ? Ready(booking.Job) : Finish[booking.Job], booking.NotBefore);
        if (ready == Minutes.Never)
            return Timing.Without(Placement.OutOfTime, ready);
        var stands = StandsOf(booking.Crew);
        if (earlier is null && isLast && Placer is { Visits: null, WorkFactor: 1, TravelFactor: 1 }
            && job.EffortOf(booking.Crew) is { } effort)
            return Placer.PlaceWhole(job, booking.Crew, effort, stands, ready, booking.Opening);
        Placer.Begin(job);
        foreach (var (crew, paused) in earlier ?? [])
            Placer.Credit(crew, paused);
        return Placer.Place(booking.Crew, stands, ready, booking.Opening, isLast);
    }

    /// <param name="isLast">Whether the job gets no further booking.</param>
    public Timing Add(in Booking booking, bool isLast)
    {
        var (job, timing) = (jobs[booking.Job], Try(booking, isLast));
        List<(Seat[] Crew, Timing Timing)>? earlier = null;
        bool isFirst = begun.Count == 0 || !begun.Remove(booking.Job, out earlier);
        if (problem.MaxChanges is not null && timing.Kind <= Placement.Paused
            && job.Changes(booking.Crew) > 0 && !IsChanged(job, earlier))
            Tally.Changes++;
        if (!isLast)
            (begun[booking.Job] = earlier ?? []).Add((booking.Crew, timing));
        Keep(job, booking.Crew, timing, isFirst, isLast);
        return timing;
    }

    /// <summary>Times and scores legal crews from scratch. The solution takes over both arrays.</summary>
    public Solution Evaluate(int[] order, Seat[][] crews)
    {
        Clear();
        foreach (int job in order)
        {
            Add(job, crews[job], jobs[job].EffortOf(crews[job])
                ?? throw new InvalidOperationException($"The search gave job {job} an illegal crew."));
        }
        return new Solution(order, crews, Score);
    }

    /// <summary>Times and scores bookings from scratch. The solution may take over the array.</summary>
    public Solution Evaluate(Booking[] bookings)
    {
        // A job that cannot be finished is not begun, which may leave time for others.
        HashSet<int> abandoned = [];
        while (!TryRun(bookings, abandoned)) { }
        return new Solution(bookings, jobs.Length, Score);
    }

    /// <summary>The solution's assignments, in its order.</summary>
    public List<PlacedVisit> VisitsOf(Solution solution)
    {
        var visits = Placer.Visits = new(jobs.Length);
        Evaluate(solution.Bookings);
        Placer.Visits = null;
        visits.RemoveAll(visit => Finish[visit.Job] == Minutes.Never);
        return visits;
    }

    private static bool IsChanged(Job job, List<(Seat[] Crew, Timing Timing)>? bookings) =>
        bookings is not null && bookings.Exists(booking => job.Changes(booking.Crew) > 0);

    /// <param name="abandoned">Jobs to leave out. It gains those that run out of time after a visit.</param>
    /// <returns>False if it has gained any.</returns>
    private bool TryRun(Booking[] bookings, HashSet<int> abandoned)
    {
        int known = abandoned.Count;
        Placer.Visits?.Clear();
        Clear();
        int[]? last = bookings.Length > jobs.Length ? new int[jobs.Length] : null;
        for (int position = 0; last is not null && position < bookings.Length; position++)
            last[bookings[position].Job] = position;
        for (int position = 0; position < bookings.Length; position++)
        {
            var booking = bookings[position];
            if (known > 0 && abandoned.Contains(booking.Job))
                booking = booking with { NotBefore = Minutes.Never };
            bool wasPaused = last is not null
                && begun.GetValueOrDefault(booking.Job) is [.., (_, { Kind: Placement.Paused })];
            if (Add(booking, last is null || last[booking.Job] == position).Kind == Placement.OutOfTime && wasPaused)
                abandoned.Add(booking.Job);
        }
        return abandoned.Count == known;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Stand> StandsOf(ReadOnlySpan<Seat> crew)
    {
        var stands = crewStands.AsSpan(0, crew.Length);
        for (int seat = 0; seat < crew.Length; seat++)
            stands[seat] = Stands.At(crew[seat].Team);
        return stands;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(Job job, ReadOnlySpan<Seat> crew, in Timing timing, bool isFirst, bool isLast)
    {
        Tally.Count(job, timing, isFirst, isLast);
        if (isFirst)
            Start[job.Index] = timing.Start;
        Finish[job.Index] = timing.Kind == Placement.OutOfTime ? Minutes.Never : timing.Finish;
        if (timing.Kind > Placement.Paused)
            return;
        for (int seat = 0; seat < crew.Length; seat++)
            Stands.At(crew[seat].Team) = crewStands.At(seat);
        Tally.Makespan = Math.Max(Tally.Makespan, timing.Finish);
    }
}
