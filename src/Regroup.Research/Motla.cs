using Regroup.Search;

namespace Regroup.Research;

/// <summary>
/// In the style of MOTLA, teaching and learning: each learner takes tasks from a teacher, and then from a classmate.
/// The defaults are those of the paper's Table 4. A value out of range throws <see cref="InputException"/>.
/// </summary>
public sealed record Motla : Algorithm
{
    /// <summary>How many learners the class has.</summary>
    [Tunable("SPo", 150, 200, 250)]
    public int Population { get; init => field = Require.Count(value); } = 200;

    /// <summary>The probability that a learner takes over a task.</summary>
    [Tunable("PCr", 0.15, 0.25, 0.35)]
    public double Crossover { get; init => field = Require.Probability(value); } = 0.25;

    /// <summary>The probability that a task mutates.</summary>
    [Tunable("PMu", 0.02, 0.04, 0.06)]
    public double Mutation { get; init => field = Require.Probability(value); } = 0.04;

    internal override void Search(SearchRun run)
    {
        var learners = new Population(run, Population);
        for (bool teaching = true; !run.IsOver; teaching = !teaching)
        {
            int firstFront = Enumerable.Range(0, learners.Count).Count(learner => learners.RankOf(learner) == 0);
            learners.Compete(Population, (child, keys, ref rng) =>
            {
                // Of two members the earlier is the better, and within a front the one with more room around it.
                int learner = child % learners.Count, classmate = rng.Next(learners.Count);
                var (pupil, model) = teaching
                    ? (learner, Math.Min(rng.Next(firstFront), rng.Next(firstFront)))
                    : (Math.Max(learner, classmate), Math.Min(learner, classmate));
                learners[pupil].CopyTo(keys);
                learners.Layout.Cross(keys, learners[model], Crossover, ref rng);
                learners.Layout.Mutate(keys, Mutation, learners[pupil], learners[model], ref rng);
            });
        }
    }
}
