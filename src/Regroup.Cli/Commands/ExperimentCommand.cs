using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Research;

namespace Regroup.Cli.Commands;

internal sealed class ExperimentCommand() : ReportingCommand(
    "experiment", "Rerun the paper's comparison of search methods, or tune one.",
    [Output, .. ProtocolFlags.All, Share, Merge])
{
    private static readonly Option<string> Output = new("--output", "-o")
    {
        HelpName = "FOLDER",
        Description = "Where runs and the report are kept. The same folder again resumes. Default: experiment.",
    };

    private static readonly Option<string> Share = Flag.Of(Part.Setting, "I/N",
        "Run only this share, as in 3/16, into a folder of its own. Default folder: experiment-part-I.");

    private static readonly Option<string[]> Merge = new("--merge")
    {
        HelpName = "FOLDERS",
        Description = "Report on all the parts in these folders, as if they had been one experiment.",
        AllowMultipleArgumentsPerToken = true,
    };

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var part = ReadPart(parsed);
        string output = parsed.GetValue(Output) ?? (part is null ? "experiment" : $"experiment-part-{part.Number}");
        var merger = parsed.GetValue(Merge) is [_, ..] folders ? new Merger(folders) : null;
        var (protocol, tuning) = ProtocolFlags.Read(merger is null ? parsed : Parse(merger.Options));
        merger?.Into(output, protocol);

        using var folder = new ExperimentFolder(output);
        var experiment = new Experiment(protocol, folder, part);
        if (part is not null)
            folder.KeepOptions(ProtocolFlags.Given(parsed, protocol));
        Dictionary<RunKey, RunRecord> runs;
        using (var progress = new ExperimentProgress(protocol, experiment))
            runs = experiment.Run(progress.Begin);

        if (part is null)
            Report(protocol, tuning, runs, folder, asJson);
        else
            ExperimentView.Show(part, runs.Count, output, asJson);
        return ExitCode.Done;
    }

    private static Part? ReadPart(ParseResult parsed)
    {
        var values = new FlagReader(parsed);
        foreach (var option in parsed.GetResult(Merge) is null ? [] : (Option[])[.. ProtocolFlags.All, Share])
        {
            if (parsed.GetResult(option) is not null)
                values.Refuse(option, $"It does not go with {Merge.Name}, which reads it from the parts. "
                    + "Leave it out.");
        }
        var part = Part.Parse(parsed.GetValue(Share) ?? "");
        if (parsed.GetValue(Share) is { } text && part is null)
            values.Refuse(Share, $"'{text}' is no part such as 3/16. They count from 1, up to {Part.Most}.");
        values.ThrowIfBad();
        return part;
    }

    private static void Report(
        Protocol protocol, Tuning? tuning, Dictionary<RunKey, RunRecord> runs, ExperimentFolder folder, bool asJson)
    {
        Screen.Tell("Measuring the fronts.");
        if (tuning is null)
        {
            var report = new Report(protocol, runs);
            ExperimentView.Show(protocol, report, report.Write(folder), asJson);
        }
        else
        {
            var report = new TuningReport(protocol, tuning, tuning.Ratios(runs));
            ExperimentView.Show(report, report.Write(folder), asJson);
        }
    }
}
