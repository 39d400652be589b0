using System.Globalization;

namespace Regroup.Formats;

internal static class MissionReader
{
    public static Mission Read(Node node)
    {
        var fields = node.Fields(FieldNames.Mission);
        fields["format"]?.Choice([DocumentKind.Mission.Format]);
        var mission = new Mission
        {
            Name = fields["name"]?.Text(),
            Start = fields["start"] is { } start ? ReadClockTime(start) : null,
            TimeZone = fields["timeZone"]?.Text(),
            WorkUnit = fields["workUnit"]?.Text(),
            Places = fields["places"]?.List(ReadPlace) ?? [],
            Travel = fields["travel"] is { } travel ? ReadTravel(travel) : null,
            Teams = fields.Required("teams").List(ReadTeam),
            Tasks = fields.Required("tasks").List(ReadTask),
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

    private static Place ReadPlace(Node node)
    {
        var fields = node.Fields(FieldNames.Place);
        return new Place(fields.Required("id").Text())
        {
            Lat = fields["lat"]?.Number(),
            Lon = fields["lon"]?.Number(),
            Shape = fields["shape"] is { } shape ? ShapeJson.Read(shape) : null,
        };
    }

    private static Travel? ReadTravel(Node node)
    {
        var fields = node.Fields(FieldNames.Travel);
        switch (fields["minutes"], fields["speedKmh"], fields["detour"])
        {
            case ({ } minutes, null, null):
                return new TravelMatrix(minutes.List(row => row.List(ReadLeg)));
            case (null, { } speed, var detour):
                return new TravelSpeed(speed.Number(), detour?.Number() ?? 1);
            default:
                node.Report("Give either 'minutes', or 'speedKmh' with an optional 'detour'.");
                return null;
        }
    }

    private static double? ReadLeg(Node node) => node.IsNull ? null : node.Number();

    private static Team ReadTeam(Node node)
    {
        var fields = node.Fields(FieldNames.Team);
        return new Team(fields.Required("id").Text())
        {
            Base = fields["base"]?.Text(),
            AvailableFrom = fields["availableFrom"]?.Integer() ?? 0,
            Skills = fields["skills"]?.Map(ReadAbility) ?? [],
        };
    }

    private static Ability ReadAbility(Node node)
    {
        var fields = node.Fields(FieldNames.Ability);
        return new Ability(
            fields.Required("rate").Number(), fields["cost"]?.Number() ?? 0, fields["quality"]?.Number() ?? 1);
    }

    private static MissionTask ReadTask(Node node)
    {
        var fields = node.Fields(FieldNames.Task);
        return new MissionTask(fields.Required("id").Text())
        {
            Place = fields["place"]?.Text(),
            Work = fields["work"]?.Map(amount => amount.Number()) ?? [],
            Prep = fields["prep"]?.Integer() ?? 0,
            MaxDuration = fields["maxDuration"]?.Integer(),
            MaxTeams = fields["maxTeams"]?.Integer(),
            After = fields["after"]?.List(id => id.Text()) ?? [],
            Overrides = fields["overrides"]?.List(ReadOverride) ?? [],
        };
    }

    private static AbilityOverride ReadOverride(Node node)
    {
        var fields = node.Fields(FieldNames.Override);
        return new AbilityOverride(fields.Required("team").Text(), fields.Required("skill").Text())
        {
            Rate = fields["rate"]?.Number(),
            Cost = fields["cost"]?.Number(),
            Quality = fields["quality"]?.Number(),
        };
    }
}
