using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class SolveCommand(Shell shell) : ReportingCommand(
    "solve", "Plan a mission.",
    [Flag.Mission, Output, Orders, Choice, .. LimitFlags.All, .. SearchFlags.All, .. MissionFlags.All])
{
    private static readonly Option<string> Output =
        Flag.Output("Where to write the plans. Default: a new file in this folder, named after the mission's.");

    private static readonly Option<string> Orders = Flag.Of("--orders", "FILE",
        $"Also write one plan's orders, as export does: {OrdersFile.Kinds}.");

    private static readonly Option<string> Choice =
        Flag.Of("--plan", "LABEL", "With --orders: balanced, fastest, cheapest or best-quality. Default: balanced.");

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var options = SearchFlags.Read(parsed);
        var input = MissionFlags.Read(parsed, needsTeams: true);
        var mission = input.Read();
        options = LimitFlags.Apply(parsed, options, mission, now: 0);
        string output = parsed.GetValue(Output)
            ?? OutputPath.ForPlans(Path.TrimEndingDirectorySeparator(Path.GetFullPath(input.Files[0])));
        foreach (string file in input.Files)
            OutputPath.Check(output, file);
        var orders = parsed.GetValue(Orders) is { } path ? new OrdersFile(parsed, path) : null;
        orders?.Check(output, input.Files);
        if (orders is null && parsed.GetValue(Choice) is not null)
            throw new InputException(Choice.Name, $"This goes with {Orders.Name}.");
        var objectives = options.NamedObjectives(mission) ?? options.Objectives;
        TellOfPriorities(mission, objectives.Contains(Objective.Wait));
        WarnOfIdleTeams(mission);

        return new PlanningRun(shell, options, output, asJson) { Orders = orders, Choice = parsed.GetValue(Choice) }
            .Run(mission, logged: 0, (timed, progress, stop) => Planner.Solve(mission, timed, progress, stop));
    }

    private static void TellOfPriorities(Mission mission, bool goesByWait)
    {
        double[] priorities = [.. mission.Tasks.Select(task => task.Priority).Distinct().Order()];
        // Most people who write 1, 2 and 3 mean 1 to go first. As a weight, 1 would be the usual value.
        bool mayBeRanks = priorities.Index().All(each => each.Item == each.Index + 1)
            && mission.Tasks.Count(task => task.Priority == 1)
            <= mission.Tasks.Count(task => task.Priority == priorities[^1]);
        if (priorities.Length < 2 || (goesByWait && !mayBeRanks))
            return;
        Screen.Tell("note: A higher priority is more urgent, so none is more urgent than "
            + $"'{mission.Tasks.MaxBy(task => task.Priority)!.Id}'."
            + (goesByWait ? "" : " --objectives wait,cost,quality puts urgent ones first."));
    }

    private static void WarnOfIdleTeams(Mission mission)
    {
        var needed = mission.Tasks.SelectMany(task => task.Work.Keys).ToHashSet();
        string[] idle =
            [.. mission.Teams.Where(team => !needed.Overlaps(team.Skills.Keys)).Select(team => $"'{team.Id}'")];
        if (idle.Length > 0 && needed.Count > 0)
            Screen.Tell($"warning: No task needs a skill of {Remarks.Some(idle)}. Check how the skills are spelt.");
    }
}
