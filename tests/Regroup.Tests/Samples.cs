namespace Regroup.Tests;

/// <summary>Missions small enough to check by hand, and the way to the repository's own files.</summary>
internal static class Samples
{
    /// <summary>The worked example of docs/developer/model.md.</summary>
    public static Mission Valley { get; } = new()
    {
        Name = "Valley flood",
        Places = [new("base"), new("north"), new("ridge")],
        Travel = new TravelMatrix([[0, 10, 25], [10, 0, 20], [25, 20, 0]]),
        Teams =
        [
            new("T1") { Base = "base", Skills = Map(("urban", new Ability(5, 2, 4))) },
            new("T2") { Base = "base", Skills = Map(("urban", new Ability(3, 1, 2)), ("terrain", new Ability(4, 3, 5))) },
        ],
        Tasks =
        [
            new("A") { Place = "north", Work = Map(("urban", 120.0)), Prep = 5, MaxDuration = 60, MaxTeams = 2 },
            new("B") { Place = "ridge", Work = Map(("urban", 50.0), ("terrain", 80.0)), After = ["A"] },
        ],
    };

    public static Dictionary<string, T> Map<T>(params (string Key, T Value)[] entries) =>
        entries.ToDictionary(entry => entry.Key, entry => entry.Value);

    public static string InRepository(string relativePath)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Regroup.slnx")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run outside the repository.");
        return Path.Combine(folder.FullName, relativePath);
    }
}
