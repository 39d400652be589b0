using System.CommandLine;
using System.Text.Json.Nodes;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class ExampleCommand(Shell shell)
    : ReportingCommand("example", "Write the example missions into a folder.", Output)
{
    private const string Examples = "examples";

    private static readonly Option<string> Output = new("--output", "-o")
    {
        HelpName = "FOLDER",
        Description = $"Where to write them. Files that are there already are kept. Default: {Examples}.",
    };

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        string folder = parsed.GetValue(Output) ?? Examples;
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
            throw new InputException(Output.Name, $"'{folder}' is not a folder.");
        Directory.CreateDirectory(folder);

        var assembly = typeof(ExampleCommand).Assembly;
        List<string> written = [], kept = [];
        foreach (string name in assembly.GetManifestResourceNames().Order(StringComparer.OrdinalIgnoreCase))
        {
            if (name.Split('/') is not [Examples, var file])
                continue;
            string path = Path.Join(folder, file);
            if (Path.Exists(path))
            {
                kept.Add(path);
                continue;
            }
            using var content = assembly.GetManifestResourceStream(name)!;
            OutputFile.Write(path, content.CopyTo);
            written.Add(path);
        }

        if (asJson)
            JsonReport.Print(new() { ["written"] = List(written), ["kept"] = List(kept) });
        else
            Screen.Show(page => Summarize(page, folder, written, kept));
        return ExitCode.Done;
    }

    private static JsonArray List(List<string> paths) => JsonReport.List(paths, path => path);

    private void Summarize(Page page, string folder, List<string> written, List<string> kept)
    {
        foreach (string path in written)
            page.Line($"Wrote {path}");
        foreach (string path in kept)
            page.Line($"Kept {path}, which was there already");
        Notes.WriteNext(page, "To plan the earthquake",
            shell.Command("solve", Shell.FileArgument(Path.Join(folder, "earthquake.json")), "--time-limit", "1"));
    }
}
