namespace Regroup.Atlas;

/// <summary>Finds the legs and the drives that a change of road blocks, or a new place, alters.</summary>
/// <param name="before">At the minute of the change, without it.</param>
internal sealed class Detours(Region region, Situation before, Situation after)
{
    private double Slowdown => after.Mission.Roads?.Slowdown ?? 1;

    public Rerouting Find() => new(
        [.. Modes.OnRoads(after.Mission).Select(it => LegsOf(it.Mode, it.Vehicle)).Where(legs => legs.From.Count > 0)],
        [.. Enumerable.Range(0, before.Teams.Count).Select(TurnOf).OfType<Turn>()]);

    /// <summary>A leg keeps what a report has added to it, and stays closed if one has closed it.</summary>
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
                int held = Math.Max(a, b) < known ? before.Roads[mode].Between(a, b) : Minutes.Never;
                int old = was is null || Math.Max(a, b) >= known ? held : Minutes.OfLeg(was[a][b]);
                bool isReportedClosed = held == Minutes.Never && old != Minutes.Never;
                if (a == b || Minutes.OfLeg(now[a][b]) == old || isReportedClosed || places[a].Lat is null
                    || places[b].Lat is null)
                    continue;
                from.Add(a);
                to.Add(b);
                minutes.Add(now[a][b] + (old == Minutes.Never ? 0 : Math.Max(0, held - old)));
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
        var (since, minutes) = (before.Now - (drive.Length - drive.Left), drive.Length);
        if (drive.Turned is var (spot, minute, left) && region.Network.Snap(spot, vehicle) is { } turned)
            (start, since, minutes) = (turned, minute, left);
        var chosen = region.RouterFor(vehicle, before.BlockHistory.At(since).Blocks.Values);
        if (chosen.Way(start, end)?.At(Math.Clamp(1 - (double)drive.Left / minutes, 0, 1)) is not { } here)
            return null;

        double longer = region.RouterFor(vehicle, after.Blocks.Values).Seconds([here], [end])[0][0]
            - chosen.Seconds([here], [end])[0][0];
        if (double.IsNaN(longer) || double.IsNegativeInfinity(longer) || Math.Abs(longer) < 1)
            return null;
        int? ahead = double.IsInfinity(longer)
            ? null
            : Math.Max(1, drive.Left + Minutes.RoundUp(longer * Slowdown / 60 / team.SpeedFactor));
        return new(team.Id, place.Id, ahead, Math.Round(here.Point.Lat, 6), Math.Round(here.Point.Lon, 6));
    }
}
