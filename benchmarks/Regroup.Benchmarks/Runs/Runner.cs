using System.Diagnostics;
using System.Text.Json;
using Regroup.Formats;

namespace Regroup.Benchmarks;

/// <summary>
/// Makes runs, one at a time, and keeps each in the output folder so that it is never made twice. Regroup's runs are
/// kept by build. The baselines' are kept for all builds.
/// </summary>
internal sealed class Runner(string output, int seeds, double baselineSeconds)
{
    public const int Threads = 2;

    private const string Baselines = "baselines";

    /// <summary>A counted search, so that one build always breaks the same plans.</summary>
    private const int EvaluationsBeforeBreakdown = 1_000_000;

    public int Seeds => seeds;

    public double BaselineSeconds => baselineSeconds;

    public string PeerTuning { get; init; } = Peer.Tuning;

    /// <summary>Multiplies every time limit.</summary>
    public double TimeFactor { get; init; } = 1;

    /// <summary>Puts a mission that was converted or generated where the command can read it.</summary>
    public Instance Written(string name, Mission mission)
    {
        string stem = PathOf("missions", name);
        MissionFile.Write($"{stem}.json", mission);
        return new($"{stem}.json", stem);
    }

    /// <summary>Plans the mission, and disrupts its balanced plan by the <see cref="Breakdown"/>.</summary>
    public Instance AfterBreakdown(Instance mission)
    {
        long evaluations = (long)Math.Ceiling(Scaled(EvaluationsBeforeBreakdown));
        string stem = PathOf(RegroupProcess.Build, $"{mission.Name}_{evaluations}_{Digest.OfFiles(mission.Files)}");
        string plans = $"{stem}.plans.json", events = $"{stem}.events.json";
        if (!File.Exists(events))
        {
            var options = new SearchOptions { Evaluations = evaluations, Threads = Threads };
            var set = Planner.Solve(MissionFile.Read(mission.Input), options);
            PlanSetFile.Write(plans, set);
            DisruptionFile.Write(events, Breakdown.Of(set.Find(PlanLabels.Balanced)));
        }
        return mission with { Input = plans, Events = events, Followed = PlanLabels.Balanced };
    }

    public T[] BySeed<T>(Func<int, T> run) => [.. Enumerable.Range(1, seeds).Select(run)];

    public Outcome[] Timed(Instance instance, double seconds, params string[] flags) =>
        BySeed(seed => Timed(instance, seconds, seed, flags));

    public Outcome Timed(Instance instance, double seconds, int seed, params string[] flags) =>
        Command(RegroupProcess.Build, instance, seed, Threads, ["--time-limit", $"{Scaled(seconds)}", .. flags]);

    public Outcome Counted(Instance instance, long evaluations, int seed, int threads) =>
        Command(RegroupProcess.Build, instance, seed, threads, ["--evaluations", $"{evaluations}"]);

    public Outcome Ppls(Instance instance, double seconds) =>
        Command(Baselines, instance, 1, Threads, ["--time-limit", $"{Scaled(seconds)}", "--algorithm", "ppls"]);

    /// <summary>The better of a run with our parameters and one with the solver's own.</summary>
    public Outcome CpSat(Instance instance) => new[] { PeerTuning, "" }
        .Select(tuning => Kept(Baselines, instance, $"cp-sat {Scaled(baselineSeconds)} {Digest.Of(tuning)}",
            () => Peer.Solve(MissionFile.Read(instance.Input), Scaled(baselineSeconds), tuning)))
        .MinBy(run => run.Fastest)!;

    /// <param name="salesmen">A file in the mtsp format.</param>
    public Outcome Routing(Instance salesmen) => Kept(Baselines, salesmen, $"routing {Scaled(baselineSeconds)}",
        () => new RoutingPeer(Reading.Of("mtsp", salesmen.Input).Mission).Solve(Scaled(baselineSeconds)));

