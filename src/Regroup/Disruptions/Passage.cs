namespace Regroup;

/// <summary>What time alone does to a situation.</summary>
internal static class Passage
{
    /// <summary>Carries out a valid plan up to the given minute.</summary>
    public static void Advance(Situation situation, IReadOnlyList<Assignment> following, int at)
    {
        Route[] routes = [.. Enumerable.Range(0, situation.Teams.Count).Select(team => new Route(situation, team, at))];
        foreach (var visit in following.Where(a => a.Start >= situation.Now).OrderBy(a => (a.Start, a.Finish)))
        {
            int task = situation.TaskIndex[visit.Task];
            if (visit.Start < at)
                situation.States[task].Add(visit, isResumed: situation.Resumes(task, visit));
            foreach (string team in visit.Teams)
                routes[situation.TeamIndex[team]].Visit(task, visit);
        }
        foreach (var route in routes)
            route.End();
        (situation.Now, situation.Followed) = (at, following);
    }
}
