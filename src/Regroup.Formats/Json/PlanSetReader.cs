namespace Regroup.Formats;

internal static class PlanSetReader
{
    public static PlanSet Read(Node node)
    {
        var fields = node.Fields(FieldNames.PlanSet);
        fields["format"]?.Choice([DocumentKind.Plans.Format]);
        var set = new PlanSet
        {
            Mission = MissionReader.Read(fields.Required("mission")),
            Log = fields["log"]?.List(ReadLogEntry) ?? [],
            Bounds = fields["bounds"] is { } bounds ? ReadBounds(bounds.Fields(FieldNames.Bounds)) : null,
            Plans = fields.Required("plans").List(ReadPlan),
        };
        return fields["objectives"] is { } objectives ? set with { Objectives = ReadObjectives(objectives) } : set;
    }

    private static Objective[] ReadObjectives(Node node)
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
            DisruptionReader.Read(fields),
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
            Labels = fields["labels"]?.List(label => label.Text()) ?? [],
            Makespan = fields.Required("makespan").Integer(),
            Cost = fields.Required("cost").Number(),
            QualityLoss = fields.Required("qualityLoss").Number(),
            Assignments = fields.Required("assignments").List(ReadAssignment),
            Unserved = fields["unserved"]?.List(ReadUnserved) ?? [],
        };
    }

    private static Assignment ReadAssignment(Node node)
    {
        var fields = node.Fields(FieldNames.Assignment);
        return new Assignment(
            fields.Required("task").Text(),
            fields.Required("start").Integer(),
            fields.Required("finish").Integer(),
            fields["crew"]?.Map<IReadOnlyList<string>>(teams => teams.List(id => id.Text())) ?? [])
        {
            Cut = fields["cut"]?.Choice(Names.Cuts),
        };
    }

    private static UnservedTask ReadUnserved(Node node)
    {
        var fields = node.Fields(FieldNames.Unserved);
        return new UnservedTask(fields.Required("task").Text(), fields["reason"]?.Text() ?? "");
    }
}
