using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class ReplanCommand(Shell shell) : ReportingCommand(
    "replan", "Take a disruption, and offer new plans.",
    [
        Flag.Plans, Following, Events, .. EventFlags.All, Mode, Output, LimitFlags.MaxChanges, .. LimitFlags.All,
        .. SearchFlags.All,
    ])
{
    private static readonly Option<string> Following = Flag.Of("--following", "PLAN",
        "The id or label of the plan that the teams were following. Default after a replan: least-change.");

    private static readonly Option<string> Events =
        Flag.Of("--events", "FILE", "What went wrong, and when, as JSON, CSV or a workbook.");

    private static readonly Option<string> Mode = Flag.Of("--mode", "resume|repeat",
        "Whether a task that is cut short keeps the work done, or starts over. Default: resume.");

    private static readonly Option<string> Output =
        Flag.Output("Where to write the plans. Default: a new file in this folder, named after the minute.");

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var options = SearchFlags.Read(parsed);
        var values = new FlagReader(parsed);
        var mode = values.Choice(Mode, [("resume", RecoveryMode.Resume), ("repeat", RecoveryMode.Repeat)]);
        values.ThrowIfBad();

        var (input, events) = (parsed.GetRequiredValue(Flag.Plans), parsed.GetValue(Events));
        var set = PlanSetFile.Read(input);
        var following = Followed(set, parsed.GetValue(Following));
        var context = EventContext.Of(set, following);
        var (disruption, locate) = new EventFlags(parsed, context).Read(events);
        if (disruption.Events.Any(happening => happening is RoadChanged { Mode: null })
            && context.Roster is [_, ..] && context.Roster.TrueForAll(team => team.Mode is not null))
            Screen.Tell("warning: Every team has a mode, so a road concerns it only if you name that (--road-mode).");
        options = LimitFlags.Apply(parsed, options, set.Mission, disruption.At);
        string output = parsed.GetValue(Output) ?? OutputPath.ForReplan(input, disruption.At);
        // The new set holds the mission and the whole log, so it may take the old one's place if asked to.
        if (events is null)
            OutputFile.CheckWritable(output);
        else
            OutputPath.Check(output, events);

        try
        {
            return new PlanningRun(shell, options, output, asJson).Run(set.Mission, set.Log.Count + 1,
                (timed, progress, stop) => Planner.Replan(set, following, disruption, mode, timed, progress, stop));
        }
        catch (InputException bad) when (bad.Errors[0].File is null)
        {
            // The planner knows fields but no files, and its errors may concern the plans or the events.
            var ofPlans = bad.Errors.ToLookup(error => error.Path == "following" || error.Path.Split('[')[0] == "log");
            throw new InputException(
                [.. ofPlans[true].Select(error => error with { File = input }), .. locate(ofPlans[false])]);
        }
    }

    private static Plan Followed(PlanSet set, string? choice) => choice is not null
        ? set.Find(choice)
        : set.Plans.FirstOrDefault(plan => plan.Labels.Contains(PlanLabels.LeastChange))
            ?? throw new InputException(Following.Name,
                "Say which plan the teams were following, by id or by label, as in '--following balanced'.");
}
