using BenchmarkDotNet.Attributes;
using Regroup.Research;
using Regroup.Search;

namespace Regroup.Benchmarks;

/// <summary>The inner loops, on one thread. Most have a generated mission of 75 tasks and 45 teams.</summary>
[MemoryDiagnoser]
public class Kernels
{
    private const int Sweeps = 64, Offers = 2000;

    private static readonly SearchOptions Options = new() { Evaluations = 500_000, Threads = 1 };

    private readonly PlanSet plans;
    private readonly Situation situation;
    private readonly Decoder decoder;
    private readonly Annealer annealer;
    private readonly Lap lap;
    private readonly Budget budget;
    private readonly Archive archive;
    private readonly Solution[] offers;
    private readonly Score[] members;
    private readonly Repair repair;
    private readonly Booking[] broken;
    private readonly RouteWalk routes = new();

    public Kernels()
    {
        var preset = Generator.Presets[^1];
        plans = Planner.Solve(Generator.Mission(preset.Shape, seed: 1), Options);
        situation = Replay.Of(plans.Mission, []);
        var problem = new ProblemBuilder(situation).Problem;
        var run = new SearchRun(problem, Options, null, CancellationToken.None);
        run.Archive.Add(new Repair(problem).FromScratch());
        new RegroupSearch().Search(run);

        (decoder, annealer, archive) = (new Decoder(problem), new Annealer(problem, audits: false), run.Archive);
        lap = new Directions(archive, Options.Objectives).Across(16, heat: 0.4, new Rng(1))[^1];
        budget = new Budget(run, Sweeps * problem.Jobs.Length, default, default);
        members = [.. archive.Solutions.Select(solution => solution.Score)];

        // As in a search, the offers lie close to the front, on either side.
        var rng = new Rng(1);
        offers = [.. Enumerable.Range(0, Offers).Select(_ => archive.Solutions[rng.Next(members.Length)]).Select(near =>
            near.With(near.Score with { Cost = near.Score.Cost * (0.995 + 0.02 * rng.NextDouble()) }))];
        CheckFailedException.Unless(CoversVector() == CoversScalar(), "The two dominance tests disagree.");

        var followed = plans.Find(PlanLabels.Balanced);
        var events = Generator.Disruption(plans.Mission, followed, preset.AffectedTasks, seed: 1);
        var disrupted = Replay.Of(plans.Mission, [new(events, RecoveryMode.Resume, followed.Assignments)]);
        var builder = new ProblemBuilder(disrupted);
        repair = new Repair(builder.Problem);
        broken = new Translator(disrupted, builder).SketchOf(followed.Assignments);
    }

    [Benchmark]
    public object DecodeTimetable() => decoder.Evaluate(lap.Start.Order, lap.Start.Crews);

    [Benchmark(OperationsPerInvoke = Sweeps)]
    public long AnnealingSweep() => annealer.Run(lap, budget, new Rng(1), archive, new Archive(Options.Objectives));

    [Benchmark]
    public bool RouteMove() => routes.Move();

    [Benchmark(OperationsPerInvoke = Offers)]
    public int ArchiveInsert() => offers.Count(new Archive(Options.Objectives).Add);

    [Benchmark(OperationsPerInvoke = Offers)]
    public int CoversVector() => offers.Count(offer => archive.Covers(offer.Score));

    /// <summary>The plain loop that <see cref="Archive.Covers"/> must beat.</summary>
    [Benchmark(OperationsPerInvoke = Offers)]
    public int CoversScalar() => offers.Count(offer =>
    {
        var (makespan, cost, loss) = offer.Score;
        foreach (var member in members)
        {
            if (member.Makespan <= makespan && member.Cost <= cost && member.Loss <= loss)
                return true;
        }
        return false;
    });

    [Benchmark]
    public int SelectSubset() => SubsetSelection.ToOffer(archive.Solutions, Options.Objectives, Options.MaxPlans).Count;

    [Benchmark]
    public object RepairPlan() => repair.From(broken);

    [Benchmark]
    public int VerifyPlanSet() => Verifier.Verify(plans, situation).Count;
}
