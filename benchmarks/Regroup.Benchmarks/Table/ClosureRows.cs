using Regroup.Search;
using static Regroup.Benchmarks.Goal;
using static Regroup.Benchmarks.Judged;

namespace Regroup.Benchmarks;

/// <summary>How long a commander waits on real roads: for the first plan, and for new plans after a closure.</summary>
internal sealed class ClosureRows(DataFolder data, Runner runner) : RowGroup(data, runner)
{
    private const int Places = 200, Cars = 14, Walkers = 6;

    public override Row[] Rows =>
    [
        new("roads-first", "From Andorra's raw extract to a plan", () => Runner.Seeds * 3, First),
        new("roads-closure", $"A closure in Milan with {Places} places, served", () => Runner.Seeds * 10, Closure),
    ];

    private static Figure[] Within(double seconds, Instance mission, Outcome[] runs) =>
        [new("seconds", "0.00", AtMost, OnEachInstance, [new(mission.Name, seconds, runs, run => run.Seconds)])];

    /// <summary>Two depots and sites all over the inner city, for teams by car and on foot.</summary>
    private static Mission InMilan()
    {
        var random = new Rng(1);
        Place Somewhere(int i) =>
            new($"P{i}") { Lat = 45.44 + 0.05 * random.NextDouble(), Lon = 9.15 + 0.07 * random.NextDouble() };
        Team Team(int i) => new($"Team {i}")
        {
            Base = $"P{i % 2}",
            Mode = i < Cars ? null : "foot",
            Skills = new Dictionary<string, Ability> { ["search"] = new(1) },
        };
        MissionTask Site(int i) => new($"Site {i}")
        {
            Place = $"P{i}",
            Work = new Dictionary<string, double> { ["search"] = 10 + random.Next(50) },
        };
        return new()
        {
            Places = [.. Enumerable.Range(0, Places).Select(Somewhere)],
            Travel = new TravelSpeed(30) { Modes = new Dictionary<string, Travel> { ["foot"] = new TravelSpeed(4) } },
            Teams = [.. Enumerable.Range(0, Cars + Walkers).Select(Team)],
            Tasks = [.. Enumerable.Range(2, Places - 2).Select(Site)],
        };
    }

    private Figure[] First()
    {
        string file = Data.Roads("andorra.villages.json"), extract = Data.Roads("andorra.osm.pbf");
        var mission = new Instance(file, Path.ChangeExtension(file, null));
        return Within(3, mission, Runner.BySeed(seed => Runner.FromExtract(mission, extract, seed)));
    }

    private Figure[] Closure()
    {
        var (mission, extract) = (Runner.Written($"milan-{Places}", InMilan()), Data.Roads("milan.osm.pbf"));
        return Within(1, mission, Runner.BySeed(seed => Runner.ServedClosure(mission, extract, seed)));
    }
}
