using Regroup.Search;

namespace Regroup;

/// <summary>Which teams can work on which task, given their skills, their state and the roads.</summary>
internal sealed class Rosters
{
    public const int Anywhere = -1, NoRegion = -2;

    private readonly Situation situation;
    private readonly Dictionary<(string Skill, int Region), Roster> shared = [];

    // A region is a set of places with ways both there and back between them in every mode. It goes by its first place.
    private readonly int[] regionOfPlace, regionOfTeam;

    // By team and place: the like in its mode alone. A team never leaves its own.
    private readonly int[][] reachOf;

    public Rosters(Situation situation)
    {
        this.situation = situation;
        var modes = Enumerable.Range(0, situation.Teams.Count).Select(situation.TravelOf).ToList();
        var regionsIn = modes.Distinct().ToDictionary(mode => mode, mode => Regions(mode.Connects));
        reachOf = [.. modes.Select(mode => regionsIn[mode])];
        regionOfPlace = regionsIn.Count == 1 ? reachOf[0]
            : Regions((a, b) => regionsIn.Values.All(regions => regions[a] == regions[b]));
        (IsSplit, HasModes) = (Array.Exists(regionOfPlace, region => region > 0), regionsIn.Count > 1);
        regionOfTeam = Array.ConvertAll([.. situation.Teams], team => RegionOf(team.Place));
    }

    /// <summary>Whether a team may reach more than its own region.</summary>
    public bool HasModes { get; }

    /// <summary>Whether the roads fall into several regions.</summary>
    public bool IsSplit { get; }

    public Roster For(int task, string skill)
    {
        int region = RegionOfTask(task);
        if (situation.Tasks[task].Pin is { Without.Count: > 0 }
            || situation.Tasks[task].Overrides.Any(change => change.Skill == skill))
            return Draw(task, skill, region);
        if (!shared.TryGetValue((skill, region), out var roster))
            shared[(skill, region)] = roster = Draw(task, skill, region);
        return roster;
    }

    /// <summary>Those of the given teams that are able.</summary>
    public Roster Of(IReadOnlyList<string> teams, int task, string skill) =>
        Draw(task, skill, RegionOfTask(task), teams);

    /// <summary>Gives teams without a base a region, <see cref="Anywhere"/> or <see cref="NoRegion"/>.</summary>
    public void Send(IEnumerable<int> teams, int region)
    {
        foreach (int team in teams)
            regionOfTeam[team] = region;
        shared.Clear();
    }

    public int RegionOfTask(int task) => IsSplit ? RegionOf(situation.PlaceOf(situation.Tasks[task].Place)) : Anywhere;

    private Roster Draw(int task, string skill, int region, IReadOnlyList<string>? only = null)
    {
        var abilities = new Ability?[regionOfTeam.Length];
        for (int team = 0; team < abilities.Length; team++)
        {
            bool reaches = region == Anywhere || regionOfTeam[team] == Anywhere
                || (regionOfTeam[team] >= 0 && reachOf[team][regionOfTeam[team]] == reachOf[team][region]);
            if (reaches && !situation.Teams[team].IsLost)
                abilities[team] = situation.AbilityOf(team, skill, task);
        }
        foreach (string barred in situation.Tasks[task].Pin?.Without ?? [])
            abilities[situation.TeamIndex[barred]] = null;
        return new Roster(only is null ? abilities
            : [.. abilities.Select((ability, team) =>
                only.Contains(situation.Mission.Teams[team].Id) ? ability : null)]);
    }

    private int[] Regions(Func<int, int, bool> connects)
    {
        List<int> firstPlaces = [];
        var regions = new int[situation.Mission.Places.Count];
        for (int place = 0; place < regions.Length; place++)
        {
            int known = firstPlaces.FindIndex(first => connects(first, place));
            if (known < 0)
                firstPlaces.Add(place);
            regions[place] = known < 0 ? place : firstPlaces[known];
        }
        return regions;
    }

    private int RegionOf(int place) => place == TravelTimes.Nowhere ? Anywhere : regionOfPlace[place];
}
