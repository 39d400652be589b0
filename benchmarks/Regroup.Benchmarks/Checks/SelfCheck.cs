using BenchmarkDotNet.Attributes;
using Regroup.Formats;

namespace Regroup.Benchmarks;

/// <summary>Checks the measuring tools, and Regroup against the oracle. It is quick, and needs no data.</summary>
internal static class SelfCheck
{
    private const int TinyMissions = 10;

    public static void Run()
    {
        TableCheck.Run();

        for (int seed = 1; seed <= TinyMissions; seed++)
        {
            var mission = SmallMission.Of(seed, tasks: 4, teams: 3);
            CheckFailedException.Unless(Peer.FollowHint(mission).Fastest == Peer.Greedy(mission).Makespan,
                $"Tiny mission {seed}: the hint is not the greedy plan.");
            var oracle = new Oracle(mission);
            int fastest = (seed == 1 ? ThroughCommand(mission) : oracle.Examine(seed)).Fastest;
            CheckFailedException.Unless(fastest == oracle.Optimum,
                $"Tiny mission {seed}: Regroup's fastest plan takes {fastest}, and the optimum {oracle.Optimum}.");
        }
        Console.WriteLine($"Regroup and CP-SAT agree on {TinyMissions} tiny missions.");

        var (kernels, methods) = (new Kernels(), typeof(Kernels).GetMethods());
        foreach (var kernel in methods.Where(method => method.IsDefined(typeof(BenchmarkAttribute), inherit: false)))
            kernel.Invoke(kernels, null);
        Console.WriteLine("Every kernel runs.");
    }

    /// <summary>Runs the real program, and then reads the kept run back.</summary>
    private static Outcome ThroughCommand(Mission mission)
    {
        var scratch = Directory.CreateTempSubdirectory("regroup-check");
        try
        {
            string stem = Path.Combine(scratch.FullName, "tiny");
            var instance = new Instance($"{stem}.json", stem);
            MissionFile.Write(instance.Input, mission);
            Outcome Solve() => new Runner(scratch.FullName, 1, 0).Counted(instance, 200_000, seed: 1, Runner.Threads);

            var (made, kept) = (Solve(), Solve());
            CheckFailedException.Unless(kept.Seconds == made.Seconds && kept.Scores.SequenceEqual(made.Scores),
                "A kept run differs from the one that was made.");
            return kept;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
