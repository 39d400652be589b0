using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Simulated annealing on the teams' routes. Every move is timed by the decoder, so it sees every rule. One per thread.
/// </summary>
internal sealed class RouteAnnealer
{
    private enum Move : byte
    {
        Carry, CarrySeveral, Exchange, ExchangeSeveral, Swap, Rejoin, CarryInTime, SwapInTime, RejoinInTime,
        Replace, Add, Drop, Regroup, Reskill, Borrow, Overtake, Join, Leap, Reopen, Split, Merge, Resettle,
    }

    /// <summary>
    /// Work is counted in moves that are tried and stops that are timed; so many make one evaluation.
    /// </summary>
    private const int WorkPerEvaluation = 8;

    private const int GapsPerWork = 20;

    // The work between two looks at the clock, and per job between two updates of the prices.
    private const int WorkPerLook = 256, WorkPerStage = 15;

    /// <summary>The most stops in a stretch that is carried or exchanged.</summary>
    private const int Several = 6;

    /// <summary>What one move can count for in the <see cref="MoveMix"/>, in multiples of the temperature.</summary>
    private const double MostGain = 3;

    private readonly Problem problem;
    private readonly RouteChain chain;
    private readonly SegmentMoves segments;
    private readonly BookingMoves bookings;
    private readonly Move[] moves;
    private readonly MoveMix mix;
    private readonly RoutePricing pricing;
    private readonly bool audits;
    private Archive? known, found;
    private long overhead, nextFreeze, nextOffer;

    public RouteAnnealer(Problem problem, Neighbours neighbours, bool audits)
    {
        (this.problem, this.audits, chain) = (problem, audits, new RouteChain(problem, neighbours));
        (segments, bookings, pricing) = (new(problem, chain), new(problem, chain), new(problem, chain));
        moves = Array.FindAll(Enum.GetValues<Move>(), move => move switch
        {
            Move.Reopen or Move.Split or Move.Merge => Array.Exists(problem.Jobs, job => job.MaySplit),
            Move.Add or Move.Drop or Move.Regroup or Move.Join => Array.Exists(problem.Jobs, job => job.MaxTeams > 1),
            Move.Reskill => problem.MostNeeds > 1,
            _ => true,
        });
        mix = new MoveMix(moves.Length);
    }

    private long Work => overhead + chain.Times.Placements + chain.Gaps / GapsPerWork;

    /// <param name="found">If set, takes solutions on the way that <paramref name="known"/> does not cover.</param>
    /// <returns>The evaluations made, as counted by <see cref="WorkPerEvaluation"/>.</returns>
    public long Run(Lap lap, Budget budget, Rng rng, Archive? known, Archive? found)
    {
        chain.Gaps = 0;
        long began = nextFreeze = nextOffer = Work;
        (chain.Rng, bookings.Donors, this.known, this.found) = (rng, lap.Donors, known, found);
        chain.Load(lap.Start);
        overhead += 2 * problem.Jobs.Length;
        pricing.Begin(lap);
        mix.Reset();
        int jobs = problem.Jobs.Length;
        long nextUpdate = Work;
        for (double progress; (progress = budget.Progress((Work - began) / WorkPerEvaluation)) < 1;)
        {
            if (Work >= nextUpdate)
            {
                pricing.Update(progress);
                DropNeedless();
                mix.Update();
                overhead += jobs / 2 + 20;
                nextUpdate = Work + WorkPerStage * jobs + 500;
            }
            Walk(Math.Min(nextUpdate, Work + Math.Min(WorkPerLook, budget.Most * WorkPerEvaluation)));
        }
        nextFreeze = nextOffer = 0;
        Offer();
        return Math.Max(1, (Work - began) / WorkPerEvaluation);
    }

    /// <summary>Where the last lap ended.</summary>
    public Solution Last() => chain.Freeze();

    private void Walk(long until)
    {
        var routes = chain.Routes;
        while (Work < until)
        {
            long before = Work;
            overhead++;
            int kind = mix.Draw(ref chain.Rng), stop = chain.Rng.Next(routes.Jobs.Length);
            if (!routes.Stops[stop].IsRouted)
            {
                if (bookings.Serve(stop, chain.Rng.Next(routes.Jobs.Length)))
                    Offer();
                continue;
            }
            while (routes.Stops[stop].Later is not Routes.None and var later && chain.Rng.Next(2) == 0)
                stop = later;
            bool isKept = Try(moves.At(kind), stop);
            mix.Record(kind, Work - before, isKept ? Math.Min(MostGain, Math.Abs(chain.Times.Rise)) : 0);
            if (isKept)
                Offer();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Try(Move move, int stop) => move switch
    {
        Move.Carry => segments.Carry(stop, chain.NearInSpace(stop), most: 1),
        Move.CarrySeveral => segments.Carry(stop, chain.NearInSpace(stop), Several),
        Move.Exchange => segments.Exchange(stop, chain.NearInSpace(stop), most: 1),
        Move.ExchangeSeveral => segments.Exchange(stop, chain.NearInSpace(stop), Several),
        Move.Swap => segments.Swap(stop, chain.NearInSpace(stop)),
        Move.Rejoin => segments.Rejoin(stop, chain.NearInSpace(stop)),
        Move.CarryInTime => segments.Carry(stop, chain.NearInTime(stop), most: 1),
        Move.SwapInTime => segments.Swap(stop, chain.NearInTime(stop)),
        Move.RejoinInTime => segments.Rejoin(stop, chain.NearInTime(stop)),
        Move.Replace => bookings.Recrew(stop, 1, 1),
        Move.Add => bookings.Recrew(stop, 0, 1),
        Move.Drop => bookings.Recrew(stop, 1, 0),
        Move.Regroup => chain.Rng.Next(3) is var form && bookings.Recrew(stop, form == 0 ? 1 : 2, form == 1 ? 1 : 2),
        Move.Resettle => bookings.Resettle(stop),
        Move.Reskill => bookings.Reskill(stop),
        Move.Borrow => bookings.Borrow(stop),
        Move.Overtake => bookings.Overtake(stop),
        Move.Join => bookings.Join(stop, chain.NearInSpace(stop)),
        Move.Leap => bookings.Leap(stop, chain.Rng.Next(problem.Jobs.Length)),
        Move.Reopen => bookings.Reopen(stop),
        Move.Split => bookings.Split(stop),
        _ => bookings.Merge(stop),
    };

    private void DropNeedless()
    {
        for (int stop = problem.Jobs.Length; stop < chain.Routes.Count; stop++)
        {
            if (!chain.Routes.Stops[stop].IsRouted || chain.Times[stop].Kind != Placement.Needless)
                continue;
            chain.Routes.Remove(stop);
            chain.Times.TryKeep(double.PositiveInfinity);
        }
    }

    /// <summary>
    /// Hands the routes to the archive if they are new to it. Scoring and copying them take time in proportion to the
    /// mission, so they get only a share of the work.
    /// </summary>
    private void Offer()
    {
        if (audits)
            Audit.CheckRoutes(chain);
        if (found is null || Work < Math.Max(nextFreeze, nextOffer))
            return;
        int jobs = problem.Jobs.Length;
        nextOffer = Math.Max(nextOffer, Work - 4 * jobs) + jobs / 4;
        overhead += 1 + jobs / 100;
        var score = chain.Score;
        if (found.Covers(score) || known?.Covers(score) is true)
            return;
        found.Add(chain.Freeze());
        overhead += jobs;
        nextFreeze = Math.Max(nextFreeze, Work - 50 * jobs) + (pricing.IsCold ? 10 : 100) * jobs;
    }
}
