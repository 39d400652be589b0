using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class ReplanCommand(Shell shell) : ReportingCommand(
    "replan", "Take a disruption, and offer new plans.",
    [
        Flag.Plans, Following, Events, .. EventFlags.All, Withdraw, RoadFlags.Roads, Mode, Output,
        LimitFlags.MaxChanges, .. LimitFlags.All, .. SearchFlags.All,
    ])
{
    private static readonly Option<string> Following = Flag.Of("--following", "PLAN",
        "The id or label of the plan that the teams were following. Default after a replan: least-change.");

    private static readonly Option<string> Events =
        Flag.Of("--events", "FILE", "What went wrong, and when, as JSON, CSV or a workbook.");

    private static readonly Option<bool> Withdraw =
        new("--withdraw") { Description = "Take back the report that came last, in place of making one." };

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
        var situation = Replayed(set, input);
        var amendment = parsed.GetValue(Withdraw)
            ? Withdrawal(parsed, set, situation)
            : Report(parsed, set, situation, mode);
        options = LimitFlags.Apply(parsed, options, set.Mission, amendment.Situation.Now);
        string output = parsed.GetValue(Output) ?? OutputPath.ForReplan(input, amendment.Report.Disruption.At);
        // The new set holds the mission and the whole log, so it may take the old one's place if asked to.
        if (events is null)
            OutputFile.CheckWritable(output);
        else
            OutputPath.Check(output, events);

        return new PlanningRun(shell, options, output, asJson).Run(set.Mission, amendment.Set.Log.Count,
            (timed, progress, stop) => Planner.Improve(amendment.Set, timed, progress, stop, amendment.Situation));
    }

    private static Situation Replayed(PlanSet set, string file)
    {
        try
        {
            return Replay.Of(set);
        }
        catch (InputException bad)
        {
            throw FileError.Named(bad, file);
        }
    }

    /// <summary>Enters the events into the log, and tells of repeats, clashes and closed ways.</summary>
    private static Amendment Report(ParseResult parsed, PlanSet set, Situation situation, RecoveryMode mode)
    {
        var following = Followed(set, parsed.GetValue(Following));
        var context = EventContext.Of(situation, following);
        var (disruption, locate) = new EventFlags(parsed, context).Read(parsed.GetValue(Events));
        if (disruption.Events.Any(happening => happening is RoadChanged { Mode: null })
            && context.Roster is [_, ..] && context.Roster.TrueForAll(team => team.Mode is not null))
            Screen.Tell("warning: Every team has a mode, so a road concerns it only if you name that (--road-mode).");

        var roads = RoadsOf(parsed, set.Mission);
        if (disruption.Events.Any(happening => happening is RoadBlocked) && roads() is { } network)
            disruption = network.Named(disruption, situation);
        var logbook = new Logbook(set, situation, following) { Roads = roads };
        var words = ReportWords.Next(set, disruption);
        try
        {
            if (Repeats.Of(set, disruption) is { } earlier)
            {
                Screen.Tell($"note: {words.Repeats(earlier)}");
                return logbook.Keep(earlier);
            }
            var entered = words.Wording(() => logbook.Enter(disruption, mode));
            if (LoggedReport.In(set.Log).LastOrDefault() is { } last && disruption.At < last.Disruption.At)
                Screen.Tell($"note: This is a late report. It counts from {words.Clock.Short(disruption.At)}, "
                    + $"before {words.Name(last)}.");
            foreach (var clash in entered.Clashes)
                Screen.Tell($"{(clash.Kind == ClashKind.NoCrew ? "warning" : "note")}: {words.Of(clash)}");
            if (disruption.Events.Any(happening => happening is RoadBlocked or RoadReopened))
                TellOfRoads(entered);
            return entered;
        }
        catch (InputException bad)
        {
            var ofPlans = bad.Errors.ToLookup(error => error.Path is "following" or "log");
            string input = parsed.GetRequiredValue(Flag.Plans);
            throw new InputException(
                [.. ofPlans[true].Select(error => error with { File = input }), .. locate(ofPlans[false])]);
        }
    }

    private static void TellOfRoads(Amendment entered)
    {
        var rerouting = entered.Set.Log.Last(entry => entry.Report == entered.Report.Number).Rerouting!;
        int legs = rerouting.Legs.Sum(mode => mode.From.Count);
        Screen.Tell(legs == 0
            ? "note: This changes no way between the mission's places."
            : $"note: This changes {Wording.Count(legs, "way")} between the mission's places.");
        if (entered.Set.Mission.Roads is null)
            Screen.Tell("warning: The mission was not planned on roads. From now on, all its times come from these.");
        if (CutOff.Stranded(entered.Situation) is [_, ..] stranded)
            Screen.Tell($"warning: No way back to base for {Remarks.Some(stranded)}.");
        foreach (var sites in CutOff.In(entered.Situation).GroupBy(it => string.Join(", ", it.Modes), it => it.Place))
            Screen.Tell($"warning: Cut off ({sites.Key}): {Remarks.Some([.. sites])}.");
    }

    private static Amendment Withdrawal(ParseResult parsed, PlanSet set, Situation situation)
    {
        if (EventFlags.All.Append(Events).Append(Mode)
            .FirstOrDefault(flag => parsed.GetResult(flag) is { Implicit: false }) is { } extra)
            throw new InputException(extra.Name, $"This does not go with {Withdraw.Name}, which takes back the last "
                + "report. Withdraw that first, and then make the new one.");
        var last = LoggedReport.Newest(set)
            ?? throw new InputException(Withdraw.Name, "This plan set holds no report that could be withdrawn.");
        var following = Followed(set, parsed.GetValue(Following));
        var logbook = new Logbook(set, situation, following) { Roads = RoadsOf(parsed, set.Mission) };
        try
        {
            return new ReportWords(set, last.Number).Wording(() => logbook.Withdraw(last.Number));
        }
        catch (InputException bad)
        {
            throw new InputException([.. bad.Errors.Select(error => error with { Path = Withdraw.Name })]);
        }
    }

    /// <summary>They are opened only if an event needs them.</summary>
    private static Func<IRoadNetwork?> RoadsOf(ParseResult parsed, Mission mission)
    {
        var roads = new Lazy<IRoadNetwork?>(() => RoadFlags.RegionOf(parsed, mission));
        return () => roads.Value;
    }

    private static Plan Followed(PlanSet set, string? choice) => choice is not null
        ? set.Find(choice)
        : set.Plans.FirstOrDefault(plan => plan.Labels.Contains(PlanLabels.LeastChange))
            ?? throw new InputException(Following.Name,
                "Say which plan the teams were following, by id or by label, as in '--following balanced'.");
}
