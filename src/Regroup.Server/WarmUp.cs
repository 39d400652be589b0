using System.Text;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Takes the example through a disruption, so that the first real one does not wait for the compiler.</summary>
internal static class WarmUp
{
    public static void Begin() => new Thread(Run) { IsBackground = true }.Start();

    private static void Run()
    {
        var mission = MissionFile.Parse(Encoding.UTF8.GetString(Embedded.Example));
        var set = Planner.Solve(mission, new() { Evaluations = 2000, Threads = 1, MaxPlans = 5 });
        set = Shelf.Parse(Shelf.Bytes(set));
        var repaired = new Dispatch(Embedded.ExampleEvents, key: null, mission).Repair(set, set.Plans[0], whenValid: () => { });
        Wire.Serialize(Overview.Of(repaired));
        Wire.Serialize(PlanViews.Of(repaired, repaired.Plans[0]));
    }
}
