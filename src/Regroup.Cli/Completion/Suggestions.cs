using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Parsing;
using Regroup.Cli.Views;
using Regroup.Formats;
using Regroup.Research;

namespace Regroup.Cli.Completion;

/// <summary>What may be typed next. Where there is nothing to suggest, the shell offers file names.</summary>
internal static class Suggestions
{
    /// <param name="line">From the program's name to the cursor.</param>
    public static IEnumerable<string> For(Command root, string line)
    {
        int start = line.LastIndexOf(' ') + 1;
        string typed = line[start..];
        string[] before = [.. CommandLineParser.SplitCommandLine(line[..start]).Skip(1)];
        var command = root.Parse(before, new() { ResponseFileTokenReplacer = null }).CommandResult.Command;

        var words = command.Options.FirstOrDefault(option => Awaits(option, before)) is { } open
            ? Values(open, typed)
            : command.GetCompletions(CompletionContext.Empty).Select(item => item.Label).Where(word =>
                typed.StartsWith('-') ? word.StartsWith("--", StringComparison.Ordinal) : char.IsLetter(word[0]));
        return words.Where(word => word.StartsWith(typed, StringComparison.Ordinal)).Distinct();
    }

    /// <summary>Not declared with the options, since every start would then load the published methods.</summary>
    public static IEnumerable<string> ChoicesOf(Option option) => (option.Name, option.HelpName) switch
    {
        (_, { } name) when name.Contains('|') => name.Split('|').SelectMany(part => part == "PLAN" ? Labels : [part]),
        (_, "PLAN") => Labels,
        ("--algorithm" or "--methods", _) => Methods.Names,
        ("--tune", _) => Methods.Names.Where(name => Methods.ParametersOf(name).Count > 0),
        ("--start", "METHOD") => [Protocol.PooledStart, .. Methods.Names],
        ("--preset" or "--instances", _) => Generator.Presets.Select(preset => preset.Name),
        ("--objectives", _) => Enum.GetValues<Objective>().Select(Wording.Name),
        ("--modes", _) => Enum.GetValues<RecoveryMode>().Select(Wording.Name),
        ("--unit", _) => MapOptions.Units.Select(unit => unit.Name),
        _ => [],
    };

    private static string[] Labels =>
        [PlanLabels.Balanced, PlanLabels.Fastest, PlanLabels.Cheapest, PlanLabels.BestQuality, PlanLabels.LeastChange];

    private static bool Awaits(Option option, string[] before) => option.Arity.MinimumNumberOfValues > 0
        && before is [.., var last] && (option.Name == last || option.Aliases.Contains(last));

    private static IEnumerable<string> Values(Option option, string typed)
    {
        string listed = option.HelpName == "LIST" ? typed[..(typed.LastIndexOf(',') + 1)] : "";
        return ChoicesOf(option).Except(listed.Split(',')).Select(choice => listed + choice);
    }
}
