using Regroup.Search;

namespace Regroup;

/// <summary>Numbers the sites that a problem uses, and lays out each team's legs and hours for the decoder.</summary>
internal sealed class Fleet(Situation situation)
{
    /// <summary>Over the tables of all modes and speeds. Teams of any further kind work their legs out.</summary>
    private const long MostCells = 6_000_000;

    /// <summary>Hours whose cycles meet again later than this are taken to have shown all that they will.</summary>
    private const int LongestCycle = 60 * Calendar.Day;

    private readonly List<int> sitePlaces = [TravelTimes.Nowhere];
    private readonly int[] siteOfPlace = new int[situation.Mission.Places.Count];
    private readonly Dictionary<TeamHours, Availability> availabilities = new()
    {
        [TeamHours.Always] = Availability.Always,
    };

    /// <summary>Whether any of the hours that were asked for has a gap.</summary>
    public bool HasHours => availabilities.Count > 1;

    public bool HasRests => availabilities.Keys.Any(hours => hours.Rests != Calendar.Empty);

    /// <inheritdoc cref="Problem.SteadyFrom"/>
    public int SteadyFrom => Calendars.Max(calendar => calendar.SteadyFrom);

    public int Cycle => Calendar.CommonCycle(Calendars, LongestCycle) ?? Limits.Makespan;

    private IEnumerable<Calendar> Calendars =>
        availabilities.Keys.SelectMany(hours => new[] { hours.Shifts, hours.Rests });

    public int SiteOf(int place)
    {
        if (place == TravelTimes.Nowhere || situation.Mission.Travel is null)
            return Legs.Nowhere;
        if (siteOfPlace[place] == Legs.Nowhere)
        {
            siteOfPlace[place] = sitePlaces.Count;
            sitePlaces.Add(place);
        }
        return siteOfPlace[place];
    }

    /// <summary>Null for a site that is always open.</summary>
    public Availability? OpenHoursOf(int task) => situation.Tasks[task].Open.Count == 0
        ? null
        : AvailabilityOf(new(situation.OpenHoursOf(task), Calendar.Empty, Minutes.Never));

    /// <summary>Once every job has its site.</summary>
    /// <returns>The units, and the legs of the quickest mode at the usual speed.</returns>
    public (Unit[] Units, Legs Legs) LayOut()
    {
        var teams = situation.Mission.Teams;
        var (sites, homes) = (new int[teams.Count], new int[teams.Count]);
        for (int team = 0; team < sites.Length; team++)
            sites[team] = SiteOf(situation.Teams[team].Place);
        for (int team = 0; team < homes.Length; team++)
            homes[team] = situation.Teams[team].IsLost ? Legs.Nowhere : SiteOf(situation.HomeOf(team));
        int[] places = [.. sitePlaces];
        TravelTimes[] modes = [.. Enumerable.Range(0, teams.Count).Select(situation.TravelOf).Distinct()];
        var quickest = new Legs(modes.Length > 0 ? modes : [situation.Travel], places);

        Dictionary<(TravelTimes, double), Legs> kinds = modes is [var only] ? new() { [(only, 1)] = quickest } : [];
        var units = new Unit[teams.Count];
        for (int team = 0; team < units.Length; team++)
        {
            var (mode, speed, state) = (situation.TravelOf(team), teams[team].SpeedFactor, situation.Teams[team]);
            if (!kinds.TryGetValue((mode, speed), out var legs))
            {
                bool hasRoom = (kinds.Count + 1L) * places.Length * places.Length <= MostCells;
                kinds[(mode, speed)] = legs = new Legs([mode], places, speed, hasRoom);
            }
            var duty = state.IsLost ? Availability.Always : AvailabilityOf(situation.HoursOf(team));
            units[team] = new(
                state.IsLost ? 0 : state.FreeAt, sites[team], legs, duty, homes[team], teams[team].TravelCost);
        }
        return (units, quickest);
    }

    private Availability AvailabilityOf(TeamHours hours)
    {
        if (availabilities.TryGetValue(hours, out var known))
            return known;
        // Rests that are over leave a team as free as one that never had any. One that ends just now still counts,
        // since its crew may go on without preparing.
        int lastMinute = Math.Max(0, situation.Now - 1);
        return hours.Next(lastMinute) is { Until: Minutes.Never, Shift.From: <= 0 } first && first.From == lastMinute
            ? Availability.Always
            : availabilities[hours] = new Availability(hours, situation.Now);
    }
}
