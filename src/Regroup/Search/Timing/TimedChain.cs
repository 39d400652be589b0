using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// A draft with a cursor that runs forward through its order, and the rule by which a change ahead is accepted.
/// </summary>
internal sealed class TimedChain
{
    /// <summary>
    /// The makespan alone is full of plateaus. The rest is the 8-norm of the finishes, which rewards the nearly last.
    /// </summary>
    private const double MakespanShare = 0.3;

    public Rng Rng;

    private readonly Problem problem;
    private readonly Timetable behind, trial, exact;
    private readonly bool audits;
    private readonly int now;
    private readonly long[] keys;
    private readonly int[] unsorted;
    private Archive known = null!, found = null!;
    private double energy, powersBehind;

    public TimedChain(Problem problem, bool audits)
    {
        (this.problem, this.audits, Draft) = (problem, audits, new Draft(problem));
        (behind, exact) = (new Timetable(problem), new Timetable(problem));
        (trial, Recruiter) = (behind.Branch(), new Recruiter(problem, Draft, behind));
        (now, keys, unsorted) =
            (problem.Jobs.Min(job => job.Release), new long[Draft.Order.Length], new int[Draft.Order.Length]);
    }

    public Draft Draft { get; }

    public Recruiter Recruiter { get; }

    public Prices Prices { get; private set; }

    public Score Score { get; private set; }

    /// <summary>How many of the draft's crews are not those of the followed plan.</summary>
    public int Changes { get; private set; }

    public void Begin(Lap lap, Rng rng, Archive known, Archive found)
    {
        (Rng, this.known, this.found, Recruiter.Donors) = (rng, known, found, lap.Donors);
        Draft.Load(lap.Start);
    }

    /// <summary>
    /// Sums the score afresh, and sorts the order by start, so that the cursor meets jobs that run at once.
    /// </summary>
    public Score Rewind()
    {
        int[] order = Draft.Order;
        (Score, Changes, powersBehind) = (Draft.Rate(exact), 0, 0);
        for (int position = 0; position < order.Length; position++)
        {
            int job = unsorted[position] = order[position];
            keys[position] = ((long)exact.Start[job] << 32) | (uint)position;
            Changes += problem.Jobs[job].Changes(Draft.CrewOf(job));
        }
        Array.Sort(keys);
        for (int position = 0; position < order.Length; position++)
            order[position] = unsorted[(int)keys[position]];
        behind.Clear();
        Recruiter.BeginSweep(exact);
        return Score;
    }

    /// <summary>While the cursor is at the start.</summary>
    public void Reprice(Prices prices)
    {
        Prices = prices;
        energy = EnergyFrom(0, Score.Cost, Score.Loss, Changes, out _);
    }

    public void Pass(int job)
    {
        behind.Add(job, Draft.CrewOf(job), Draft.Efforts[job].Duration);
        powersBehind += Power(behind.Finish[job]);
    }

    /// <inheritdoc cref="Chain.Allowance"/>
    public double Allowance() => -FastMath.RoughLog(Rng.NextDouble() + 1e-12);

    /// <summary>
    /// Judges what has been changed in the draft from the cursor on. If it is refused, the caller takes it back.
    /// </summary>
    public bool TryKeep(int position, double allowance, double moreCost = 0, double moreLoss = 0, int moreChanges = 0)
    {
        double next =
            EnergyFrom(position, Score.Cost + moreCost, Score.Loss + moreLoss, Changes + moreChanges, out var tried);
        if (!(next - energy < allowance))
            return false;
        (energy, Score, Changes) = (next, tried, Changes + moreChanges);
        if (audits)
            Audit.CheckScore(problem, Draft, tried);
        if (!found.Covers(tried) && !known.Covers(tried))
            found.Add(Draft.Freeze(Draft.Rate(exact)));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double EnergyFrom(int position, double cost, double loss, int changes, out Score tried)
    {
        trial.ContinueFrom(behind);
        double powers = powersBehind;
        foreach (int job in Draft.Order.AsSpan(position))
        {
            trial.Add(job, Draft.CrewOf(job), Draft.Efforts.At(job).Duration);
            powers += Power(trial.Finish.At(job));
        }
        tried = trial.ScoreWith(cost, loss, changes);
        double time = MakespanShare * tried.Makespan + (1 - MakespanShare) * Math.Sqrt(Math.Sqrt(Math.Sqrt(powers)));
        return Prices.Objectives.Dot(new Point(time, cost, loss)) + Prices.Change * changes
            + Prices.Lateness * tried.Breach.Lateness + Prices.MissedPin * tried.Breach.MissedPins;
    }

    private double Power(int finish)
    {
        double square = (double)(finish - now) * (finish - now);
        return square * square * square * square;
    }
}
