using System.Globalization;
using Regroup.Formats;
using Regroup.Research;
using Regroup.Tests.Formats;

namespace Regroup.Tests.Fuzzing;

/// <summary>A damaged file gives a result or a clear error. REGROUP_FUZZ multiplies the number of mutants.</summary>
public sealed class FuzzTests : Scratch
{
    private static readonly string[] Exports = [".csv", ".geojson", ".kml", ".ics", ".xlsx"];

    private static readonly int Effort =
        int.Parse(Environment.GetEnvironmentVariable("REGROUP_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    [Theory]
    [InlineData("mission.json", 100)]
    [InlineData("earthquake.json", 20)]
    [InlineData("events.json", 100)]
    [InlineData("plans.json", 100)]
    [InlineData("mission", 50)]
    [InlineData("mission.xlsx", 10)]
    [InlineData("events.csv", 60)]
    [InlineData("days.json", 60)]
    [InlineData("days", 40)]
    [InlineData("hours.csv", 60)]
    [InlineData("flood.geojson", 20)]
    [InlineData("map.kml", 40)]
    [InlineData("map.kmz", 30)]
    [InlineData("map.gpx", 40)]
    [InlineData("polder.zip", 60)]
    [InlineData("polder.gpkg", 60)]
    [InlineData("routes.json", 40)]
    [InlineData("tiny.def", 50)]
    [InlineData("tiny.dzn", 50)]
    [InlineData("tiny.sm", 50)]
    [InlineData("front.csv", 50)]
    public void Only_a_result_or_a_clear_error_comes_of_a_mutant(string sample, int mutants)
    {
        string path = PathTo(sample);
        Corpus.Write(path);
        Use(path, ".csv");
        string[] files = Directory.Exists(path) ? [.. Directory.GetFiles(path).Order(StringComparer.Ordinal)] : [path];
        Dictionary<string, string> defects = [];
        int refused = 0;
        for (int seed = 0; seed < mutants * Effort; seed++)
        {
            var mutator = new Mutator(seed);
            string file = mutator.Pick(files);
            byte[] whole = File.ReadAllBytes(file), mutant = mutator.Mutate(whole);
            File.WriteAllBytes(file, mutant);
            if (Record.Exception(() => Use(path, mutator.Pick(Exports))) is { } failure)
            {
                if (failure is InputException { Errors: [_, ..] errors } && errors.All(error => error.Message != ""))
                    refused++;
                else if (!defects.ContainsKey($"{failure.StackTrace}"))
                    defects[$"{failure.StackTrace}"] = $"Seed {seed}, kept as {Keep(mutant, seed, file)}: {failure}";
            }
            File.WriteAllBytes(file, whole);
        }

        Assert.True(defects.Count == 0, string.Join("\n\n", defects.Values));
        Assert.InRange(refused, 1, mutants * Effort - 1);
    }

    private static string Keep(byte[] mutant, int seed, string file)
    {
        string kept = Path.Join(Path.GetTempPath(), $"regroup-mutant-{seed}-{Path.GetFileName(file)}");
        File.WriteAllBytes(kept, mutant);
        return kept;
    }

    private void Use(string path, string export)
    {
        if (path.EndsWith("front.csv", StringComparison.Ordinal))
        {
            Assert.All(FrontFile.ReadAll([path], Remarks.Unheard)[0].Points.SelectMany(point => point),
                figure => Assert.True(double.IsFinite(figure)));
            return;
        }
        var set = PlansOf(path);
        using var written = new MemoryStream();
        PlanSetFile.Write(written, set);
        // What Regroup has planned, it must accept again.
        PlanSet? again = null;
        Assert.Null(Record.Exception(() =>
            again = JsonSource.Read(null, written.ToArray(), DocumentKind.Plans, PlanSetJson.Read)));
        Assert.Empty(Verifier.Verify(again!));
        ExportFile.Write(Stream.Null, export, set);
    }

    private PlanSet PlansOf(string path)
    {
        var (old, following) = (Corpus.ValleyPlans, Corpus.ValleyPlans.Plans[0]);
        switch (Path.GetFileName(path))
        {
            case "plans.json":
                var read = PlanSetFile.Read(path);
                Faults.Refuse(read, path, count => $"{count} faults.");
                return read;
            case "events.json" or "events.csv" or "hours.csv":
                var disruption = DisruptionFile.Read(path, old, following);
                return Planner.Replan(old, following, disruption, RecoveryMode.Resume, Corpus.NoSearch);
            case "routes.json":
                var setting = new Setting { Routes = path };
                var routed = new MissionInput(PathTo("valley.json"), Remarks.Unheard) { Setting = setting };
                return Planner.Solve(routed.Read(), Corpus.NoSearch);
            case "polder.zip" or "polder.gpkg" or "map.gpx":
                string? name = Path.GetExtension(path) == ".gpx" ? null : "plots";
                var layer = new MissionInput(path, Remarks.Unheard) { Map = new() { Layer = name, Skill = "urban" } };
                return Planner.Solve(layer.Read(), Corpus.NoSearch);
            default:
                return Planner.Solve(MissionFile.Read(path, _ => { }), Corpus.NoSearch);
        }
    }
}
