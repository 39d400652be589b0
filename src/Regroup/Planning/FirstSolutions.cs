using Regroup.Search;

namespace Regroup;

/// <summary>The solutions that there are before any search: the old plans, repaired, or else greedy ones.</summary>
internal sealed class FirstSolutions
{
    /// <summary>Below this many bookings, waking threads takes longer than repairing.</summary>
    private const int WorthThreads = 4_000;

    private readonly Problem problem;
    private readonly Repair repair;

    public FirstSolutions(
        Problem problem, Translator translator, IReadOnlyList<Plan> old, IReadOnlyList<Assignment>? followed,
        int threads)
    {
        (this.problem, repair) = (problem, new Repair(problem));
        var repaired = new Solution[old.Count];
        var repairs = new Repair?[(long)old.Count * problem.Jobs.Length < WorthThreads ? 1 : threads];
        repairs[0] = repair;
        Threads.Share(repairs.Length, old.Count, (plan, thread) =>
            repaired[plan] = (repairs[thread] ??= new(problem)).From(translator.SketchOf(old[plan].Assignments)));

        Repaired = [.. repaired];
        if (followed is null)
            return;
        LeastChange = translator.LeastChange(repair, followed);
        Repaired.Add(new Decoder(problem).Evaluate(
            Array.ConvertAll(LeastChange.Bookings, booking => booking with { NotBefore = 0 })));
    }

    /// <summary>Each job in them starts as early as it can.</summary>
    public List<Solution> Repaired { get; }

    public Solution? LeastChange { get; }

    public void Fill(Archive archive)
    {
        Repaired.ForEach(solution => archive.Add(solution));
        if (LeastChange is not null)
            archive.Add(LeastChange);
        if (Repaired.Count == 0 || problem.HasDeadlines)
            archive.Add(repair.FromScratch());
    }

    /// <param name="cheapest">By job, the best crew that is known for cost; likewise for quality.</param>
    public void AddHeadStart(Archive archive, Seat[][] cheapest, Seat[][] bestQuality)
    {
        bool hasPriorities = Array.Exists(problem.Jobs, job => job.Priority != problem.Jobs[0].Priority);
        if (Repaired.Count == 0 && (problem.GoesByWait || hasPriorities))
            archive.Add(repair.ByPriority());
        if (Repaired.Count == 0 && NearestNeighbour.Build(problem) is { } dispatched)
            archive.Add(dispatched);
        int[] order = archive.Solutions.MinBy(solution => solution.Score.Time)!.Order;
        archive.Add(new Decoder(problem).Evaluate(order, cheapest));
        archive.Add(new Decoder(problem).Evaluate(order, bestQuality));
    }
}
