using System.CommandLine;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

/// <summary>Where a command writes a mission: as JSON, a workbook or CSV tables.</summary>
internal sealed class MissionOutput
{
    private readonly string extension;

    /// <exception cref="InputException">The name tells no format.</exception>
    public MissionOutput(ParseResult parsed)
    {
        Name = parsed.GetRequiredValue(Option);
        extension = Directory.Exists(Name) ? "" : Path.GetExtension(Name).ToLowerInvariant();
        if (extension is not (".json" or ".xlsx" or ""))
        {
            throw new InputException(Option.Name,
                $"'{Name}' does not end in .json or .xlsx. For CSV tables, name a folder, such as mission/.");
        }
    }

    public static Option<string> Option { get; } =
        Flag.Output("The .json or .xlsx file to write, or a folder for CSV tables.", required: true);

    public string Name { get; }

    public bool IsJson => extension == ".json";

    /// <summary>Refuses to write over an input, such as the teams.csv beside a map.</summary>
    public void Check(IEnumerable<string> inputs)
    {
        foreach (string input in inputs)
        {
            if (extension != "")
                OutputPath.Check(Name, input);
            foreach (string table in Directory.Exists(Name) ? Sheets.FilesIn(Name) : [])
                OutputPath.CheckDiffers(table, input);
        }
    }

    public void Write(Mission mission)
    {
        if (IsJson)
            MissionFile.Write(Name, mission);
        else
            MissionTables.Write(Name, mission);
    }
}
