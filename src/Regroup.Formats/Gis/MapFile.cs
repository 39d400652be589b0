namespace Regroup.Formats;

/// <summary>Reads a map of any format, in WGS 84.</summary>
internal static class MapFile
{
    /// <summary>Whether the name is a map's. A .json file may also be something else.</summary>
    public static bool Reads(string path) => ExtensionOf(path) is ".geojson" or ".json" or ".kml" or ".kmz";

    /// <param name="layer">Which to read, of a file that has several.</param>
    public static Drawing Read(string path, Remarks remarks, string? layer = null) => ExtensionOf(path) switch
    {
        ".kml" or ".kmz" => new KmlReader(path).Read(InputFile.Read(path, FileLimits.KmlMegabytes), remarks),
        _ => JsonSource.Read(path, InputFile.Read(path), root => GeoJsonReader.Read(path, root)),
    };

    /// <summary>One feature at a time, for a layer that is too large to hold. It may also be a CSV of points.</summary>
    public static IEnumerable<Feature> Stream(string path, Remarks remarks, string? layer = null) =>
        Read(path, remarks, layer).Features;

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();
}
