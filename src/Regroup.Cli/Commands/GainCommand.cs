using System.CommandLine;
using System.Text.Json.Nodes;
using Regroup.Advice;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class GainCommand(Shell shell) : ReportingCommand(
    "gain", "Show how much a plan has covered by when, and what one more team would bring.",
    Flag.Plans, PlanChoice.Option)
{
    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var (set, plan) = PlanChoice.Read(parsed, shell);
        var situation = Replay.Trusting(set.Mission, set.Log);
        var covered = set.OnOffer.Where(other => other.Labels.Count > 0).Prepend(plan).Distinct()
            .Select(it => (Plan: it, Curves: Coverage.Of(situation, it))).ToList();
        Account Reinforce() =>
            new ReinforcementFormatter(set, plan, new Reinforcing(situation, set, plan).Try()).Tell();

        if (asJson)
        {
            JsonReport.Print(new JsonObject
            {
                ["coverage"] = new JsonArray(
                    [.. covered.Select(it => new CoverageFormatter(set, it.Plan).Tell(it.Curves).Json())]),
                ["reinforcements"] = Reinforce().Json(),
            });
            return ExitCode.Done;
        }
        // The curves are there to read while the search runs.
        Screen.Show(page => GainView.WriteCoverage(page, new CoverageFormatter(set, plan), covered));
        var account = Reinforce();
        Screen.Show(page => GainView.WriteReinforcements(page, set, account));
        return ExitCode.Done;
    }
}
