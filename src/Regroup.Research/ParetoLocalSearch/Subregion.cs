using Regroup.Search;

namespace Regroup.Research;

/// <summary>One of the paper's processes: a small population that evolves towards one weight.</summary>
internal sealed class Subregion(Ppls settings, SearchRun run, KeyLayout layout, Point weight, Solution[] seeds, Rng rng)
{
    /// <summary>Below this, noise is lost in the rounding of a key.</summary>
    private const double LeastSigma = 1e-7;

    private readonly List<Individual> members = [];
    private readonly Point axes = Decomposition.Axes(run.Options.Objectives);
    private Rng rng = rng;
    private Individual? spare;
    private Cloud? trial;
    private Solution lastFound = seeds[0];
    private Outcome[] outcomes = [];
    private Point[] scratch = [];
    private int feasible, generationSize, nextParent, changed;

    public Point Weight => weight;

    public double Sigma { get; private set; } = settings.InitialSigma;

    public Verdicts Verdicts { get; private set; }

    public bool IsBarren => members.Count > 0 && feasible == 0;

    /// <summary>What the round has found that the run's archive lacks.</summary>
    public Archive Found { get; } = new(run.Options.Objectives);

    /// <summary>As of the last <see cref="Publish"/>.</summary>
    public Cloud? Cloud { get; private set; }

    public void Publish()
    {
        if (members.Count > 0)
            (Cloud ??= new Cloud(layout.Length, layout.Count)).Fit(members, Sigma);
    }

    /// <returns>The evaluations made: the quota, unless the run ended.</returns>
    public int Evolve(Round round, int quota, KeyDecoder decoder)
    {
        if (outcomes.Length <= round.Capacity)
        {
            Array.Resize(ref outcomes, round.Capacity + 1);
            scratch = new Point[outcomes.Length];
        }
        int made = 0;
        for (; made < quota && !run.IsOver; made++)
        {
            var child = spare ??= new Individual(layout.Length);
            if (members.Count < seeds.Length)
            {
                layout.Encode(seeds[members.Count], decoder.Decoder, child.Keys);
                child.Outcome = decoder.Decode(child.Keys);
                Offer(child.Outcome, decoder);
                Place(child, members.Count);
            }
            else
            {
                Breed(child, round, decoder);
            }
        }
        return made;
    }

    /// <summary>Eq. 25, the 1/5 rule.</summary>
    public static double Adapted(double sigma, int changed, int capacity, double beta) => Math.Clamp(
        5 * changed > capacity ? sigma / beta : 5 * changed < capacity ? sigma * beta : sigma, LeastSigma, 1);

    private void Breed(Individual child, Round round, KeyDecoder decoder)
    {
        if (nextParent == 0)
            (generationSize, changed) = (members.Count, 0);
        int parent = nextParent;
        bool isFull = members.Count >= round.Capacity;
        Verdicts += new Verdicts(1, isFull && feasible < members.Count ? 1 : 0, 0);

        // Among feasible members an infeasible mutant ranks last, and its F(x′) is at least a half.
        bool mustBeFeasible = isFull && feasible == members.Count
            && (!settings.NegativeCorrelation || settings.Epsilon <= 0.5);
        KeyMath.Mutate(members[parent].Keys, child.Keys, Sigma, ref rng);
        var outcome = child.Outcome = decoder.Decode(child.Keys, mustBeFeasible);
        if (outcome != members[parent].Outcome)
            Offer(outcome, decoder);
        bool hasChance = outcome.IsFeasible || !mustBeFeasible;
        if (hasChance && (isFull ? Judge(child, parent, round) : members.Count) is int slot)
        {
            Place(child, slot);
            changed++;
        }

        nextParent = (parent + 1) % generationSize;
        if (nextParent == 0)
            Sigma = Adapted(Sigma, changed, round.Capacity, settings.Beta);
    }

    /// <returns>The member that the child replaces, if any.</returns>
    private int? Judge(Individual child, int parent, Round round)
    {
        outcomes[members.Count] = child.Outcome;
        var all = outcomes.AsSpan(0, members.Count + 1);
        if (Acceptance.Displaced(all, weight, round.Front, scratch) is { } worst)
            return worst;

        // Without steps along a plateau, the 1/5 rule shrinks σ to nothing once the members agree.
        if (child.Outcome == members[parent].Outcome)
            return parent;
        if (round.Clouds.Length < 2 || Cloud is null)
            return null;

        // Corr(x′) is at most 1, so most mutants fail before any distance is taken.
        double fitness = settings.IsLenient
            ? Acceptance.BestFitness(all, axes, scratch)
            : Acceptance.FitnessShare(all, parent, axes, scratch);
        if (fitness >= settings.Epsilon)
            return null;
        (trial ??= new Cloud(layout.Length, layout.Count)).Fit(members, Sigma);
        double before = trial.Correlation(round.Clouds, Cloud);
        trial.Shift(child.Keys, 1f / members.Count);
        trial.Shift(members[parent].Keys, -1f / members.Count);
        double after = trial.Correlation(round.Clouds, Cloud);
        if (fitness >= settings.Epsilon * Acceptance.Share(after, before))
            return null;
        Verdicts += new Verdicts(0, 0, 1);
        return parent;
    }

    private void Place(Individual child, int slot)
    {
        spare = slot < members.Count ? members[slot] : null;
        if (spare is null)
            members.Add(child);
        (members[slot], outcomes[slot]) = (child, child.Outcome);
        feasible += (child.Outcome.IsFeasible ? 1 : 0) - (spare is { Outcome.IsFeasible: true } ? 1 : 0);
    }

    private void Offer(Outcome outcome, KeyDecoder decoder)
    {
        if (outcome.IsFeasible && !Found.Covers(outcome.Score) && !run.Archive.Covers(outcome.Score))
            Found.Add(lastFound = decoder.ToSolution(outcome.Score, lastFound));
    }
}

/// <summary>What all subregions read, and none changes, during a round.</summary>
/// <param name="Capacity">Mn.</param>
/// <param name="Clouds">Empty without criterion 2.</param>
internal sealed record Round(int Capacity, Frame Front, Cloud[] Clouds);
