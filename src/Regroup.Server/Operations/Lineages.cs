using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Tells from a mission's history where a plan stands among those that its teams have had.</summary>
internal static class Lineages
{
    /// <summary>Each has to be loaded, and the log holds those that were followed up to a report.</summary>
    private const int MostAdoptions = 4;

    public static Lineage Of(Repository repository, CachedPlanSet set, Plan plan, string? team)
    {
        var history = repository.Database.Read(tables => tables.History(set.Stage.Mission));
        int own = history.FindLastIndex(entry => entry.PlanSet == set.Id
            && (entry.Kind != HistoryKind.Adopted || entry.Plan == plan.Id));
        var before = history[..(own + 1)];
        int report = before.FindLastIndex(entry => entry.Kind is HistoryKind.Disrupted or HistoryKind.Withdrawn);
        var adopted =
            from entry in before.Where(entry => entry.Kind == HistoryKind.Adopted).Reverse().Take(MostAdoptions)
            let plans = repository.PlanSet(entry.PlanSet!).Plans
            select new Orders(plans.Set, plans.Situation, plans.Set.Find($"{entry.Plan}"), team);
        return new(own - report, adopted);
    }
}
