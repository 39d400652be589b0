using System.Collections.ObjectModel;

namespace Regroup.Formats;

/// <summary>A mode with no travel of its own has a copy of the mission's, which road events then leave alone.</summary>
internal static class TravelModes
{
    /// <summary>Gives a copy to each mode that a team names, and that has no travel yet.</summary>
    public static Mission WithCopies(Mission mission)
    {
        string[] named = [.. mission.Teams.Select(team => team.Mode).OfType<string>().Distinct()];
        if (mission.Travel is not { } travel || Array.TrueForAll(named, travel.Modes.ContainsKey))
            return mission;
        var modes = new Dictionary<string, Travel>(travel.Modes);
        foreach (string mode in named)
            modes.TryAdd(mode, Copy(travel));
        return mission with { Travel = travel with { Modes = modes } };
    }

    /// <summary>Other travel for the mission, with the modes that it had. The copies among them follow it.</summary>
    public static Travel Replace(Travel? before, Travel after)
    {
        if (before is not { Modes: { Count: > 0 } modes })
            return after;
        return after with
        {
            Modes = modes.ToDictionary(mode => mode.Key, mode => IsCopy(mode.Value, before) ? after : mode.Value),
        };
    }

    public static Travel Copy(Travel travel) => travel with { Modes = ReadOnlyDictionary<string, Travel>.Empty };

    public static bool IsCopy(Travel mode, Travel own) => (mode, own) switch
    {
        (TravelSpeed one, TravelSpeed other) => (one.SpeedKmh, one.Detour) == (other.SpeedKmh, other.Detour),
        (TravelMatrix one, TravelMatrix other) =>
            one.Minutes.Zip(other.Minutes).All(rows => rows.First.SequenceEqual(rows.Second)),
        _ => false,
    };
}
