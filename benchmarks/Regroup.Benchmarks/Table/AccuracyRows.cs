using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using Regroup.Atlas;
using static Regroup.Benchmarks.Goal;
using static Regroup.Benchmarks.Judged;

namespace Regroup.Benchmarks;

/// <summary>Holds travel on the roads against Valhalla's routes between the same places.</summary>
internal sealed class AccuracyRows(DataFolder data, Runner runner) : RowGroup(data, runner)
{
    public override Row[] Rows => [new("roads-accuracy", "Legs in Andorra beside Valhalla's", () => 2, Accuracy)];

    private static Leg LegOf(string minutes, string km) =>
        new(double.Parse(minutes, CultureInfo.InvariantCulture), double.Parse(km, CultureInfo.InvariantCulture));

    private Figure[] Accuracy()
    {
        var clock = Stopwatch.StartNew();
        // Without its roads, the file is not yet a valid mission.
        var places = JsonNode.Parse(File.ReadAllText(Data.Roads("andorra.villages.json")))!["places"]!.AsArray()
            .ToDictionary(it => (string)it!["id"]!, it => new Position((double)it!["lon"]!, (double)it["lat"]!));
        var network = new RoadNetwork(Extract.Open(Data.Roads("andorra.osm.pbf")).ReadRoads());

        Leg Ours(string from, string to, Vehicle vehicle) =>
            network.Snap(places[from], vehicle) is { } start && network.Snap(places[to], vehicle) is { } end
            && network.For(vehicle, []).Way(start, end) is { } way
                ? new(Legs.WalkMinutes(start) + way.Seconds.Sum() / 60 + Legs.WalkMinutes(end), way.Metres / 1000)
                : new(double.PositiveInfinity, double.PositiveInfinity);

        var byMode = File.ReadLines(Data.Roads("andorra.valhalla.csv")).Skip(1).Select(line => line.Split(','))
            .ToLookup(cells => cells[2], cells => (
                Ours: Ours(cells[0], cells[1], Enum.Parse<Vehicle>(cells[2], ignoreCase: true)),
                Theirs: LegOf(cells[3], cells[4])));
        Outcome[] run = [new(clock.Elapsed.TotalSeconds, [], 0)];

        Figure Agreeing(string name, double target, Func<Leg, Leg, bool> agree) =>
            new(name, Percent, AtLeast, OnEachInstance, Lines([.. byMode], legs =>
                new(legs.Key, target, [legs.Average(leg => agree(leg.Ours, leg.Theirs) ? 1 : 0)], run)));
        return
        [
            Agreeing("times within 25% or 3 minutes", 0.85,
                (ours, theirs) => Math.Abs(ours.Minutes - theirs.Minutes) <= Math.Max(3, 0.25 * theirs.Minutes)),
            Agreeing("lengths within 10%", 0.9, (ours, theirs) => Math.Abs(ours.Km - theirs.Km) <= 0.1 * theirs.Km),
        ];
    }

    private sealed record Leg(double Minutes, double Km);
}
