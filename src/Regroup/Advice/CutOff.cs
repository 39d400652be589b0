namespace Regroup;

/// <summary>The sites with work left that teams of some mode can no longer get to and back from.</summary>
internal static class CutOff
{
    /// <summary>The name of the mission's own travel, among those of its modes.</summary>
    private const string ByCar = "car";

    /// <summary>The teams in service that have no way to their base and back.</summary>
    public static List<string> Stranded(Situation situation) =>
    [
        .. situation.Mission.Teams.Zip(situation.Teams)
            .Where(team => !team.Second.IsLost
                && !situation.Roads[team.First.Mode].Connects(team.Second.Place, situation.PlaceOf(team.First.Base)))
            .Select(team => team.First.Id),
    ];

    public static IReadOnlyList<(string Place, IReadOnlyList<string> Modes)> In(Situation situation)
    {
        var starts = situation.Mission.Teams.Zip(situation.Teams, (team, state) => (team.Mode, state.Place))
            .Distinct().ToLookup(start => start.Mode, start => start.Place);
        string[] Lost(string site) =>
        [
            .. from mode in starts
               where !mode.Any(start => situation.Roads[mode.Key].Connects(start, situation.PlaceOf(site)))
               select mode.Key ?? ByCar,
        ];
        return
        [
            .. situation.Tasks.Where((_, task) => situation.SettledAt(task) is null).Select(task => task.Place)
                .OfType<string>().Distinct().Select(site => (site, (IReadOnlyList<string>)Lost(site)))
                .Where(site => site.Item2.Count > 0),
        ];
    }
}
