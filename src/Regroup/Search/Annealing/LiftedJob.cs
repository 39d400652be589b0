using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// A job that is lifted out of the paths, and a trial crew for it. Running sums let a move weigh a change of one team
/// without going over the crew.
/// </summary>
internal sealed class LiftedJob(Problem problem, Chain chain)
{
    private readonly Seat[] seats = new Seat[problem.TeamCount + 1];

    /// <summary>By need, over the trial crew.</summary>
    public readonly (double Rate, double Quality)[] Sums =
        new (double, double)[problem.Jobs.Max(job => job.Needs.Length)];

    public int Index { get; private set; }

    public Job Job { get; private set; } = problem.Jobs[0];

    /// <summary>How the job lies with its crew in the draft.</summary>
    public Fit Fit { get; private set; }

    /// <summary>That of its cost and quality loss with its crew in the draft.</summary>
    public double Energy { get; private set; }

    // The rest is of the trial crew.
    public int Size { get; private set; }

    public double CostPerMinute { get; private set; }

    public double Head { get; private set; }

    public double Tail { get; private set; }

    public ReadOnlySpan<Seat> Crew => seats.Slice(0, Size);

    public Seat this[int position] => seats.At(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lift(int job)
    {
        (Index, Job, Fit) = (job, chain.Jobs.At(job), chain.Paths.Lift(job));
        Revert();
    }

    /// <summary>Makes the draft's crew the trial crew again.</summary>
    public void Revert()
    {
        var (needs, sums) = (Job.Needs, Sums);
        for (int need = 0; need < needs.Length; need++)
            sums.At(need) = default;
        var crew = chain.Draft.CrewOf(Index);
        double cost = 0;
        for (int i = 0; i < crew.Length; i++)
        {
            var (team, need) = seats.At(i) = crew[i];
            var roster = needs.At(need).Roster;
            sums.At(need).Rate += roster.Rate.At(team);
            sums.At(need).Quality += roster.Quality.At(team);
            cost += roster.Cost.At(team);
        }
        (Size, CostPerMinute, Head, Tail) = (crew.Length, cost, Fit.Head, Fit.Tail);
        Energy = chain.EnergyOf(chain.Draft.Efforts.At(Index));
    }

    /// <summary>Makes the trial crew the draft's.</summary>
    public void Keep(in Effort effort, in Fit fit)
    {
        chain.Draft.SetCrew(Index, Crew, effort);
        Fit = fit;
        Revert();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Seat seat) => Count(seats.At(Size++) = seat, +1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Seat RemoveAt(int position)
    {
        var seat = seats.At(position);
        seats.At(position) = seats.At(--Size);
        Count(seat, -1);
        return seat;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanSeat(int team, int need) => Job.Needs.At(need).Roster.Rate.At(team) > 0;

    /// <summary>The exact figures of the trial crew, if it is legal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryMeasure(out Effort effort, out Fit fit)
    {
        var legal = Job.EffortOf(Crew);
        effort = legal.GetValueOrDefault();
        fit = legal.HasValue ? chain.Paths.Measure(Index, Crew, effort.Duration) : default;
        return legal.HasValue;
    }

    /// <summary>The energy and the weight through the job if, on one need, a team left, or joined, or both.</summary>
    /// <param name="leaving">A team, or -1.</param>
    /// <returns>An infinite energy if the job would take too long.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Energy, double Through) Estimate(int need, int leaving, int joining)
    {
        var (job, needs, sums) = (Job, Job.Needs, Sums);
        var roster = needs.At(need).Roster;
        var (rate, quality) = sums.At(need);
        var (cost, head, tail, size) = (CostPerMinute, Head, Tail, Size);
        if (leaving >= 0)
        {
            var share = chain.Paths.Share(Index, leaving);
            (rate, quality) = (rate - roster.Rate.At(leaving), quality - roster.Quality.At(leaving));
            (cost, head, tail, size) =
                (cost - roster.Cost.At(leaving), Paths.Less(head, share.Head), Paths.Less(tail, share.Tail), size - 1);
        }
        if (joining >= 0)
        {
            var share = chain.Paths.Share(Index, joining);
            (rate, quality) = (rate + roster.Rate.At(joining), quality + roster.Quality.At(joining));
            (cost, head, tail, size) = (cost + roster.Cost.At(joining), head + share.Head, tail + share.Tail, size + 1);
        }

        double longest = 0, loss = 0;
        for (int i = 0; i < needs.Length; i++)
            longest = double.MaxNative(longest, needs[i].Work / Math.Abs(i == need ? rate : sums.At(i).Rate));
        double duration = job.Prep + Math.Ceiling(longest - Minutes.Tolerance);
        if (duration > job.Horizon)
            return (double.PositiveInfinity, 0);
        for (int i = 0; i < needs.Length; i++)
            loss += 1 / (needs[i].PastQuality + duration * (i == need ? quality : sums.At(i).Quality));
        return (chain.Price.Y * duration * cost + chain.Price.Z * job.Horizon * loss,
            head * tail * chain.Paths.Span(double.ConvertToIntegerNative<int>(duration), size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(Seat seat, double sign)
    {
        var roster = Job.Needs.At(seat.Need).Roster;
        Sums.At(seat.Need).Rate += sign * roster.Rate.At(seat.Team);
        Sums.At(seat.Need).Quality += sign * roster.Quality.At(seat.Team);
        CostPerMinute += sign * roster.Cost.At(seat.Team);
        var share = chain.Paths.Share(Index, seat.Team);
        (Head, Tail) = (Paths.Less(Head, -sign * share.Head), Paths.Less(Tail, -sign * share.Tail));
    }
}
