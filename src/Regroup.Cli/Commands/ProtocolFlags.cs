using System.CommandLine;
using Regroup.Research;

namespace Regroup.Cli.Commands;

/// <summary>The options that choose an experiment's protocol: a preset, and what overrides it.</summary>
internal static class ProtocolFlags
{
    private const double MostSeconds = 86_400;

    private static readonly Option<string> Preset = Flag.Of("--preset", "quick|paper",
        "quick takes a few minutes. paper is all ten instances, 10 runs of 60 s: about a day. Default: quick.");

    private static readonly Option<string> Instances =
        Flag.Of("--instances", "LIST", "Any of paper-1 to paper-10. Default: the preset's.");

    private static readonly Option<string> Modes = Flag.Of("--modes", "LIST", "repeat, resume or both. Default: both.");

    private static readonly Option<string> MethodList =
        Flag.Of("--methods", "LIST", "Any that solve's --algorithm takes. Default: all.");

    private static readonly Option<string> Runs =
        Flag.Of("--runs", "N", "Runs of each method, instance and mode. Default: the preset's.");

    private static readonly Option<string> TimeLimit =
        Flag.Of("--time-limit", "SECONDS", "Wall time of each run. Default: the preset's.");

    private static readonly Option<string> Evaluations =
        Flag.Of("--evaluations", "N", "Stop each run by count instead, which repeats exactly but is not equal time.");

    private static readonly Option<string> Seed = Flag.Of("--seed", "N", "Of the missions and the runs. Default: 1.");

    private static readonly Option<string> Threads = Flag.Of("--threads", "N", "For each run. Default: all cores.");

    private static readonly Option<string> MaxPlans = Flag.Of("--max-plans", "N", "Kept of each run. Default: 500.");

    private static readonly Option<string> Start = Flag.Of("--start", "METHOD",
        "What makes the front before the disruption. Default: pooled, the best plans of the paper's four methods.");

    private static readonly Option<string[]> Set = new("--set")
    {
        HelpName = "METHOD.NAME=VALUE",
        Description = "A parameter of a method, as in ppls.beta=0.95. Repeat it to set several.",
    };

    private static readonly Option<string> Tune =
        Flag.Of("--tune", "METHOD", "Instead of comparing methods, try this one's parameters by Taguchi's method.");

    public static Option[] All =>
        [Preset, Instances, Modes, MethodList, Runs, TimeLimit, Evaluations, Seed, Threads, MaxPlans, Start, Set, Tune];

    /// <exception cref="InputException">Names every option with a bad value.</exception>
    public static (Protocol Protocol, Tuning? Tuning) Read(ParseResult parsed)
    {
        static (string, string)[] Named(IEnumerable<string> names) => [.. names.Select(name => (name, name))];

        var values = new FlagReader(parsed);
        var preset = values.Choice(Preset, [("quick", Protocol.Quick), ("paper", Protocol.Paper)]);
        var instances = values.Choices(Instances, [.. Generator.Presets.Select(each => (each.Name, each))]);
        var modes = values.Choices(Modes, [("repeat", RecoveryMode.Repeat), ("resume", RecoveryMode.Resume)]);
        string[] methods = values.Choices(MethodList, Named(Methods.Names)) ?? preset.Names;
        string tuned = values.Choice(Tune, Named(Methods.Names.Where(name => Methods.ParametersOf(name).Count > 0)));
        var protocol = preset with
        {
            Instances = [.. Generator.Presets.Intersect(instances ?? preset.Instances)],
            Modes = [.. preset.Modes.Intersect(modes ?? preset.Modes)],
            Runs = values.Number(Runs, 1, Protocol.MostRuns) ?? preset.Runs,
            Start = values.Choice(Start, Named([Protocol.PooledStart, .. Methods.Names])),
            Search = preset.Search with
            {
                TimeLimit = values.Number(TimeLimit, 0, MostSeconds) is { } seconds
                    ? TimeSpan.FromSeconds(seconds)
                    : preset.Search.TimeLimit,
                Evaluations = values.Number(Evaluations, 0, long.MaxValue),
                Seed = values.Number(Seed, int.MinValue, int.MaxValue) ?? preset.Search.Seed,
                Threads = values.Number(Threads, 1, SearchOptions.MostThreads) ?? preset.Search.Threads,
                MaxPlans = values.Number(MaxPlans, 1, int.MaxValue) ?? preset.Search.MaxPlans,
            },
        };

        List<InputError> errors = [];
        void RefuseBoth(Option one, Option other)
        {
            if (parsed.GetResult(one) is not null && parsed.GetResult(other) is not null)
                errors.Add(new(one.Name, $"It does not go with {other.Name}. Leave one of them out."));
        }

        RefuseBoth(Evaluations, TimeLimit);
        RefuseBoth(Tune, MethodList);
        RefuseBoth(Tune, Set);
        var entrants = Entrants(methods, parsed.GetValue(Set) ?? [], errors);
        Collect(values.ThrowIfBad, errors, error => error);
        if (errors.Count > 0)
            throw new InputException(errors);

        var tuning = parsed.GetValue(Tune) is null ? null : new Tuning(tuned);
        return (protocol with { Entrants = tuning?.Trials ?? entrants }, tuning);
    }

    /// <summary>The options as given, with the threads, so that any machine reads the same protocol.</summary>
    public static string[] Given(ParseResult parsed, Protocol protocol) =>
    [
        .. from option in All
           where option != Threads
           from token in parsed.GetResult(option)?.Tokens ?? []
           select $"{option.Name}={token.Value}",
        $"{Threads.Name}={protocol.Search.Threads}",
    ];

    private static List<Entrant> Entrants(string[] methods, string[] settings, List<InputError> errors)
    {
        var given = methods.Distinct().ToDictionary(
            method => method, _ => new List<KeyValuePair<string, string>>(), StringComparer.OrdinalIgnoreCase);
        foreach (string setting in settings)
        {
            if (setting.Split('=') is [var name, var value] && name.Trim().Split('.') is [var method, var parameter]
                && given.TryGetValue(method, out var list))
                list.Add(new(parameter, value));
            else
                errors.Add(new(Set.Name, $"'{setting}' is not METHOD.NAME=VALUE for a method that runs."));
        }

        List<Entrant> entrants = [];
        foreach (var (method, list) in given)
        {
            Collect(() => entrants.Add(new(method, method, Methods.Find(method).Create(list))), errors,
                error => error with { Path = $"{Set.Name} {method}.{error.Path}" });
        }
        return entrants;
    }

    private static void Collect(Action action, List<InputError> errors, Func<InputError, InputError> placed)
    {
        try
        {
            action();
        }
        catch (InputException bad)
        {
            errors.AddRange(bad.Errors.Select(placed));
        }
    }
}
