using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Brings a stop next to one that is near it, by carrying, reversing or exchanging stretches of routes. Each move is
/// estimated from the ends of its stretches, before any link is changed. A stretch is here a run of stops on one route,
/// and not one of duty.
/// </summary>
internal sealed class SegmentMoves(Problem problem, RouteChain chain)
{
    private readonly Routes routes = chain.Routes;
    private readonly RouteTimes times = chain.Times;
    private readonly Sensitivity sensitivity = chain.Sensitivity;
    private readonly List<int> ours = [], theirs = [];
    private readonly Seat[] crew = new Seat[problem.TeamCount];

    private Estimate estimate;

    /// <summary>Carries a few stops, from this one on, to beside the other.</summary>
    public bool Carry(int stop, int other, int most)
    {
        if (!Choose(stop, other, out int a, out int b, out bool after))
            return false;
        var carried = Stretch(a, after, chain.Rng.Next(2) == 0, 1 + chain.Rng.Next(most));
        return TryExchange(carried, GapBeside(b, after), anchor: b);
    }

    /// <summary>Exchanges a few stops, from this one on, for a few beside the other.</summary>
    public bool Exchange(int stop, int other, int most)
    {
        if (!Choose(stop, other, out int a, out int b, out bool after))
            return false;
        int beside = after ? Next(b) : Previous(b);
        if (StopOf(beside) == Routes.None)
            return false;
        var carried = Stretch(a, after, chain.Rng.Next(2) == 0, 1 + chain.Rng.Next(most));
        var displaced = Stretch(beside, after, after, 1 + chain.Rng.Next(most));
        return TryExchange(carried, displaced with { IsReversed = most > 1 && chain.Rng.Next(2) == 0 }, anchor: b);
    }

    /// <summary>Lets two stops trade places.</summary>
    public bool Swap(int stop, int other) => Choose(stop, other, out int a, out int b, out _)
        && TryExchange(Between(a, a), Between(b, b), anchor: Routes.None);

    /// <summary>Within one route, reverses what lies between the stops. Between two, exchanges their ends.</summary>
    public bool Rejoin(int stop, int other)
    {
        if (!Choose(stop, other, out int a, out int b, out bool after))
            return false;
        if (TeamOf(a) == TeamOf(b))
        {
            (a, b) = times[stop].Start < times[other].Start ? (a, b) : (b, a);
            return Next(a) != b && StopOf(Next(a)) != Routes.None && StopOf(Previous(b)) != Routes.None
                && TryReverse(after ? Between(Next(a), b) : Between(a, Previous(b)));
        }
        // Either the stop brings the end of its route along, or its beginning. The other route gives up what is in
        // the way.
        bool onward = chain.Rng.Next(4) == 0 ? !after : after;
        var carried = ToEnd(a, onward, TeamOf(b)) with { IsReversed = onward != after };
        int beside = after ? Next(b) : Previous(b);
        var displaced = StopOf(beside) == Routes.None || !CanTake(TeamOf(a), beside)
            ? GapBeside(b, after)
            : ToEnd(beside, after, TeamOf(a)) with { IsReversed = onward != after };
        return TryExchange(carried, displaced, anchor: b);
    }

    private int StopOf(int link) => routes.Links[link].Stop;

    private int Next(int link) => routes.Links[link].Next;

    private int Previous(int link) => routes.Links[link].Previous;

    private int TeamOf(int link) => routes.Seats[link].Team;

