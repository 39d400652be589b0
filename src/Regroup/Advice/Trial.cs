using Regroup.Search;

namespace Regroup.Advice;

/// <summary>A short search for a sooner plan, from one in hand. It goes by count, so it always ends the same.</summary>
internal sealed record Trial(bool GoesByWait, long Evaluations, CancellationToken Cancellation)
{
    /// <summary>Beside that of time, so that nothing is wasted where it saves none.</summary>
    private const double ThriftWeight = 0.02;

    /// <summary>Enough to find a new team its work, and too little to undo what a long search has made.</summary>
    private const double Heat = 0.4;

    /// <summary>Of the budget, for the least wait with the same finish. Otherwise the wait would be luck.</summary>
    private const double TieShare = 0.2;

    /// <param name="fallback">Is not searched from, but the result is no worse.</param>
    /// <returns>A verified plan.</returns>
    public Plan Run(Situation situation, Plan start, PlanLimits limits, int seed, Plan? fallback = null)
    {
        Cancellation.ThrowIfCancellationRequested();
        var builder = new ProblemBuilder(situation, limits, goesByWait: GoesByWait);
        var (problem, translator) = (builder.Problem, new Translator(situation, builder));
        var options = new SearchOptions
        {
            Evaluations = Evaluations,
            Seed = seed,
            Threads = 1,
            Objectives = [Objective.Makespan],
        };
        var (run, repair) = (new SearchRun(problem, options, null, Cancellation), new Repair(problem));
        run.Archive.Add(repair.From(translator.SketchOf(start.Assignments)));
        run.Archive.Add(repair.AsPlanned(translator.SketchOf(start.Assignments)));
        if (problem.Jobs.Length > 0)
            Search(run);
        Cancellation.ThrowIfCancellationRequested();
        if (fallback is not null)
            run.Archive.Add(repair.AsPlanned(translator.SketchOf(fallback.Assignments)));
        return WhatIf.Verified(translator.PlanOf(repair.Completed(run.Archive.Solutions[0])), situation, builder);
    }

    private static void Search(SearchRun run)
    {
        static double Per(double whole) => whole > 0 ? 1 / whole : 0;

        var workers = new Workers(run, audits: false);
        var moves = new Contest(run, workers).Winner(isTimeAlone: false);
        var score = run.Archive.Solutions[0].Score;
        var weights = new Point(
            1 / Math.Max(1, score.Time), ThriftWeight * Per(score.Cost), ThriftWeight * Per(score.Loss));
        workers.Run([new Lap(run.Archive.Solutions[0], weights, Heat)], moves, score.GoesByWait ? 1 : 1 - TieShare);
        var ties = new Lap(run.Archive.Solutions[0], default, Heat: 0) { Holds = run.Options.Objectives };
        if (!score.GoesByWait)
            workers.Run([ties], Moves.Routes, until: 1);
    }
}
