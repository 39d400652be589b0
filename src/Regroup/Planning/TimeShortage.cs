using Regroup.Search;

namespace Regroup;

/// <summary>
/// Finds which hours keep a task from being done. It gives the task every able team and every benefit of the doubt,
/// so what it finds holds in any plan. Where it finds nothing, other work has taken the time.
/// </summary>
internal sealed class TimeShortage
{
    /// <summary>Hours that repeat are followed for no longer than this after they have become steady.</summary>
    private const int LongestCycle = 28 * Calendar.Day;

    private readonly Situation situation;
    private readonly Job job;
    private readonly MissionTask task;
    private readonly Calendar open;
    private readonly int release, horizon;

    public TimeShortage(Situation situation, Job job)
    {
        (this.situation, this.job, task) = (situation, job, situation.Tasks[job.Task]);
        (open, release) = (situation.OpenHoursOf(job.Task), job.Release);
        int[] teams = [.. job.Needs.SelectMany(need => need.Roster.Teams).Distinct()];
        var hours = Array.ConvertAll(teams, situation.HoursOf);
        Calendar[] calendars = [open, .. hours.Select(team => team.Shifts), .. hours.Select(team => team.Rests)];
        int steady = calendars.Select(calendar => calendar.SteadyFrom)
            .Concat(teams.Select(Arrival))
            .Concat(hours.Select(team => team.Until).Where(until => until != Minutes.Never))
            .Append(release).Max();
        long cycle = Calendar.CommonCycle(calendars, LongestCycle) ?? 1;
        horizon = (int)Math.Min(Limits.Makespan, steady + 2 * cycle);
    }

    public Reason Reason()
    {
        if (!open.Next(release).Exists)
            return HoursRunOut();
        List<Period> together = [.. open.Between(release, horizon)];
        foreach (var need in job.Needs)
        {
            List<Period> stays = [.. need.Roster.Teams.SelectMany(team => Stays(team, withDrives: true))];
            if (stays.Count == 0)
                return WithoutStay(need);
            together = Overlaps(together, stays);
        }
        if (together.Count == 0)
            return new(ReasonCode.NeverTogether) { Skills = [.. job.Needs.Select(need => need.Skill)] };

        // Where windows are few, it helps more to know that they run out than that each is short.
        if (Array.FindAll(job.Needs, need => Capacity(need) < need.Work - Minutes.Tolerance) is [var starved, ..])
            return RunOut(starved);
        int longest = together.Max(period => period.Until - period.From);
        int least = job.Prep + job.Needs.Select(LeastMinutes).DefaultIfEmpty().Max();
        if (least > longest && (!situation.MaySplit(job.Task) || job.Needs.Length == 0))
            return new(ReasonCode.FitsNowhere) { Minutes = least, Count = longest };
        if (least > longest && job.Prep >= longest)
            return new(ReasonCode.PrepTooLong) { Minutes = job.Prep, Count = longest };
        return new(ReasonCode.CrowdedOut);
    }

    private Reason WithoutStay(Need need)
    {
        int[] teams = need.Roster.Teams;
        int end = Math.Min(EndOfShifts(need), EndOfHours);
        if (teams.Any(team => Stays(team, withDrives: false).Any()))
        {
            return task.Place is not null && (end == Minutes.Never || teams.All(IsTooFar))
                ? new(ReasonCode.TooFar) { Place = task.Place, Skills = [need.Skill] }
                : RunOut(need);
        }
        int firstOnDuty = teams.Min(team => Stretches(team).FirstOrDefault(Stretch.None).From);
        return end != Minutes.Never && end <= Math.Max(firstOnDuty, open.Next(release).From)
            ? RunOut(need)
            : new(ReasonCode.OffDutyWhileOpen) { Skills = [need.Skill] };
    }

    /// <summary>Whichever ends first: the site's hours, or the shifts of the teams that could do this work.</summary>
    private Reason RunOut(Need need) => EndOfShifts(need) is var end && end <= EndOfHours
        ? new(ReasonCode.ShiftsRunOut) { Skills = [need.Skill], At = end }
        : HoursRunOut();

    private Reason HoursRunOut() => new(ReasonCode.HoursRunOut) { At = EndOfHours };

