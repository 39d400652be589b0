using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class ShowCommand(Shell shell)
    : ReportingCommand("show", "List the plans on offer, or draw one of them.", Flag.Plans, Choice)
{
    private static readonly Option<string> Choice = Flag.Of("--plan", "PLAN", "The id or label of the plan to draw.");

    public static string ForRecommended(Shell shell, string path, PlanSet set, string? chosen = null) =>
        shell.Command("show", Shell.FileArgument(path), Choice.Name, chosen ?? Overview.RecommendedName(set));

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        string path = parsed.GetRequiredValue(Flag.Plans);
        var set = PlanSetFile.Read(path);
        Faults.Refuse(set, path, count => "A plan set with faults is not shown. "
            + $"To list all {count}: {shell.Command("verify", Shell.FileArgument(path))}");
        var plan = parsed.GetValue(Choice) is { } choice ? set.Find(choice) : null;
        if (asJson && plan is null)
            JsonReport.Overview(path, set);
        else if (asJson)
            JsonReport.Plan(set, plan!);
        else if (plan is not null)
            Screen.Show(page => PlanView.Write(page, set, plan));
        else
            Screen.Show(page => List(page, path, set));
        return ExitCode.Done;
    }

    private void List(Page page, string path, PlanSet set)
    {
        new Overview(set, page).WriteList();
        Notes.WriteNext(page, "To see who does what when", ForRecommended(shell, path, set));
    }
}
