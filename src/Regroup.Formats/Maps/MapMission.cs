using System.Globalization;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Makes a mission of a map: a task and a place per area, and a place per point.</summary>
internal sealed class MapMission(Drawing drawing, MapOptions options, Setting setting, Remarks remarks)
{
    /// <summary>Vehicles on local roads.</summary>
    private static readonly TravelSpeed UsualTravel = new(30, 1.3);

    private readonly Naming naming = new();

    /// <returns>A mission that is yet to be validated.</returns>
    public Mission Build()
    {
        var layout = new Layout(drawing, remarks);
        Feature[] areas = [.. layout.Areas.Select(drawn => drawn.Feature)];
        RefuseUnknown("--name-property", options.NameProperty, areas);
        RefuseUnknown("--skill-property", options.SkillProperty, areas);

        string? names = options.NameProperty ?? Naming.Guess(areas, except: options.SkillProperty);
        Place[] sites = [.. layout.Areas.Select((drawn, i) =>
            PlaceAt(drawn.Feature[names] ?? $"Area {i + 1}", drawn.Area.Inside) with { Shape = drawn.Area.Shape })];
        string? labels = Naming.Guess(layout.Points);
        Place[] points = [.. layout.Points.Select((point, i) =>
            PlaceAt(point[options.NameProperty] ?? point[labels] ?? $"Point {i + 1}", point.Points[0]))];

        var (unit, squareMetres) = Array.Find(MapOptions.Units, known => known.Name == (options.Unit ?? known.Name));
        double total = layout.Areas.Sum(drawn => drawn.Area.SquareMetres) / squareMetres;
        Note(Invariant($"{sites.Length} {(sites.Length == 1 ? "area" : "areas")}, {Rounded(total)} {unit} in all. ")
            + $"Rates are in {unit} a minute, unless they say per hour (--unit).");
        NoteNames(names, areas, sites);

        var mission = WithTeams(setting.Frame(new Mission
        {
            Name = drawing.Title is [_, ..] ? drawing.Title : Path.GetFileNameWithoutExtension(drawing.File),
            WorkUnit = unit,
            Places = [.. points, .. sites],
            Travel = UsualTravel,
            Teams = [],
            Tasks = [],
        }), points);
        var skills = new AreaSkills(drawing.File, areas, mission.Teams, options);
        Note(skills.Account);
        NoteTravel();

        MissionTask TaskOf((Feature Feature, Area Area) drawn, Place site) => new(site.Id)
        {
            Place = site.Id,
            Work = skills.Of(drawn.Feature)
                .ToDictionary(skill => skill, _ => Rounded(drawn.Area.SquareMetres / squareMetres)),
        };
        return mission with { Tasks = [.. layout.Areas.Zip(sites, TaskOf)] };
    }

    /// <summary>Six digits are more than any outline is good for, and few enough to read.</summary>
    private static double Rounded(double size) => double.Parse(Invariant($"{size:G6}"), CultureInfo.InvariantCulture);

    private Place PlaceAt(string name, Position at) => new(naming.Claim(name)) { Lat = at.Lat, Lon = at.Lon };

    private Mission WithTeams(Mission mission, Place[] points)
    {
        if (options.Teams is not { } table)
            return mission;
        mission = MissionTables.ReadTeams(table, mission, remarks, setting.Base is not null || points.Length == 1);
        Note($"Teams come from {table} (--teams).");
        if (setting.Base is not null || mission.Teams.All(team => team.Base is not null))
            return mission;
        if (points is not [var only])
        {
            Note("Teams without a base start at their first area, with no travel (--base).");
            return mission;
        }
        Note($"Teams without a base start at '{only.Id}', the map's only point (--base).");
        return mission with { Teams = [.. mission.Teams.Select(team => team with { Base = team.Base ?? only.Id })] };
    }

    private static void RefuseUnknown(string flag, string? property, Feature[] areas)
    {
        if (property is null || areas.Any(area => area[property] is not null))
            return;
        string[] known = [.. areas.SelectMany(area => area.Properties.Keys).Distinct().Take(30)];
        throw new InputException(flag, $"No area has a property '{property}'.{Spelling.Suggest(property, known)}"
            + (known is [] ? "" : $" They have: {string.Join(", ", known)}."));
    }

    private void NoteNames(string? property, Feature[] areas, Place[] sites)
    {
        string[] unnamed = [.. sites.Where((_, i) => areas[i][property] is null).Select(site => $"'{site.Id}'")];
        if (property is not null)
        {
            string example = FileError.Excerpt(areas.Select(area => area[property]).First(name => name is not null)!);
            Note($"Names come from the property '{property}', such as '{example}' (--name-property).");
        }
        if (unnamed.Length > 0)
            Note($"Areas without a name are numbered: {Remarks.Some(unnamed)}.");
        if (naming.Numbered.Count > 0)
            Note($"Repeated names got a number: {Remarks.Some(naming.Numbered)}.");
    }

    private void NoteTravel()
    {
        if (setting.Routes is not null || setting is { SpeedKmh: not null, Detour: not null })
            return;
        Note(Invariant($"Teams travel at {setting.SpeedKmh ?? UsualTravel.SpeedKmh} km/h, ")
            + Invariant($"over {setting.Detour ?? UsualTravel.Detour} times the straight line (--speed, --detour)."));
    }

    private void Note(string message) => remarks.Note(null, message);
}
