namespace Regroup.Formats;

/// <summary>Lays a mission out as tables. Those that it has no use for keep their headers, to be filled in.</summary>
internal sealed class MissionTableWriter(Mission mission)
{
    /// <summary>The columns in which a workbook must leave what is typed as it is.</summary>
    private static readonly HashSet<Column> Texts =
    [
        Column.TeamId, Column.TaskId, Column.PlaceId, Column.Team, Column.Task, Column.Place, Column.Base, Column.Skill,
        Column.AvailableFrom, Column.AvailableUntil, Column.Rests, Column.Shift, Column.Mode, Column.After,
        Column.NotBefore, Column.Due, Column.Open, .. TaskRows.Pins, .. ProseColumns.OfTeams,
    ];

    private readonly NameIndex places = new(mission.Places.Select(place => place.Id));
    private readonly NameIndex teams = new(mission.Teams.Select(team => team.Id));
    private readonly NameIndex tasks = new(mission.Tasks.Select(task => task.Id));

    private readonly NameIndex skills = new(mission.Teams.SelectMany(team => team.Skills.Keys)
        .Concat(mission.Tasks.SelectMany(task => task.Work.Keys)));

    private readonly NameIndex modes = new(mission.Travel?.Modes.Keys);
    private readonly MissionClock clock = new(mission);

    /// <summary>By the clock, if the mission has one.</summary>
    public static Cell Moment(MissionClock clock, int? minute) =>
        minute is { } known && clock.Write(known) is { } text ? (Cell)text : (double?)minute;

    public List<Grid> Grids()
    {
        var travel = new TravelWriter(mission.Travel, [.. mission.Places.Select(place => Place(place.Id))], modes);
        return [Teams(), Tasks(), Places(), travel.Times(), travel.Modes(), Overrides(), SettingsTable.Write(mission)];
    }

    private static Grid Sheet(Column sheet, Column[] header, IEnumerable<Cell[]> rows) =>
        new(sheet.Title, [Array.ConvertAll(header, column => (Cell)column.Title), .. rows])
        {
            TextColumns = [.. Enumerable.Range(0, header.Length).Where(position => Texts.Contains(header[position]))],
        };

    /// <summary>A row for each skill. The other values stand in the first.</summary>
    private static IEnumerable<Cell[]> Rows(
        Column[] header, Cell name, Dictionary<Column, Cell> shared, IEnumerable<Dictionary<Column, Cell>> skills) =>
        skills.DefaultIfEmpty([]).Select((skill, row) => (Cell[])
        [
            name,
            .. header.Skip(1).Select(column =>
                skill.GetValueOrDefault(column, row == 0 ? shared.GetValueOrDefault(column) : default)),
        ]);

    private static Cell Unless(double usual, double value) => value == usual ? default : (Cell)value;

    private static Cell YesOrNo(bool? value) => value is null ? null : value.Value ? "yes" : "no";

    private Grid Teams()
    {
        Column[] header = [Column.TeamId, Column.Base, .. TeamRows.Details, .. ProseColumns.OfTeams];
        return Sheet(Sheets.Teams, header, mission.Teams.SelectMany(team =>
            Rows(header, teams.Write(team.Id), Details(team),
                team.Skills.Select(skill => Details(skill.Key, skill.Value)))));
    }

    private Dictionary<Column, Cell> Details(Team team) => new()
    {
        [Column.Base] = Place(team.Base),
        [Column.AvailableFrom] = team.AvailableFrom == 0 ? default : Moment(clock, team.AvailableFrom),
        [Column.Rests] = Windows(WindowKind.Rest, WindowText.Windows(team.Rests)),
        [Column.SpeedFactor] = Unless(1, team.SpeedFactor),
        [Column.Shift] = Windows(WindowKind.Shift, team.Shifts),
        [Column.ReturnToBase] = team.ReturnToBase ? YesOrNo(true) : default,
        [Column.AvailableUntil] = Moment(clock, team.AvailableUntil),
        [Column.Mode] = team.Mode is null ? null : modes.Write(team.Mode),
        [Column.TravelCost] = team.TravelCost == 0 ? default : PerHour.Write(team.TravelCost),
        [Column.Leader] = team.Leader,
        [Column.Radio] = team.Radio,
        [Column.Phone] = team.Phone,
        [Column.Instructions] = team.Instructions,
    };

