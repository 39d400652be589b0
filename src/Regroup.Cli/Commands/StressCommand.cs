using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class StressCommand(Shell shell) : ReportingCommand(
    "stress", "Test a plan against wrong estimates, and against the loss of each team.",
    Flag.Plans, PlanChoice.Option, Scenarios, Seed, WorkError, TravelError, At, MaxLosses)
{
    private static readonly Option<string>
        Scenarios = Flag.Of("--scenarios", "N", "How often to play the plan through. Default: 1000."),
        Seed = Flag.Of("--seed", "N", "Starts the random numbers. Default: 1."),
        WorkError = Flag.Of("--work-error", "PERCENT", "How far work estimates are typically off. Default: 20."),
        TravelError = Flag.Of("--travel-error", "PERCENT", "How far travel times are typically off. Default: 20."),
        At = Flag.Of("--at", "TIME",
            "When each team is lost: 90, 1h30 or 14:30. Default: the last disruption, or the start."),
        MaxLosses = Flag.Of("--max-losses", "N",
            "How many teams to lose in turn, the busiest first. Default: all, unless the mission is very large.");

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var (values, usual) = (new FlagReader(parsed), new StressOptions());
        var (set, plan) = PlanChoice.Read(parsed, shell);
        var options = new StressOptions
        {
            Scenarios = values.Number(Scenarios, 1, StressOptions.MostScenarios) ?? usual.Scenarios,
            Seed = values.Number(Seed, int.MinValue, int.MaxValue) ?? usual.Seed,
            WorkErrorPercent = values.Number(WorkError, 0, StressOptions.MostError) ?? usual.WorkErrorPercent,
            TravelErrorPercent = values.Number(TravelError, 0, StressOptions.MostError) ?? usual.TravelErrorPercent,
            LossAt = parsed.GetValue(At) is { } typed ? Moment(typed, set, plan, values) : null,
            MaxLosses = values.Number(MaxLosses, 1, Limits.Teams),
        };
        values.ThrowIfBad();

        var result = Advisor.Stress(set, plan, options);
        var formatter = new StressFormatter(set, plan, options, result);
        if (asJson)
        {
            JsonReport.Print(formatter.Tell().Json());
            return ExitCode.Done;
        }
        Screen.Show(page =>
        {
            AdviceView.Write(page, formatter.Tell());
            AdviceView.WriteLosses(page, result.Losses, formatter);
        });
        return ExitCode.Done;
    }

    private static int? Moment(string typed, PlanSet set, Plan plan, FlagReader values)
    {
        try
        {
            int now = set.Log is [.., var last] ? last.Disruption.At : 0, at = EventContext.Of(set, plan).Moment(typed);
            if (at >= now && Limits.Moment.Contains(at))
                return at;
            values.Refuse(At,
                $"'{typed}' is minute {at}. The past is fixed, so give one from {now} to {Limits.Moment.Max}.");
        }
        catch (FormatException wrong)
        {
            values.Refuse(At, wrong.Message);
        }
        return null;
    }
}
