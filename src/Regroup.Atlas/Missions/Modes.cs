using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>What the names of travel modes mean on the ground.</summary>
internal static class Modes
{
    /// <summary>A light helicopter's cruise, less the time to take off and land.</summary>
    private static readonly TravelSpeed Flight = new(150);

    /// <param name="mode">Null for the mission's own travel.</param>
    /// <returns>Null for a mode that does not go by the roads.</returns>
    public static Vehicle? VehicleOf(string? mode) =>
        ModeNames.Exactly(mode) is { } means and not Means.Air ? (Vehicle)means : null;

    /// <summary>The mission's own travel, and each of its modes that goes by the roads.</summary>
    public static IEnumerable<(string? Mode, Vehicle Vehicle)> OnRoads(Mission mission) =>
        from mode in (mission.Travel?.Modes.Keys ?? []).Prepend(null)
        where VehicleOf(mode) is not null
        select (mode, VehicleOf(mode)!.Value);

    /// <summary>The travel of a mode that does not go by the roads: its own, if the mission has given it one.</summary>
    public static Travel OffRoads(string mode, Mission mission, Travel byCar, Remarks remarks, string file)
    {
        if (mission.Travel is { } travel && travel.Modes.TryGetValue(mode, out var own)
            && !TravelModes.IsCopy(own, travel))
            return own;
        if (ModeNames.Exactly(mode) == Means.Air)
        {
            remarks.Note(file, $"The mode '{mode}' flies straight, at {Flight.SpeedKmh} km/h. For another speed, give "
                + "the mode one, or its teams a speed factor.");
            return Flight;
        }
        remarks.Warn(file, $"The mode '{mode}' has no speed of its own, so it takes as long as a car, and no road "
            + "block stops it. The modes that roads know are car, truck, foot and air.");
        return byCar;
    }

    public static bool Stops(RoadBlocked block, Vehicle vehicle) => block.Stops((Means)vehicle);
}
