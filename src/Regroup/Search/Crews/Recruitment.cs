namespace Regroup.Search;

/// <summary>Finds crews that have the time for a job, after what a decoder has placed so far. One per thread.</summary>
internal sealed class Recruitment(Problem problem, Decoder decoder)
{
    private const int MostHandOvers = 100, MostKindsOfHours = 8, StretchesInView = 4;

    private readonly Job[] jobs = problem.Jobs;
    private readonly Staffing staffing = new(problem.TeamCount);
    private readonly int[] soonest = new int[problem.TeamCount];
    private readonly Dictionary<(Roster, int Group), Roster> narrowed = [];
    private readonly Seat[][]?[] candidates = new Seat[problem.HasHours ? problem.Jobs.Length : 0][][];

    /// <summary>Teams on duty together: those whose time never runs out, then those with equal hours.</summary>
    private Predicate<int>[] Groups => field ??=
    [
        team => problem.Units[team].Duty.IsOpenEnded,
        .. problem.Units.CountBy(unit => unit.Duty).OrderByDescending(group => group.Value).Take(MostKindsOfHours)
            .Select(group => (Predicate<int>)(team => problem.Units[team].Duty == group.Key)),
    ];

    /// <summary>The booking with its own crew if that can do it, or else with as much of it as can be kept.</summary>
    public Booking Staffed(Booking booking, bool isFirst, bool isLast)
    {
        var job = jobs[booking.Job];
        bool HasTime() => !problem.HasHours || decoder.Try(booking, isLast).Kind != Placement.OutOfTime;

        // A later visit needs teams only on the skills with work left.
        bool isLegal = isFirst || job.IsPinned
            ? job.EffortOf(booking.Crew) is not null
            : booking.Crew.Length <= job.MaxTeams && HasTime();
        if (!isLegal)
        {
            booking = booking with { Crew = job.IsPinned ? job.KnownCrew : Soonest(job, booking.Crew) };
            // Those who can come soonest may be too slow to finish in any shift, or never on duty together.
            if (problem.HasHours && IsHeldUp(booking, isLast) && Best(booking, isLast) is { } other
                && Burden(decoder.Try(other, isLast)) < Burden(decoder.Try(booking, isLast)))
                return other;
        }
        return HasTime() || decoder.Ready(job.Index) == Minutes.Never
            ? booking
            : Best(booking with { Opening = Opening.AtOnce, NotBefore = 0 }, isLast) ?? booking;
    }

    /// <summary>Bookings that do all of a job that has none yet; empty if none were found.</summary>
    public List<Booking> ToFinish(int job)
    {
        var any = new Booking(job, [], Opening.AtOnce);
        if (Best(any, isLast: true) is { } whole)
            return [whole];
        if (!jobs[job].MaySplit || Best(any, isLast: false) is null)
            return [];

        // No crew has the time for all of it, but one may hand it over to the next.
        var trial = decoder.Branch();
        trial.ContinueFrom(decoder);
        List<Booking> relay = [];
        while (relay.Count < MostHandOvers && Best(any, isLast: false, trial) is { } next)
        {
            relay.Add(next);
            if (trial.Add(next, isLast: false).Kind == Placement.Done)
                return relay;
        }
        decoder.Finish[job] = Minutes.Never;
        return [];
    }

    private static long Burden(in Timing timing) =>
        timing.Kind == Placement.OutOfTime ? long.MaxValue : timing.Finish + timing.TeamMinutes;

    /// <summary>Whether the booking ends much later than it would if nobody had hours.</summary>
    private bool IsHeldUp(Booking booking, bool isLast)
    {
        int free = booking.Crew.Select(seat => decoder.Stands[seat.Team].Free).Append(decoder.Ready(booking.Job)).Max();
        var timing = decoder.Try(booking, isLast);
        return timing.Finish - free > 2 * timing.TeamMinutes / Math.Max(1, booking.Crew.Length);
    }

