using Regroup.Search;

namespace Regroup;

/// <summary>
/// Where the roads fall into several regions, a team without a base can go to any of them, but only to one. This gives
/// each such team its region, so that as many tasks as it can see a way to are served, those of large regions first.
/// </summary>
/// <param name="open">The tasks left to plan, each after its predecessors.</param>
/// <param name="staff">Finds a legal crew for a task from the rosters as they stand.</param>
internal sealed class Roamers(
    Situation situation, Rosters rosters, int[] open, int[][] tasksBefore, Func<int, Seat[]?> staff)
{
    private readonly int[] all = [.. Enumerable.Range(0, situation.Teams.Count)
        .Where(team => situation.Teams[team].Place == TravelTimes.Nowhere)];

    private readonly ILookup<int, int> tasksIn = open.ToLookup(rosters.RegionOfTask);
    private readonly HashSet<int> waiting = [.. open];
    private readonly Dictionary<int, int> regionOf = [];

    private IEnumerable<int> Free => all.Where(team => !regionOf.ContainsKey(team));

    public void Settle()
    {
        if (all.Length == 0)
            return;
        int[] regions = [.. tasksIn.OrderByDescending(tasks => tasks.Count()).Select(tasks => tasks.Key)];
        rosters.Send(all, Rosters.NoRegion);
        bool isContested;
        int released;
        do
        {
            while (regions.Sum(region => tasksIn[region].Count(TryServe)) > 0) { }
            isContested = open.Any(task => IsNext(task) && With(all, task) is not null);
            released = isContested ? regionOf.Keys.ToList().Count(TryRelease) : 0;
        }
        while (released > 0);

        // While a task goes unserved for want of a team, a spare one must not stand in and leave that team idle.
        if (!isContested)
            rosters.Send(Free, regions.FirstOrDefault(region => region != Rosters.Anywhere));
    }

    private bool IsNext(int task) => waiting.Contains(task) && !tasksBefore[task].Any(waiting.Contains);

    private bool TryServe(int task)
    {
        if (!IsNext(task))
            return false;
        if (staff(task) is null)
        {
            if (With([.. Free], task) is not { } crew)
                return false;
            foreach (int team in Free.Intersect(crew.Select(seat => seat.Team)).ToList())
                rosters.Send([team], regionOf[team] = rosters.RegionOfTask(task));
        }
        return waiting.Remove(task);
    }

    /// <summary>Frees a team if its region can do without it.</summary>
    private bool TryRelease(int team)
    {
        rosters.Send([team], Rosters.NoRegion);
        if ((rosters.HasModes ? open : tasksIn[regionOf[team]])
            .All(task => waiting.Contains(task) || staff(task) is not null))
            return regionOf.Remove(team);
        rosters.Send([team], regionOf[team]);
        return false;
    }

    /// <summary>A crew for the task if these teams could all come.</summary>
    private Seat[]? With(int[] teams, int task)
    {
        rosters.Send(teams, Rosters.Anywhere);
        var crew = staff(task);
        foreach (int team in teams)
            rosters.Send([team], regionOf.GetValueOrDefault(team, Rosters.NoRegion));
        return crew;
    }
}
