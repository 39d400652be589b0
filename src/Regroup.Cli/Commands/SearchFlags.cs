using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Research;

namespace Regroup.Cli.Commands;

/// <summary>The options of every command that searches.</summary>
internal static class SearchFlags
{
    private const double MostSeconds = 1_000_000;

    private static readonly SearchOptions Defaults = new();

    private static readonly (string, Algorithm?)[] Algorithms =
        [("regroup", null), ("ppls", new Ppls()), ("ppls-wn", new Ppls { NegativeCorrelation = false })];

    private static readonly (string, Objective)[] ObjectiveNames =
        [("makespan", Objective.Makespan), ("cost", Objective.Cost), ("quality", Objective.Quality)];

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
        "What to trade off: any of makespan,cost,quality. Default: all.");

    private static readonly Option<string> Algorithm = Flag.Of("--algorithm", "NAME",
        "regroup, or the published ppls or ppls-wn. Default: regroup.");

    public static Option[] All => [TimeLimit, Evaluations, Seed, Threads, MaxPlans, Objectives, Algorithm];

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
            Objectives = values.Choices(Objectives, ObjectiveNames) ?? Defaults.Objectives,
            Algorithm = values.Choice(Algorithm, Algorithms),
        };
        values.ThrowIfBad();
        if (options.Evaluations is not null && parsed.GetValue(TimeLimit) is not null)
            Screen.Tell("note: --time-limit is ignored, since --evaluations decides when to stop.");
        return options;
    }
}
