using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class VerifyCommand() : ReportingCommand("verify", "Check every plan against every rule.", Flag.Plans)
{
    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var set = PlanSetFile.Read(parsed.GetRequiredValue(Flag.Plans));
        var faults = Verifier.Verify(set);
        if (asJson)
            JsonReport.Verdict(set, faults);
        else
            Screen.Show(page => Write(page, set, faults));
        return faults.Count == 0 ? ExitCode.Done : ExitCode.FaultFound;
    }

    private static void Write(Page page, PlanSet set, IReadOnlyList<Fault> faults)
    {
        foreach (var fault in faults)
            page.Line(fault.ToString());
        int reports = LoggedReport.In(set.Log).Count();
        string scope = $"{Wording.Count(set.OnOffer.Count, "plan")} and {Wording.Count(reports, "disruption")}";
        if (faults.Count == 0)
            page.Line($"Valid: no fault in {scope}.");
        else
            page.Line($"Not valid: {Wording.Count(faults.Count, "fault")} in {scope}.", Page.Alarm);
    }
}
