using System.Text.RegularExpressions;

namespace Regroup.Server;

/// <summary>Where the browser gets the map's background.</summary>
/// <param name="Address">With no placeholders but those that the console fills in.</param>
/// <param name="Origins">What the pages must be allowed to load images from, with spaces between.</param>
internal sealed partial record TileServer(string Address, string Origins, string Attribution)
{
    private const string OpenStreetMap = "© OpenStreetMap contributors (openstreetmap.org/copyright)";

    /// <summary>Reads an address as Leaflet, OpenLayers, QGIS, JOSM, Esri or a WMTS service writes it.</summary>
    /// <returns>Null, after an error has been added.</returns>
    public static TileServer? Read(string given, string? attribution, List<InputError> errors)
    {
        string address = Placeholder().Replace(given.Trim(), found => Usual(found.Groups[1].Value) ?? found.Value);
        var server = Origin().Match(address);
        bool Has(string name) => address.Contains($"{{{name}}}", StringComparison.Ordinal);

        if (!server.Success || !(Has("q") || (Has("z") && Has("x") && (Has("y") || Has("-y")))))
        {
            errors.Add(new("--tiles",
                $"'{given}' is no address of tiles. Write one like http://localhost:8080/{{z}}/{{x}}/{{y}}.png."));
            return null;
        }
        if (Placeholder().Matches(address).FirstOrDefault(found => Usual(found.Groups[1].Value) is null) is { } open)
        {
            errors.Add(new("--tiles", $"Write the value of {open.Value} in its place. The map fills in only "
                + "{z}, {x}, {y}, {-y}, {q}, {s} and {r}."));
            return null;
        }
        var origins = "abc"
            .Select(name => server.Groups["origin"].Value.Replace("{s}", $"{name}", StringComparison.Ordinal));
        string host = server.Groups["host"].Value.Replace("{s}.", "", StringComparison.Ordinal).ToLowerInvariant();
        return new(address, string.Join(' ', origins.Distinct()), attribution?.Trim() ?? AttributionOf(host));
    }

    /// <summary>Of a choice of servers, such as {a-c} or {switch:a,b,c}, the first will do.</summary>
    private static string? Usual(string name) => name.ToLowerInvariant() switch
    {
        "z" or "zoom" or "level" or "tilematrix" => "{z}",
        "x" or "col" or "tilecol" => "{x}",
        "y" or "row" or "tilerow" => "{y}",
        "-y" or "ty" or "reversey" => "{-y}",
        "q" or "quadkey" => "{q}",
        "s" or "subdomain" => "{s}",
        "r" or "ratio" or "@2x" => "{r}",
        [var first, '-', _] => $"{first}",
        ['s', 'w', 'i', 't', 'c', 'h', ':', .. var choices] => choices.Split(',')[0],
        _ => null,
    };

    private static string AttributionOf(string host) => host.Split('.') switch
    {
        [.., "openstreetmap" or "osm", _] => OpenStreetMap,
        [.., "opentopomap", "org"] => $"{OpenStreetMap}, SRTM. Style © OpenTopoMap (CC BY-SA)",
        _ => $"Tiles from {host}",
    };

    /// <summary>A browser's address bar turns the braces into %7B and %7D.</summary>
    [GeneratedRegex(@"\$?(?:\{|%7[Bb])(.*?)(?:\}|%7[Dd])")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^(?<origin>(?i:https?)://(?<host>([A-Za-z0-9.-]|\{s\})+)(:[0-9]+)?)[/?]\S+\z")]
    private static partial Regex Origin();
}
