using System.CommandLine;
using System.Reflection;
using System.Text.Json.Nodes;
using Regroup.Cli;
using Regroup.Cli.Commands;
using Regroup.Cli.Completion;

namespace Regroup.Tests.Promises;

public sealed class PromiseTests
{
    [Theory]
    [InlineData("Regroup.Core")]
    [InlineData("Regroup.Formats")]
    [InlineData("Regroup.Research")]
    public void A_library_keeps_its_public_api(string library) =>
        Promise.Keep(library, LibraryFacts.Of(Assembly.Load(library)));

    [Theory]
    [InlineData("Regroup.Server")]
    [InlineData("regroup")]
    public void The_rest_has_no_public_type(string assembly) => Assert.Empty(Assembly.Load(assembly).ExportedTypes);

    [Fact]
    public void The_commands_keep_their_options_and_exit_codes() => Promise.Keep("commands",
    [
        .. CommandTree.Create(new([])).Subcommands.SelectMany(Facts),
        .. Enum.GetValues<ExitCode>().Select(code => $"exit code {(int)code}: {code}"),
    ]);

    [Fact]
    public void The_http_api_keeps_its_routes_parameters_and_fields() => Promise.Keep("http",
        HttpFacts.Of(JsonNode.Parse(File.ReadAllText(Samples.InRepository("schemas/openapi.json")))!));

    [Theory]
    [InlineData("a|a: x|a: y|b|b: z required", "")]
    [InlineData("a", "Gone or changed: a: x")]
    [InlineData("a|a: x|a: y required", "Newly required: a: y required")]
    public void An_addition_breaks_no_promise_unless_it_is_required(string present, string breach) =>
        Assert.Equal(breach, string.Concat(Promise.Breaches(["a", "a: x"], present.Split('|'))));

    private static IEnumerable<string> Facts(Command command)
    {
        string owner = $"regroup {command.Name}";
        yield return owner;
        foreach (var (index, word) in command.Arguments.Index())
            yield return $"{owner}: argument {index + 1} {word.Name}{Need(word.Arity.MinimumNumberOfValues > 0)}";
        foreach (var option in command.Options.Where(option => !option.Hidden))
        {
            string takes = option.Arity.MaximumNumberOfValues switch { 0 => "", 1 => " VALUE", _ => " VALUE..." };
            yield return $"{owner}: {option.Name}{takes}{Need(option.Required)}";
            foreach (string alias in option.Aliases)
                yield return $"{owner}: {option.Name} as {alias}";
            foreach (string choice in Suggestions.ChoicesOf(option))
                yield return $"{owner}: {option.Name} {choice}";
        }
    }

    private static string Need(bool isRequired) => isRequired ? " required" : "";
}
