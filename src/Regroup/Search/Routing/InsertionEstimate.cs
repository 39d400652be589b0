using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Goes through the teams' routes for the gap in which a stop would cost least. A gap goes by the link before it. It
/// only proposes: whatever it finds is timed by the decoder before it is accepted.
/// </summary>
internal sealed class InsertionEstimate(Problem problem, RouteChain chain)
{
    /// <summary>Of more teams, a run of so many is looked at.</summary>
    private const int MostTeams = 24;

    private readonly Routes routes = chain.Routes;
    private readonly RouteTimes times = chain.Times;
    private readonly Sensitivity sensitivity = chain.Sensitivity;

    /// <summary>For a stop with one skill, done by one team alone.</summary>
    /// <returns>None if no gap promises to stay within the allowance.</returns>
    public int BestGap(int stop, double allowance)
    {
        ref readonly var prices = ref times.Prices;
        var (job, timing, ready) = (routes.JobOf(stop), times[stop], times.Ready(stop));
        var (_, work, pastQuality, roster) = job.Needs[0];
        if (routes.Stops[stop] is not { Earlier: Routes.None, Later: Routes.None })
            return Routes.None;

        // The energy that is saved without the stop, and the price of its own finish. Where its successors have room,
        // it costs nothing more up to the minute at which they start.
        var (saved, own) = Without(stop);
        int latestStart = Minutes.Never, freeUntil = Minutes.Never;
        double onward = 0;
        foreach (int next in job.Successors)
        {
            latestStart = Math.Min(latestStart, times[next].Start);
            if (times[next].Start < freeUntil)
                (freeUntil, onward) = (times[next].Start, sensitivity[next]);
        }
        if (timing.Finish >= freeUntil)
            own = Math.Max(own - onward, times.PriceOfDelay(stop));
        int earliest = 0;
        foreach (int before in job.Predecessors)
            earliest = Math.Max(earliest, times[routes.LastOf(before)].Start);
        int gainFrom = timing.Finish >= freeUntil ? ready : freeUntil;
        double Finishing(int finish) => own * finish + onward * Math.Max(0, finish - gainFrom);

        double least = saved + Finishing(timing.Finish) + allowance;
        int best = Routes.None, first = roster.Teams.Length > MostTeams ? chain.Rng.Next(roster.Teams.Length) : 0;
        for (int turn = 0; turn < Math.Min(MostTeams, roster.Teams.Length); turn++)
        {
            int team = roster.Teams.At(first + turn - (first + turn >= roster.Teams.Length ? roster.Teams.Length : 0));
            int working = Minutes.RoundUp(work / roster.Rate.At(team)), duration = job.Prep + working;
            if (working > job.Horizon - job.Prep)
                continue;
            var unit = routes.Units.At(team);
            // A draw per team lets one that is nearly the best have its chance.
            double effort = duration * (prices.Cost * roster.Cost.At(team) + prices.TeamMinute)
                + prices.Loss * job.Yardstick / (pastQuality + duration * roster.Quality.At(team))
                - chain.Allowance();
            double perMinuteDriven = prices.OfDriving(unit);
            chain.Gaps += 2;
            for (int link = Routes.Head(team); link != routes.Tail(team); link = routes.Links[link].Next)
            {
                ref readonly var before = ref routes.Links[link];
                if (effort + Finishing(Math.Max(ready, before.After.Free) + duration) >= least
                    || (before.Stop != Routes.None && times[before.Stop].Start >= latestStart))
                    break;
                int next = routes.Links[before.Next].Stop;
                chain.Gaps++;
                bool isTooEarly = next != Routes.None && earliest > 0 && times[next].Start <= earliest;
                if (next == stop || before.Stop == stop || isTooEarly)
                    continue;
                var (finish, driving, delay) = Fit(unit, before.After, next, job, ready, duration);
                double energy = effort + Finishing(finish) + perMinuteDriven * driving
                    + (next == Routes.None ? 0 : sensitivity[next] * delay);
                if (energy < least)
                    (least, best) = (energy, link);
            }
        }
        return best;
    }

