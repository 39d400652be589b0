using Regroup.Search;

namespace Regroup;

/// <summary>Chooses, numbers and labels the plans that a search has earned a place in the plan set.</summary>
internal static class Offer
{
    private const int SelectionPasses = 4;

    /// <param name="leastChange">Offered besides the front, or in place of a plan with the same figures.</param>
    public static Plan[] From(
        SearchRun run, Translator translator, Annotator annotator, (Solution Solution, Plan Plan)? leastChange)
    {
        var objectives = run.Options.Objectives;
        // Rounding can make one plan cover another that it did not cover before.
        var written = new Archive(objectives);
        foreach (var solution in Spread.Of(run.Archive.Solutions, objectives, run.Options.MaxPlans, SelectionPasses))
            written.Add(new Solution(solution.Order, solution.Crews, Translator.Rounded(solution.Score)));
        List<Solution> front = [.. written.Solutions];
        front.Sort((a, b) => a.Score.Makespan != b.Score.Makespan
            ? a.Score.Makespan.CompareTo(b.Score.Makespan)
            : a.Score.Cost.CompareTo(b.Score.Cost));

        var built = new Plan[front.Count];
        run.InParallel(built.Length, (i, _) => built[i] = annotator.WithStability(translator.PlanOf(front[i])));
        List<Plan> plans = [.. built.Select(annotator.AddTo)];
        void Label(int index, string label) =>
            plans[index] = plans[index] with { Labels = [.. plans[index].Labels, label] };
        foreach (var objective in objectives.Order())
            Label(Spread.IndexOfBest(front, objective), LabelOf(objective));
        Label(NearestToIdeal(front, objectives), PlanLabels.Balanced);

        if (leastChange is var (repaired, bare))
        {
            var kept = annotator.AddTo(bare);
            int index = repaired.Score.Breach.CompareTo(written.Breach) != 0 ? -1 : plans.FindIndex(plan =>
                (plan.Makespan, plan.Cost, plan.QualityLoss) == (kept.Makespan, kept.Cost, kept.QualityLoss));
            if (index >= 0)
                plans[index] = kept with { Labels = plans[index].Labels };
            else
                plans.Insert(index = plans.Count(plan => plan.Makespan <= kept.Makespan), kept);
            Label(index, PlanLabels.LeastChange);
        }
        return [.. plans.Select((plan, index) => plan with { Id = index + 1 })];
    }

    private static string LabelOf(Objective objective) => objective switch
    {
        Objective.Makespan => PlanLabels.Fastest,
        Objective.Cost => PlanLabels.Cheapest,
        _ => PlanLabels.BestQuality,
    };

    private static int NearestToIdeal(List<Solution> front, IReadOnlyList<Objective> objectives)
    {
        var scale = Scale.Of(front, objectives);
        return Enumerable.Range(0, front.Count).MinBy(index =>
            scale[front[index].Score] is var point ? point.Dot(point) : 0);
    }
}
