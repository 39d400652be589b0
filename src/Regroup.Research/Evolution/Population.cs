using Regroup.Search;

namespace Regroup.Research;

/// <summary>Writes a child's keys. It runs on any thread, and must give the same keys for the same arguments.</summary>
internal delegate void Variation(int child, Span<float> keys, ref Rng rng);

/// <summary>
/// One population on the paper's encoding, sorted by rank and then by crowding. It breeds on all threads, keeps to the
/// run's budget and fills the run's archive, so that a method only has to say how a child is made.
/// </summary>
internal sealed class Population
{
    /// <summary>Children that a thread takes at a time.</summary>
    private const int Batch = 4;

    private readonly SearchRun run;
    private readonly int size;
    private readonly Ranking ranking;
    private readonly Worker?[] workers;
    private readonly Stack<Individual> spares = [];
    private Individual[] members = [];
    private Standing[] standings = [];
    private Outcome[] outcomes = [];
    private Solution?[] finds = [];

    /// <summary>Begins with the starting plans, of which there may be fewer than the size.</summary>
    public Population(SearchRun run, int size)
    {
        (this.run, this.size, Layout) = (run, size, new KeyLayout(run.Problem));
        Layout.RequireMemoryFor(2 * size);
        (ranking, workers) = (new Ranking(run.Options.Objectives), new Worker?[run.Options.Threads]);
        var starts = StartingPlans.Of(run, size);
        Compete(starts.Count, (child, keys, ref _) => Layout.Encode(starts[child], new Decoder(run.Problem), keys));
    }

    public KeyLayout Layout { get; }

    public int Count => members.Length;

    /// <summary>A member's keys. The best member is 0.</summary>
    public ReadOnlySpan<float> this[int member] => members[member].Keys;

    /// <summary>The member's front, from 0.</summary>
    public int RankOf(int member) => standings[member].Rank;

    /// <summary>A generation in which a full population of children replaces the parents.</summary>
    public void Replace(Variation vary)
    {
        Individual[] children = [.. Enumerable.Range(0, size).Select(_ => Spare())];
        if (Breed(size, vary, children))
            Succeed(children);
    }

    /// <summary>A generation in which the best of children and parents survive.</summary>
    public void Compete(int children, Variation vary)
    {
        // Few children survive. Judging them all in one array per thread, and making the survivors again, stays in the
        // cache and needs no more memory for many children than for few.
        long first = run.Evaluations;
        if (!Breed(children, vary, into: null))
            return;

        // Children come first and so win ties, which lets the population move along a plateau.
        var rivals = new Individual?[children + Count];
        members.CopyTo(rivals, children);
        for (int member = 0; member < Count; member++)
            outcomes[children + member] = members[member].Outcome;
        Succeed(rivals, (child, keys) => Make(vary, first, child, keys));
    }

    /// <summary>Makes the best candidates the members. One that is null is made again.</summary>
    private void Succeed(Individual?[] candidates, Action<int, float[]>? remake = null)
    {
        var best = ranking.Best(outcomes.AsSpan(0, candidates.Length), size).ToArray();
        int[] missing = [.. best.Select(standing => standing.Index).Where(index => candidates[index] is null)];
        foreach (int child in missing)
            candidates[child] = Spare();
        InBatches(missing.Length, (i, _) => remake!(missing[i], candidates[missing[i]]!.Keys));

        var survivors = Array.ConvertAll(best, standing => candidates[standing.Index]!);
        for (int place = 0; place < best.Length; place++)
            survivors[place].Outcome = outcomes[best[place].Index];
        foreach (var dead in members.Except(survivors))
            spares.Push(dead);
        (members, standings) = (survivors, best);
    }

    /// <returns>Whether the run goes on, in which case every child has its outcome.</returns>
    private bool Breed(int children, Variation vary, Individual[]? into)
    {
        if (finds.Length < children)
            (outcomes, finds) = (new Outcome[children + size], new Solution?[children]);
        long first = run.Evaluations;
        int made = InBatches((int)Math.Min(children, run.Options.Evaluations - first ?? children), (child, worker) =>
        {
            float[] keys = into?[child].Keys ?? worker.Scratch;
            Make(vary, first, child, keys);
            outcomes[child] = worker.Decoder.Decode(keys);
            if (outcomes[child] is { IsFeasible: true, Score: var score } && !run.Archive.Covers(score))
                finds[child] = worker.LastFound = worker.Decoder.ToSolution(score, worker.LastFound);
        });
        foreach (var found in finds)
        {
            if (found is not null)
                run.Archive.Add(found);
        }
        Array.Clear(finds);
        Thinning.Bound(run);
        run.EndRound(made);
        return !run.IsOver;
    }

    /// <summary>Each evaluation of the run has its own random numbers, so it does not matter who makes it.</summary>
    private void Make(Variation vary, long first, int child, Span<float> keys)
    {
        var rng = new Rng(run.Options.Seed, first + child);
        vary(child, keys, ref rng);
    }

    /// <returns>How many were done: all, unless the run ended.</returns>
    private int InBatches(int count, Action<int, Worker> work)
    {
        int done = 0;
        run.InParallel((count + Batch - 1) / Batch, (batch, thread) =>
        {
            var worker = workers[thread] ??= new Worker(Layout);
            int next = batch * Batch;
            for (int end = Math.Min(count, next + Batch); next < end && !run.IsOver; next++)
                work(next, worker);
            Interlocked.Add(ref done, next - batch * Batch);
        });
        return done;
    }

    private Individual Spare() => spares.TryPop(out var spare) ? spare : new Individual(Layout.Length);

    private sealed class Worker(KeyLayout layout)
    {
        public KeyDecoder Decoder { get; } = new(layout.Problem);

        public float[] Scratch { get; } = new float[layout.Length];

        public Solution? LastFound { get; set; }
    }
}