    private Dictionary<Column, Cell> Details(string skill, Ability ability) => new()
    {
        [Column.Skill] = Skill(skill),
        [Column.Rate] = PerHour.Write(ability.Rate),
        [Column.Cost] = PerHour.Write(ability.Cost),
        [Column.Quality] = ability.Quality,
    };

    private Grid Tasks()
    {
        Column[] header = [Column.TaskId, .. TaskRows.Details, .. ProseColumns.OfTasks];
        return Sheet(Sheets.Tasks, header, mission.Tasks.SelectMany(task =>
            Rows(header, tasks.Write(task.Id), Details(task), task.Work.Select(work =>
                new Dictionary<Column, Cell> { [Column.Skill] = Skill(work.Key), [Column.Work] = work.Value }))));
    }

    private Dictionary<Column, Cell> Details(MissionTask task) => new()
    {
        [Column.Place] = Place(task.Place),
        [Column.Prep] = Unless(0, task.Prep),
        [Column.MaxDuration] = (double?)task.MaxDuration,
        [Column.MaxTeams] = (double?)task.MaxTeams,
        [Column.After] = tasks.WriteList(task.After),
        [Column.NotBefore] = task.NotBefore == 0 ? default : Moment(clock, task.NotBefore),
        [Column.Due] = Moment(clock, task.Due),
        [Column.Priority] = Unless(1, task.Priority),
        [Column.PinnedCrew] = task.Pin?.Crew is { } crew ? CrewText.Write(crew, skills, teams) : null,
        [Column.PinnedStart] = Moment(clock, task.Pin?.Start),
        [Column.KeptOff] = teams.WriteList(task.Pin?.Without ?? []),
        [Column.Open] = Windows(WindowKind.Open, task.Open),
        [Column.Split] = YesOrNo(task.Split),
        [Column.Instructions] = task.Instructions,
    };

    private Cell Windows(WindowKind kind, IReadOnlyList<Window> windows) => new WindowText(kind, clock).Write(windows);

    private Grid Places()
    {
        var rows = mission.Places
            .Select(place => (Cell[])[Place(place.Id), place.Lat, place.Lon, .. Pieces(place.Shape)]).ToList();
        var shapes = Enumerable.Range(1, rows.Select(row => row.Length - 3).DefaultIfEmpty().Max())
            .Select(piece => piece == 1 ? Column.Shape : new Column($"{Column.Shape.Title} {piece}"));
        return Sheet(Sheets.Places, [Column.PlaceId, Column.Lat, Column.Lon, .. shapes], rows);
    }

    private Grid Overrides() => Sheet(Sheets.Overrides,
        [Column.Task, Column.Team, Column.Skill, Column.Rate, Column.Cost, Column.Quality],
        mission.Tasks.SelectMany(task => task.Overrides.Select(change => new Cell[]
        {
            tasks.Write(task.Id), teams.Write(change.Team), Skill(change.Skill),
            PerHour.Write(change.Rate), PerHour.Write(change.Cost), change.Quality,
        })));

    private string? Place(string? id) => id is null ? null : places.Write(id);

    private string? Skill(string? name) => name is null ? null : skills.Write(name, inList: true);

    /// <summary>Cut at spaces, into lengths that cells can hold.</summary>
    private static IEnumerable<Cell> Pieces(Shape? shape)
    {
        string text = shape is null ? "" : ShapeText.Write(shape);
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            // One letter is left for the apostrophe that CSV puts before a minus.
            int limit = start + Cell.LongestText - 1;
            end = limit >= text.Length ? text.Length : text.LastIndexOf(' ', limit);
            yield return text[start..end];
        }
    }
}
