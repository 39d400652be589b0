using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>What a worker's moves on routes share: the routes, their times, and the draws.</summary>
internal sealed class RouteChain
{
    /// <summary>There is room for one more booking for each job that may be split, and for so many besides.</summary>
    private const int Spare = 200;

    public readonly Routes Routes;
    public readonly RouteTimes Times;
    public readonly Sensitivity Sensitivity;
    public Rng Rng;

    /// <summary>How many places in routes have been weighed, as a measure of work.</summary>
    public long Gaps;

    private readonly Problem problem;
    private readonly Neighbours neighbours;
    private readonly Decoder decoder;

    // By stop: the crew that a solution last held for it.
    private readonly Seat[][] frozen;

    public RouteChain(Problem problem, Neighbours neighbours)
    {
        (this.problem, this.neighbours, decoder) = (problem, neighbours, new Decoder(problem));
        Routes = new Routes(problem, problem.Jobs.Count(job => job.MaySplit) is > 0 and var split ? split + Spare : 0);
        Sensitivity = new Sensitivity(problem, Routes);
        Times = new RouteTimes(problem, Routes, Sensitivity);
        frozen = [.. Routes.IsStale.Select(_ => Array.Empty<Seat>())];
    }

    /// <summary>Up to the rounding of running sums.</summary>
    public Score Score => (Times.Tally with { Makespan = Times.Makespan() }).ScoreIn(problem);

    /// <summary>The rise in energy to put up with in the next move: Metropolis's rule, drawn beforehand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Allowance() => Math.Max(1e-6, -FastMath.RoughLog(Rng.NextDouble() + 1e-12));

    /// <summary>A stop that is near in space, or else in time. It may be the stop itself, or not routed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NearInSpace(int stop)
    {
        int[] near = neighbours.Of(Routes.Stops[stop].Job);
        if (near.Length == 0)
            return NearInTime(stop);
        double draw = Rng.NextDouble();
        int job = near.At((int)(draw * draw * near.Length));
        return Routes.Stops[job].Later != Routes.None && Rng.Next(2) == 0 ? Routes.LastOf(job) : job;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NearInTime(int stop)
    {
        var order = Sensitivity.Order;
        int reach = 2 + Rng.Next(Math.Min(order.Length, 2 * problem.TeamCount + 8));
        int rank = Sensitivity.RankOf(stop) + Rng.Next(2 * reach + 1) - reach;
        return (uint)rank < (uint)order.Length ? order[rank] : stop;
    }

    /// <summary>
    /// The link after which a team would do what starts at a minute. The search begins at any of its links.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LinkBefore(int minute, int link)
    {
        ref var links = ref Routes.Links;
        while (links[link].Stop is not Routes.None and var stop && Times[stop].Start >= minute)
            link = links[link].Previous;
        while (links[links[link].Next].Stop is not Routes.None and var next && Times[next].Start < minute)
            link = links[link].Next;
        return link;
    }

    public void Load(Solution solution)
    {
        var bookings = Fitted(solution);
        decoder.Evaluate(bookings);
        bookings = [.. bookings.Where(booking => decoder.Finish[booking.Job] != Minutes.Never)];
        Routes.Clear();
        Times.Clear();
        Sensitivity.Clear();
        var (order, previous) = (new List<int>(bookings.Length), new int[problem.TeamCount]);
        int spare = problem.Jobs.Length;
        order.AddRange(Enumerable.Range(0, spare).Where(job => decoder.Finish[job] == Minutes.Never));
        foreach (var (job, crew, opening, _) in bookings)
        {
            int stop = Routes.Stops[job].IsRouted ? spare++ : job;
            if (stop != job)
                Routes.Follow(Routes.LastOf(job), stop);
            for (int seat = 0; seat < crew.Length; seat++)
                previous[seat] = Routes.Links[Routes.Tail(crew[seat].Team)].Previous;
            Routes.Drop(stop, frozen[stop] = crew, problem.Jobs[job].EffortOf(crew) ?? default, previous);
            Routes.Stops.Edit(stop).Opening = opening;
            order.Add(stop);
        }
        Times.Load([.. order]);
    }

    /// <summary>The routes as a solution, scored from scratch.</summary>
    public Solution Freeze()
    {
        Sensitivity.Sort(Times);
        var bookings = new List<Booking>(Sensitivity.Order.Length);
        foreach (int stop in Sensitivity.Order)
        {
            if (!Routes.CrewOf(stop).SequenceEqual(frozen[stop]))
                frozen[stop] = Routes.CrewOf(stop).ToArray();
            if (Times[stop].Kind != Placement.Needless)
                bookings.Add(new(Routes.Stops[stop].Job, frozen[stop], Routes.Stops[stop].Opening));
        }
        foreach (var job in Times.Tally.Undone > 0 ? problem.Jobs : [])
        {
            if (!Routes.Stops[job.Index].IsRouted)
                bookings.Add(new(job.Index, job.KnownCrew));
        }
        return decoder.Evaluate([.. bookings]);
    }

    /// <summary>Without held starts, and with no more bookings or teams than there is room for.</summary>
    private Booking[] Fitted(Solution solution)
    {
        var bookings = solution.Bookings;
        if (bookings.Length > Routes.Count)
            bookings = [.. bookings.DistinctBy(booking => booking.Job)];
        return Array.ConvertAll(bookings, booking => booking with
        {
            NotBefore = 0,
            Crew = booking.Crew.Length > Routes.FirstLink[booking.Job + 1] - Routes.FirstLink[booking.Job]
                ? problem.Jobs[booking.Job].KnownCrew
                : booking.Crew,
        });
    }
}
