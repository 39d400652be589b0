namespace Regroup;

/// <summary>What time alone does to a situation.</summary>
internal static class Passage
{
    /// <summary>Carries out a valid plan up to the given minute.</summary>
    public static void Advance(Situation situation, IReadOnlyList<Assignment> following, int at)
    {
        var teams = situation.Teams;
        for (int team = 0; team < teams.Count; team++)
        {
            var (place, freeAt, drive) = teams[team];
            teams[team] = freeAt > at && drive is not null
                ? new(place, freeAt, drive with { Rest = Math.Min(drive.Rest, freeAt - at) })
                : new(place, Math.Max(freeAt, at));
        }

        var hasNextTask = new bool[teams.Count];
        foreach (var next in following.Where(a => a.Start >= situation.Now).OrderBy(a => (a.Start, a.Finish)))
        {
            int task = situation.TaskIndex[next.Task];
            string? place = situation.Tasks[task].Place;
            if (next.Start < at)
                situation.States[task].Parts.Add(next);
            foreach (int team in next.Teams.Select(id => situation.TeamIndex[id]).Where(team => !hasNextTask[team]))
            {
                int origin = teams[team].Place;
                int site = place is null ? situation.StayedAt[(task, team)] = origin : situation.PlaceIndex[place];
                int length = situation.Leg(team, origin, site);
                hasNextTask[team] = next.Start >= at;
                if (next.Start < at)
                    teams[team] = new(site, Math.Max(next.Finish, at));
                else if (next.Start - length < at)
                    teams[team] = new(site, next.Start, new Drive(origin, next.Task, length, next.Start - at));
            }
        }
        (situation.Now, situation.Followed) = (at, following);
    }
}
