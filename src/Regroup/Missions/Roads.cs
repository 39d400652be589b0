namespace Regroup;

/// <summary>The travel times of a valid mission, in its own travel and in each mode. Safe across threads.</summary>
internal sealed class Roads
{
    /// <summary>No mode has this name.</summary>
    private const string Own = "";

    private readonly Dictionary<string, TravelTimes> byMode;

    public Roads(Mission mission)
    {
        byMode = new() { [Own] = new TravelTimes(mission) };
        foreach (string mode in mission.Travel?.Modes.Keys ?? [])
            byMode[mode] = LayOut(mission, mode, []);
    }

    private Roads(Dictionary<string, TravelTimes> byMode) => this.byMode = byMode;

    public IReadOnlyCollection<TravelTimes> All => byMode.Values;

    /// <param name="mode">Null for the mission's own travel.</param>
    public TravelTimes this[string? mode] => byMode[mode ?? Own];

    /// <summary>The same roads, for a mission that has gained places.</summary>
    public Roads ExtendedTo(Mission mission) =>
        new(byMode.ToDictionary(each => each.Key, each => LayOut(mission, each.Key, each.Value.Changes)));

    public Roads With(Mission mission, string? mode, IEnumerable<KeyValuePair<(int From, int To), int>> changes) =>
        new(new Dictionary<string, TravelTimes>(byMode)
        {
            [mode ?? Own] = LayOut(mission, mode ?? Own, [.. this[mode].Changes, .. changes]),
        });

    private static TravelTimes LayOut(Mission mission, string mode, KeyValuePair<(int From, int To), int>[] changes) =>
        new(mode == Own ? mission : mission with { Travel = mission.Travel!.Modes[mode] }, changes);
}
