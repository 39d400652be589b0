using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Passes teams between jobs that run at the same time, which is the only way to get one when none is idle.
/// </summary>
internal sealed class Trades(Problem problem, Chain chain)
{
    private const int MostJobs = 8, Lookahead = 12, SwapPercent = 60;
    private const double AttemptsPerSeat = 3.5;

    private readonly LiftedJob[] parties =
        [.. Enumerable.Range(0, MostJobs).Select(_ => new LiftedJob(problem, chain))];
    private readonly bool[] isAhead = new bool[problem.Jobs.Length];

    /// <summary>Lifts the jobs that could all be next, lets random pairs of them trade, and puts them back.</summary>
    public void Hold(int position)
    {
        int count = Gather(position);
        if (count < 2)
            return;
        int seats = 0;
        for (int i = 0; i < count; i++)
        {
            parties[i].Lift(chain.Draft.Order[position + i]);
            seats += parties[i].Size;
        }
        for (int attempt = (int)(AttemptsPerSeat * seats * (count - 1) / count); attempt > 0; attempt--)
        {
            ulong bits = chain.Rng.NextBits();
            int first = Pick(ref bits, count), second = Pick(ref bits, count - 1);
            LiftedJob giver = parties.At(first), taker = parties.At(second + (second >= first ? 1 : 0));
            int given = Pick(ref bits, giver.Size), returned = Pick(ref bits, taker.Size);
            bool isSwap = taker.Size == taker.Job.MaxTeams | Pick(ref bits, 100) < SwapPercent;
            Seat a = giver[given], b = taker[returned];
            if (!(taker.CanSeat(a.Team, b.Need) & (!isSwap | giver.CanSeat(b.Team, a.Need))))
                continue;

            int back = isSwap ? b.Team : -1;
            var (giverEnergy, giverThrough) = giver.Estimate(a.Need, a.Team, back);
            if (giverEnergy == double.PositiveInfinity)
                continue;
            var (takerEnergy, takerThrough) = taker.Estimate(b.Need, back, a.Team);
            double total = chain.Paths.Total, rest = Paths.Less(total, giver.Fit.Through + taker.Fit.Through);
            double allowance = chain.Allowance() + giver.Energy + taker.Energy;
            if (giverEnergy + takerEnergy + chain.Rise(total, rest + giverThrough + takerThrough) < allowance)
                Settle(giver, given, taker, returned, isSwap, rest, allowance);
        }
        for (int i = 0; i < count; i++)
            chain.Paths.PutBack(parties[i].Index, parties[i].Fit);
    }

    /// <summary>Prices a promising trade exactly, and makes it if the promise holds.</summary>
    private void Settle(
        LiftedJob giver, int given, LiftedJob taker, int returned, bool isSwap, double rest, double allowance)
    {
        Seat a = giver.RemoveAt(given), b = isSwap ? taker.RemoveAt(returned) : taker[returned];
        taker.Add(b with { Team = a.Team });
        if (isSwap)
            giver.Add(a with { Team = b.Team });
        if (giver.TryMeasure(out var giverEffort, out var giverFit)
            && taker.TryMeasure(out var takerEffort, out var takerFit)
            && rest + giverFit.Through + takerFit.Through is var total
            && chain.EnergyOf(giverEffort) + chain.EnergyOf(takerEffort)
            + chain.Rise(chain.Paths.Total, total) < allowance)
        {
            giver.Keep(giverEffort, giverFit);
            taker.Keep(takerEffort, takerFit);
            chain.Paths.Total = total;
            return;
        }
        giver.Revert();
        taker.Revert();
    }

    /// <summary>
    /// Draws a number below the bound from random bits, and leaves the rest of them for further draws.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pick(ref ulong bits, int bound)
    {
        ulong product = (bits & 0xFFFF_FFFF_FFFF) * (uint)bound;
        bits = product;
        return (int)(product >> 48);
    }

    /// <summary>
    /// Finds jobs ahead of the cursor that wait for nothing else ahead of it, and moves them to the cursor: a team that
    /// one of them gains may be needed by a job that stood before it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Gather(int position)
    {
        var window = chain.Draft.Order.AsSpan(position, Math.Min(Lookahead, isAhead.Length - position));
        int count = 0;
        for (int i = 0; i < window.Length; i++)
        {
            int job = window[i];
            var crew = chain.Draft.CrewOf(job);
            bool isFree = crew.Length > 0 && count < MostJobs;
            foreach (var seat in crew)
                isFree &= chain.Paths.NextJobOf(seat.Team) == job;
            if (isFree)
            {
                foreach (int before in chain.Paths.JobsThatLead(job))
                    isFree &= !isAhead.At(before);
            }
            isAhead.At(job) = true;
            if (!isFree)
                continue;
            for (int place = i; place > count; place--)
                window[place] = window[place - 1];
            window[count++] = job;
        }
        foreach (int job in window)
            isAhead.At(job) = false;
        return count;
    }
}
