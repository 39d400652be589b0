namespace Regroup.Benchmarks;

/// <summary>Travel in whole minutes, by the positions of tasks and teams in the mission.</summary>
internal sealed class Ways
{
    private readonly TravelTimes travel;
    private readonly int[] sites, bases;

    public Ways(Mission mission)
    {
        var places = mission.Places.Index().ToDictionary(place => place.Item.Id, place => place.Index);
        int Position(string? place) => place is null ? TravelTimes.Nowhere : places[place];

        travel = new TravelTimes(mission);
        sites = [.. mission.Tasks.Select(task => Position(task.Place))];
        bases = [.. mission.Teams.Select(team => Position(team.Base))];
        if (mission.Travel is not null && !sites.All(site =>
            site != TravelTimes.Nowhere && sites.Concat(bases).All(other => travel.Connects(site, other))))
            throw new InputException("", "As in the paper, CP-SAT needs a place for each task, and ways between all.");
    }

    public int Between(int task, int next) => travel.Between(sites[task], sites[next]);

    public int FromBase(int team, int task) => travel.Between(bases[team], sites[task]);

    /// <summary>The least that a team drives to the task after any other.</summary>
    public int ShortestTo(int task) => sites.Where((_, other) => other != task)
        .Select(site => travel.Between(site, sites[task])).DefaultIfEmpty().Min();

    /// <summary>Whether a team could get somewhere sooner by doing a task on the way.</summary>
    public bool HasShortcuts(int[] leastDurations) => (
        from origin in sites.Concat(bases).Distinct()
        from via in sites.Zip(leastDurations, (site, stay) => (Site: site, Stay: stay))
        from end in sites
        where travel.Between(origin, via.Site) + via.Stay + travel.Between(via.Site, end) < travel.Between(origin, end)
        select via).Any();
}
