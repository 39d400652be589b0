using System.CommandLine;
using Regroup.Atlas;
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
        Roads = Flag.Of("--roads", "FILE", "An OpenStreetMap extract (.osm.pbf), for the missions that lie in it."),
        Slowdown = Flag.Of("--slowdown", "FACTOR", "Multiplies the time on every road, for new missions. Default: 1."),
        Map = Flag.Of("--map", "FILE", "A PMTiles or MBTiles file for the map. Default: it is drawn from the extract."),
        Tiles = Flag.Of("--tiles", "URL", "A tile server for the map, with {z}, {x} and {y} or {-y}. Default: none."),
        Credit = Flag.Of("--tiles-attribution", "TEXT",
            "Whom the map credits. Default: OpenStreetMap for its servers, or else the server's name."),
        CertificateFile = Flag.Of("--certificate", "FILE", "A PFX or PEM file, for an https:// address in --urls."),
        KeyFile = Flag.Of("--certificate-key", "FILE", "The key of a PEM certificate, if it is in a file of its own."),
        PasswordFile = Flag.Of("--certificate-password-file", "FILE",
            $"Holds the password of the PFX or the key. Default: {Certificate.PasswordVariable}.");

    public ServeCommand() : base("serve", "Run the command post: the console in a browser, and the HTTP API.")
    {
        Option[] options =
            [Urls, Data, Token, Roads, Slowdown, Map, Tiles, Credit, CertificateFile, KeyFile, PasswordFile];
        foreach (var option in options)
            Add(option);
        SetAction(Run);
    }

    private static int Run(ParseResult parsed)
    {
        string applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        var flags = new FlagReader(parsed);
        double slowdown = flags.Number(Slowdown, Limits.Slowdown.Min, Limits.Slowdown.Max) ?? 1;
        flags.ThrowIfBad();
        if (parsed.GetValue(Map) is not null && parsed.GetValue(Tiles) is not null)
            throw new InputException("--map", "The map has one background. Leave out either --map or --tiles.");
        var options = new ServerOptions(
            parsed.GetValue(Urls) ?? UsualUrl,
            parsed.GetValue(Data) ?? Path.Join(applicationData, "regroup"),
            parsed.GetValue(Token) ?? (Environment.GetEnvironmentVariable(TokenVariable) is [_, ..] set ? set : null),
            parsed.GetValue(Tiles),
            new Certificate(parsed.GetValue(CertificateFile), parsed.GetValue(KeyFile), parsed.GetValue(PasswordFile),
                Environment.GetEnvironmentVariable(Certificate.PasswordVariable)),
            parsed.GetValue(Credit))
        {
            Roads = parsed.GetValue(Roads) is { } extract ? Extract.Open(extract) : null,
            Slowdown = slowdown,
            Map = parsed.GetValue(Map) is { } map ? TileFile.Open(map) : null,
        };
        CommandPost.Run(options, Console.Out.WriteLine, Screen.Tell);
        return (int)ExitCode.Done;
    }
}
