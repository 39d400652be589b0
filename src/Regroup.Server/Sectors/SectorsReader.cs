using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>A <see cref="SectorsRequest"/> that has been read.</summary>
/// <param name="Source">The path of the layer or the extract.</param>
/// <param name="Extract">The one whose roads the teams travel on.</param>
/// <param name="Files">The path of every file that it uses.</param>
internal sealed record SurveyOrder(string Source, SurveyOptions Options, Extract? Extract, IReadOnlyList<string> Files);

/// <summary>Reads a <see cref="SectorsRequest"/>, with every error at once.</summary>
internal sealed class SectorsReader(Layers layers, Extracts extracts)
{
    private static readonly Interval
        Count = new(1, Limits.Teams, "a number of teams"),
        PerHour = new(1e-6, 1e6, "the work of an hour");

    private static readonly string[] TeamFields = ["kind", "count", "perHour"], RequestFields =
    [
        "extract", "source", "footprint", "within", "teams", "teamTable", "start", "timeZone", "shift", "base",
        "returnToBase", "sites", "assume",
    ];

    public SurveyOrder Read(byte[] body) => JsonSource.Read(null, body, root =>
    {
        var fields = root.Fields(RequestFields);
        Layer? LayerIn(string field) => fields[field]?.Text() is [_, ..] id ? layers.Use(id) : null;
        var (source, footprint, table) = (LayerIn("source"), LayerIn("footprint"), LayerIn("teamTable"));
        var extract = fields["extract"]?.Text() is [_, ..] named
            ? extracts.Find(named) ?? throw Refusal.Missing("extract", named)
            : extracts.All.FirstOrDefault(it => source?.At is { } at && it.Bounds?.Contains(at) is true);
        if (source is null && extract is null && root.IsObject)
            root.Report("Name an extract, or a layer of buildings as the source.", "source");
        if (footprint is not null)
            fields["within"]?.Report("There is a footprint too. Leave one out.");
        if (table is not null)
            fields["teams"]?.Report("There is a team table too. Leave one out.");

        var options = Assumable.Apply(fields["assume"], new()
        {
            Footprint = footprint?.Path,
            Within = fields["within"] is { } area ? AreaIn(area) : null,
            Sites = fields["sites"]?.List(site => Typed.Choice(site, SurveyValues.Sites)).Distinct().ToList() ?? [],
            Roads = source is null ? null : extract?.Path,
            Map = new() { Teams = table?.Path },
            Setting = SettingIn(fields),
        });
        if (table is null)
            options = options with { Teams = TeamsIn(fields["teams"], SurveyValues.Split(options.Map.Skill ?? "")) };
        return new SurveyOrder(source?.Path ?? extract?.Path ?? "", options, extract,
            [.. new[] { source?.Path, footprint?.Path, table?.Path, extract?.Path }.OfType<string>()]);
    });

    private static Shape? AreaIn(Node node)
    {
        var area = new ShapeForm().Read(node, Timing.None);
        var trial = new Mission { Places = [new("area") { Shape = area, Lat = 0, Lon = 0 }], Teams = [], Tasks = [] };
        if (area is { Polygons: [] })
            node.Report("An area is needed here: a Polygon or a MultiPolygon.");
        else if (MissionValidator.Validate(trial) is [var error, ..])
            node.Report(error.Message);
        return area;
    }

    private static Setting SettingIn(Fields fields)
    {
        string? zone = fields["timeZone"]?.Text();
        bool isKnown = zone is null || TimeZones.Find(zone) is not null;
        var setting = new Setting
        {
            Start = isKnown && fields["start"] is { } start
                ? start.Parsed<DateTimeOffset?>(() => new MissionClock(null, zone).Start(start.Text()), null)
                : null,
            TimeZone = zone,
            Shift = fields["shift"]?.Text(),
            Base = fields["base"] is { } place ? place.Parsed<Place?>(() => Setting.BaseOf(place.Text()), null) : null,
            ReturnToBase = fields["returnToBase"]?.Boolean() ?? false,
        };
        foreach (var error in MissionValidator.Validate(setting.Frame(new() { Teams = [], Tasks = [] })))
            fields[error.Path is "start" or "timeZone" ? error.Path : "base"]?.Report(error.Message);
        return setting;
    }

    /// <summary>Teams of one kind are numbered on from row to row.</summary>
    private static List<Team> TeamsIn(Node? list, string[] skills)
    {
        skills = skills is [] ? [Pace.UsualSkill] : skills;
        var kinds = list?.AtMost(Limits.Teams, "kinds of team").List(KindIn) ?? [];
        if (kinds.Sum(kind => kind.Count) is > Limits.Teams and var all)
            list!.Report(Limits.TooMany(all, "teams", Limits.Teams));
        return
        [
            .. kinds.GroupBy(kind => kind.Kind, StringComparer.OrdinalIgnoreCase).SelectMany(alike =>
            {
                bool isAlone = alike.Sum(kind => kind.Count) == 1;
                return alike.SelectMany(kind => Enumerable.Repeat(new Ability(kind.PerHour / 60), kind.Count))
                    .Select((ability, index) => new Team(isAlone ? alike.Key : $"{alike.Key} {index + 1}")
                    {
                        Skills = skills.Distinct().ToDictionary(skill => skill, _ => ability),
                    });
            }).Take(Limits.Teams),
        ];
    }

    private static TeamKind KindIn(Node node)
    {
        var fields = node.Fields(TeamFields);
        var (kind, count, rate) = (fields.Required("kind"), fields.Required("count"), fields.Required("perHour"));
        if (kind.PeekText() is { } name && Spaces.IsBlank(name))
            kind.Report("The teams need a name, such as Engineers.");
        return new(Spaces.Tidy(kind.Text()), Typed.Whole(count, Count), Typed.Number(rate, PerHour));
    }
}
