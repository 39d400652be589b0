using System.Collections.Concurrent;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>The lines of a plan set's drives: each as the roads were when it began, or when the team turned.</summary>
internal sealed class Ways(Region region, PlanSet set, Situation situation) : IWays
{
    private readonly ConcurrentDictionary<(BlockHistory, Vehicle, Place From, Place To), Position[]?> lines = [];

    private readonly ILookup<string, (int At, Turn Turn)> turns = set.Log
        .SelectMany(entry => entry.Rerouting?.Turns ?? [], (entry, turn) => (entry.Disruption.At, turn))
        .Where(each => each.turn.Minutes is not null).ToLookup(each => each.turn.Team);

    public string Attribution => Region.Attribution;

    public IReadOnlyList<Position>? Of(Step drive)
    {
        string? mode = situation.Mission.Teams[situation.TeamIndex[drive.Team]].Mode;
        if (drive is not { Origin: { } from, Place: { } to } || Modes.VehicleOf(mode) is not { } vehicle)
            return null;
        var line = Line(from, to, vehicle, drive.From);
        foreach (var (at, turn) in turns[drive.Team].Where(it => it.At > drive.From && it.At < drive.To))
        {
            if (line is null || Line(new("") { Lat = turn.Lat, Lon = turn.Lon }, to, vehicle, at) is not { } round)
                break;
            line = [.. line.Take(Reached(line, round[0])), .. round];
        }
        return line;
    }

    /// <summary>How many of the line's points lie before a position on it.</summary>
    private static int Reached(Position[] line, Position at)
    {
        double Aside(int next) => Globe.Kilometres(line[next - 1], at) + Globe.Kilometres(at, line[next])
            - Globe.Kilometres(line[next - 1], line[next]);
        return Enumerable.Range(1, line.Length - 1).MinBy(Aside);
    }

    /// <summary>A team that has turned back comes from a place to which there is no way any more.</summary>
    private Position[]? Line(Place from, Place to, Vehicle vehicle, int minute) =>
        situation.BlockHistory.At(minute).Periods
            .Select(period => lines.GetOrAdd((period, vehicle, from, to), _ => Routed(from, to, vehicle, period)))
            .FirstOrDefault(line => line is not null);

    private Position[]? Routed(Place from, Place to, Vehicle vehicle, BlockHistory period) =>
        region.AccessOf(from, vehicle) is { } start && region.AccessOf(to, vehicle) is { } end
        && region.RouterFor(vehicle, period.Blocks.Values).Way(start, end) is { } way
            ? [Globe.PositionOf(from)!.Value, .. way.Points, Globe.PositionOf(to)!.Value]
            : null;
}
