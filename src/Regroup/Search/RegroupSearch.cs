namespace Regroup.Search;

/// <summary>Regroup's own search.</summary>
internal sealed record RegroupSearch : Algorithm
{
    internal override void Search(SearchRun run) => new Campaign(run).Run();
}

internal sealed class Campaign(SearchRun run)
{
    private readonly Annealer?[] annealers = new Annealer[run.Options.Threads];
    private readonly int width = run.Options.Evaluations is null ? run.Options.Threads : 4;
    private readonly IReadOnlyList<Objective> objectives = run.Options.Objectives;
    private readonly Pools? pools = Pools.Of(run.Problem);
    private long laps;

    private double Budget => run.Options.Evaluations ?? (run.Evaluations > 0 ? run.Evaluations / run.Fraction : run.Options.TimeLimit.TotalSeconds * 1e6 * width);

    public void Run()
    {
        Round([.. objectives.Select(o => Toward(Axis(o), 0.7))], Knobs.Get("CORN", 0.01));
        double sweeps = Budget / run.Problem.Jobs.Length;
        if (sweeps > 200_000)
            Cycle(0.08);
        Cycle(1);
    }

    private void Cycle(double until)
    {
        double from = run.Fraction, span = until - from;
        if (objectives.Count == 1)
        {
            Round([.. Enumerable.Range(0, width).Select(_ => Toward(Axis(objectives[0]), 1))], until);
            return;
        }
        Round([.. Enumerable.Range(0, width).Select(i => Toward(new(1, i * Knobs.Get("FW", 0.05), i * Knobs.Get("FW", 0.05)), 1))], from += span * Knobs.FastShare);
        Round(Targets((int)Knobs.Wide, Knobs.WideHeat), from += span * Knobs.WideShare);
        for (int round = 0; round < Knobs.Rounds; round++)
        {
            double t = round / Math.Max(1, Knobs.Rounds - 1);
            Round(Targets((int)(Knobs.N0 * Math.Pow(Knobs.N1 / Knobs.N0, t)), Knobs.H0 + (Knobs.H1 - Knobs.H0) * t), from + (until - from) * (round + 1) / Knobs.Rounds);
        }
    }

    private static Point Axis(Objective o) => new(o == Objective.Makespan ? 1 : 0, o == Objective.Cost ? 1 : 0, o == Objective.Quality ? 1 : 0);

    private Point PerUnit()
    {
        var scale = Scale.Of(run.Archive.Solutions, objectives).PerUnit;
        var any = run.Archive.Solutions[0].Score;
        double Along(Objective o) => !objectives.Contains(o) ? 0 : scale[(int)o] > 0 ? scale[(int)o] : any[o] > 0 ? 1 / any[o] : 1;
        return new(Along(Objective.Makespan), Along(Objective.Cost), Along(Objective.Quality));
    }

    private Lap Toward(Point direction, double heat)
    {
        var weights = new Point(direction.X + 0.003, direction.Y + 0.003, direction.Z + 0.003) * PerUnit();
        return new Lap(run.Archive.Solutions.MinBy(solution => weights.Dot(solution.Score))!, weights, heat);
    }

    private List<Lap> Targets(int count, double heat)
    {
        var front = run.Archive.Solutions;
        var scale = Scale.Of(front, objectives);
        var spread = new Spread([.. front.Select(solution => scale[solution.Score])]);
        int[] ends = [.. objectives.Select(objective => Spread.IndexOfBest(front, objective)).Distinct()];
        count = (count + width - 1) / width * width;
        var picks = spread.Pick(ends, Math.Min(count, front.Count), 1);
        var perUnit = PerUnit();
        Solution[] all = [.. picks.Select(pick => front[pick])];
        List<Lap> targets = [.. objectives.Select(o => Toward(Axis(o), heat))];
        foreach (int pick in picks.Skip(ends.Length))
        {
            var weights = spread.Gradient(pick) * perUnit;
            targets.Add(new Lap(front[pick], weights, heat) { Donors = [.. all.OrderBy(other => weights.Dot(other.Score)).Take((int)Knobs.Get("DON", 8))] });
        }
        var rng = new Rng(run.Options.Seed, laps);
        while (targets.Count < count)
            targets.Add(Toward(new(-Math.Log(rng.NextDouble()) * 2, -Math.Log(rng.NextDouble()), -Math.Log(rng.NextDouble())), heat));
        return targets;
    }

    private void Round(List<Lap> round, double until)
    {
        if (run.IsOver)
            return;
        long each = (long)((until - run.Fraction) * (run.Options.Evaluations ?? 0) / round.Count);
        var end = run.Options.Evaluations is null ? run.Options.TimeLimit * until : default;
        var found = new Archive[round.Count];
        long evaluations = 0;
        run.InParallel(round.Count, (piece, thread) =>
        {
            var now = run.Elapsed;
            var stint = new Stint(run, each, now, now + (end - now) / ((round.Count - piece + width - 1) / width));
            var lap = round[piece] with { Rng = new Rng(run.Options.Seed, laps + piece) };
            Interlocked.Add(ref evaluations, pools is not null ? new Packer(pools).Run(lap, stint, found[piece] = new Archive(objectives)) : (annealers[thread] ??= new Annealer(run.Problem)).Run(lap, stint, run.Archive, found[piece] = new Archive(objectives)));
        });
        laps += round.Count;
        foreach (var archive in found)
        {
            foreach (var solution in archive.Solutions)
                run.Archive.Add(solution);
        }
        run.EndRound(evaluations);
        if (Knobs.Get("V", 0) > 0) Console.WriteLine($"{run.Elapsed.TotalSeconds:F3} {end.TotalSeconds:F3} laps {round.Count} evals {evaluations} archive {run.Archive.Solutions.Count}");
    }
}
