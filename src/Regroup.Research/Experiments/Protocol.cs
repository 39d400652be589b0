using static System.FormattableString;

namespace Regroup.Research;

/// <summary>What an experiment runs: every entrant on every instance in every mode, several times.</summary>
internal sealed record Protocol
{
    /// <summary>The start that favours none of the paper's four methods: the best of all their plans.</summary>
    public const string PooledStart = "pooled";

    /// <summary>The exact test's work grows with the fourth power of the runs.</summary>
    public const int MostRuns = 50;

    /// <summary>About what the paper's methods make on two cores.</summary>
    private const int EvaluationsPerSecond = 200_000;

    public static Protocol Paper => new();

    public static Protocol Quick => new()
    {
        Instances = [Generator.Presets[0], Generator.Presets[4], Generator.Presets[9]],
        Runs = 5,
        Search = Paper.Search with { TimeLimit = TimeSpan.FromSeconds(0.5) },
    };

    public IReadOnlyList<Preset> Instances { get; init; } = Generator.Presets;

    public IReadOnlyList<RecoveryMode> Modes { get; init; } = [RecoveryMode.Repeat, RecoveryMode.Resume];

    public IReadOnlyList<Entrant> Entrants { get; init; } =
        [.. Methods.Names.Select(name => new Entrant(name, name, Methods.Create(name)))];

    public int Runs { get; init; } = 10;

    /// <summary>The same for every run, but for the algorithm and the seed.</summary>
    public SearchOptions Search { get; init; } = new() { TimeLimit = TimeSpan.FromSeconds(60), MaxPlans = 500 };

    /// <summary>The method that makes the front before the disruption, or <see cref="PooledStart"/>.</summary>
    public string Start { get; init; } = PooledStart;

    public string[] Names => [.. Entrants.Select(entrant => entrant.Name)];

    public Case[] Cases => [.. Instances.SelectMany(instance => Modes.Select(mode => new Case(instance, mode)))];

    public IReadOnlyList<string> Starters => Start == PooledStart ? Contest.PublishedMethods : [Start];

    /// <summary>The start is always made by count, so that every part, on any machine, makes the same one.</summary>
    public SearchOptions StartOptions => Search with
    {
        Evaluations = Search.Evaluations ?? (long)(Search.TimeLimit.TotalSeconds * EvaluationsPerSecond),
        MaxPlans = new SearchOptions().MaxPlans,
    };

    /// <summary>The methods take turns, so that a machine that slows down for a while slows them all.</summary>
    public IEnumerable<RunKey> Schedule =>
        from @case in Cases
        from run in Enumerable.Range(1, Runs)
        from entrant in Entrants
        select new RunKey(@case, entrant.Name, run);

    public string Budget => Search.Evaluations is { } count
        ? Invariant($"{count} evaluations")
        : Invariant($"{Search.TimeLimit.TotalSeconds} s");

    /// <summary>All that runs must share. Instances, modes, methods and runs can be added later.</summary>
    public Dictionary<string, string> Settings() => new(
        Entrants.Select(entrant => KeyValuePair.Create(entrant.Name, entrant.Algorithm?.ToString() ?? "no parameters")))
    {
        ["version"] = typeof(Protocol).Assembly.GetName().Version!.ToString(3),
        ["budget"] = Budget,
        ["--threads"] = Invariant($"{Search.Threads}"),
        ["--max-plans"] = Invariant($"{Search.MaxPlans}"),
        ["--seed"] = Invariant($"{Search.Seed}"),
        ["--start"] = Start,
    };

    /// <summary>Each method has seeds of its own, since the rank-sum test needs independent samples.</summary>
    public SearchOptions OptionsOf(RunKey key) => Search with
    {
        Algorithm = Entrants.First(entrant => entrant.Name == key.Method).Algorithm,
        Seed = key.Method.Aggregate(Search.Seed, (hash, letter) => 31 * hash + letter) * MostRuns + key.Run,
    };
}

/// <summary>A method with its parameters set.</summary>
/// <param name="Name">Fit for a file's name.</param>
internal sealed record Entrant(string Name, string Method, Algorithm? Algorithm);

internal sealed record Case(Preset Instance, RecoveryMode Mode)
{
    public int Tasks => Instance.Shape.Tasks;

    public string ModeName => Mode.ToString().ToLowerInvariant();
}

/// <param name="Run">Counted from 1.</param>
internal sealed record RunKey(Case Case, string Method, int Run)
{
    public string File => Path.Join(FolderOf(Case.Instance), $"{Case.ModeName}-{Method}-{Run}.json");

    public static string FolderOf(Preset instance) => Path.Join(instance.Name, "runs");
}
