namespace Regroup.Formats;

internal static class PlanSetWriter
{
    public static void PlanSet(this JsonOutput json, PlanSet set)
    {
        using var fields = json.Object(onLines: true);
        json.Field("format", DocumentKind.Plans.Format);
        json.Name("mission").Mission(set.Mission);
        json.Name("log").List(set.Log, LogEntry, onLines: true);
        json.Name("objectives").List(set.Objectives, static (json, each) => json.Value(Names.Objectives[each]));
        if (set.Bounds is { } bounds)
        {
            using var figures = json.Name("bounds").Object();
            json.Figures(bounds.Makespan, bounds.Cost, bounds.QualityLoss);
        }
        json.Name("plans").List(set.Plans, Plan, onLines: true);
    }

    public static void Plan(this JsonOutput json, Plan plan)
    {
        using var fields = json.Object(onLines: true);
        json.Field("id", plan.Id);
        json.Name("labels").Texts(plan.Labels);
        json.Figures(plan.Makespan, plan.Cost, plan.QualityLoss);
        json.Name("assignments").List(plan.Assignments, Assignment, onLines: true);
        json.Name("unserved").List(plan.Unserved, Unserved, onLines: true);
    }

    private static void LogEntry(JsonOutput json, LogEntry entry)
    {
        using var fields = json.Object(onLines: true);
        json.Field("at", entry.Disruption.At);
        json.Field("mode", Names.Modes[entry.Mode]);
        json.Events(entry.Disruption.Events);
        json.Name("following").List(entry.Following, Assignment, onLines: true);
    }

    private static void Figures(this JsonOutput json, int makespan, double cost, double qualityLoss)
    {
        json.Field("makespan", makespan);
        json.Field("cost", cost);
        json.Field("qualityLoss", qualityLoss);
    }

    private static void Assignment(JsonOutput json, Assignment assignment)
    {
        using var fields = json.Object();
        json.Field("task", assignment.Task);
        json.Field("start", assignment.Start);
        json.Field("finish", assignment.Finish);
        json.Name("crew").Map(assignment.Crew, static (json, teams) => json.Texts(teams));
        json.Field("cut", assignment.Cut is { } cut ? Names.Cuts[cut] : null);
    }

    private static void Unserved(JsonOutput json, UnservedTask unserved)
    {
        using var fields = json.Object();
        json.Field("task", unserved.Task);
        json.Field("reason", unserved.Reason);
    }
}
