namespace Regroup.Formats;

/// <summary>A mission as a workbook or a folder of CSV files. All methods throw <see cref="InputException"/>.</summary>
internal static class MissionTables
{
    /// <summary>Reads and validates a mission.</summary>
    /// <param name="later">What the caller gives it next. It must then be validated again.</param>
    public static Mission Read(string path, Remarks? remarks = null, Setting? later = null)
    {
        var findings = new Findings(path, remarks ?? Remarks.Unheard);
        var sheets = new Sheets(path, findings);
        findings.Habit = new(TimeColumns.TextIn(sheets[Sheets.Teams]).Concat(TimeColumns.TextIn(sheets[Sheets.Tasks]))
            .Concat(SettingsTable.TimesIn(sheets[Sheets.Settings])));
        var settings = SettingsTable.Read(sheets[Sheets.Settings], findings, later);
        var mission = new MissionTableReader(settings, findings, later).Read(sheets);
        if (mission is { Travel: null, Places.Count: > 1 } && later is not { GivesTravel: true }
            && findings.Remarks.IsNew(UnusedTravel.NoTravel))
            findings.Remarks.Warn(path, UnusedTravel.NoTravel);
        return mission;
    }

    /// <summary>Gives a mission the teams of a CSV file, or of a workbook's sheet that lists them.</summary>
    /// <returns>The validated mission, with a new place for each base that is given by coordinates.</returns>
    /// <param name="basesFollow">Whether the caller gives a base to the teams that have none.</param>
    /// <param name="soleSkill">What a rate is for, where its row names no skill.</param>
    public static Mission ReadTeams(
        string path, Mission mission, Remarks? remarks = null, bool basesFollow = false, string? soleSkill = null)
    {
        var grid = Grid.ReadOne(path, Sheets.Teams, Column.TeamId, remarks);
        var findings = new Findings(path, remarks ?? Remarks.Unheard) { Habit = new(TimeColumns.TextIn(grid)) };
        return new MissionTableReader(mission, findings) { BasesFollow = basesFollow, SoleSkill = soleSkill }
            .ReadTeams(grid);
    }

    /// <summary>Writes a workbook if the path ends in <c>.xlsx</c>, and otherwise a folder.</summary>
    public static void Write(string path, Mission mission)
    {
        var grids = new MissionTableWriter(mission).Grids();
        if (grids.Sum(grid => (long)grid.Rows.Count * grid.Rows[0].Count) > FileLimits.Cells)
            throw Grid.TooManyCells(path);
        if (Grid.IsWorkbook(path))
            WriteWorkbook(path, grids);
        else
            WriteFolder(path, grids);
    }

    private static void WriteWorkbook(string path, List<Grid> grids)
    {
        var (_, content) = Rendered(path, stream => WorkbookWriter.Write(stream, [.. grids, HelpSheet.Grid]));
        // Nothing is written that could not be read again.
        WorkbookReader.Read(path, content);
        OutputFile.Write(path, content.WriteTo);
    }

    private static void WriteFolder(string folder, List<Grid> grids)
    {
        var files = grids.ConvertAll(grid =>
            Rendered(Path.Join(folder, Sheets.FileName(grid.Name)), stream => CsvFile.Write(stream, grid)));
        if (File.Exists(folder))
            throw FileError.At(folder, null, "This is a file. Name a folder for the CSV files.");
        if (!Directory.Exists(folder))
        {
            OutputFile.CheckWritable(Path.TrimEndingDirectorySeparator(folder));
            Directory.CreateDirectory(folder);
        }
        OutputFile.WriteAll(files);
    }

    /// <summary>Nothing is written that is too large to be read again.</summary>
    private static (string Path, MemoryStream Content) Rendered(string path, Action<Stream> write)
    {
        var content = new MemoryStream();
        write(content);
        const int MostMegabytes = FileLimits.TableMegabytes;
        return content.Length <= MostMegabytes << 20
            ? (path, content)
            : throw FileError.At(path, null, $"The file would exceed the limit of {MostMegabytes} MB. Use JSON.");
    }
}
