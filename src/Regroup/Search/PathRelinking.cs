namespace Regroup.Search;

/// <summary>
/// Fills the gaps of a front. A weighted sum jumps over its straight and hollow stretches, so this walks along them
/// instead: it gives one solution the crews of another, a job at a time, and keeps each step that nothing beats.
/// One per thread.
/// </summary>
internal sealed class PathRelinking(Problem problem)
{
    private readonly Draft draft = new(problem);
    private readonly Decoder decoder = new(problem);

    /// <returns>The evaluations made: one per step tried.</returns>
    public long Run(Budget budget, Rng rng, Archive known, Archive found)
    {
        int jobCount = problem.Jobs.Length;
        long evaluations = 0;
        while (budget.Progress(evaluations++) < 1)
        {
            var starts = found.Solutions.Count > 0 && rng.Next(2) == 0 ? found.Solutions : known.Solutions;
            var donor = known.Solutions[rng.Next(known.Solutions.Count)];
            draft.Load(starts[rng.Next(starts.Count)]);
            for (int step = 0; step < Math.Min(jobCount, 64); step++)
            {
                int job = rng.Next(jobCount);
                var crew = draft.Frozen(job);
                if (crew.AsSpan().SequenceEqual(donor.Crews[job]))
                    continue;
                evaluations++;
                draft.Load(job, donor.Crews[job]);
                if (draft.Rate(decoder) is var score && !found.Covers(score) && !known.Covers(score))
                    found.Add(draft.Freeze(score));
                else
                    draft.Load(job, crew);
            }
        }
        return evaluations;
    }
}
