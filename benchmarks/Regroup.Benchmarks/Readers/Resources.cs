namespace Regroup.Benchmarks;

/// <summary>Scheduling's units and activities, as teams and tasks.</summary>
internal static class Resources
{
    public static Team Unit(string id, params IEnumerable<string> kinds) =>
        new(id) { Skills = kinds.ToDictionary(kind => kind, _ => new Ability(Rate: 1)) };

    /// <summary>The limits on duration and crew leave no choice but the demanded units, for just this long.</summary>
    public static MissionTask Activity(
        string id, int duration, string? place, params IEnumerable<(string Kind, int Units)> demands)
    {
        var held = demands.Where(demand => demand.Units > 0).ToList();
        return duration == 0 || held.Count == 0
            ? new(id) { Prep = duration }
            : new(id)
            {
                Place = place,
                Work = held.ToDictionary(demand => demand.Kind, demand => (double)demand.Units * duration),
                MaxDuration = duration,
                MaxTeams = held.Sum(demand => demand.Units),
            };
    }

    public static TravelMatrix Matrix(int places, Func<int, int, double> leg) => new(
    [
        .. from origin in Enumerable.Range(0, places)
           select Enumerable.Range(0, places).Select(end => (double?)leg(origin, end)).ToArray(),
    ]);
}