    private int EndOfHours => EndOf(open);

    private int EndOfShifts(Need need) =>
        need.Roster.Teams.Select(situation.HoursOf).Max(hours => Math.Min(hours.Until, EndOf(hours.Shifts)));

    private static int EndOf(Calendar calendar) =>
        calendar.Next(calendar.SteadyFrom).Exists ? Minutes.Never : calendar.SteadyFrom;

    /// <summary>The most work that the able teams could do, with nothing else to do and preparing only once.</summary>
    private double Capacity(Need need)
    {
        double MinutesOf(int team) => Stays(team, withDrives: true).Sum(stay => (double)stay.Until - stay.From);
        return Math.Min(EndOfShifts(need), EndOfHours) == Minutes.Never
            ? double.PositiveInfinity
            : need.Roster.Teams.Sum(team => need.Roster.Rate[team] * Math.Max(0, MinutesOf(team) - job.Prep));
    }

    private int LeastMinutes(Need need)
    {
        int seats = Math.Max(1, job.MaxTeams - job.Needs.Length + 1);
        return Minutes.RoundUp(need.Work / need.Roster.Teams.Take(seats).Sum(team => need.Roster.Rate[team]));
    }

    /// <summary>The periods in which the team could be at work on the site.</summary>
    private IEnumerable<Period> Stays(int team, bool withDrives)
    {
        var (there, back) = withDrives ? DrivesOf(team) : (0, 0);
        foreach (var (begins, ends, shift) in Stretches(team))
        {
            // In the shift that is under way, the team may be on the site already.
            int arrival = shift.From > situation.Teams[team].FreeAt ? shift.From + there : 0;
            int from = Math.Max(Math.Max(begins, release), withDrives ? Math.Max(arrival, Arrival(team)) : 0);
            int until = shift.Until == Minutes.Never ? ends : Math.Min(ends, shift.Until - back);
            foreach (var hours in from < until ? open.Between(from, Math.Min(until, horizon)) : [])
                yield return new(Math.Max(from, hours.From), Math.Min(until, hours.Until));
        }
    }

    private IEnumerable<Stretch> Stretches(int team)
    {
        var hours = situation.HoursOf(team);
        int from = Math.Max(release, situation.Teams[team].FreeAt);
        for (var stretch = hours.Next(from); stretch.From < horizon; stretch = hours.Next(stretch.Until))
            yield return stretch;
    }

    private bool IsTooFar(int team)
    {
        var (there, back) = DrivesOf(team);
        return Stretches(team).All(stretch => (long)stretch.Shift.Until - stretch.Shift.From <= (long)there + back);
    }

    /// <summary>From its base to the site and back, for a team that returns to it.</summary>
    private (int There, int Back) DrivesOf(int team)
    {
        var (home, site) = (situation.HomeOf(team), situation.PlaceOf(task.Place));
        return (situation.Leg(team, home, site), situation.Leg(team, site, home));
    }

    private int Arrival(int team)
    {
        var state = situation.Teams[team];
        long leg = situation.Leg(team, state.Place, situation.PlaceOf(task.Place));
        return (int)Math.Min(Limits.Makespan, state.FreeAt + leg);
    }

    /// <summary>What any of the first shares with any of the second, without those that lie within another.</summary>
    /// <param name="first">In order, and none within another.</param>
    private static List<Period> Overlaps(List<Period> first, List<Period> second)
    {
        List<Period> shared = [];
        int passed = 0;
        foreach (var (from, until) in Outermost(second))
        {
            while (passed < first.Count && first[passed].Until <= from)
                passed++;
            for (int i = passed; i < first.Count && first[i].From < until; i++)
                shared.Add(new(Math.Max(first[i].From, from), Math.Min(first[i].Until, until)));
        }
        return Outermost(shared);
    }

    /// <summary>In order, without those that lie within another.</summary>
    private static List<Period> Outermost(List<Period> periods)
    {
        List<Period> outermost = [];
        foreach (var period in periods.OrderBy(period => period.From).ThenByDescending(period => period.Until))
        {
            if (outermost is not [.., var last] || period.Until > last.Until)
                outermost.Add(period);
        }
        return outermost;
    }
}
