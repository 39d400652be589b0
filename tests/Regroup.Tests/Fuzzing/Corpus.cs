using System.IO.Compression;
using Regroup.Formats;
using Regroup.Tests.Formats;
using Regroup.Tests.Maps;

namespace Regroup.Tests.Fuzzing;

/// <summary>A sample of every format, each of which reads without an error.</summary>
internal static class Corpus
{
    private const string EventRows = """
        At,Event,Team,Task,Place,Until,For,Skill,Work,Rate,Percent,After,From,To,Minutes,Pinned start,Rests,Due
        06:12,team-down,T1,,,07:00,,,,,,,,,,,,
        ,hazard,,,ridge,,2h,,,,,,,,,,,
        ,work-changed,,B,,,,urban,80,,,,,,,,,
        ,task-progress,,A,,,,,,,5%,,,,,,,
        ,team-added,T3,,base,,,urban,,2,,,,,,,12:00-12:45,
        ,task-added,,C,north,,,urban,30,,,A,,,,,,18:00
        ,task-pinned,,B,,,,,,,,,,,,10:00,,
        ,road-changed,,,,,,,,,,,base,ridge,40,,,
        ,team-moved,T2,,north,,,,,,,,,,,,,

        """;

    private const string HourRows = """
        At,Event,Team,Task,Place,Skill,Rate (per hour),Shift,Rests,Open,Return to base,Available until
        06:12,shift-changed,T1,,,,,05:00-17:00; 2030-04-02 22:00-02:00,,,,
        ,hours-changed,,,ridge,,,,,08:00-12:00 every 12h25,,
        ,team-added,T3,,base,urban,90,18:00-06:00,daily 00:00-00:30,,yes,3d

        """;

    private const string Routes = """
        {"code": "Ok", "durations": [[0, 600.5, null], [540, 0, 1200], [1500, 1260, 0]],
         "sources": [{"location": [11, 47.4], "distance": 4.5}, {"location": [11, 47.5]}, {"location": [11.25, 47.5]}],
         "destinations": [{"location": [11, 47.4]}, {"location": [11, 47.5]}, {"location": [11.25, 47.5]}]}
        """;

    public static SearchOptions NoSearch { get; } = new() { TimeLimit = TimeSpan.Zero, Threads = 1 };

    /// <summary>With the start and the coordinates that calendars and maps need.</summary>
    public static Mission Valley { get; } = Samples.Valley with
    {
        Start = new DateTimeOffset(2030, 3, 31, 6, 0, 0, TimeSpan.FromHours(2)),
        TimeZone = "Europe/Vienna",
        Places = [At("base", 47.4, 11), At("north", 47.5, 11), At("ridge", 47.5, 11.25)],
    };

    public static PlanSet ValleyPlans { get; } = Planner.Solve(Valley, NoSearch);

    /// <summary>Has every field of a mission, and a matrix.</summary>
    private static Mission Full { get; } = FullSamples.Mission with
    {
        Places =
        [
            At("Süd", 37.39, 136.9),
            At("ford", 37.4, 137) with { Shape = new([[[new(137, 37), new(138, 37), new(137, 38), new(137, 37)]]]) },
        ],
    };

    private static Disruption EveryEvent { get; } = new(12,
    [
        new TeamDown("T1", 45), new TeamBack("T1"), new TeamMoved("T2", "ridge"), new Hazard(30) { Task = "B" },
        new Hazard(31) { Place = "north" }, new WorkChanged("B", Samples.Map(("urban", 25.0))),
        new PlaceAdded(At("dam", 47.6, 11.1)), new TeamAdded(Valley.Teams[0] with { Id = "T3", Rests = [new(50, 60)] }),
        new TaskAdded(Valley.Tasks[0] with { Id = "C", Due = 40 }), new TaskAdded(new("D")), new TaskAdded(new("E")),
        new TaskCancelled("D"), new TaskDone("E"), new TaskProgress("A") { Percent = 10 },
        new TaskPinned("C", new() { Start = 70, Without = ["T2"] }), new PrecedenceAdded("B", "C"),
        new RoadChanged("base", "dam", 7.5), new RoadChanged("base", "ridge", null) { OneWay = true },
    ]);

    /// <summary>Writes the sample, and what it needs beside it. A name without an extension is a folder.</summary>
    public static void Write(string path)
    {
        string folder = Path.GetDirectoryName(path)!, name = Path.GetFileName(path);
        File.Copy(Samples.InRepository("examples/flood.teams.csv"), Path.Join(folder, "teams.csv"));
        MissionFile.Write(Path.Join(folder, "valley.json"), Valley);
        Action write = name switch
        {
            "mission.json" => () => MissionFile.Write(path, Full),
            "mission" or "mission.xlsx" => () => MissionTables.Write(path, Full),
            "days" => () => MissionTables.Write(path, MissionFile.Parse(DaySamples.MissionJson)),
            "events.json" => () => DisruptionFile.Write(path, EveryEvent),
            "plans.json" => () => PlanSetFile.Write(path,
                Planner.Replan(ValleyPlans, ValleyPlans.Plans[0], EveryEvent, RecoveryMode.Resume, NoSearch)),
            "earthquake.json" or "flood.geojson" => () => File.Copy(Samples.InRepository($"examples/{name}"), path),
            "polder.zip" or "polder.gpkg" => () => File.Copy(Gis.Polder.PathOf(name), path),
            "map.kmz" => () => Zip(path, KmlTests.Kml),
            _ => () => File.WriteAllText(path, TextOf(name)),
        };
        write();
    }

    private static string TextOf(string name) => name switch
    {
        "events.csv" => EventRows,
        "days.json" => DaySamples.MissionJson,
        "hours.csv" => HourRows,
        "routes.json" => Routes,
        "map.kml" => KmlTests.Kml,
        "map.gpx" => Gis.Polder.Gpx,
        "front.csv" => "makespan,cost,qualityLoss\n60,160.5,0.9\n70,150,0.8\n95,120,0.76\n",
        _ => BenchmarkFormatTests.ByExtension[Path.GetExtension(name)[1..]],
    };

    private static Place At(string id, double lat, double lon) => new(id) { Lat = lat, Lon = lon };

    private static void Zip(string path, string kml)
    {
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        using var text = new StreamWriter(archive.CreateEntry("doc.kml").Open());
        text.Write(kml);
    }
}
