using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Regroup.Formats;

/// <summary>Reads placemarks by their elements' local names, as KML has had several namespaces.</summary>
internal sealed class KmlReader(string file)
{
    private readonly List<InputError> errors = [];
    private readonly Dictionary<XElement, string?> folderNames = [];
    private int corners;

    public Drawing Read(Memory<byte> bytes, Remarks remarks)
    {
        var root = KmlDocument.Load(file, bytes);
        if (root.Name.LocalName is not ("kml" or "Document" or "Folder" or "Placemark"))
            throw FileError.At(file, LineOf(root), $"This is not KML: it begins with <{root.Name.LocalName}>.");
        if (All(root, "NetworkLink").FirstOrDefault() is { } link)
        {
            remarks.Warn(file, "Links to other files and to the network are not followed. If areas are missing, "
                + "export the map with its data, not as a network link.", LineOf(link));
        }
        if (All(root, "Placemark").Count() > FileLimits.Features)
            throw Drawing.TooMany(file, "features", FileLimits.Features);
        List<Feature> features = [.. All(root, "Placemark").Select((mark, index) => ReadPlacemark(mark, index + 1))];
        return errors.Count == 0
            ? new Drawing(file, Child(Child(root, "Document"), "name")?.Value.Trim(), features)
            : throw FileError.Of(file, errors);
    }

    private Feature ReadPlacemark(XElement mark, int number)
    {
        var feature = new Feature(number, LineOf(mark));
        feature.Add("name", Child(mark, "name")?.Value);
        foreach (var data in All(mark, "Data"))
            feature.Add(data.Attribute("name")?.Value, Child(data, "value")?.Value);
        foreach (var data in All(mark, "SimpleData"))
            feature.Add(data.Attribute("name")?.Value, data.Value);
        feature.Add("description", Child(mark, "description")?.Value);
        if (mark.Parent?.Name.LocalName == "Folder")
            feature.Add("folder", NameOf(mark.Parent));

        foreach (var polygon in All(mark, "Polygon"))
        {
            var rings = All(polygon, "outerBoundaryIs").Concat(All(polygon, "innerBoundaryIs"));
            feature.Polygons.Add([.. rings.SelectMany(ring => All(ring, "coordinates")).Select(ReadPositions)]);
        }
        feature.Points.AddRange(All(mark, "Point").SelectMany(at => All(at, "coordinates")).SelectMany(ReadPositions));
        feature.HasOthers = mark.Descendants().Any(part => part.Name.LocalName is "LineString" or "Track" or "Model"
            || (part.Name.LocalName == "LinearRing" && part.Parent!.Name.LocalName is "Placemark" or "MultiGeometry"));
        return feature;
    }

    /// <summary>Looked for once, as a folder without a name is searched to its end.</summary>
    private string? NameOf(XElement folder) =>
        folderNames.TryGetValue(folder, out string? name) ? name : folderNames[folder] = Child(folder, "name")?.Value;

    private Position[] ReadPositions(XElement coordinates)
    {
        List<Position> positions = [];
        // A position has one or two commas, and splitting takes much memory.
        if (coordinates.Value.AsSpan().Count(',') > 2 * FileLimits.Corners)
            throw Drawing.TooMany(file, "corners", FileLimits.Corners);
        string text = string.Join(',', coordinates.Value.Split(',', StringSplitOptions.TrimEntries));
        foreach (string tuple in text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries))
        {
            if (++corners > FileLimits.Corners)
                throw Drawing.TooMany(file, "corners", FileLimits.Corners);
            if (Array.ConvertAll(tuple.Split(','), Number) is not ([{ } lon, { } lat, ..] and { Length: <= 3 }))
            {
                errors.Add(new InputError("coordinates", $"'{FileError.Excerpt(tuple)}' is not a position. Write "
                    + "longitude,latitude with decimal points, and a space between positions.")
                { File = file, Line = LineOf(coordinates) });
                break;
            }
            positions.Add(new Position(lon, lat));
        }
        return [.. positions];
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static IEnumerable<XElement> All(XElement parent, string name) =>
        parent.DescendantsAndSelf().Where(element => element.Name.LocalName == name);

    private static XElement? Child(XElement? parent, string name) =>
        parent?.Elements().FirstOrDefault(element => element.Name.LocalName == name);

    private static int LineOf(IXmlLineInfo element) => element.LineNumber;
}
