using System.CommandLine;
using System.Runtime.CompilerServices;
using Regroup.Cli.Terminal;
using Regroup.Research;

namespace Regroup.Cli.Commands;

/// <summary>The options of every command that searches.</summary>
internal static class SearchFlags
{
    private const double MostSeconds = 1_000_000;

    private static readonly SearchOptions Defaults = new();

    private static readonly (string, Objective)[] ObjectiveNames =
    [
        ("makespan", Objective.Makespan), ("cost", Objective.Cost), ("quality", Objective.Quality),
        ("wait", Objective.Wait),
    ];

    private static readonly Option<string> TimeLimit = Flag.Of("--time-limit", "SECONDS",
        "Wall time of the whole command, such as 1.5. 0 builds or repairs plans with no search. Default: 10.");

    private static readonly Option<string> Evaluations = Flag.Of("--evaluations", "N",
        "Stop by count instead of by time. One seed then gives the same plans on any number of threads.");

    private static readonly Option<string> Seed = Flag.Of("--seed", "N", "Starts the random numbers. Default: 1.");

    private static readonly Option<string> Threads = Flag.Of("--threads", "N",
        "Threads to search on. Default: all cores.");

    private static readonly Option<string> MaxPlans = Flag.Of("--max-plans", "N",
        "Keep the best spread of at most this many plans. Default: 100.");

    private static readonly Option<string> Objectives = Flag.Of("--objectives", "LIST",
        "What to trade off: any of makespan (or wait), cost and quality. Default: the mission's own, or those three.");

    private static readonly Option<string> Algorithm = Flag.Of("--algorithm", "NAME",
        "regroup, or the published ppls, ppls-wn, ppls-lenient, emois, moiwo or motla. Default: regroup.");

    private static readonly Option<string[]> Set = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "A parameter of a published method, as in population=100. Repeat it to set several.",
    };

    public static Option[] All => [TimeLimit, Evaluations, Seed, Threads, MaxPlans, Objectives, Algorithm, Set];

    /// <exception cref="InputException">Names every option with a bad value.</exception>
    public static SearchOptions Read(ParseResult parsed)
    {
        var values = new FlagReader(parsed);
        var options = new SearchOptions
        {
            TimeLimit = values.Number(TimeLimit, 0, MostSeconds) is { } seconds
                ? TimeSpan.FromSeconds(seconds)
                : Defaults.TimeLimit,
            Evaluations = values.Number(Evaluations, 0, long.MaxValue),
            Seed = values.Number(Seed, int.MinValue, int.MaxValue) ?? Defaults.Seed,
            Threads = values.Number(Threads, 1, SearchOptions.MostThreads) ?? Defaults.Threads,
            MaxPlans = values.Number(MaxPlans, 1, int.MaxValue) ?? Defaults.MaxPlans,
        };
        if (values.Choices(Objectives, ObjectiveNames) is { } objectives)
            options = options with { Objectives = objectives };
        if (options.Objectives.Contains(Objective.Wait) && options.Objectives.Contains(Objective.Makespan))
            values.Refuse(Objectives, "The wait stands in place of the makespan. Name one of the two.");
        // A default run does not even load the published methods.
        if (parsed.GetResult(Algorithm) is not null || parsed.GetResult(Set) is not null)
            options = options with { Algorithm = ReadAlgorithm(parsed, values) };
        values.ThrowIfBad();
        if (options.Evaluations is not null && parsed.GetValue(TimeLimit) is not null)
            Screen.Tell("note: --time-limit is ignored, since --evaluations decides when to stop.");
        return options;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Algorithm? ReadAlgorithm(ParseResult parsed, FlagReader values)
    {
        string[][] settings = Array.ConvertAll(parsed.GetValue(Set) ?? [], setting => setting.Split('=', 2));
        List<InputError> errors = [.. settings.Where(parts => parts.Length < 2).Select(parts =>
            new InputError(Set.Name, $"'{parts[0]}' has no value. Write NAME=VALUE, as in population=100."))];
        try
        {
            var algorithm = Methods.Find(parsed.GetValue(Algorithm) ?? Methods.Default).Create(
                settings.Where(parts => parts.Length == 2).Select(parts => KeyValuePair.Create(parts[0], parts[1])));
            if (errors.Count == 0)
                return algorithm;
        }
        catch (InputException bad)
        {
            errors.AddRange(bad.Errors.Select(error =>
                error with { Path = error.Path == Methods.NamePath ? Algorithm.Name : $"{Set.Name} {error.Path}" }));
        }
        values.Refuse(errors);
        return null;
    }
}