    /// <summary>The call of median length, verifying included, once the JIT compiler has settled.</summary>
    public Outcome Repair(Instance instance, int seed) => Kept(RegroupProcess.Build, instance, $"repair {seed}", () =>
    {
        var (old, events) = (PlanSetFile.Read(instance.Input), DisruptionFile.Read(instance.Events!));
        var options = new SearchOptions { TimeLimit = TimeSpan.Zero, Threads = Threads, Seed = seed };
        PlanSet Replan() => Planner.Replan(old, old.Find(instance.Followed), events, instance.Mode, options);

        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 1.5;)
            Replan();
        var calls = Enumerable.Range(0, 21).Select(_ => Call(Replan)).ToList();
        return calls.OrderBy(call => call.Seconds).ElementAt(calls.Count / 2);
    });

    /// <summary>The whole command, on the balanced plan of a set that is searched for a second.</summary>
    public Outcome Stress(Instance instance, int seed) => Kept(RegroupProcess.Build, instance, $"stress {seed}", () =>
    {
        var options = new SearchOptions { TimeLimit = TimeSpan.FromSeconds(1), Threads = Threads, Seed = seed };
        return RegroupProcess.Stress(Planner.Solve(MissionFile.Read(instance.Input), options), seed);
    });

    public Outcome ServedEvent(Instance instance, int seed) =>
        Kept(RegroupProcess.Build, instance, $"served event {seed}", () => Served.Event(instance, seed));

    public Outcome ServedReaders(Instance instance, int seed) =>
        Kept(RegroupProcess.Build, instance, $"served readers {seed}", () => Served.Readers(instance, seed));

    public Outcome ServedReports(Instance instance, int seed) =>
        Kept(RegroupProcess.Build, instance, $"served reports {Scaled(1)} {seed}",
            () => Served.Reports(instance, seed, TimeSpan.FromSeconds(Scaled(1))));

    public Outcome ServedClosure(Instance mission, string extract, int seed) =>
        Kept(RegroupProcess.Build, mission, $"served closure {Digest.OfFiles([extract])} {seed}",
            () => Served.Closure(MissionFile.Read(mission.Input), extract, seed));

    /// <summary>The whole command up to its first plans, with no import to start from.</summary>
    public Outcome FromExtract(Instance mission, string extract, int seed) =>
        Kept(RegroupProcess.Build, mission, $"from extract {Digest.OfFiles([extract])} {seed}", () =>
            RegroupProcess.Run([.. mission.Command, "--roads", extract, "--time-limit", "0", "--seed", $"{seed}"]));

    /// <summary>Runs in this process, since only the library tells how many evaluations it made.</summary>
    public Outcome Effort(Instance instance, double seconds, int seed, int threads) =>
        Kept(RegroupProcess.Build, instance, $"effort {Scaled(seconds)} seed {seed} threads {threads}", () =>
        {
            var (mission, counter) = (MissionFile.Read(instance.Input), new Counter());
            var warmUp = new SearchOptions { TimeLimit = TimeSpan.FromSeconds(1), Threads = threads, Seed = seed };
            Planner.Solve(mission, warmUp);
            var options = warmUp with { TimeLimit = TimeSpan.FromSeconds(Scaled(seconds)) };
            return Call(() => Planner.Solve(mission, options, counter)) with { Evaluations = counter.Evaluations };
        });

    private double Scaled(double budget) => Math.Round(budget * TimeFactor, 6);

    private string PathOf(string folder, string name) =>
        Path.Combine(Directory.CreateDirectory(Path.Combine(output, folder)).FullName, name);

    private static Outcome Call(Func<PlanSet> plan)
    {
        long began = Stopwatch.GetTimestamp();
        var set = plan();
        return Outcome.Verified(set, Stopwatch.GetElapsedTime(began));
    }

    private Outcome Command(string folder, Instance instance, int seed, int threads, string[] flags)
    {
        flags = [.. flags, "--seed", $"{seed}", "--threads", $"{threads}"];
        return Kept(folder, instance, string.Join(' ', flags.Select(flag => flag.TrimStart('-'))),
            () => RegroupProcess.Run([.. instance.Command, .. flags]));
    }

    private Outcome Kept(string folder, Instance instance, string settings, Func<Outcome> run)
    {
        string name = $"{instance.Name} {settings} {Digest.OfFiles(instance.Files)}.json".Replace(' ', '_');
        string file = PathOf(folder, name);
        if (File.Exists(file))
            return JsonSerializer.Deserialize<Outcome>(File.ReadAllBytes(file))!;

        Console.Error.WriteLine($"  {instance.Name}: {settings}");
        var outcome = run();
        OutputFile.Write(file, stream => JsonSerializer.Serialize(stream, outcome));
        return outcome;
    }

    private sealed class Counter : IProgress<SearchProgress>
    {
        public long Evaluations { get; private set; }

        public void Report(SearchProgress value) => Evaluations = value.Evaluations;
    }
}
