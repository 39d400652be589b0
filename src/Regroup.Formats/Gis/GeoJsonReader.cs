namespace Regroup.Formats;

/// <summary>
/// Reads GeoJSON through <see cref="Node"/>, so that it is as lenient as a mission, and errors have their lines.
/// Members that it does not know are allowed, as RFC 7946 says.
/// </summary>
internal static class GeoJsonReader
{
    private static readonly string[] Geometries =
        ["Polygon", "MultiPolygon", "Point", "MultiPoint", "LineString", "MultiLineString", "GeometryCollection"];

    public static bool Recognises(Node root) => (root.Find("features") ?? root.Find("type")) is not null;

    /// <returns>The figures as they stand, for <see cref="MapFile.Placed"/>.</returns>
    public static Drawing Read(string file, Node root, int mostFeatures = FileLimits.Features)
    {
        if (root.Find("type")?.PeekText() == "Topology" || root.Find("geometryType") is not null)
            throw FileError.At(file, null, "This is TopoJSON or Esri JSON. Export the map as GeoJSON or KML.");
        if (!Recognises(root) && (root.Find("tasks") ?? root.Find("teams") ?? root.Find("plans")) is not null)
            throw FileError.At(file, null, "This is a mission or its plans, and a map is needed here.");
        var features = (root.Find("features") ?? (root.IsList ? root : null))
            ?.AtMost(mostFeatures, "features", " Split the map.").List(node => node) ?? [root];
        return new Drawing(
            file,
            root.Find("name")?.PeekText(),
            [.. features.Select((node, index) => ReadFeature(file, node, index + 1))],
            SystemOf(root) ?? features.Select(SystemOf).FirstOrDefault());
    }

    /// <summary>The coordinate system of a collection or a feature. Databases put it into each geometry.</summary>
    public static string? SystemOf(Node owner) =>
        (owner.Find("crs") ?? owner.Find("geometry")?.Find("crs")) is { IsNull: false } crs ? SystemIn(crs) : null;

    /// <summary>By name, by code or by link, as GeoJSON had it before RFC 7946.</summary>
    public static string? SystemIn(Node crs) =>
        TextOf(crs.Find("properties") is { } stated
            ? stated.Find("name") ?? stated.Find("code") ?? stated.Find("href") ?? stated.Find("urn") ?? stated
            : crs) is [_, ..] name ? name : null;

    public static Feature ReadFeature(string file, Node node, int number)
    {
        var feature = new Feature(number, node.Line);
        if (node.Find("properties") is { IsObject: true } properties)
            properties.ForEachField((name, value) => feature.Add(name, TextOf(value)));
        if (node.Find("id") is { } id)
            feature.Add("id", TextOf(id));

        if (Misfit((node.Find("geometry") ?? node).Find("coordinates")) is { } misfit)
        {
            string shown = misfit.IsNull ? "null" : $"\"{FileError.Excerpt(misfit.PeekText()!)}\"";
            throw FileError.At(file, misfit.Line, $"In {feature.Label}, the coordinate {shown} is no number. "
                + "Write the longitude and the latitude without quotes, as in [11.39, 47.26].");
        }
        if (node.Find("geometry") is { } geometry)
            ReadGeometry(geometry, feature);
        else if (!"Feature".Equals(node.Find("type")?.PeekText(), StringComparison.OrdinalIgnoreCase))
            ReadGeometry(node, feature);
        return feature;
    }

    /// <summary>The first text or null in the place of a longitude or a latitude.</summary>
    private static Node? Misfit(Node? coordinates) => coordinates is not { IsList: true } ? null
        : coordinates.List(item => item) is var items && Array.Exists(items, item => item.IsList)
            ? items.Select(Misfit).FirstOrDefault(found => found is not null)
            : items.Take(2).FirstOrDefault(item => item.IsNull || item.PeekText() is not null);

    private static string TextOf(Node value) => value.IsList ? string.Join(", ", value.List(TextOf))
        : value.IsNull || value.IsObject ? ""
        : value.PeekText() ?? value.PeekNumber() ?? (value.Boolean() ? "yes" : "no");

    private static void ReadGeometry(Node node, Feature feature)
    {
        if (node.IsNull || node.Member("type") is not { } type)
            return;
        string? kind = Array.Find(Geometries, known =>
            known.Equals(type.PeekText()?.Trim(), StringComparison.OrdinalIgnoreCase)) ?? type.Choice(Geometries);
        if (kind is null || node.Member(kind == "GeometryCollection" ? "geometries" : "coordinates") is not { } parts)
            return;
        if (parts.IsNull)
            return;
        foreach (var part in kind is "Polygon" or "LineString" or "Point" ? [parts] : parts.List(part => part))
        {
            if (part.IsEmptyList)
                continue;
            if (kind is "Polygon" or "MultiPolygon")
                feature.Polygons.Add(ShapeForm.ReadRings(part));
            else if (kind is "Point" or "MultiPoint")
                feature.Points.Add(ShapeForm.ReadPosition(part));
            else if (kind is "GeometryCollection")
                ReadGeometry(part, feature);
            else
                feature.Lines.Add(ShapeForm.ReadLine(part));
        }
    }
}
