namespace Regroup.Tests.Planning;

internal static class Seeds
{
    /// <summary>Checks a property for the seeds from 1, and fails with the seeds that break it.</summary>
    public static void ForEach(int count, Action<int> property)
    {
        List<string> failures = [];
        for (int seed = 1; seed <= count; seed++)
        {
            if (Record.Exception(() => property(seed)) is { } failure)
                failures.Add($"Seed {seed}: {(failures.Count == 0 ? failure.ToString() : failure.Message)}");
        }
        Assert.True(failures.Count == 0, $"{failures.Count} of {count} fail.\n{string.Join('\n', failures.Take(10))}");
    }

    /// <summary>A first plan set, and then one after each of some disruptions in a row.</summary>
    public static IEnumerable<PlanSet> Chain(this RandomMissions random, int disruptions, SearchOptions options)
    {
        var set = Planner.Solve(random.NextMission(), options);
        yield return set;
        for (int i = 0; i < disruptions; i++)
        {
            var (following, disruption, mode) = random.NextDisruption(set);
            yield return set = Planner.Replan(set, following, disruption, mode, options);
        }
    }
}