    /// <summary>Picks a link of each stop, such that the second's team can do the first's work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Choose(int stop, int other, out int a, out int b, out bool after)
    {
        a = routes.FirstLink.At(stop) + chain.Rng.Next(routes.Stops[stop].Size);
        b = routes.FirstLink.At(other) + chain.Rng.Next(routes.Stops[other].Size);
        after = chain.Rng.Next(2) == 0;
        if (stop == other || routes.Stops[stop].Size == 0 || routes.Stops[other].Size == 0)
            return false;
        if (routes.LinkOf(stop, TeamOf(b)) is not Routes.None and var shared)
            a = shared;
        return TeamOf(a) == TeamOf(b) || CanTake(TeamOf(b), a);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanTake(int team, int link) =>
        routes.JobOf(StopOf(link)).Needs.At(routes.Seats[link].Need).Roster.Rate.At(team) > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Segment Between(int first, int last) => new(first, last, Previous(first), Next(last));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Segment GapBeside(int link, bool after) =>
        new(Routes.None, Routes.None, after ? link : Previous(link), after ? Next(link) : link);

    /// <summary>From a link onward or backward, and turned so that this link leads, or else comes last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Segment Stretch(int link, bool leads, bool onward, int length)
    {
        int end = link;
        while (--length > 0 && (onward ? Next(end) : Previous(end)) is var further && StopOf(further) != Routes.None)
            end = further;
        return (onward ? Between(link, end) : Between(end, link)) with { IsReversed = leads != onward && end != link };
    }

    /// <summary>From a link to an end of its route, but for the stops there that another team cannot take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Segment ToEnd(int link, bool onward, int taker)
    {
        int end = onward ? Previous(routes.Tail(TeamOf(link))) : Next(Routes.Head(TeamOf(link)));
        while (end != link && !CanTake(taker, end))
            end = onward ? Previous(end) : Next(end);
        return onward ? Between(link, end) : Between(end, link);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReverse(in Segment segment)
    {
        estimate = default;
        Weigh(segment, segment with { IsReversed = true }, Routes.None);
        double allowance = chain.Allowance();
        if (estimate.AtBest >= allowance || !Collect(segment with { IsReversed = true }, ours))
            return false;
        routes.Cut(segment.First, segment.Last);
        Paste(ours, segment.Before);
        return times.TryKeep(allowance);
    }

    /// <summary>Puts each of two stretches in the other's place. The second may be empty.</summary>
    /// <param name="anchor">The link beside the second, to which the first is to be next.</param>
    private bool TryExchange(in Segment a, in Segment b, int anchor)
    {
        int own = TeamOf(a.Before), other = TeamOf(b.Before);
        if (own == other ? Meet(a, b) : !b.IsEmpty && !(CanTake(own, b.First) && CanTake(own, b.Last)))
            return false;
        estimate = default;
        double allowance = chain.Allowance();
        if (!Weigh(b, a, anchor) || !Weigh(a, b, Routes.None) || estimate.AtBest >= allowance)
            return false;

        Collect(a, ours);
        Collect(b, theirs);
        if (own != other && !(Hand(ours, other) && Hand(theirs, own)))
        {
            routes.Undo();
            return false;
        }
        routes.Cut(a.First, a.Last);
        if (!b.IsEmpty)
            routes.Cut(b.First, b.Last);
        Paste(ours, b.Before);
        Paste(theirs, a.Before);
        return times.TryKeep(allowance);
    }

    /// <summary>Whether two stretches of one route touch or overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Meet(in Segment a, in Segment b)
    {
        for (int link = a.First; link != a.After; link = Next(link))
        {
            if (link == b.Before || link == b.After || link == b.First || link == b.Last)
                return true;
        }
        for (int link = b.First; !b.IsEmpty && link != b.After; link = Next(link))
        {
            if (link == a.First)
                return true;
        }
        return false;
    }

    /// <summary>Adds to the estimate the effect of one stretch taking the place of another.</summary>
    /// <returns>False if it cannot.</returns>
    private bool Weigh(in Segment place, in Segment coming, int anchor)
    {
        var (team, before, next) = (TeamOf(place.Before), routes.Links[place.Before].After, StopOf(place.After));
        var unit = routes.Units.At(team);
        ref readonly var prices = ref times.Prices;

        // Where the team sleeps at its base in between, the legs lead from and to there.
        int from = before.Site, free = before.Free, to = next == Routes.None ? unit.Home : routes.JobOf(next).Site;
        int into = place.IsEmpty ? place.After : place.First, outOf = place.IsEmpty ? place.Before : place.Last;
        var leaving = routes.Links[outOf].After;
        if (unit.Home != Legs.Nowhere && problem.HasHours)
        {
            if (!(place.IsEmpty && anchor == place.Before) && SleepsBefore(unit, before, into))
                (from, free) = (unit.Home, times[StopOf(into)].Start - unit.Leg(unit.Home, SiteOf(into)));
            if (!(place.IsEmpty && anchor == place.After) && SleepsBefore(unit, leaving, place.After))
                to = unit.Home;
        }
        int driving = place.IsEmpty
            ? -unit.Leg(from, to)
            : -unit.Leg(from, SiteOf(place.First)) - unit.Leg(leaving.Site, to);
        int arrival = place.IsEmpty ? free - driving : leaving.Free + unit.Leg(leaving.Site, to);

        int finish = free, longer = 0;
        if (!coming.IsEmpty)
        {
            var (first, last) = coming.IsReversed ? (coming.Last, coming.First) : (coming.First, coming.Last);
            int lead = StopOf(first), leg = unit.Leg(from, SiteOf(first));
            int began = times[StopOf(coming.First)].Start, ended = times[StopOf(coming.Last)].Finish;
            if (first == last && TeamOf(first) != team && !Recrew(first, team, out longer))
                return false;
            // A single stop that pauses overnight need not do so in its new place.
            int span = ended - began;
            if (first == last && routes.Stops[lead].Effort.Duration is > 0 and var duration)
                span = Math.Min(span, duration);
            int start = Math.Max(free + leg, times.Ready(lead));
            (driving, from, finish) = (driving + leg, SiteOf(last), start + span + longer);
            double own = sensitivity[StopOf(coming.First)]
                - sensitivity.PullOf(coming.After, routes.Links[coming.Last].After, times);
            estimate.Add(Math.Max(0, own) * (start - began + longer));
            if (start - routes.JobOf(lead).Due is > 0 and var late && times[lead].Finish <= routes.JobOf(lead).Due)
                estimate.Add(prices.Lateness * routes.JobOf(lead).Priority * late);
        }
        int onward = unit.Leg(from, to), shift = finish + onward - arrival;
        estimate.Add(prices.OfDriving(unit) * (driving + onward) + prices.TeamMinute * longer);
        if (next == Routes.None)
            return true;
        int slack = sensitivity.SlackOf(place.After, leaving, times[next].Start);
        estimate.AddShift(sensitivity[next], shift, slack);
        return true;
    }

    private int SiteOf(int link) => routes.JobOf(StopOf(link)).Site;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SleepsBefore(Unit unit, in Stand stand, int link) =>
        StopOf(link) != Routes.None && unit.Duty[stand.Stretch].Shift.Until <= times[StopOf(link)].Start;

    /// <summary>Adds to the estimate what another team in a link's seat does to the effort.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Recrew(int link, int team, out int longer)
    {
        var (was, effort) = (routes.Stops[StopOf(link)].Effort, EffortWith(link, team));
        longer = effort.GetValueOrDefault().Duration - was.Duration;
        if (effort is { } other && was.Duration > 0)
            estimate.Add(times.Prices.Cost * (other.Cost - was.Cost) + times.Prices.Loss * (other.Loss - was.Loss));
        return effort is not null;
    }

    /// <summary>Null if the team cannot take the link's seat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Effort? EffortWith(int link, int team)
    {
        var (stop, seat) = (StopOf(link), routes.Seats[link]);
        var roster = routes.JobOf(stop).Needs.At(seat.Need).Roster;
        if (roster.Rate.At(team) == 0 || routes.LinkOf(stop, team) != Routes.None)
            return null;
        if (roster.AreAlike(team, seat.Team))
            return routes.Stops[stop].Effort;
        var seats = crew.Slice(0, routes.Stops[stop].Size);
        routes.CrewOf(stop).CopyTo(seats);
        seats[link - routes.FirstLink.At(stop)] = seat with { Team = team };
        return routes.JobOf(stop).EffortOf(seats);
    }

    /// <returns>False if its ends are the wrong way round, as their times can be where a team does not come.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Collect(in Segment segment, List<int> links)
    {
        links.Clear();
        for (int link = segment.First; !segment.IsEmpty && link != segment.After; link = Next(link))
        {
            if (StopOf(link) == Routes.None)
                return false;
            links.Add(link);
        }
        if (segment.IsReversed)
            links.Reverse();
        return segment.IsEmpty || links.Count > 0;
    }

    /// <summary>Gives the links' seats to another team, if it can take them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Hand(List<int> links, int team)
    {
        foreach (int link in links)
        {
            if (EffortWith(link, team) is not { } effort)
                return false;
            routes.Stops.Edit(StopOf(link)).Effort = effort;
            routes.Seats.Edit(link) = routes.Seats[link] with { Team = team };
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Paste(List<int> links, int previous)
    {
        foreach (int link in links)
        {
            routes.Insert(link, StopOf(link), previous);
            previous = link;
        }
        routes.Touch(StopOf(Next(previous)));
    }

    /// <summary>The links from one to another of a route, or the gap between two that follow each other.</summary>
    /// <param name="IsReversed">Whether it is turned round in its new place.</param>
    private readonly record struct Segment(int First, int Last, int Before, int After, bool IsReversed = false)
    {
        public bool IsEmpty => First == Routes.None;
    }
}
