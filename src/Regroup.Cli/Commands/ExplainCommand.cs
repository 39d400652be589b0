using System.CommandLine;
using System.Runtime.CompilerServices;
using Regroup.Atlas;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class ExplainCommand(Shell shell) : ReportingCommand(
    "explain", "Say why a plan takes as long as it does, or how it differs from another.",
    Flag.Plans, PlanChoice.Option, Task, Against, RoadFlags.Roads)
{
    private const string Following = "following";

    private static readonly Option<string> Task =
        Flag.Of("--task", "TASK", "Explain this task: what it waits for, and what another crew would change.");

    private static readonly Option<string> Against = Flag.Of("--against", $"PLAN|{Following}",
        "Compare with another plan, or with the one that was being followed at the last disruption.");

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var (task, against) = (parsed.GetValue(Task), parsed.GetValue(Against));
        if (task is not null && against is not null)
            throw new InputException(Against.Name, $"Give either {Task.Name} or {Against.Name}.");
        var (set, plan) = PlanChoice.Read(parsed, shell);

        Account account;
        try
        {
            account = against is not null ? Compare(set, plan, against)
                : task is not null
                    ? ExplanationFormatter.Tell(set, plan, Advisor.Explain(set, plan, Spelled(set, task)))
                    : ExplanationFormatter.Tell(set, plan, Advisor.Explain(set, plan));
        }
        catch (InputException bad)
        {
            throw new InputException(
                [.. bad.Errors.Select(error => error with { Path = (task is null ? Against : Task).Name })]);
        }
        if (task is null && against is null && RoadFlags.MayApply(parsed, set.Mission))
            account = account with { Sections = [.. account.Sections, .. OnRoads(parsed, set, plan)] };
        if (asJson)
            JsonReport.Print(account.Json());
        else
            Screen.Show(page => AdviceView.Write(page, account));
        return ExitCode.Done;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IEnumerable<Section> OnRoads(ParseResult parsed, PlanSet set, Plan plan) =>
        RoadFlags.RegionOf(parsed, set.Mission) is { } region
            ? RoadAdvice.Sections(region.Critical(Replay.Trusting(set.Mission, set.Log), plan))
            : [];

    private static Account Compare(PlanSet set, Plan plan, string against)
    {
        var other = against.Trim().Equals(Following, StringComparison.OrdinalIgnoreCase) ? null : set.Find(against);
        var comparison = other is null ? Advisor.CompareWithFollowed(set, plan) : Advisor.Compare(set, plan, other);
        return ComparisonFormatter.Tell(set, plan, other, comparison);
    }

    /// <summary>A name may be typed in any letter case, as in events.</summary>
    private static string Spelled(PlanSet set, string task) =>
        new NameIndex(Replay.Of(set).TaskIndex.Keys)
            .Find(new Label(task, IsExact: false)) ?? task;
}
