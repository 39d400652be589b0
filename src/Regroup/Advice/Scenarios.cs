using Regroup.Search;

namespace Regroup.Advice;

/// <summary>Plays a course through many times with wrong estimates, and counts what happens.</summary>
internal sealed class Scenarios
{
    /// <summary>Draws are held within this many standard deviations, so that no time is absurd.</summary>
    private const double Widest = 3;

    private Rng rng;

    public Scenarios(Course course, StressOptions options, CancellationToken cancellation)
    {
        rng = new Rng(options.Seed);
        var (work, travel) = (Factors(options.WorkErrorPercent), Factors(options.TravelErrorPercent));
        var (makespans, waits) = (new double[options.Scenarios], new double[options.Scenarios]);
        var tasks = course.Situation.Tasks;
        var (missed, deciding, undone) = (new int[tasks.Count], new int[tasks.Count], new int[tasks.Count]);
        int[] ahead =
            [.. course.Visits.Select(visit => visit.Task).Distinct().Where(task => course.FinishOf(task) is not null)];
        int incomplete = 0;

        var simulator = new Simulator(course);
        for (int scenario = 0; scenario < options.Scenarios; scenario++)
        {
            cancellation.ThrowIfCancellationRequested();
            simulator.Play(work, travel);
            (makespans[scenario], waits[scenario]) = (simulator.Makespan, course.Wait(simulator.FinishOf));
            bool isComplete = true;
            foreach (int task in ahead)
            {
                bool isUndone = simulator.IsUndone(task);
                isComplete &= !isUndone;
                undone[task] += isUndone ? 1 : 0;
                missed[task] += isUndone || simulator.FinishOf(task) > tasks[task].Due ? 1 : 0;
            }
            incomplete += isComplete ? 0 : 1;
            foreach (int task in simulator.Deciding.Distinct())
                deciding[task]++;
        }
        (Makespans, Waits, AnyUndone) = (new(makespans), new(waits), (double)incomplete / options.Scenarios);
        Missed = Shares(missed, task => tasks[task].Due is not null);
        Deciding = Shares(deciding, task => deciding[task] > 0);
        Undone = Shares(undone, task => undone[task] > 0);

        TaskShare[] Shares(int[] counts, Func<int, bool> isTold) =>
        [
            .. from task in ahead.Where(isTold)
               orderby counts[task] descending
               select new TaskShare(tasks[task].Id, (double)counts[task] / options.Scenarios),
        ];
    }

    public Sample Makespans { get; }

    public Sample Waits { get; }

    public TaskShare[] Missed { get; }

    public TaskShare[] Deciding { get; }

    public TaskShare[] Undone { get; }

    public double AnyUndone { get; }

    /// <summary>Log-normal, from a normal draw by the Box-Muller transform.</summary>
    private Func<double> Factors(double percent) => () =>
    {
        double normal = Math.Sqrt(-2 * Math.Log(1 - rng.NextDouble())) * Math.Cos(Math.Tau * rng.NextDouble());
        return Math.Pow(1 + percent / 100, Math.Clamp(normal, -Widest, Widest));
    };

    /// <summary>One figure of every scenario.</summary>
    internal sealed class Sample(double[] values)
    {
        private readonly double[] sorted = [.. values.Order()];

        /// <summary>The least value that this share of the scenarios keeps.</summary>
        public double Percentile(int percent) => sorted[(sorted.Length * percent + 99) / 100 - 1];

        public double? ShareOver(double? limit) =>
            limit is null ? null : (double)sorted.Count(value => value > limit) / sorted.Length;
    }
}
