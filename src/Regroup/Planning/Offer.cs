using Regroup.Search;

namespace Regroup;

/// <summary>Chooses, numbers and labels the plans that a search has earned a place in the plan set.</summary>
internal static class Offer
{
    /// <param name="labelled">The objectives whose best plans get a label.</param>
    /// <returns>The front with the least change, and the plan with few changes if it is none of those.</returns>
    public static (Plan[] Plans, Plan? FewChanges) From(
        SearchRun run, Translator translator, Annotator annotator, Objective[] labelled)
    {
        var (objectives, leastChange) = (run.Options.Objectives, run.LeastChange);
        var front = FrontOf(run, leastChange);
        var built = new Plan[front.Count];
        run.InParallel(built.Length, (i, _) => built[i] = annotator.WithStability(translator.PlanOf(front[i])));
        List<Plan> plans = [.. built.Select(annotator.AddTo)];

        void Label(int index, string label) =>
            plans[index] = plans[index] with { Labels = [.. plans[index].Labels, label] };
        for (var objective = Objective.Makespan; objective <= Objective.Quality; objective++)
        {
            if (labelled.Contains(objective))
                Label(SubsetSelection.IndexOfBest(front, objective), LabelOf(objective));
        }
        Label(SubsetSelection.IndexOfBalanced(front, objectives), PlanLabels.Balanced);

        // It is offered besides the front, or in place of a plan with the same figures.
        if (leastChange is not null)
        {
            var kept = annotator.AddTo(translator.PlanOf(leastChange));
            double TimeOf(Plan plan) => run.Problem.GoesByWait ? plan.Wait!.Value : plan.Makespan;
            int index = leastChange.Score.Violation.CompareTo(front[0].Score.Violation) != 0 ? -1
                : plans.FindIndex(plan =>
                    (TimeOf(plan), plan.Cost, plan.QualityLoss) == (TimeOf(kept), kept.Cost, kept.QualityLoss));
            if (index >= 0)
                plans[index] = kept with { Labels = plans[index].Labels };
            else
                plans.Insert(index = plans.Count(plan => TimeOf(plan) <= TimeOf(kept)), kept);
            Label(index, PlanLabels.LeastChange);
            if (run.FewChanges == leastChange)
                Label(index, PlanLabels.FewChanges);
        }
        var few = run.FewChanges is { } solution && solution != leastChange
            ? annotator.AddTo(translator.PlanOf(solution) with { Id = plans.Count + 1 })
            : null;
        var numbered = annotator.WithBreaks([.. plans.Select((plan, index) => plan with { Id = index + 1 })]);
        return (numbered,
            few is null ? null : annotator.WithBreaks([few with { Labels = [PlanLabels.FewChanges] }])[0]);
    }

    /// <summary>By rising time, with the figures as they are written.</summary>
    private static List<Solution> FrontOf(SearchRun run, Solution? leastChange)
    {
        var (objectives, most) = (run.Options.Objectives, run.MostPlans);
        var chosen = SubsetSelection.ToOffer(run.Archive.Solutions, objectives, most);
        if (run.Archive.Violation.Undone > 0)
        {
            run.InParallel(chosen.Count, (i, _) => chosen[i] = new Repair(run.Problem).Completed(chosen[i]));
            // Completing may take more changes than are allowed.
            chosen.AddRange(leastChange is null ? [] : [leastChange]);
        }
        // Of plans that look the same, the one that is truly best comes first, and so stays.
        Dictionary<Solution, Solution> exact = new(ReferenceEqualityComparer.Instance);
        var shown = new Archive(objectives);
        foreach (var solution in chosen.OrderBy(it => it.Score.Time).ThenBy(it => it.Score.Cost))
        {
            var rounded = solution.With(AsShown(solution.Score));
            exact[rounded] = solution.With(Translator.Rounded(solution.Score));
            shown.Add(rounded);
        }
        return [.. SubsetSelection.Of([.. shown.Solutions.Select(it => exact[it])], objectives, most, passes: 0)
            .OrderBy(solution => solution.Score.Time).ThenBy(solution => solution.Score.Cost)];
    }

    /// <summary>Differences too small to show make no trade-off.</summary>
    private static Score AsShown(Score score) =>
        Translator.Rounded(score) with { Cost = AsShown(score.Cost), Loss = AsShown(score.Loss) };

    private static double AsShown(double figure) => Translator.Rounded(figure) is var written && written < 0.1
        ? written
        : Math.Round(written, written >= 10_000 ? 0 : written >= 10 ? 2 : 4);

    private static string LabelOf(Objective objective) => objective switch
    {
        Objective.Makespan => PlanLabels.Fastest,
        Objective.Cost => PlanLabels.Cheapest,
        _ => PlanLabels.BestQuality,
    };
}
