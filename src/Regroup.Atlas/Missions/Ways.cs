using System.Collections.Concurrent;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>The lines of a plan set's drives, each around the blocks that were in force at its time.</summary>
internal sealed class Ways : IWays
{
    private readonly Region region;
    private readonly Situation situation;
    private readonly List<(int Since, RoadBlocked[] Blocks)> periods = [(int.MinValue, [])];
    private readonly ConcurrentDictionary<(int Period, Vehicle, string From, string To), Position[]?> lines = [];

    public Ways(Region region, PlanSet set, Situation situation)
    {
        (this.region, this.situation) = (region, situation);
        Dictionary<string, RoadBlocked> blocks = [];
        foreach (var (at, events) in set.Log.Select(entry => entry.Disruption))
        {
            foreach (var happening in events.Where(happening => happening is RoadBlocked or RoadReopened))
            {
                if (happening is RoadBlocked block)
                    blocks[block.Name] = block;
                else
                    blocks.Remove(((RoadReopened)happening).Name);
                periods.Add((at, [.. blocks.Values]));
            }
        }
    }

    public string Attribution => Region.Attribution;

    public IReadOnlyList<Position>? Of(Step drive)
    {
        string? mode = situation.Mission.Teams[situation.TeamIndex[drive.Team]].Mode;
        if (drive is not { Origin: { } from, Place: { } to } || Modes.VehicleOf(mode) is not { } vehicle)
            return null;
        // A team that was past a block when it came, or turned back at it, is on a way that no longer exists.
        for (int period = periods.FindLastIndex(it => it.Since < drive.To); period >= 0; period--)
        {
            var line = lines.GetOrAdd((period, vehicle, from.Id, to.Id), key => Line(from, to, vehicle, key.Period));
            if (line is not null)
                return line;
        }
        return null;
    }

    private Position[]? Line(Place from, Place to, Vehicle vehicle, int period) =>
        region.AccessOf(from, vehicle) is { } start && region.AccessOf(to, vehicle) is { } end
        && region.RouterFor(vehicle, periods[period].Blocks).Way(start, end) is { } way
            ? [Globe.PositionOf(from)!.Value, .. way.Points, Globe.PositionOf(to)!.Value]
            : null;
}
