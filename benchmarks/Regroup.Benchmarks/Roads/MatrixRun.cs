using System.Diagnostics;
using System.Text.Json;
using Regroup.Atlas;

namespace Regroup.Benchmarks;

/// <summary>A matrix of driving times, worked out in a fresh process so that its time and memory are its own.</summary>
/// <param name="Preparing">The seconds from the bare graph until it can be asked.</param>
/// <param name="Matrix">The seconds for snapping the points and for their matrix.</param>
/// <param name="Closure">The seconds for closing a road, and a matrix of 200 places without it.</param>
/// <param name="Points">As snapped to the roads.</param>
internal sealed record MatrixRun(
    double Preparing, double Matrix, double Closure, double PeakMegabytes, Position[] Points)
{
    public const string Command = "matrix", Generated = "province";
    public const int Size = 1000, PlacesAfterClosure = 200;

    /// <summary>Names a folder with Valhalla's npm package, and milan.json, the configuration of its tiles.</summary>
    public const string ValhallaVariable = "REGROUP_VALHALLA";

    /// <param name="roads">An extract, or <see cref="Generated"/>.</param>
    public static MatrixRun Fresh(string roads, int seed) =>
        JsonSerializer.Deserialize<MatrixRun>(Output(new(Environment.ProcessPath!, [Command, roads, $"{seed}"]), ""))!;

    /// <summary>What the fresh process does.</summary>
    public static void Print(string roads, int seed)
    {
        var graph = roads == Generated ? Province.Of(seed) : Extract.Open(roads).ReadRoads(null, null, default);
        var (random, cars) = (new Random(seed), graph.Passabilities[(int)Vehicle.Car]);
        int[] drivable = [.. Enumerable.Range(0, graph.Edges).Where(edge => cars.Forward[edge] != Passability.Closed)];
        var points = Array.ConvertAll(random.GetItems(drivable, Size), edge => graph.PointAt(graph.FirstPoint[edge]));

        var clock = Stopwatch.StartNew();
        var network = new RoadNetwork(graph);
        var router = network.For(Vehicle.Car, []);
        network.Snap(points[0], Vehicle.Car);
        double preparing = Lap();

        var sites = Array.ConvertAll(points, point => network.Snap(point, Vehicle.Car)!.Value);
        var seconds = router.Seconds(sites, sites);
        double matrix = Lap();
        CheckFailedException.Unless(seconds.Sum(row => row.Count(float.IsFinite)) > 0.95 * Size * Size,
            "Too many pairs have no way.");

        var middle = sites.Skip(1).Select(site => router.Way(sites[0], site)).First(way => way is not null)!.At(0.5);
        Lap();
        network.For(Vehicle.Car, [new(middle.Edge, middle.Share, middle.Share)])
            .Seconds(sites[..PlacesAfterClosure], sites[..PlacesAfterClosure]);
        Console.WriteLine(JsonSerializer.Serialize(new MatrixRun(preparing, matrix, Lap(),
            Process.GetCurrentProcess().PeakWorkingSet64 / 1e6, Array.ConvertAll(sites, site => site.Point))));

        double Lap()
        {
            double lap = clock.Elapsed.TotalSeconds;
            clock.Restart();
            return lap;
        }
    }

    /// <summary>The seconds that Valhalla takes for the first rows of the same matrix.</summary>
    public double Valhalla(string folder, int rows)
    {
        string script = Path.Combine(AppContext.BaseDirectory, "Roads", "valhalla.mjs");
        var start = new ProcessStartInfo("node", [script, "milan.json", $"{rows}"]) { WorkingDirectory = folder };
        return JsonSerializer.Deserialize<double>(Output(start, JsonSerializer.Serialize(Points)));
    }

    /// <summary>The last line that a process prints.</summary>
    private static string Output(ProcessStartInfo start, string input)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = true;
        using var process = Process.Start(start)!;
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        CheckFailedException.Unless(process.ExitCode == 0, $"{start.FileName} ended with {process.ExitCode}.");
        return output.TrimEnd().Split('\n')[^1];
    }
}
