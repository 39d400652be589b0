namespace Regroup.Formats;

/// <summary>The tables of a mission: the sheets of a workbook, or the CSV files of a folder.</summary>
internal sealed class Sheets
{
    public static readonly Column
        Teams = new("Teams", "team, team list, crews, units, resources"),
        Tasks = new("Tasks", "task, task list, jobs, activities"),
        Places = new("Places", "place, locations, sites"),
        Travel = new("Travel", "travel times, travel time, travel minutes, matrix"),
        Modes = new("Modes", "mode, travel modes"),
        Overrides = new("Overrides", "override, exceptions"),
        Settings = new("Mission", "settings"),
        Help = new("Help", "notes, readme, instructions, events");

    private static readonly Column[] All = [Teams, Tasks, Places, Travel, Modes, Overrides, Settings];

    private readonly Dictionary<Column, Grid> found = [];

    /// <param name="path">A workbook or a folder.</param>
    public Sheets(string path, Findings findings)
    {
        if (Directory.Exists(path))
        {
            Sort([.. FilesIn(path).Select(Unread)], findings, file => Grid.Read(file.File!, findings.Remarks)[0]);
        }
        else
        {
            Sort([.. Grid.Read(path, findings.Remarks).Where(IsWorthReading)], findings, sheet => sheet);
        }

        foreach (var needed in new[] { Teams, Tasks }.Where(sheet => !found.ContainsKey(sheet)))
        {
            string lack = Directory.Exists(path)
                ? $"The folder has no {FileName(needed.Title)}."
                : $"The workbook has no sheet named '{needed.Title}'.";
            findings.Refuse(new InputError("", lack) { File = path });
        }
    }

    public Grid? this[Column sheet] => found.GetValueOrDefault(sheet);

    public static bool IsKnown(string name) => Array.Exists(All, known => known.IsNamed(name));

    public static string FileName(string sheet) => $"{sheet.ToLowerInvariant()}.csv";

    /// <summary>Names with a dot or a tilde in front are those of drafts and lock files.</summary>
    public static IEnumerable<string> FilesIn(string folder) => Directory.GetFiles(folder).Order(StringComparer.Ordinal)
        .Where(file => Grid.IsCsv(file) && Path.GetFileName(file)[0] is not ('.' or '~'));

    private static Grid Unread(string file) =>
        new(Path.GetFileNameWithoutExtension(file), []) { File = file, Separator = ',' };

    private static bool IsWorthReading(Grid sheet) => IsKnown(sheet.Name) || HeadedTable.Filled(sheet).Any();

    private void Sort(Grid[] grids, Findings findings, Func<Grid, Grid> read)
    {
        foreach (var grid in grids.Where(grid => grid.Name is not ['#', ..] && !Help.IsNamed(grid.Name)))
        {
            var meant = Array.Find(All,
                sheet => sheet.Resembles(grid.Name) && !grids.Any(other => sheet.IsNamed(other.Name)));
            if (Array.Find(All, sheet => sheet.IsNamed(grid.Name)) is { } known)
            {
                if (!found.TryAdd(known, read(grid)))
                    findings.Refuse(grid.At(null, null, $"'{found[known].Name}' holds the same. Keep one."));
            }
            else if (meant is not null)
            {
                findings.Refuse(grid.At(null, null, $"Did you mean '{meant.Title}'? If not, put # before its name."));
            }
            else
            {
                findings.Warn(grid.At(null, null, "This table is not read. If that is right, put # before its name."));
            }
        }
    }
}
