namespace Regroup.Atlas;

/// <summary>Finds the legs and the drives that a change of road blocks, or a new place, alters.</summary>
/// <param name="before">At the minute of the change, without it.</param>
internal sealed class Detours(Region region, Situation before, Situation after)
{
    private double Slowdown => after.Mission.Roads?.Slowdown ?? 1;

    public Rerouting Find() => new(
        [.. Modes.OnRoads(after.Mission).Select(it => LegsOf(it.Mode, it.Vehicle)).Where(legs => legs.From.Count > 0)],
        [.. Enumerable.Range(0, before.Teams.Count).Select(TurnOf).OfType<Turn>()]);

    private static int Whole(double? minutes) => minutes is { } time ? Minutes.RoundUp(time) : Minutes.Never;

    /// <summary>A leg whose route is as it was keeps its time, which a report may have set.</summary>
    private NewLegs LegsOf(string? mode, Vehicle vehicle)
    {
        var (places, known) = (after.Mission.Places, before.Mission.Places.Count);
        var now = Legs.Between(region, places, vehicle, after.Blocks.Values, Slowdown);
        var was = before.Mission.Roads is null
            ? null
            : Legs.Between(region, before.Mission.Places, vehicle, before.Blocks.Values, Slowdown);
        var (from, to, minutes) = (new List<int>(), new List<int>(), new List<double?>());
        for (int a = 0; a < places.Count; a++)
        {
            for (int b = 0; b < places.Count; b++)
            {
                int old = Math.Max(a, b) >= known ? Minutes.Never
                    : was is null ? before.Roads[mode].Between(a, b)
                    : Whole(was[a][b]);
                if (a == b || Whole(now[a][b]) == old || places[a].Lat is null || places[b].Lat is null)
                    continue;
                from.Add(a);
                to.Add(b);
                minutes.Add(now[a][b]);
            }
        }
        return new(mode, [.. places.Select(place => place.Id)], from, to, minutes);
    }

    /// <summary>The team is taken to be as far along its way as it is through the drive's minutes.</summary>
    private Turn? TurnOf(int index)
    {
        var (team, state) = (before.Mission.Teams[index], before.Teams[index]);
        if (state.Drive is not { Left: > 0, HasTurnedBack: false } drive
            || Modes.VehicleOf(team.Mode) is not { } vehicle
            || before.PlaceAt(drive.Origin) is not { } origin || before.PlaceAt(state.Place) is not { } place
            || region.AccessOf(origin, vehicle) is not { } start || region.AccessOf(place, vehicle) is not { } end)
            return null;
        var (old, blocked) =
            (region.RouterFor(vehicle, before.Blocks.Values), region.RouterFor(vehicle, after.Blocks.Values));
        if (old.Way(start, end)?.At(1 - (double)drive.Left / drive.Length) is not { } here)
            return null;

        double longer = blocked.Seconds([here], [end])[0][0] - old.Seconds([here], [end])[0][0];
        if (double.IsNaN(longer) || double.IsNegativeInfinity(longer) || Math.Abs(longer) < 1)
            return null;
        return new(team.Id, place.Id, double.IsInfinity(longer)
            ? null
            : Math.Max(1, drive.Left + Minutes.RoundUp(longer * Slowdown / 60 / team.SpeedFactor)));
    }
}
