namespace Regroup.Formats;

/// <summary>Lays a mission out as tables. Those that it has no use for keep their headers, to be filled in.</summary>
internal sealed class MissionTableWriter(Mission mission)
{
    private readonly NameIndex places = new(mission.Places.Select(place => place.Id));
    private readonly NameIndex teams = new(mission.Teams.Select(team => team.Id));
    private readonly NameIndex tasks = new(mission.Tasks.Select(task => task.Id));

    private readonly NameIndex skills = new(mission.Teams.SelectMany(team => team.Skills.Keys)
        .Concat(mission.Tasks.SelectMany(task => task.Work.Keys)));

    public List<Grid> Grids() => [Teams(), Tasks(), Places(), Travel(), Overrides(), SettingsTable.Write(mission)];

    private static Grid Sheet(Column sheet, Column[] header, IEnumerable<Cell[]> rows, params int[] texts) =>
        new(sheet.Title, [Array.ConvertAll(header, column => (Cell)column.Title), .. rows]) { TextColumns = texts };

    private static Cell Unless(double usual, double value) => value == usual ? default : (Cell)value;

    private Grid Teams() => Sheet(Sheets.Teams, [Column.TeamId, Column.Base, .. TeamRows.Details],
        mission.Teams.SelectMany(team => team.Skills.DefaultIfEmpty().Select((skill, row) => new Cell[]
        {
            teams.Write(team.Id), row > 0 ? null : Place(team.Base), row > 0 ? default : Unless(0, team.AvailableFrom),
            Skill(skill.Key), skill.Value?.Rate, skill.Value?.Cost, skill.Value?.Quality,
            row > 0 ? null : new WindowText(WindowKind.Rest, new(mission)).Write(WindowText.Windows(team.Rests)), row > 0 ? default : Unless(1, team.SpeedFactor),
        })),
        texts: [0, 1, 2, 3, 7]);

    private Grid Tasks() => Sheet(Sheets.Tasks, [Column.TaskId, .. TaskRows.Details],
        mission.Tasks.SelectMany(task => task.Work.DefaultIfEmpty().Select((work, row) => row > 0
            ? [tasks.Write(task.Id), default, Skill(work.Key), work.Value]
            : new Cell[]
            {
                tasks.Write(task.Id), Place(task.Place), Skill(work.Key), work.Key is null ? null : (double?)work.Value,
                Unless(0, task.Prep), (double?)task.MaxDuration, (double?)task.MaxTeams, tasks.WriteList(task.After),
                Unless(0, task.NotBefore), (double?)task.Due, Unless(1, task.Priority),
                task.Pin?.Crew is { } crew ? CrewText.Write(crew, skills, teams) : null, (double?)task.Pin?.Start,
                teams.WriteList(task.Pin?.Without ?? []),
            })),
        texts: [0, 1, 2, 7, 8, 9, 11, 12, 13]);

    private Grid Places()
    {
        var rows = mission.Places
            .Select(place => (Cell[])[Place(place.Id), place.Lat, place.Lon, .. Pieces(place.Shape)]).ToList();
        var shapes = Enumerable.Range(1, rows.Select(row => row.Length - 3).DefaultIfEmpty().Max())
            .Select(piece => piece == 1 ? Column.Shape : new Column($"{Column.Shape.Title} {piece}"));
        return Sheet(Sheets.Places, [Column.PlaceId, Column.Lat, Column.Lon, .. shapes], rows, texts: 0);
    }

    private Grid Travel()
    {
        var minutes = (mission.Travel as TravelMatrix)?.Minutes ?? [];
        Cell[] names = [.. mission.Places.Take(minutes.Count).Select(place => Place(place.Id))];
        var rows = minutes.Select((legs, from) => (Cell[])[names[from], .. legs.Select(Leg)]);
        return new Grid(Sheets.Travel.Title, [[TravelTable.Corner, .. names], .. rows]) { TextColumns = [0] };

        static Cell Leg(double? leg) => leg is null ? TravelTable.NoWay : (Cell)leg;
    }

    private Grid Overrides() => Sheet(Sheets.Overrides,
        [Column.Task, Column.Team, Column.Skill, Column.Rate, Column.Cost, Column.Quality],
        mission.Tasks.SelectMany(task => task.Overrides.Select(change => new Cell[]
        {
            tasks.Write(task.Id), teams.Write(change.Team), Skill(change.Skill),
            change.Rate, change.Cost, change.Quality,
        })),
        texts: [0, 1, 2]);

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
