namespace Regroup;

/// <summary>The sites with work left that teams of some mode can no longer get to and back from.</summary>
internal static class CutOff
{
    /// <summary>The name of the mission's own travel, among those of its modes.</summary>
    private const string ByCar = "car";

    public static IReadOnlyList<(string Place, IReadOnlyList<string> Modes)> In(Situation situation)
    {
        // A team that is out beyond the block is cut off itself, so its base tells what can be reached.
        int StartOf(Team team, int index) =>
            team.Base is { } home ? situation.PlaceOf(home) : situation.Teams[index].Place;
        var starts = situation.Mission.Teams.Select((team, index) => (team.Mode, Place: StartOf(team, index)))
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
