using System.Globalization;
using Regroup;
using Regroup.Cli;
using Regroup.Cli.Commands;
using Regroup.Cli.Terminal;

TimeBudget.Begin();

// Loading ICU is slow, and only Windows needs it, to know IANA time zones. This must precede any use of a culture.
if (!OperatingSystem.IsWindows())
    AppContext.SetSwitch("System.Globalization.Invariant", true);
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
Screen.UseUtf8();

var shell = new Shell(args);
if (WarmUp.Pays(shell.Arguments))
    WarmUp.Begin(shell.Arguments[0]);
var root = CommandTree.For(shell);
// A file's name may begin with "@", so there are no response files.
var parsed = root.Parse(shell.Arguments, new() { ResponseFileTokenReplacer = null });

try
{
    if (parsed.Errors.Count == 0)
        return parsed.Invoke(new() { EnableDefaultExceptionHandler = false });
    Refuse([.. parsed.Errors.Select(error => new InputError("", error.Message))]);
    var command = parsed.CommandResult.Command;
    if (command == root)
        Screen.IfPossible(() => root.Parse("--help").Invoke(new() { Output = Console.Error }));
    else
        Screen.Tell($"For usage: {shell.Command(command.Name, "--help")}");
}
catch (InputException bad)
{
    Refuse(bad.Errors);
}
catch (Exception failure) when (Screen.IsStreamFailure(failure))
{
    Refuse([new("", failure.Message)]);
}
catch (Exception defect)
{
    Refuse([new("", $"Regroup itself failed, with {defect.GetType().Name}: {defect.Message}")]);
}
return (int)ExitCode.Refused;

void Refuse(IReadOnlyList<InputError> errors)
{
    foreach (var error in errors)
        Screen.Tell($"error: {error}");
    if (shell.Arguments.Contains(ReportingCommand.JsonFlag))
        Screen.IfPossible(() => JsonReport.Errors(errors));
}

/// <summary>Declared, because ASP.NET Core's generator would make it public.</summary>
internal sealed partial class Program;