    /// <summary>With the candidate that ends it most easily, or else begins first; null if none has time.</summary>
    private Booking? Best(Booking booking, bool isLast, Decoder? after = null)
    {
        var (best, least) = (default(Booking?), (Minutes.Never, 0L));
        foreach (var crew in candidates[booking.Job] ??= [.. CandidatesFor(jobs[booking.Job])])
        {
            var timing = (after ?? decoder).Try(booking with { Crew = crew }, isLast);
            var rank = timing.Kind == Placement.Paused ? (timing.Start, -timing.Worked) : (-1, Burden(timing));
            if (timing.Kind != Placement.OutOfTime && rank.CompareTo(least) < 0)
                (best, least) = (booking with { Crew = crew }, rank);
        }
        return best;
    }

    private IEnumerable<Seat[]> CandidatesFor(Job job)
    {
        yield return job.KnownCrew;
        if (job.IsPinned)
            yield break;
        foreach (int team in job.Needs is [var only] ? only.Roster.Teams : [])
        {
            if (job.EffortOf([new Seat(team, 0)]) is not null)
                yield return [new Seat(team, 0)];
        }
        if (job.MaxTeams <= 1)
            yield break;
        yield return Reinforced(job, job.KnownCrew);
        for (int group = 0; group < Groups.Length; group++)
        {
            var within = job with { Needs = Array.ConvertAll(job.Needs, need => Narrowed(need, group)) };
            if (staffing.Any(within) is not { } crew)
                continue;
            yield return crew;
            yield return Reinforced(within, crew);
        }
    }

    private Need Narrowed(Need need, int group)
    {
        if (!narrowed.TryGetValue((need.Roster, group), out var roster))
            narrowed[(need.Roster, group)] = roster = need.Roster.Only(Groups[group]);
        return need with { Roster = roster };
    }

    /// <summary>Fills a legal crew up, each time with the fastest team that is left for its slowest skill.</summary>
    private static Seat[] Reinforced(Job job, Seat[] crew)
    {
        List<Seat> seats = [.. crew];
        HashSet<int> seated = [.. crew.Select(seat => seat.Team)];
        var rates = new double[job.Needs.Length];
        foreach (var (team, need) in crew)
            rates[need] += job.Needs[need].Roster.Rate[team];
        while (seats.Count < job.MaxTeams)
        {
            int slowest = Enumerable.Range(0, rates.Length).MaxBy(need => job.Needs[need].Work / rates[need]);
            var roster = job.Needs[slowest].Roster;
            if (Array.FindIndex(roster.Teams, seated.Add) is not (>= 0 and var next))
                break;
            seats.Add(new(roster.Teams[next], slowest));
            rates[slowest] += roster.Rate[roster.Teams[next]];
        }
        return [.. seats];
    }

    /// <summary>A legal crew of the given members, and of those who can be there soonest.</summary>
    private Seat[] Soonest(Job job, Seat[] members)
    {
        int ready = decoder.Ready(job.Index);
        if (ready == Minutes.Never)
            return job.KnownCrew;
        int length = job.MaySplit || !problem.HasHours ? 0 : job.EffortOf(job.KnownCrew)!.Value.Duration;
        for (int team = 0; team < soonest.Length; team++)
            soonest[team] = decoder.Stands[team].Free;
        foreach (var seat in members)
            soonest[seat.Team] = -1;

        return staffing.Preferred(job, rough: soonest, mark: (team, need) =>
        {
            foreach (var seat in members)
            {
                if (seat.Team == team)
                    return seat.Need == need ? -1 : int.MaxValue;
            }
            int arrival = Guess(problem.Units[team], decoder.Stands[team], job.Site, ready, length);
            // Where every finish counts, a slow team that is at hand is no bargain.
            var (_, work, _, roster) = job.Needs[need];
            return problem.GoesByWait
                ? (int)Math.Min(Minutes.Never - 1, arrival + 2 * work / roster.Rate[team])
                : arrival;
        });
    }

    /// <summary>Roughly when a team could stay for so long, to rank it by.</summary>
    private static int Guess(Unit unit, Stand stand, int site, int ready, int length)
    {
        int arrival = Math.Max(ready, stand.Free + unit.Leg(stand.Site, site));
        int first = unit.Duty.Find(arrival, stand.Stretch), stretch = first;
        while (stretch < first + StretchesInView
            && unit.Duty[stretch].Until - Math.Max(arrival, unit.Duty[stretch].From) < length)
            stretch++;
        return Math.Max(arrival, unit.Duty[stretch].From);
    }
}
