using System.Diagnostics;

namespace Regroup.Benchmarks;

/// <summary>Holds Regroup's search and its lower bound against the makespan that CP-SAT proves least.</summary>
internal sealed class Oracle
{
    private const int Evaluations = 200_000, ProofSeconds = 120;

    private readonly Mission mission;

    public Oracle(Mission mission)
    {
        this.mission = mission;
        var exact = Peer.Solve(mission, ProofSeconds);
        CheckFailedException.Unless(exact.Fastest == exact.LowerBound,
            $"CP-SAT proved no optimum: it lies between {exact.LowerBound} and {exact.Fastest}.");
        Optimum = exact.Fastest;
    }

    public int Optimum { get; }

    /// <exception cref="CheckFailedException">Regroup's plan or bound contradicts the proof.</exception>
    public Outcome Examine(int seed)
    {
        var clock = Stopwatch.StartNew();
        var options = new SearchOptions { Evaluations = Evaluations, Seed = seed, Threads = Runner.Threads };
        var ours = Outcome.Verified(Planner.Solve(mission, options), clock.Elapsed);
        CheckFailedException.Unless(ours.LowerBound <= Optimum && Optimum <= ours.Fastest,
            $"The optimum, {Optimum}, is not between our bound, {ours.LowerBound}, and our plan, {ours.Fastest}.");
        return ours;
    }
}
