using System.Runtime.CompilerServices;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli;

/// <summary>
/// Plans a toy mission on an idle core while the input is read, and throws the result away. Not all code can be
/// compiled ahead of time, as many generics cannot, and every type must be loaded. In a run of one second, that would
/// take a large part of the time.
/// </summary>
internal static class WarmUp
{
    /// <summary>Set once the mission is known to be searched by its routes, so that the toy is too.</summary>
    private static volatile bool goesByRoutes;

    /// <summary>A search gains only against the clock. This is asked before the arguments are parsed.</summary>
    public static bool Pays(string[] arguments) => arguments is ["solve" or "replan" or "stress", ..]
        && Environment.ProcessorCount > 1
        && arguments.AsSpan().IndexOfAny("--evaluations", "--help", "-h") < 0
        && arguments.AsSpan().IndexOf(["--time-limit", "0"]) < 0;

    public static void Begin(string command) => new Thread(() => Run(command)) { IsBackground = true }.Start();

    /// <summary>Spares what this mission is unlikely to need. A wrong guess only costs time.</summary>
    public static void Expect(Mission mission) => goesByRoutes = mission.Objectives?.Contains(Objective.Wait) is true
        || mission.Teams.Any(team => team.Shifts.Count + team.Rests.Count > 0);

    private static void Run(string command)
    {
        // The tables of fields are needed first: as soon as the arguments are parsed.
        RuntimeHelpers.RunClassConstructor(typeof(PlanSetJson).TypeHandle);
        var brief = new SearchOptions { Evaluations = 600, Threads = 1, MaxPlans = 4 };
        if (command == "stress")
        {
            var plans = Planner.Solve(Toy(hasShifts: false), brief with { Evaluations = 0 });
            Advisor.Stress(plans, plans.Plans[0], new() { Scenarios = 1, MaxLosses = 1, Threads = 1 });
            return;
        }
        var set = Planner.Solve(Toy(goesByRoutes), brief);
        if (command == "replan")
            set = Planner.Replan(set, set.Plans[0], new(10, [new TeamDown("T0")]), options: brief);
        PlanSetFile.Write(Stream.Null, set);
        new Overview(set, new Page(TextWriter.Null, width: 80)).WriteSummary();
    }

    private static Mission Toy(bool hasShifts)
    {
        int most = hasShifts ? 2 : 3;
        Window[] shifts = hasShifts ? [new(0, 60) { Every = 100 }] : [];
        var (teams, tasks) = (new Team[6], new MissionTask[10]);
        for (int i = 0; i < teams.Length; i++)
        {
            var skills =
                new Dictionary<string, Ability> { ["a"] = new(1 + i, 1 + i * i), ["b"] = new(9 - i, 2, 1 + i) };
            teams[i] = new Team("T" + i) { Base = "P", Skills = skills, Shifts = shifts };
        }
        for (int i = 0; i < tasks.Length; i++)
        {
            var work = new Dictionary<string, double> { ["a"] = 50 + i, ["b"] = 90 };
            string[] after = i > 7 ? ["J0"] : [];
            tasks[i] = new MissionTask("J" + i) { Place = "Q", Work = work, MaxTeams = most, After = after };
        }
        return new Mission
        {
            Places = [new("P"), new("Q")],
            Travel = new TravelMatrix([[0, 5], [5, 0]]),
            Teams = teams,
            Tasks = tasks,
        };
    }
}
