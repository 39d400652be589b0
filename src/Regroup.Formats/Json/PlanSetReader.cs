namespace Regroup.Formats;

internal static class PlanSetReader
{
    public static PlanSet Read(Node node)
    {
        var fields = node.Fields(FieldNames.PlanSet);
        fields["format"]?.Choice([DocumentKind.Plans.Format]);
        var mission = MissionReader.Read(fields.Required("mission"));
        var set = new PlanSet
        {
            Mission = mission,
            Log = fields["log"]?.AtMost(Limits.Disruptions, "disruptions").List(ReadLogEntry) ?? [],
            Limits = fields["limits"] is { } limits ? new PartReader(new(mission), 0).Limits(limits) : null,
            MaxChanges = fields["maxChanges"]?.Integer(),
            Bounds = fields["bounds"] is { } bounds ? ReadBounds(bounds.Fields(FieldNames.Bounds)) : null,
            Plans = fields.Required("plans").AtMost(FileLimits.Plans, "plans").List(ReadPlan),
        };
        return fields["objectives"] is { } objectives ? set with { Objectives = ReadObjectives(objectives) } : set;
    }

    public static Objective[] ReadObjectives(Node node)
    {
        var objectives = node.List(name => name.Choice(Names.Objectives));
        if (objectives.Length == 0)
            node.Report($"Name at least one of: {string.Join(", ", Names.Objectives.All)}.");
        return objectives;
    }

    private static LogEntry ReadLogEntry(Node node)
    {
        var fields = node.Fields(FieldNames.LogEntry);
        return new LogEntry(
            DisruptionReader.Read(fields, new EventContext(null)),
            fields.Required("mode").Choice(Names.Modes),
            fields.Required("following").List(ReadAssignment));
    }

    private static Bounds ReadBounds(Fields fields) => new(
        fields.Required("makespan").Integer(),
        fields.Required("cost").Number(),
        fields.Required("qualityLoss").Number());

    private static Plan ReadPlan(Node node)
    {
        var fields = node.Fields(FieldNames.Plan);
        return new Plan
        {
            Id = fields.Required("id").Integer(),
            Labels = fields["labels"]?.Texts() ?? [],
            Makespan = fields.Required("makespan").Integer(),
            Wait = fields["wait"]?.Number(),
            Cost = fields.Required("cost").Number(),
            QualityLoss = fields.Required("qualityLoss").Number(),
            Assignments = fields.Required("assignments").List(ReadAssignment),
            Unserved = ReadCaveats(fields["unserved"], (task, reason, why) => new UnservedTask(task, reason) { Why = why }),
            Lateness = fields["lateness"]?.Number() ?? 0,
            Late = fields["late"]?.List(ReadLate) ?? [],
            BrokenPins = ReadCaveats(fields["brokenPins"], (task, reason, why) => new BrokenPin(task, reason) { Why = why }),
            Stability = (fields["recrewed"] ?? fields["newOrders"]) is null
                ? null
                : new Stability(fields["recrewed"]?.Integer() ?? 0, fields["newOrders"]?.Texts() ?? []),
        };
    }

    private static Assignment ReadAssignment(Node node)
    {
        var fields = node.Fields(FieldNames.Assignment);
        return new Assignment(
            fields.Required("task").Text(),
            fields.Required("start").Integer(),
            fields.Required("finish").Integer(),
            fields["crew"] is { } crew ? PartReader.Crew(crew) : [])
        {
            Cut = fields["cut"]?.Choice(Names.Cuts),
        };
    }

    private static T[] ReadCaveats<T>(Node? list, Func<string, string, Reason[], T> create) => list?.List(node =>
    {
        var fields = node.Fields(FieldNames.Caveat);
        return create(fields.Required("task").Text(), fields["reason"]?.Text() ?? "", ReadWhy(fields));
    }) ?? [];

    private static LateTask ReadLate(Node node)
    {
        var fields = node.Fields(FieldNames.Late);
        return new LateTask(fields.Required("task").Text(), fields.Required("minutes").Integer(),
            fields["impossible"]?.Boolean() ?? false, fields["reason"]?.Text() ?? "") { Why = ReadWhy(fields) };
    }

    private static Reason[] ReadWhy(Fields caveat) => caveat["why"]?.List(node =>
    {
        var fields = node.Fields(FieldNames.Reason);
        return new Reason(fields.Required("code").Text())
        {
            Task = fields["task"]?.Text(),
            Place = fields["place"]?.Text(),
            Teams = fields["teams"]?.Texts() ?? [],
            Skills = fields["skills"]?.Texts() ?? [],
            At = fields["at"]?.Integer(),
            Until = fields["until"]?.Integer(),
            Minutes = fields["minutes"]?.Integer(),
            Count = fields["count"]?.Integer(),
        };
    }) ?? [];
}
