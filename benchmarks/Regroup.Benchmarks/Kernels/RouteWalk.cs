using Regroup.Search;

namespace Regroup.Benchmarks;

/// <summary>The routes of 20 teams on shifts through 400 short tasks, halfway through a lap for the wait.</summary>
internal sealed class RouteWalk
{
    private readonly RouteChain chain;
    private readonly SegmentMoves moves;
    private readonly int jobs;

    public RouteWalk()
    {
        var situation = Replay.Of(DoorToDoor.Of(1, tasks: 400, teams: 20), []);
        var problem = new ProblemBuilder(situation, goesByWait: true).Problem;
        var lap = new Lap(new Repair(problem).FromScratch(), new Point(1, 0, 0), Heat: 0.4);
        chain = new RouteChain(problem, new Neighbours(problem)) { Rng = new Rng(1) };
        (moves, jobs) = (new SegmentMoves(problem, chain), problem.Jobs.Length);
        chain.Load(lap.Start);
        var pricing = new RoutePricing(problem, chain);
        pricing.Begin(lap);
        pricing.Update(progress: 0.5);
    }

    /// <summary>Prices carrying a stop to one nearby, and keeps the move or takes it back.</summary>
    /// <returns>Whether it was kept.</returns>
    public bool Move()
    {
        int stop = chain.Rng.Next(jobs);
        return moves.Carry(stop, chain.NearInSpace(stop), most: 1);
    }
}
