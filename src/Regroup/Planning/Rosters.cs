using Regroup.Search;

namespace Regroup;

/// <summary>Which teams can work on which task, given their skills, their state and the roads.</summary>
internal sealed class Rosters
{
    private const int Anywhere = -1;

    private readonly Situation situation;
    private readonly Dictionary<(string Skill, int Region), Roster> shared = [];

    // A region is a set of places with ways both there and back between them. A team never leaves its own.
    private readonly int[] regionOfPlace, regionOfTeam;

    public Rosters(Situation situation)
    {
        this.situation = situation;
        List<int> firstPlaces = [];
        regionOfPlace = new int[situation.Mission.Places.Count];
        for (int place = 0; place < regionOfPlace.Length; place++)
        {
            regionOfPlace[place] = firstPlaces.FindIndex(first => situation.Travel.Connects(first, place));
            if (regionOfPlace[place] < 0)
            {
                regionOfPlace[place] = firstPlaces.Count;
                firstPlaces.Add(place);
            }
        }
        IsSplit = firstPlaces.Count > 1;
        regionOfTeam = [.. situation.Teams.Select(team => RegionOf(team.Place))];
    }

    private bool IsSplit { get; }

    public Roster For(int task, string skill)
    {
        int region = RegionOfTask(task);
        if (situation.Tasks[task].Overrides.Any(change => change.Skill == skill))
            return Draw(task, skill, region);
        if (!shared.TryGetValue((skill, region), out var roster))
            shared[(skill, region)] = roster = Draw(task, skill, region);
        return roster;
    }

    /// <summary>
    /// Where the roads fall into several regions, a team without a base can go to any of them, but only to one. Gives
    /// each such team the region that needs it, those with most tasks first.
    /// </summary>
    /// <param name="staff">Finds a legal crew for a task from the present rosters.</param>
    public void SettleTeamsWithoutBase(IEnumerable<int> tasks, Func<int, Seat[]?> staff)
    {
        if (!IsSplit || !regionOfTeam.Contains(Anywhere))
            return;
        var regions = tasks.GroupBy(RegionOfTask).Where(region => region.Key != Anywhere)
            .OrderByDescending(region => region.Count()).ToList();
        foreach (var region in regions)
        {
            foreach (int task in region)
            {
                int[] roaming = [.. Enumerable.Range(0, regionOfTeam.Length).Where(team => regionOfTeam[team] == Anywhere)];
                Move(roaming, int.MinValue);
                bool needsMore = staff(task) is null;
                Move(roaming, Anywhere);
                if (needsMore && staff(task) is { } crew)
                    Move(crew.Select(seat => seat.Team), region.Key);
            }
        }
        if (regions.Count > 0)
            Move(Enumerable.Range(0, regionOfTeam.Length).Where(team => regionOfTeam[team] == Anywhere), regions[0].Key);
    }

    private void Move(IEnumerable<int> teams, int region)
    {
        foreach (int team in teams)
            regionOfTeam[team] = region;
        shared.Clear();
    }

    private Roster Draw(int task, string skill, int region)
    {
        var abilities = new Ability?[regionOfTeam.Length];
        for (int team = 0; team < abilities.Length; team++)
        {
            bool reaches = region == Anywhere || regionOfTeam[team] == Anywhere || regionOfTeam[team] == region;
            if (reaches && !situation.Teams[team].IsLost)
                abilities[team] = situation.AbilityOf(team, skill, task);
        }
        return new Roster(abilities);
    }

    private int RegionOfTask(int task) => IsSplit ? RegionOf(situation.PlaceOf(situation.Tasks[task].Place)) : Anywhere;

    private int RegionOf(int place) => place == TravelTimes.Nowhere ? Anywhere : regionOfPlace[place];
}
