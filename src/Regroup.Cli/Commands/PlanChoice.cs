using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

/// <summary>The plan that a command exports, or gives advice on.</summary>
internal static class PlanChoice
{
    public static Option<string> Option { get; } =
        Flag.Of("--plan", "PLAN", "The plan's id or label. Default: balanced, or least-change after a disruption.");

    public static (PlanSet Set, Plan Plan) Read(ParseResult parsed, Shell shell)
    {
        string path = parsed.GetRequiredValue(Flag.Plans);
        var set = PlanSetFile.Read(path);
        Faults.Refuse(set, path, count => "A plan set with faults gets no advice. "
            + $"To list all {count}: {shell.Command("verify", Shell.FileArgument(path))}");
        return (set, parsed.GetValue(Option) is { } choice ? set.Find(choice) : ExportFile.DefaultPlan(set));
    }
}
