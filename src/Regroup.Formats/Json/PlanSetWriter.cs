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
        json.LimitsField(set.Limits);
        json.Field("maxChanges", set.MaxChanges);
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
        json.Field("wait", plan.Wait);
        json.Field("lateness", plan.Lateness == 0 ? null : plan.Lateness);
        if (plan.Stability is { } stability)
        {
            json.Field("recrewed", stability.Recrewed);
            json.Name("newOrders").Texts(stability.NewOrders);
        }
        json.Name("assignments").List(plan.Assignments, Assignment, onLines: true);
        json.Name("unserved").List(plan.Unserved, static (json, it) => json.Caveat(it.Task, it.Reason, it.Why), onLines: true);
        if (plan.Late.Count > 0)
            json.Name("late").List(plan.Late, Late, onLines: true);
        if (plan.BrokenPins.Count > 0)
        {
            json.Name("brokenPins")
                .List(plan.BrokenPins, static (json, it) => json.Caveat(it.Task, it.Reason, it.Why), onLines: true);
        }
    }

    private static void LogEntry(JsonOutput json, LogEntry entry)
    {
        using var fields = json.Object(onLines: true);
        json.Field("at", entry.Disruption.At);
        json.Field("mode", Names.Modes[entry.Mode]);
        json.Events(entry.Disruption.Events);
        json.Name("following").List(entry.Following, Assignment, onLines: true);
    }

    private static void Assignment(JsonOutput json, Assignment assignment)
    {
        using var fields = json.Object();
        json.Field("task", assignment.Task);
        json.Field("start", assignment.Start);
        json.Field("finish", assignment.Finish);
        json.Name("crew").Crew(assignment.Crew);
        json.Field("cut", assignment.Cut is { } cut ? Names.Cuts[cut] : null);
    }

    private static void Caveat(this JsonOutput json, string task, string reason, IReadOnlyList<Reason> why)
    {
        using var fields = json.Object();
        json.Field("task", task);
        json.Field("reason", reason);
        json.Why(why);
    }

    private static void Why(this JsonOutput json, IReadOnlyList<Reason> why)
    {
        if (why.Count > 0)
            json.Name("why").List(why, Reason);
    }

    private static void Reason(JsonOutput json, Reason reason)
    {
        using var fields = json.Object();
        json.Field("code", reason.Code);
        json.Field("task", reason.Task);
        json.Field("place", reason.Place);
        if (reason.Teams.Count > 0)
            json.Name("teams").Texts(reason.Teams);
        if (reason.Skills.Count > 0)
            json.Name("skills").Texts(reason.Skills);
        json.Field("at", reason.At);
        json.Field("until", reason.Until);
        json.Field("minutes", reason.Minutes);
        json.Field("count", reason.Count);
    }

    private static void Late(JsonOutput json, LateTask late)
    {
        using var fields = json.Object();
        json.Field("task", late.Task);
        json.Field("minutes", late.Minutes);
        json.Flag("impossible", late.Impossible);
        json.Field("reason", late.Reason);
        json.Why(late.Why);
    }
}
