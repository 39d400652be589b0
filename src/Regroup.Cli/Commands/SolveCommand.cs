using System.CommandLine;
using Regroup.Cli.Terminal;

namespace Regroup.Cli.Commands;

internal sealed class SolveCommand(Shell shell) : ReportingCommand(
    "solve", "Plan a mission.", [Flag.Mission, Output, .. LimitFlags.All, .. SearchFlags.All, .. MissionFlags.All])
{
    private static readonly Option<string> Output =
        Flag.Output("Where to write the plans. Default: a new file in this folder, named after the mission's.");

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
        var objectives = options.NamesObjectives ? options.Objectives : mission.Objectives ?? options.Objectives;
        if (!objectives.Contains(Objective.Wait) && mission.Tasks.DistinctBy(task => task.Priority).Count() > 1)
            Screen.Tell("note: Tasks differ in priority. --objectives wait,cost,quality puts urgent ones first.");

        return new PlanningRun(shell, options, output, asJson).Run(mission, logged: 0,
            (timed, progress, stop) => Planner.Solve(mission, timed, progress, stop));
    }
}