    /// <summary>
    /// Roughly when a job would end in a gap, the driving that it adds, and the delay of the next stop.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Finish, int Driving, int Delay) Fit(
        Unit unit, in Stand before, int next, Job job, int ready, int duration)
    {
        int to = next == Routes.None ? unit.Home : routes.JobOf(next).Site, there = unit.Leg(before.Site, job.Site);
        int finish = Math.Max(ready, before.Free + there) + duration, onward = unit.Leg(job.Site, to);
        int nextStart = next == Routes.None ? Minutes.Never : times[next].Start;
        if (!problem.HasHours)
            return (finish, there + onward - unit.Leg(before.Site, to), Math.Max(0, finish + onward - nextStart));

        ref readonly var today = ref unit.Duty[before.Stretch];
        if (Math.Max(finish, next == Routes.None ? 0 : nextStart) < today.Until && finish - duration >= today.From)
            return (finish, there + onward - unit.Leg(before.Site, to), Math.Max(0, finish + onward - nextStart));
        if (finish - duration >= today.From && finish + unit.WayHome(job.Site) <= today.Until)
        {
            // It is the last of the day, and delays nothing.
            int home = unit.Home == Legs.Nowhere ? to : unit.Home;
            return (finish, there + unit.Leg(job.Site, home) - unit.Leg(before.Site, home), 0);
        }

        // It spills over into the next stretch, or is the first of that.
        int begins = finish - duration, from = before.Site;
        ref readonly var then = ref unit.Duty[unit.Duty.Find(Math.Min(begins, Limits.Makespan), before.Stretch)];
        if (!then.Exists)
            return (Limits.Makespan, 0, 0);
        begins = Math.Max(begins, then.From);
        int left = duration;
        if (begins + duration + unit.WayHome(job.Site) > then.Until)
        {
            ref readonly var tomorrow = ref unit.Duty[unit.Duty.Find(then.Until, before.Stretch)];
            int room = then.Until - unit.WayHome(job.Site) - begins - job.Prep;
            left -= job.MaySplit && room > job.Prep + 2 * there ? room : 0;
            begins = Math.Min(tomorrow.From, Limits.Makespan);
        }
        int driving = left < duration ? there + unit.WayHome(job.Site) - unit.WayHome(from) : 0;
        if (unit.Home != Legs.Nowhere && begins >= today.Shift.Until)
            begins += unit.Leg(from = unit.Home, job.Site);
        driving += unit.Leg(from, job.Site) + onward - unit.Leg(from, to);
        int most = Math.Max(0, duration + driving) + Math.Max(0, ready - before.Free);
        return (begins + left, driving, Math.Clamp(begins + left + onward - nextStart, 0, most));
    }

    /// <summary>The energy that the stop's effort, its driving and the delay of what follows come to.</summary>
    /// <returns>That, and what is left of the stop's sensitivity without what follows on its routes.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Saved, double Own) Without(int stop)
    {
        ref readonly var prices = ref times.Prices;
        var (timing, site, duration) = (times[stop], routes.JobOf(stop).Site, routes.Stops[stop].Effort.Duration);
        double saved = prices.Cost * timing.Cost + prices.Loss * timing.Loss + prices.TeamMinute * timing.TeamMinutes;
        double own = sensitivity[stop];
        for (int link = routes.FirstLink.At(stop), end = link + routes.Stops[stop].Size; link < end; link++)
        {
            var (unit, after) = (routes.Units.At(routes.Seats[link].Team), routes.Links[link].Next);
            var before = routes.Links[routes.Links[link].Previous].After;
            if (routes.Links[after].Stop is not (not Routes.None and var next))
                continue;
            int to = routes.JobOf(next).Site, shortcut = unit.Leg(site, to) - unit.Leg(before.Site, to);
            saved += prices.OfDriving(unit) * (shortcut + unit.WayHome(before.Site) - unit.WayHome(site));
            if (sensitivity.SlackOf(after, routes.Links[link].After, times[next].Start) > 0)
                continue;
            int held = Math.Min(timing.Finish, unit.Duty[before.Stretch].Until) - before.Free;
            int spared = Math.Max(held, duration + unit.Leg(before.Site, site)) + shortcut;
            own -= sensitivity[next];
            saved += sensitivity[next] * Math.Min(spared, times[next].Start - times.Ready(next));
        }
        return (saved, Math.Max(own, times.PriceOfDelay(stop)));
    }
}
