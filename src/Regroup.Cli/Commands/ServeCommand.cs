using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Server;

namespace Regroup.Cli.Commands;

internal sealed class ServeCommand : Command
{
    private const string UsualUrl = "http://127.0.0.1:7340", TokenVariable = "REGROUP_TOKEN";

    private static readonly Option<string>
        Urls = Flag.Of("--urls", "URL", $"Where to listen; several with ';' between. Default: {UsualUrl}."),
        Data = Flag.Of("--data", "FOLDER", "Where missions are kept. Default: 'regroup' in your application data."),
        Token = Flag.Of("--token", "TOKEN",
            $"What requests must show. Default: {TokenVariable}, or else a random one if others can connect."),
        Tiles = Flag.Of("--tiles", "URL", "A tile server for the map, with {z}, {x} and {y}. Default: none.");

    public ServeCommand() : base("serve", "Run the command post: the console in a browser, and the HTTP API.")
    {
        foreach (var option in (Option[])[Urls, Data, Token, Tiles])
            Add(option);
        SetAction(Run);
    }

    private static int Run(ParseResult parsed)
    {
        string applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        var options = new ServerOptions(
            parsed.GetValue(Urls) ?? UsualUrl,
            parsed.GetValue(Data) ?? Path.Join(applicationData, "regroup"),
            parsed.GetValue(Token) ?? (Environment.GetEnvironmentVariable(TokenVariable) is [_, ..] set ? set : null),
            parsed.GetValue(Tiles));
        CommandPost.Run(options, Console.Out.WriteLine, Screen.Tell);
        return (int)ExitCode.Done;
    }
}
