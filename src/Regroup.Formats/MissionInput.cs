namespace Regroup.Formats;

/// <summary>Reads a mission of any format, together with the files and choices that complete it.</summary>
internal sealed class MissionInput(string path, Remarks remarks)
{
    /// <summary>Null if nothing was chosen, as a mission that is no map has no use for it.</summary>
    public MapOptions? Map { get; init; }

    public Setting? Setting { get; init; }

    /// <summary>Whether a map without a team table is an error.</summary>
    public bool NeedsTeams { get; init; }

    /// <summary>Every file that was read, which no output may replace.</summary>
    public List<string> Files { get; } = [path];

    /// <exception cref="InputException">A file cannot be read, or has errors.</exception>
    public Mission Read()
    {
        object content = ReadContent();
        if (content is Mission && Map is not null)
            throw FileError.At(path, null, "This is no map, so the options for maps do not apply. Leave them out.");
        var mission = content as Mission ?? FromMap((Drawing)content);
        if (Setting is not null)
            mission = Setting.ApplyTo(mission, remarks);
        if (!ReferenceEquals(mission, content) && MissionValidator.Validate(mission) is { Count: > 0 } errors)
            throw ItemErrors.Of(path, errors, mission);
        if (Setting?.Routes is { } routes)
            Files.Add(routes);
        if (Directory.Exists(path))
            Files.AddRange(Sheets.FilesIn(path));

        LastLook.At(mission, remarks, path, Setting?.Routes);
        return mission;
    }

    /// <returns>A valid <see cref="Mission"/>, or a <see cref="Drawing"/>.</returns>
    private object ReadContent() => Directory.Exists(path)
        ? MissionTables.Read(path, remarks, Setting)
        : Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".json" => JsonSource.Read(path, InputFile.Read(path), DocumentKind.Mission, ReadJson) switch
            {
                Drawing drawing => MapFile.Placed(drawing, remarks, Map?.Layer),
                var mission => mission,
            },
            _ when MapFile.Reads(path) => MapFile.Read(path, remarks, Map?.Layer),
            ".xlsx" or ".xlsm" or ".xltx" or ".xltm" => MissionTables.Read(path, remarks, Setting),
            ".def" => ImopseReader.Read(Benchmark()),
            ".dzn" => MspspReader.Read(Benchmark()),
            ".sm" => PsplibReader.Read(Benchmark()),
            var other => throw Unknown(other),
        };

    private BenchmarkSource Benchmark() => new(path, InputFile.Read(path, FileLimits.BenchmarkMegabytes));

    private InputException Unknown(string extension)
    {
        // That the file cannot be read at all comes first.
        var bytes = InputFile.Read(path);
        if (WorkbookReader.IsPacked(bytes.Span) && extension is ".xls" or ".csv" or "")
            return FileError.At(path, null, "This seems to be an .xlsx workbook. End its name in .xlsx.");
        return FileError.At(path, null, extension is ".csv" or ".tsv" or ".xls"
            ? "One table is not a mission. Name the folder that holds teams.csv and tasks.csv, "
                + "or a map that has this table beside it."
            : $"The extension must tell the mission's format: .json (Regroup), .xlsx, a map ({MapFile.Extensions}), "
                + ".def (iMOPSE), .dzn (MSPSP) or .sm (PSPLIB).");
    }

    private object ReadJson(Node root)
    {
        if (root.Find("tasks") is not null || root.Find("teams") is not null)
            return MissionJson.Read(root, remarks, Setting is { GivesTravel: true });
        if (root.Find("durations") is not null)
            throw FileError.At(path, null, "This is a routing table. Name a mission, and give this file to --travel.");
        return GeoJsonReader.Recognises(root) ? GeoJsonReader.Read(path, root) : MissionJson.Read(root, remarks);
    }

    private Mission FromMap(Drawing drawing)
    {
        var options = (Map ?? new()) with { Teams = Map?.Teams ?? TeamsBeside.Find(path) };
        if (options.Teams is not null)
            Files.Add(options.Teams);
        else
            RefuseForeignTeams();
        var mission = new MapMission(drawing, options, Setting ?? new(), remarks).Build();
        return options.Teams is not null || !NeedsTeams ? mission : throw FileError.At(path, null,
            "A map has no teams. Put teams.csv or teams.xlsx beside it, name a table with --teams, "
            + "or convert the map to a workbook and fill that in.");
    }

    /// <summary>Where the teams are in teams.ods or the like, to say that there are none would not help.</summary>
    private void RefuseForeignTeams()
    {
        foreach (string extension in NeedsTeams ? (string[])[".xls", ".xlsb", ".ods", ".numbers"] : [])
        {
            if (Path.Join(Path.GetDirectoryName(path), $"teams{extension}") is var table && File.Exists(table))
                InputFile.Read(table);
        }
    }
}
