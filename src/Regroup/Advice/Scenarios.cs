using Regroup.Search;

namespace Regroup.Advice;

/// <summary>Plays a course through many times with wrong estimates, and counts what happens.</summary>
internal sealed class Scenarios
{
    /// <summary>Draws are held within this many standard deviations, so that no time is absurd.</summary>
    private const double Widest = 3;

    private readonly int[] makespans;
    private Rng rng;

    public Scenarios(Course course, StressOptions options, CancellationToken cancellation)
    {
        (rng, makespans) = (new Rng(options.Seed), new int[options.Scenarios]);
        var (work, travel) = (Factors(options.WorkErrorPercent), Factors(options.TravelErrorPercent));
        var (missed, deciding) = (new int[course.Visits.Count], new int[course.Visits.Count]);
        int? DueOf(Visit visit) => course.Situation.Tasks[visit.Task].Due;
        var withDeadline = course.Visits.FindAll(visit => DueOf(visit) is not null);

        var enactment = new Enactment(course);
        for (int scenario = 0; scenario < makespans.Length; scenario++)
        {
            cancellation.ThrowIfCancellationRequested();
            enactment.Play(work, travel);
            makespans[scenario] = enactment.Makespan;
            foreach (var visit in withDeadline)
                missed[visit.Index] += enactment.FinishOf(visit) > DueOf(visit) ? 1 : 0;
            foreach (var visit in enactment.Deciding)
                deciding[visit.Index]++;
        }
        Array.Sort(makespans);
        Missed = Shares(withDeadline, missed);
        Deciding = Shares(course.Visits.Where(visit => deciding[visit.Index] > 0), deciding);
    }

    public TaskShare[] Missed { get; }

    public TaskShare[] Deciding { get; }

    /// <summary>The least makespan that this share of the scenarios keeps.</summary>
    public int Percentile(int percent) => makespans[(makespans.Length * percent + 99) / 100 - 1];

    public double ShareAfter(int minute) => (double)makespans.Count(makespan => makespan > minute) / makespans.Length;

    private TaskShare[] Shares(IEnumerable<Visit> visits, int[] counts) =>
    [
        .. from visit in visits
           orderby counts[visit.Index] descending
           select new TaskShare(visit.Work.Task, (double)counts[visit.Index] / makespans.Length),
    ];

    /// <summary>Log-normal, from a normal draw by the Box-Muller transform.</summary>
    private Func<double> Factors(double percent) => () =>
    {
        double normal = Math.Sqrt(-2 * Math.Log(1 - rng.NextDouble())) * Math.Cos(Math.Tau * rng.NextDouble());
        return Math.Pow(1 + percent / 100, Math.Clamp(normal, -Widest, Widest));
    };
}
