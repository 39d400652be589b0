using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class SolveCommand(Shell shell) : ReportingCommand(
    "solve", "Plan a mission.", [Flag.Mission, Output, .. LimitFlags.All, .. SearchFlags.All, .. MissionFlags.All])
{
    private const string ByWait = " --objectives wait,cost,quality puts urgent ones first.";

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
        if (mission.Tasks.DistinctBy(task => task.Priority).Count() > 1)
        {
            Screen.Tell("note: A higher priority is more urgent, so none is more urgent than "
                + $"'{mission.Tasks.MaxBy(task => task.Priority)!.Id}'."
                + (objectives.Contains(Objective.Wait) ? "" : ByWait));
        }
        WarnOfIdleTeams(mission);

        return new PlanningRun(shell, options, output, asJson).Run(mission, logged: 0,
            (timed, progress, stop) => Planner.Solve(mission, timed, progress, stop));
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
