namespace Regroup.Server;

/// <summary>Takes the example through a disruption, so that the first real one need not wait for the JIT.</summary>
internal static class WarmUp
{
    public static void Begin() => new Thread(Run) { IsBackground = true }.Start();

    /// <summary>The mission that was changed last is the one whose roads may be closed next.</summary>
    public static void BeginRoads(Missions missions, RoadShelf shelf) => Task.Run(() =>
    {
        // A failure here is dropped with the task. A request that needs the roads meets it again, and tells of it.
        if (missions.All() is [var last, ..] && missions.Given(last.Id) is { Roads: not null } mission)
            shelf.RegionOf(mission);
    });

    private static void Run()
    {
        try
        {
            var mission = Drafting.FromJson(Embedded.Example).Mission;
            var set = Planner.Solve(mission, new() { Evaluations = 2000, Threads = 1, MaxPlans = 5 });
            var incoming = new IncomingDisruption(Embedded.ExampleEvents, key: null, mission);
            var repaired = Replayed.Repaired(incoming.Enter(Replayed.Of(set), set.Plans[0]), incoming.Search);
            PackedPlanSet.Of(repaired.Set);
            Wire.Serialize(Overview.Of(repaired));
            Wire.Serialize(PlanViews.Of(repaired, repaired.Set.Plans[0]));
        }
        catch (Exception failure) when (failure is InputException or UploadException)
        {
            // A computer without time zones cannot read the example, but can still serve.
        }
    }
}
