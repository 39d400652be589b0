using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Regroup.Formats;

/// <summary>Reads placemarks by their elements' local names, as KML has had several namespaces.</summary>
internal sealed class KmlReader(string file)
{
    private readonly List<InputError> errors = [];
    private readonly Dictionary<XElement, string?> folderNames = [];
    private readonly List<(Feature Feature, bool IsHidden)> placemarks = [];
    private readonly Queue<Source> linked = [];
    private readonly HashSet<string> followed = [];
    private readonly List<string> elsewhere = [];
    private Source source = new(null);
    private int corners;

    private string SourceName => source.IsLinked ? $"{file}/{source.Path}" : file;

    public Drawing Read(Memory<byte> bytes, Remarks remarks)
    {
        using var archive = bytes.Span.StartsWith("PK"u8) ? new KmzArchive(file, bytes) : null;
        if (archive is not null)
            followed.Add((source = new(archive.Main)).Path!);
        string? title = ReadSource(archive?.Unpack(archive.Main) ?? bytes, archive);
        while (linked.TryDequeue(out var next))
            ReadSource(archive!.Unpack((source = next).Path!), archive);
        if (errors.Count > 0)
            throw FileError.Of(file, errors);

        if (elsewhere.Count > 0)
        {
            remarks.Warn(file, $"Links to other files and to the network are not followed: {Remarks.Some(elsewhere)}. "
                + "If something is missing, export the map with its data, not as a network link.");
        }
        if (archive?.Paths.Except(followed).Select(Quoted).ToList() is [_, ..] unread)
            remarks.Warn(file, $"The map has no link to these files, so they are not read: {Remarks.Some(unread)}.");
        return new Drawing(file, title, Shown(remarks));
    }

    /// <returns>Its title.</returns>
    private string? ReadSource(Memory<byte> bytes, KmzArchive? archive)
    {
        var root = XmlMap.Load(SourceName, bytes);
        if (root.Name.LocalName is not ("kml" or "Document" or "Folder" or "Placemark"))
            throw FileError.At(SourceName, LineOf(root), $"This is not KML: it begins with <{root.Name.LocalName}>.");
        if (placemarks.Count + All(root, "Placemark").Count() > FileLimits.Features)
            throw Drawing.TooMany(file, "features", FileLimits.Features);
        var hidden = All(root, "visibility").Where(flag => flag.Value.Trim() is "0" or "false")
            .Select(flag => flag.Parent).ToHashSet();
        bool IsHidden(XElement element) => source.IsHidden || element.AncestorsAndSelf().Any(hidden.Contains);

        foreach (var mark in All(root, "Placemark"))
            placemarks.Add((ReadPlacemark(mark), IsHidden(mark)));
        foreach (var link in All(root, "NetworkLink").OrderBy(IsHidden))
        {
            string href = Child(Child(link, "Link") ?? Child(link, "Url"), "href")?.Value.Trim() ?? "";
            if (archive?.Find(href, source.Path!) is not { } path)
                elsewhere.Add(Quoted(href));
            else if (followed.Add(path))
                linked.Enqueue(new(path, IsLinked: true, IsHidden(link), NameOf(link) ?? FolderOf(link)));
        }
        return Child(Child(root, "Document"), "name")?.Value.Trim();
    }

    private List<Feature> Shown(Remarks remarks)
    {
        var features = placemarks.ToLookup(mark => mark.IsHidden, mark => mark.Feature);
        List<Feature> shown = [.. features[false]], hidden = [.. features[true]];
        if (hidden.Count == 0)
            return shown;
        // Google Earth saves a folder so if it was not ticked at the time.
        remarks.Note(file, shown.Count == 0
            ? "Everything on the map is hidden, so all of it is read."
            : $"Left out what is hidden on the map: {Remarks.Some(hidden.ConvertAll(feature => feature.Label))}.");
        return shown.Count == 0 ? hidden : shown;
    }

    private Feature ReadPlacemark(XElement mark)
    {
        var feature = new Feature(placemarks.Count + 1, source.IsLinked ? null : LineOf(mark));
        feature.Add("name", Child(mark, "name")?.Value);
        foreach (var data in All(mark, "Data"))
            feature.Add(data.Attribute("name")?.Value, Child(data, "value")?.Value);
        foreach (var data in All(mark, "SimpleData"))
            feature.Add(data.Attribute("name")?.Value, data.Value);
        feature.Add("description", Child(mark, "description")?.Value);
        feature.Add("folder", FolderOf(mark));

        foreach (var polygon in All(mark, "Polygon"))
        {
            var rings = All(polygon, "outerBoundaryIs").Concat(All(polygon, "innerBoundaryIs"));
            feature.Polygons.Add([.. rings.SelectMany(ring => All(ring, "coordinates")).Select(ReadPositions)]);
        }
        feature.Points.AddRange(All(mark, "Point").SelectMany(at => All(at, "coordinates")).SelectMany(ReadPositions));
        var lines = All(mark, "LineString").Concat(All(mark, "LinearRing")
            .Where(ring => ring.Parent!.Name.LocalName is "Placemark" or "MultiGeometry"));
        feature.Lines.AddRange(lines.SelectMany(line => All(line, "coordinates")).Select(ReadPositions));
        foreach (var track in All(mark, "Track"))
        {
            feature.Lines.Add([.. All(track, "coord").SelectMany(ReadPositions)]);
            feature.IsTrack = true;
        }
        return feature;
    }

    private string? FolderOf(XElement element) =>
        element.Parent?.Name.LocalName == "Folder" ? NameOf(element.Parent) : source.Folder;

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
        string[] words = text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        // A track has an element for each position, with spaces between its numbers.
        bool isSpaced = coordinates.Name.LocalName == "coord" && words.Length > 1;
        foreach (string tuple in isSpaced ? [string.Join(',', words)] : words)
        {
            if (++corners > FileLimits.Corners)
                throw Drawing.TooMany(file, "corners", FileLimits.Corners);
            if (Array.ConvertAll(tuple.Split(','), Number) is not ([{ } lon, { } lat, ..] and { Length: <= 3 }))
            {
                errors.Add(new InputError("coordinates", $"'{FileError.Excerpt(tuple)}' is not a position. Write "
                    + "longitude,latitude with decimal points, and a space between positions.")
                { File = SourceName, Line = LineOf(coordinates) });
                break;
            }
            positions.Add(new Position(lon, lat));
        }
        return [.. positions];
    }

    private static string Quoted(string text) => $"'{FileError.Excerpt(text)}'";

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static IEnumerable<XElement> All(XElement parent, string name) =>
        parent.DescendantsAndSelf().Where(element => element.Name.LocalName == name);

    private static XElement? Child(XElement? parent, string name) =>
        parent?.Elements().FirstOrDefault(element => element.Name.LocalName == name);

    private static int LineOf(IXmlLineInfo element) => element.LineNumber;

    /// <summary>A KML file, with what it inherits from the link to it.</summary>
    /// <param name="Path">In the archive, if there is one.</param>
    private sealed record Source(string? Path, bool IsLinked = false, bool IsHidden = false, string? Folder = null);
}
