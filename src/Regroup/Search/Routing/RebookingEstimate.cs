using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>Guesses what another crew or time for one stop does to the energy, as if no team had hours.</summary>
internal sealed class RebookingEstimate(Problem problem, RouteChain chain)
{
    private readonly Routes routes = chain.Routes;
    private readonly RouteTimes times = chain.Times;
    private readonly Sensitivity sensitivity = chain.Sensitivity;
    private Estimate estimate;

    /// <param name="previous">By seat, the link after which the team would come.</param>
    public double AtBest(int stop, ReadOnlySpan<Seat> crew, in Effort effort, ReadOnlySpan<int> previous)
    {
        ref readonly var prices = ref times.Prices;
        ref readonly var booking = ref routes.Stops[stop];
        // What one of several visits comes to depends on the others.
        if (booking.Earlier != Routes.None || booking.Later != Routes.None)
            return 0;
        var (site, was) = (routes.JobOf(stop).Site, booking.Effort);
        estimate = default;
        estimate.Add(prices.Cost * (effort.Cost - was.Cost) + prices.Loss * (effort.Loss - was.Loss)
            + prices.TeamMinute * (crew.Length * effort.Duration - booking.Size * was.Duration));
        double own = Leave(stop, site, previous);

        int start = times.Ready(stop);
        for (int seat = 0; seat < crew.Length; seat++)
        {
            var before = routes.Links[previous[seat]].After;
            start = Math.Max(start, before.Free + routes.Units.At(crew[seat].Team).Leg(before.Site, site));
        }
        int shift = start - times[stop].Start + effort.Duration - was.Duration;
        estimate.Add(own * shift);
        for (int seat = 0; seat < crew.Length; seat++)
        {
            int link = routes.Links[previous[seat]].Next;
            if (routes.Links[link].Stop == stop)
                Delay(routes.Links[link].Next, routes.Links[link].After, shift, Minutes.Never);
            else
                Enter(previous[seat], site, start, effort.Duration);
        }
        return estimate.AtBest;
    }

    /// <summary>Adds what the teams gain that leave their places.</summary>
    /// <returns>The price of a delay of the stop, without what follows on its routes.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Leave(int stop, int site, ReadOnlySpan<int> previous)
    {
        double own = sensitivity[stop];
        for (int link = routes.FirstLink.At(stop), end = link + routes.Stops[stop].Size; link < end; link++)
        {
            ref readonly var left = ref routes.Links[link];
            double pull = sensitivity.PullOf(left.Next, left.After, times);
            own -= pull;
            bool stays = false;
            foreach (int before in previous)
                stays |= before == left.Previous;
            if (stays)
                continue;
            var (unit, stand) = (routes.Units.At(routes.Seats[link].Team), routes.Links[left.Previous].After);
            int detour = Detour(unit, stand.Site, site, left.Next);
            int held = Math.Min(times[stop].Finish, unit.Duty[stand.Stretch].Until) - stand.Free;
            int spared = detour + Math.Max(routes.Stops[stop].Effort.Duration, held);
            estimate.Add(-Math.Max(0, times.Prices.OfDriving(unit) * detour + pull * spared));
        }
        return Math.Max(own, times.PriceOfDelay(stop));
    }

    /// <summary>Adds what it costs a team to do the stop after a link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(int link, int site, int start, int duration)
    {
        var (unit, before) = (routes.Units.At(routes.Seats[link].Team), routes.Links[link].After);
        int there = unit.Leg(before.Site, site), detour = Detour(unit, before.Site, site, routes.Links[link].Next);
        estimate.Add(times.Prices.OfDriving(unit) * detour);
        // With hours, the time until the stop's start may be a night, in which nothing else could be done anyway.
        Delay(routes.Links[link].Next, before, start + duration + detour - there - before.Free,
            most: problem.HasHours ? duration + there : Minutes.Never);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Delay(int link, in Stand before, int shift, int most)
    {
        if (routes.Links[link].Stop is not (not Routes.None and var next))
            return;
        int slack = sensitivity.SlackOf(link, before, times[next].Start);
        estimate.AddShift(sensitivity[next], shift - slack > most ? most + slack : shift, slack);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Detour(Unit unit, int from, int by, int toLink)
    {
        int to = routes.Links[toLink].Stop is not Routes.None and var next ? routes.JobOf(next).Site : unit.Home;
        return unit.Leg(from, by) + unit.Leg(by, to) - unit.Leg(from, to);
    }
}
