using Regroup.Formats;

namespace Regroup.Benchmarks;

/// <summary>A data folder whose instances are small enough to solve by hand.</summary>
internal static class TinyData
{
    /// <summary>By family: a file, and its least makespan.</summary>
    public static readonly (string Family, string Text, double Optimum)[] Outside =
    [
        // One goes round the triangle of 3, 4 and 5. The other goes to the point 5.5 away and back.
        ("mtsp", "tiny EUC_2D 4 2\n1 0 0\n2 3 0\n3 3 4\n4 -5.5 0\nEOF", 12),

        // The windows force the long way round: point 2 at 3, point 1 at 5, a wait until 7, and home at 9.
        ("tsptw", "3\n0 1 3\n2 0 1\n1 2 0\n0 100\n7 50\n0 4", 9),

        // Both activities need the only unit of each resource, and the slower transfer counts: 3 + 4 + 2.
        ("rcpsptt", """
            jobs (incl. supersource/sink ):  4
              - renewable   :  2   R
            PRECEDENCE RELATIONS:
            1 1 2 2 3
            2 1 1 4
            3 1 1 4
            4 1 0
            REQUESTS/DURATIONS:
            1 1 0 0 0
            2 1 3 1 1
            3 1 2 1 1
            4 1 0 0 0
            RESOURCEAVAILABILITIES:
            1 1
            TRANSFERTIMES R 1:
            1 0 0 0 0
            2 0 0 1 0
            3 0 6 0 0
            4 0 0 0 0
            TRANSFERTIMES R 2:
            1 0 0 0 0
            2 0 0 4 0
            3 0 2 0 0
            4 0 0 0 0
            """, 9),

        // The first task ends at 3. The second does not fit before the time off from 5 to 8, and takes 4.
        ("timeoffs", "# tiny\n2 1 1\n0 1 0\n0 4 0 100 5 0 8 100 30 0\n0 3 1\n0 1\n1 4 1\n0 1\n1\n0 1", 12),

        // The first job takes 3 and 2. The second fits beside it only on machine 2, before the first gets there: 4 + 2.
        ("fjsp", "2 2 1.3\n2 1 1 3 1 2 2\n1 2 1 5 2 4", 6),
    ];

    private const string Districts = """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Square"}, "geometry": {
          "type": "Polygon",
          "coordinates": [[[16.36, 48.2], [16.38, 48.2], [16.38, 48.22], [16.36, 48.22], [16.36, 48.2]]]}}]}
        """;

    public static string FileOf(string root, string family) => Path.Combine(root, "outside", family, "tiny.txt");

    public static void Write(string root)
    {
        string Folder(string name) => Directory.CreateDirectory(Path.Combine(root, name)).FullName;
        foreach (var (family, text, optimum) in Outside)
        {
            // The best known is given as twice the optimum, so that it is beaten.
            File.WriteAllLines(Path.Combine(Folder($"outside/{family}"), "best-known.csv"),
                ["instance,lower,best", $"tiny.txt,{optimum},{2 * optimum}"]);
            File.WriteAllText(FileOf(root, family), text);
        }
        File.WriteAllText(Path.Combine(Folder("field"), "vienna-districts.geojson"), Districts);
        MissionFile.Write(Path.Combine(Folder("days"), "tiny.json"), DoorToDoor.Of(seed: 1, tasks: 5, teams: 3));
        File.WriteAllLines(Path.Combine(Folder("days"), "tiny.front.csv"), ["wait,cost", "5000,90000", "9000,50000"]);
    }
}
