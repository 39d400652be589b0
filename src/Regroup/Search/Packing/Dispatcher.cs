namespace Regroup.Search;

/// <summary>Turns a packing into a solution, by naming its teams. One per thread.</summary>
internal sealed class Dispatcher(Pools pools)
{
    private readonly Job[] jobs = pools.Problem.Jobs;
    private readonly Allocator allocator = new(pools.Problem.MostNeeds);
    private readonly Decoder decoder = new(pools.Problem);

    /// <param name="packing">One that runs forward. It is left in the order of its starts.</param>
    /// <param name="isOnTime">
    /// Whether the teams can keep the packing's times. They may fail to where a detour is a short cut.
    /// </param>
    public Solution Name(Packing packing, out bool isOnTime)
    {
        packing.SortByStart();
        var relays = Array.ConvertAll(pools.All, pool => new Relay(pool, pools.Problem));
        foreach (int job in packing.Order)
        {
            allocator.TryMeet(pools.Loads[job].Demands, packing.Uses[job], ulong.MaxValue);
            for (int need = 0; need < jobs[job].Needs.Length; need++)
            {
                for (int pool = 0; pool < relays.Length; pool++)
                {
                    for (int count = allocator.Drawn(need, pool); count > 0; count--)
                        relays[pool].Add(jobs[job], need, packing.Start[job], packing.Finish[job]);
                }
            }
        }
        var crews = Array.ConvertAll(jobs, _ => new List<Seat>());
        foreach (var relay in relays)
            relay.Fill(crews);
        isOnTime = Array.TrueForAll(relays, relay => relay.IsOnTime);
        return decoder.Evaluate([.. packing.Order], Array.ConvertAll(crews, crew => crew.ToArray()));
    }
}
