using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;
using Regroup.Research;

namespace Regroup.Cli.Commands;

internal sealed class CompareCommand()
    : ReportingCommand("compare", "Measure fronts against each other: IGD, spacing and hypervolume.", Fronts)
{
    private static readonly Argument<string[]> Fronts = new("FRONTS")
    {
        Description = "Two or more plan sets, or CSV files with a row for each point and a column for each objective.",
        Arity = ArgumentArity.OneOrMore,
    };

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        string[] paths = parsed.GetRequiredValue(Fronts);
        if (paths.Length < 2)
            throw new InputException(Fronts.Name, "A front needs another to be measured against. Name two or more.");
        var view = new ComparisonView(FrontFile.ReadAll(paths, new Remarks(Screen.Tell)));
        if (asJson)
            JsonReport.Print(view.Json());
        else
            Screen.Show(view.Write);
        return ExitCode.Done;
    }
}
