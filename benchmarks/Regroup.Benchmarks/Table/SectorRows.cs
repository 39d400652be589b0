using Regroup.Formats;
using static Regroup.Benchmarks.Goal;
using static Regroup.Benchmarks.Judged;

namespace Regroup.Benchmarks;

/// <summary>The whole command that reads a town's extract, cuts it into sectors and writes their mission.</summary>
internal sealed class SectorRows(DataFolder data, Runner runner) : RowGroup(data, runner)
{
    private const int Aim = 200;

    /// <summary>Ten times the buildings may take so many times the time and the memory.</summary>
    private const double Growth = 12;

    private static readonly int[] Sizes = [5_000, 50_000, 500_000];

    public override Row[] Rows => [new("sectors", "Sectors of generated towns", () => Runner.Seeds * 15, Towns)];

    private static (Outcome Run, double Fitting) Cut(int buildings, int seed)
    {
        var scratch = Directory.CreateTempSubdirectory("regroup-benchmark");
        try
        {
            string PathOf(string name) => Path.Combine(scratch.FullName, name);
            TownExtract.Write(PathOf("town.osm.pbf"), buildings, seed);
            File.WriteAllText(PathOf("teams.csv"), "Team,Skill,Rate\nSearch 1,search,1\n");
            var (time, peak) = RegroupProcess.Metered(scratch.FullName,
            [
                "sectors", PathOf("town.osm.pbf"), "--teams", PathOf("teams.csv"), "--size", $"{Aim}", "--speed", "30",
                "-o", PathOf("mission.json"),
            ]);

            double[] sizes = [.. MissionFile.Read(PathOf("mission.json")).Tasks.Select(task => task.Work["search"])];
            CheckFailedException.Unless(sizes.Sum() == buildings, $"Sectors hold {sizes.Sum()} of {buildings} houses.");
            return (new(time.TotalSeconds, [], 0) { PeakMegabytes = peak },
                sizes.Average(size => size is >= Aim / 2 and <= Aim * 2 ? 1 : 0));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private Figure[] Towns()
    {
        var bySize = Array.ConvertAll(Sizes, buildings => Runner.BySeed(seed => Cut(buildings, seed)));
        double Seconds(int size, int seed) => bySize[size][seed].Run.Seconds;
        double Memory(int size, int seed) => bySize[size][seed].Run.PeakMegabytes ?? double.NaN;
        Figure Of(string name, string format, Goal goal, double target, Func<int, int, double> value, int skip = 0) =>
            new(name, format, goal, OnEachInstance, [.. bySize.Select((runs, size) => (runs, size)).Skip(skip)
                .Select(it => new Line($"{Sizes[it.size]:N0} buildings", target,
                    [.. it.runs.Select((_, seed) => value(it.size, seed))], [.. it.runs.Select(cut => cut.Run)]))]);
        Figure Times(string what, Func<int, int, double> value) => Of($"times the {what} of a tenth as many", "0.0",
            AtMost, Growth, (size, seed) => value(size, seed) / value(size - 1, seed), skip: 1);
        return
        [
            Of("seconds", "0.00", None, 0, Seconds),
            Of("peak memory, MB", "0", None, 0, Memory),
            Times("time", Seconds),
            Times("memory", Memory),
            Of("within a factor of two of the aim", Percent, AtLeast, 0.9, (size, seed) => bySize[size][seed].Fitting),
        ];
    }
}
