using System.Globalization;

namespace Regroup.Formats;

internal static class MissionReader
{
    private const string Split = " Split the mission.";

    public static Mission Read(Node node)
    {
        var fields = node.Fields(FieldNames.Mission);
        fields["format"]?.Choice([DocumentKind.Mission.Format]);
        var start = fields["start"] is { } given ? ReadClockTime(given) : null;
        string? zone = fields["timeZone"]?.Text();
        var parts = new PartReader(new MissionClock(start, zone), 0);
        var mission = new Mission
        {
            Name = fields["name"]?.Text(),
            Start = start,
            TimeZone = zone,
            WorkUnit = fields["workUnit"]?.Text(),
            Objectives = fields["objectives"] is { } objectives ? PlanSetReader.ReadObjectives(objectives) : null,
            Limits = fields["limits"] is { } limits ? parts.Limits(limits) : null,
            Places = fields["places"]?.AtMost(Limits.Places, "places", Split).List(PartReader.Place) ?? [],
            Travel = fields["travel"] is { } travel ? ReadTravel(travel) : null,
            Teams = fields.Required("teams").AtMost(Limits.Teams, "teams", Split).List(parts.Team),
            Tasks = fields.Required("tasks").AtMost(Limits.Tasks, "tasks", Split).List(parts.Task),
        };
        if (node.IsObject && MissionValidator.Validate(mission) is { Count: > 0 } errors)
            ReportMeaning(node, errors);
        return mission;
    }

    private static void ReportMeaning(Node mission, IReadOnlyList<InputError> errors)
    {
        string prefix = mission.Path;
        var doubtful = mission.Source.Doubtful.Where(path => path.StartsWith(prefix, StringComparison.Ordinal));
        if (doubtful.Any(path => DefinesNames(path[prefix.Length..])))
            return;
        foreach (var error in errors)
            mission.Source.ReportUnlessRelated(error with { Path = JsonLocator.Join(prefix, error.Path) });
    }

    /// <summary>Where such a value is unreadable, every mention of its names would be an error too.</summary>
    private static bool DefinesNames(string path) =>
        path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            is ["places" or "teams" or "tasks", .. [] or [_] or [_, "id" or "skills"]];

    /// <summary>The offset is a must: without it, the time would depend on the machine that reads the file.</summary>
    private static DateTimeOffset? ReadClockTime(Node node)
    {
        string[] formats = [MissionWriter.ClockFormat, "yyyy-MM-dd'T'HH:mmzzz"];
        string? text = node.PeekText()?.Trim().ToUpperInvariant().Replace(' ', 'T').Replace("Z", "+00:00");
        if (DateTimeOffset.TryParseExact(text, formats, CultureInfo.InvariantCulture, default, out var time))
            return time;
        return node.Mismatch<DateTimeOffset?>(
            "a date, a time and the offset from UTC", null, " Write it like \"2026-03-01T06:00:00+01:00\".");
    }

    private static Travel? ReadTravel(Node node)
    {
        var fields = node.Fields(FieldNames.Travel);
        var modes = fields["modes"]?.Map(mode => ReadTravel(mode) ?? new TravelSpeed(1)) ?? [];
        switch (fields["minutes"], fields["speedKmh"], fields["detour"])
        {
            case ({ } minutes, null, null):
                return new TravelMatrix(minutes.List(row => row.List(ReadLeg))) { Modes = modes };
            case (null, { } speed, var detour):
                return new TravelSpeed(speed.Number(), detour?.Number() ?? 1) { Modes = modes };
            default:
                node.Report("Give either 'minutes', or 'speedKmh' with an optional 'detour'.");
                return null;
        }
    }

    private static double? ReadLeg(Node node) => node.IsNull ? null : node.Number();
}
