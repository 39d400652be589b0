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

    /// <summary>For a property that says nothing of some seeds. It would pass unseen if it applied to none.</summary>
    /// <param name="property">Returns whether it applied.</param>
    public static void ForSome(int count, int atLeast, Func<int, bool> property)
    {
        int applied = 0;
        ForEach(count, seed => applied += property(seed) ? 1 : 0);
        Assert.True(applied >= atLeast, $"The property applies to only {applied} of {count} seeds.");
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
