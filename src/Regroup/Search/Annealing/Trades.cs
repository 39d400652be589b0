using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>Passes teams between jobs that run at the same time, which is the only way to get one when none is idle.</summary>
internal sealed class Trades
{
    private const int MostJobs = 8, Lookahead = 12;

    private readonly Chain chain;
    private readonly Party[] parties;
    private readonly bool[] isAhead;
    private int count;

    public Trades(Problem problem, Chain chain)
    {
        this.chain = chain;
        int needs = problem.Jobs.Max(job => job.Needs.Length);
        parties = [.. Enumerable.Range(0, MostJobs).Select(_ => new Party(problem.TeamCount, needs))];
        isAhead = new bool[problem.Jobs.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Try(int position, int end)
    {
        Gather(position, end);
        if (count < 2)
            return;
        var paths = chain.Paths;
        double total = paths.Total;
        for (int i = 0; i < count; i++)
            parties[i].Take(paths.Lift(parties[i].Index), chain);

        for (int attempt = (int)(Knobs.A * (count - 1)); attempt > 0; attempt--)
        {
            ulong bits = chain.Rng.NextBits();
            int first = Pick(ref bits, count), second = Pick(ref bits, count - 1);
            Party giver = parties.At(first), taker = parties.At(second >= first ? second + 1 : second);
            int given = Pick(ref bits, giver.Size), returned = Pick(ref bits, taker.Size);
            bool isSwap = taker.Size == taker.Job.MaxTeams || Pick(ref bits, 100) < Knobs.B;
            Seat a = giver.Seats.At(given), b = taker.Seats.At(returned);
            if (taker.Job.Needs.At(b.Need).Roster.Rate.At(a.Team) == 0
                || (isSwap && giver.Job.Needs.At(a.Need).Roster.Rate.At(b.Team) == 0))
                continue;

            int kind = isSwap ? 9 : 10;
            var (energy, through) = giver.Estimate(a.Need, a.Team, isSwap ? b.Team : -1, chain);
            if (energy == double.PositiveInfinity)
                continue;
            var (takerEnergy, takerThrough) = taker.Estimate(b.Need, isSwap ? b.Team : -1, a.Team, chain);
            double rest = double.MaxNative(total - giver.Fit.Through - taker.Fit.Through, total * 1e-10);
            double allowance = chain.Allowance() + giver.Energy + taker.Energy;
            if (!(energy + takerEnergy + chain.Rise(total, rest + through + takerThrough) < allowance))
                continue;

            giver.Seats[given] = isSwap ? a with { Team = b.Team } : giver.Seats[giver.Size - 1];
            taker.Seats[isSwap ? returned : taker.Size] = b with { Team = a.Team };
            int moved = isSwap ? 0 : 1;
            Span<Seat> giverCrew = giver.Seats.Slice(0, giver.Size - moved), takerCrew = taker.Seats.Slice(0, taker.Size + moved);
            if (giver.Job.EffortOf(giverCrew) is { } giverEffort && taker.Job.EffortOf(takerCrew) is { } takerEffort)
            {
                Fit giverFit = paths.Measure(giver.Index, giverCrew, giverEffort.Duration),
                    takerFit = paths.Measure(taker.Index, takerCrew, takerEffort.Duration);
                double newTotal = rest + giverFit.Through + takerFit.Through;
                if (chain.EnergyOf(giverEffort) + chain.EnergyOf(takerEffort) + chain.Rise(total, newTotal) < allowance)
                {
                    chain.Draft.SetCrew(giver.Index, giverCrew, giverEffort);
                    chain.Draft.SetCrew(taker.Index, takerCrew, takerEffort);
                    giver.Take(giverFit, chain);
                    taker.Take(takerFit, chain);
                    total = newTotal;
                    continue;
                }
            }
            (giver.Seats[given], taker.Seats[returned]) = (a, b);
        }

        for (int i = 0; i < count; i++)
            paths.PutBack(parties[i].Index, parties[i].Fit);
        paths.Total = total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pick(ref ulong bits, int bound)
    {
        ulong high = Math.BigMul(bits, (ulong)bound, out bits);
        return (int)high;
    }

    /// <summary>Finds jobs ahead of the cursor that wait for nothing else ahead of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gather(int position, int end)
    {
        var window = chain.Draft.Order.AsSpan(position, Math.Min(Lookahead, end - position));
        count = 0;
        foreach (int job in window)
        {
            var crew = chain.Draft.CrewOf(job);
            bool isFree = crew.Length > 0 && count < MostJobs;
            foreach (var seat in crew)
                isFree &= chain.Paths.NextJobOf(seat.Team) == job;
            if (isFree)
            {
                foreach (int before in chain.Paths.JobsThatLead(job))
                    isFree &= !isAhead.At(before);
            }
            if (isFree)
                parties.At(count++).Index = job;
            isAhead.At(job) = true;
        }
        foreach (int job in window)
            isAhead.At(job) = false;
    }

    /// <summary>A lifted job, with the sums from which a change of one team is priced without going over the crew.</summary>
    private sealed class Party(int teams, int needs)
    {
        public readonly Seat[] Seats = new Seat[teams + 1];
        private readonly (double Rate, double Quality, double Minutes)[] sums = new (double, double, double)[needs];
        public int Index, Size;
        public Job Job = null!;
        public Fit Fit;
        public double Energy;
        private double cost;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Take(in Fit fit, Chain chain)
        {
            (Job, Fit, Energy, Size, cost) = (chain.Jobs.At(Index), fit, chain.EnergyOf(chain.Draft.Efforts.At(Index)), 0, 0);
            for (int need = 0; need < Job.Needs.Length; need++)
                sums.At(need) = default;
            foreach (var seat in chain.Draft.CrewOf(Index))
            {
                var roster = Job.Needs.At(seat.Need).Roster;
                sums.At(seat.Need).Rate += roster.Rate.At(seat.Team);
                sums.At(seat.Need).Quality += roster.Quality.At(seat.Team);
                cost += roster.Cost.At(seat.Team);
                Seats.At(Size++) = seat;
            }
            for (int need = 0; need < Job.Needs.Length; need++)
                sums.At(need).Minutes = Job.Needs[need].Work / sums.At(need).Rate;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double Energy, double Through) Estimate(int need, int leaving, int joining, Chain chain)
        {
            var needs = Job.Needs;
            var roster = needs.At(need).Roster;
            var (rate, quality, _) = sums.At(need);
            var (perMinute, head, tail, size) = (cost, Fit.Head, Fit.Tail, Size);
            if (leaving >= 0)
            {
                var (ownHead, ownTail) = chain.Paths.Share(Index, leaving);
                (rate, quality, perMinute) = (rate - roster.Rate.At(leaving), quality - roster.Quality.At(leaving), perMinute - roster.Cost.At(leaving));
                (head, tail, size) = (double.MaxNative(head - ownHead, 0), double.MaxNative(tail - ownTail, 0), size - 1);
            }
            if (joining >= 0)
            {
                var (ownHead, ownTail) = chain.Paths.Share(Index, joining);
                (rate, quality, perMinute) = (rate + roster.Rate.At(joining), quality + roster.Quality.At(joining), perMinute + roster.Cost.At(joining));
                (head, tail, size) = (head + ownHead, tail + ownTail, size + 1);
            }
            double longest = Math.Abs(needs.At(need).Work / rate);
            for (int other = 0; other < needs.Length; other++)
                longest = double.MaxNative(longest, other == need ? 0 : sums.At(other).Minutes);
            if (longest - Minutes.Tolerance > Job.Horizon - Job.Prep)
                return (double.PositiveInfinity, 0);
            double duration = Job.Prep + Math.Ceiling(longest - Minutes.Tolerance), loss = 0;
            for (int other = 0; other < needs.Length; other++)
                loss += 1 / (needs[other].PastQuality + duration * (other == need ? quality : sums.At(other).Quality));
            return (chain.Price.Y * duration * perMinute + chain.Price.Z * Job.Horizon * loss,
                head * tail * chain.Paths.Span(double.ConvertToIntegerNative<int>(duration), size));
        }
    }
}
