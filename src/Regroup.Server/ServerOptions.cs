using System.Net;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Regroup.Atlas;

namespace Regroup.Server;

/// <summary>How the server is to run. Errors name the flags of <c>regroup serve</c>.</summary>
internal sealed class ServerOptions
{
    public const int MostMegabytes = 32, MostBytes = MostMegabytes << 20;

    /// <exception cref="InputException">A value is not valid.</exception>
    public ServerOptions(
        string urls, string data, string? token, string? tiles, Certificate certificate, string? attribution = null)
    {
        List<InputError> errors = [];
        foreach (string url in urls.Split(';', StringSplitOptions.TrimEntries))
        {
            if (EndpointOf(url) is { } endpoint)
                Endpoints.Add((endpoint, url.StartsWith("https", StringComparison.OrdinalIgnoreCase)));
            else
                errors.Add(new("--urls", $"'{url}' is no address to listen on. Write http://, an IP address and a "
                    + "port: http://127.0.0.1:7340 for this computer alone, or http://0.0.0.0:7340 for others too."));
        }
        bool isHttps = Endpoints.Exists(endpoint => endpoint.IsHttps);
        if (isHttps && string.IsNullOrWhiteSpace(certificate.File))
            errors.Add(new("--certificate", "An https:// address needs a certificate. Name a PFX or PEM file."));
        else if (!isHttps && certificate.IsGiven && errors.Count == 0)
            errors.Add(new("--urls", "No address uses the certificate. Write one like https://0.0.0.0:7340."));
        if (string.IsNullOrWhiteSpace(data))
            errors.Add(new("--data", "The name is empty. Name a folder."));
        if (token is not null && !IsToken(token))
            errors.Add(new("--token", "A token has 16 to 200 letters, digits, '-' and '_'."));
        if (tiles is not null)
            Tiles = TileServer.Read(tiles, attribution, errors);
        else if (attribution is not null)
            errors.Add(new("--tiles-attribution", "There are no tiles to credit. Name their server with --tiles."));
        if (errors.Count > 0)
            throw new InputException(errors);
        (Data, Token) = (Path.GetFullPath(data), token);
        Https = isHttps ? certificate.Load() : null;
    }

    public List<(IPEndPoint Address, bool IsHttps)> Endpoints { get; } = [];

    public HttpsConnectionAdapterOptions? Https { get; }

    public bool IsLoopback => Endpoints.TrueForAll(endpoint => IPAddress.IsLoopback(endpoint.Address.Address));

    public string Data { get; }

    public string? Token { get; }

    public TileServer? Tiles { get; }

    /// <summary>The file of <c>--map</c>.</summary>
    public TileFile? Map { get; init; }

    /// <summary>The extract of <c>--roads</c>.</summary>
    public Extract? Roads { get; init; }

    /// <summary>For the missions that are put on roads, and name none.</summary>
    public double Slowdown { get; init; } = 1;

    public static bool IsToken(string text) => text.Length is >= 16 and <= 200
        && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');

    private static IPEndPoint? EndpointOf(string url) =>
        !Uri.TryCreate(url.Replace("//*", "//0.0.0.0", StringComparison.Ordinal), UriKind.Absolute, out var uri)
        || uri is not { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "" } ? null
        : uri.Host == "localhost" ? new(IPAddress.Loopback, uri.Port)
        : IPAddress.TryParse(uri.DnsSafeHost, out var address) ? new(address, uri.Port)
        : null;
}
