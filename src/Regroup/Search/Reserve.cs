using System.Diagnostics;

namespace Regroup.Search;

/// <summary>
/// The time to keep for choosing, building, verifying and writing the plans. That work is mostly looking names up, so
/// it is counted in look-ups, whose time is measured on the machine at hand.
/// </summary>
/// <param name="pastVisits">Those that every plan holds besides its own.</param>
internal sealed class Reserve(Problem problem, SearchOptions options, int pastVisits)
{
    // In look-ups.
    private const double Fixed = 300_000, PerCandidateAndPick = 3;
    private const double PerVisit = 70, PerSeat = 16, PerWrittenVisit = 35, PerWrittenSeat = 5;

    /// <summary>Fewer plans are offered where more would take over this share of the time.</summary>
    private const double MostShare = 1 / 3.0;

    private const int FewestPlans = 20;
    private const double MostCrowding = 3;

    private static readonly TimeSpan LongEnoughToTell = TimeSpan.FromMilliseconds(100);

    private readonly Decoder decoder = new(problem);
    private readonly int cores = Math.Min(options.Threads, Environment.ProcessorCount);
    private readonly TimeSpan busyBefore = Environment.CpuUsage.TotalTime;

    // Those of one plan. Counting them takes time too, so it is done ever more seldom.
    private double lookUps;
    private TimeSpan nextCount;

    private static double SecondsPerLookUp { get; } = TimeLookUp();

    /// <summary>How many plans there is time for, as of the last call of <see cref="For"/>.</summary>
    public int MostPlans { get; private set; } = options.MaxPlans;

    /// <param name="elapsed">Since the reserve was made.</param>
    public TimeSpan For(IReadOnlyList<Solution> front, TimeSpan elapsed)
    {
        if (options.Evaluations is not null || options.TimeLimit <= TimeSpan.Zero || front.Count == 0)
            return TimeSpan.Zero;
        // The last round may still add to the front.
        double expected = options.Objectives.Count == 1 ? 1 : 1.2 * front.Count + 20;
        double pace = SecondsPerLookUp * Crowding(elapsed);
        if (elapsed >= nextCount)
            (lookUps, nextCount) = ((LookUps(front[front.Count / 2]) + LookUps(front[^1])) / 2, 1.5 * elapsed);
        double perPlan = pace * lookUps;
        double affordable = MostShare * options.TimeLimit.TotalSeconds / perPlan;
        MostPlans = (int)Math.Min(options.MaxPlans, affordable > FewestPlans ? affordable : FewestPlans);
        double choosing = expected > MostPlans ? PerCandidateAndPick * expected * MostPlans : 0;
        return TimeSpan.FromSeconds(pace * (Fixed + choosing) + perPlan * Math.Min(expected, MostPlans));
    }

    /// <summary>Plans are built and verified on all threads, though not as much faster, and written on one.</summary>
    private double LookUps(Solution solution)
    {
        double visits = pastVisits, seats = pastVisits;
        foreach (var visit in decoder.VisitsOf(solution))
            (visits, seats) = (visits + 1, seats + visit.Crew.Length);
        double writing = options.IncludesWriting ? PerWrittenVisit * visits + PerWrittenSeat * seats : 0;
        return (PerVisit * visits + PerSeat * seats) / Math.Sqrt(cores) + writing;
    }

    /// <summary>By how much other programs have slowed the search down.</summary>
    private double Crowding(TimeSpan elapsed) => elapsed < LongEnoughToTell
        ? 1
        : Math.Clamp(cores * elapsed / (Environment.CpuUsage.TotalTime - busyBefore), 1, MostCrowding);

    /// <summary>The best of a few trials, since any one may be interrupted.</summary>
    private static double TimeLookUp()
    {
        const int Trials = 4, Rounds = 100;
        string[] names = ["north", "east", "south", "west", "upstream"];
        Dictionary<string, string> table = [];
        foreach (string name in names)
            table[name] = name;
        long least = long.MaxValue;
        for (int trial = 0; trial < Trials; trial++)
        {
            long began = Stopwatch.GetTimestamp();
            for (int i = 0; i < Rounds * names.Length; i++)
                _ = table[names[i % names.Length]];
            least = Math.Min(least, Stopwatch.GetTimestamp() - began);
        }
        return (double)least / Stopwatch.Frequency / (Rounds * names.Length);
    }
}
