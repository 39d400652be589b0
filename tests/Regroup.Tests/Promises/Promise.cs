namespace Regroup.Tests.Promises;

/// <summary>A file of tests/promises. Each line is a fact, "owner" or "owner: part", that must stay true.</summary>
internal static class Promise
{
    public const string Folder = "tests/promises";

    public const string Refresh = "REGROUP_PROMISE";

    public static void Keep(string name, IEnumerable<string> facts)
    {
        string path = Samples.InRepository($"{Folder}/{name}.txt");
        string[] promised = File.ReadAllLines(path), present = [.. facts.Distinct().Order(StringComparer.Ordinal)];

        string[] breaches = Breaches(promised, present);
        Assert.True(breaches is [],
            $"This breaks a promise of {Folder}/{name}.txt. See docs/developer/library.md.\n"
            + string.Join('\n', breaches));

        if (Environment.GetEnvironmentVariable(Refresh) == "1")
            File.WriteAllText(path, string.Concat(present.Select(fact => $"{fact}\n")));
        else if (present.Except(promised).ToArray() is [_, ..] added)
            Assert.Fail($"To promise this too, run the tests with {Refresh}=1.\n{string.Join('\n', added)}");
    }

    /// <summary>What is gone, and what callers of something old would now have to supply.</summary>
    public static string[] Breaches(string[] promised, string[] present) =>
    [
        .. promised.Except(present).Select(fact => $"Gone or changed: {fact}"),
        .. from fact in present.Except(promised)
           where fact.Split(": ", 2) is [var owner, var part]
               && promised.Contains(owner) && part.Split(' ').Contains("required")
           select $"Newly required: {fact}",
    ];
}
