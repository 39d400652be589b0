using System.CommandLine;

namespace Regroup.Cli.Commands;

/// <summary>A command with a result for people, or with <c>--json</c> for programs.</summary>
internal abstract class ReportingCommand : Command
{
    public const string JsonFlag = "--json";

    private readonly Option<bool> json = new(JsonFlag)
    {
        Description = "Print the result as JSON.",
        Arity = ArgumentArity.Zero,
    };

    protected ReportingCommand(string name, string description, params Symbol[] symbols) : base(name, description)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Argument argument)
                Add(argument);
            else
                Add((Option)symbol);
        }
        Add(json);
        SetAction(parsed => (int)Run(parsed, parsed.GetValue(json)));
    }

    /// <exception cref="InputException">Ends the command with <see cref="ExitCode.Refused"/>.</exception>
    protected abstract ExitCode Run(ParseResult parsed, bool asJson);
}
