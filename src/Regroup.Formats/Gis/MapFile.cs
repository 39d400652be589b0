namespace Regroup.Formats;

/// <summary>Reads a map of any format, in WGS 84.</summary>
internal static class MapFile
{
    public const string Extensions = ".geojson, .kml, .kmz, .gpx, .gpkg, .shp or a zipped Shapefile";

    /// <summary>Up to this size GeoJSON is read whole, which takes it in more forms and encodings.</summary>
    private const int WholeJsonBytes = 4 << 20;

    /// <summary>Whether the name is a map's. A .json file may also be something else.</summary>
    public static bool Reads(string path) =>
        ExtensionOf(path) is ".geojson" or ".json" or ".kml" or ".kmz" or ".gpx" or ".gpkg" or ".shp" or ".zip";

    /// <summary>The layers of a kind of file in which one must be chosen; otherwise none.</summary>
    public static string[] Layers(string path) => ExtensionOf(path) switch
    {
        ".zip" => new ShapefileReader(path, Remarks.Unheard).Layers(),
        ".gpkg" => new GeoPackageReader(path, Remarks.Unheard).Layers(),
        _ => [],
    };

    /// <param name="layer">Which to read, of a file that has several.</param>
    public static Drawing Read(string path, Remarks remarks, string? layer = null)
    {
        switch (ExtensionOf(path))
        {
            case ".shp" or ".zip":
                var shapefile = new ShapefileReader(path, remarks);
                return new(path, Features: Held(path, shapefile.Read(layer)), Title: shapefile.Title);
            case ".gpkg":
                var package = new GeoPackageReader(path, remarks);
                return new(path, Features: Held(path, package.Read(layer)), Title: package.Title);
            case ".gpx":
                return new GpxReader(path).Read(layer);
            case ".kml" or ".kmz":
                RefuseLayer(path, layer);
                return new KmlReader(path).Read(InputFile.Read(path, FileLimits.KmlMegabytes), remarks);
            default:
                return Placed(ReadJson(path, FileLimits.Features), remarks, layer);
        }
    }

    /// <summary>Completes what <see cref="GeoJsonReader"/> has read.</summary>
    public static Drawing Placed(Drawing json, Remarks remarks, string? layer)
    {
        RefuseLayer(json.File, layer);
        if (json.Crs is null)
            return json;
        var placed = new Georeference(json.File, remarks).FromJson(json.Crs, json.Features);
        return json with { Features = [.. placed], Crs = null };
    }

    /// <summary>
    /// One feature at a time, for a layer that is too large to hold. It may also be a CSV of points. Every position
    /// is on the globe. Some faults show only at the end, so read it all before acting on it.
    /// </summary>
    public static IEnumerable<Feature> Stream(string path, Remarks remarks, string? layer = null)
    {
        int count = 0;
        foreach (var feature in Unchecked(path, remarks, layer))
        {
            if (++count > FileLimits.LayerFeatures)
                throw Drawing.TooMany(path, "features", FileLimits.LayerFeatures);
            if (feature.Positions.Select(PlaceValidator.Objection).OfType<string>().FirstOrDefault() is { } why)
                throw FileError.At(path, feature.Line, $"In {feature.Label}, {why}");
            yield return feature;
        }
    }

    private static IEnumerable<Feature> Unchecked(string path, Remarks remarks, string? layer)
    {
        switch (ExtensionOf(path))
        {
            case ".shp" or ".zip":
                return new ShapefileReader(path, remarks).Read(layer);
            case ".gpkg":
                return new GeoPackageReader(path, remarks).Read(layer);
            case ".csv" or ".tsv":
                RefuseLayer(path, layer);
                return new PointTable(path, remarks).Read();
            case ".geojson" or ".json" when new FileInfo(path) is { Exists: true, Length: > WholeJsonBytes }
                && new GeoJsonStream(path) is var large && large.IsCollection():
                RefuseLayer(path, layer);
                return large.Read(remarks);
            case ".geojson" or ".json":
                return Placed(ReadJson(path, FileLimits.LayerFeatures), remarks, layer).Features;
            default:
                return Read(path, remarks, layer).Features;
        }
    }

    private static Drawing ReadJson(string path, int mostFeatures) =>
        JsonSource.Read(path, InputFile.Read(path), root => GeoJsonReader.Read(path, root, mostFeatures));

    /// <summary>Counts as it reads, since a small zip can unpack to more than memory holds.</summary>
    public static List<Feature> Held(string path, IEnumerable<Feature> features,
        int mostFeatures = FileLimits.Features, int mostCorners = FileLimits.Corners)
    {
        List<Feature> held = [];
        long corners = 0, values = 0;
        foreach (var feature in features)
        {
            held.Add(feature);
            if (held.Count > mostFeatures)
                throw Drawing.TooMany(path, "features", mostFeatures);
            if ((corners += feature.Positions.Count()) > mostCorners)
                throw Drawing.TooMany(path, "corners", mostCorners);
            if ((values += feature.Properties.Count) > FileLimits.Cells)
                throw Drawing.TooMany(path, "values of properties", FileLimits.Cells);
        }
        return held;
    }

    private static void RefuseLayer(string path, string? layer)
    {
        if (layer is not null)
            throw FileError.At(path, null, "This kind of file has no layers to choose from. Leave out --layer.");
    }

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();
}
