using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Research;

namespace Regroup.Cli.Commands;

internal sealed class ExperimentCommand() : ReportingCommand(
    "experiment", "Rerun the paper's comparison of search methods, or tune one.", [Output, .. ProtocolFlags.All])
{
    private static readonly Option<string> Output = new("--output", "-o")
    {
        HelpName = "FOLDER",
        Description = "Where runs and the report are kept. The same folder again resumes. Default: experiment.",
    };

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var (protocol, tuning) = ProtocolFlags.Read(parsed);
        using var folder = new ExperimentFolder(parsed.GetValue(Output) ?? "experiment");
        var experiment = new Experiment(protocol, folder);
        Dictionary<RunKey, RunRecord> runs;
        using (var progress = new ExperimentProgress(protocol, experiment.Pending.Count))
            runs = experiment.Run(progress.Begin);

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
        return ExitCode.Done;
    }
}
