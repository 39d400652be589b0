using System.Reflection;
using System.Runtime.CompilerServices;
using Regroup.Formats;
using Regroup.Search;

namespace Regroup.Cli;

/// <summary>
/// Plans a toy mission on an idle core while the input is read, and throws the result away. Not all code can be
/// compiled ahead of time: the search's hot loops are fitted to this machine's vector instructions on first use, and so
/// are many generics. In a run of one second, that would take a large part of the time.
/// </summary>
internal static class Rehearsal
{
    /// <summary>Only a search against the clock gains. This is asked before the arguments are parsed.</summary>
    public static bool Pays(string[] arguments) => arguments is ["solve" or "replan", ..]
        && Environment.ProcessorCount > 1
        && arguments.AsSpan().IndexOfAny("--evaluations", "--help", "-h") < 0
        && arguments.AsSpan().IndexOf(["--time-limit", "0"]) < 0;

    public static void Begin() => new Thread(Run) { IsBackground = true }.Start();

    private static void Run()
    {
        // The tables of fields are needed first: as soon as the arguments are parsed.
        RuntimeHelpers.RunClassConstructor(typeof(PlanSetJson).TypeHandle);
        CompileHotLoops();
        PlanAToy();
    }

    /// <summary>The real search needs these before the toy's search would reach them.</summary>
    private static void CompileHotLoops()
    {
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        Type[] owners =
        [
            typeof(Annealer), typeof(Paths), typeof(CrewMoves), typeof(LiftedJob), typeof(Scout), typeof(Trades),
            typeof(OrderMoves), typeof(Draft), typeof(Archive), typeof(SubsetSelection),
        ];
        foreach (var method in owners.SelectMany(owner => owner.GetMethods(Any)))
        {
            if (method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization))
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }

    private static void PlanAToy()
    {
        var (teams, tasks) = (new Team[6], new MissionTask[10]);
        for (int i = 0; i < teams.Length; i++)
        {
            var skills =
                new Dictionary<string, Ability> { ["a"] = new(1 + i, 1 + i * i), ["b"] = new(9 - i, 2, 1 + i) };
            teams[i] = new Team("T" + i) { Base = "P", Skills = skills };
        }
        for (int i = 0; i < tasks.Length; i++)
        {
            var work = new Dictionary<string, double> { ["a"] = 50 + i, ["b"] = 90 };
            tasks[i] = new MissionTask("J" + i) { Place = "Q", Work = work, MaxTeams = 3, After = i > 7 ? ["J0"] : [] };
        }
        var mission = new Mission
        {
            Places = [new("P"), new("Q")],
            Travel = new TravelMatrix([[0, 5], [5, 0]]),
            Teams = teams,
            Tasks = tasks,
        };
        PlanSetFile.Write(Stream.Null, Planner.Solve(mission, new() { Evaluations = 2000, Threads = 1, MaxPlans = 5 }));
    }
}
