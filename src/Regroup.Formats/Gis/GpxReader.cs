using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Regroup.Formats;

/// <summary>Reads GPX 1.0 and 1.1, which differ here only in their namespace and in where the title is.</summary>
internal sealed class GpxReader(string file)
{
    private static readonly (string Tag, string Layer)[] Layers =
        [("wpt", "waypoints"), ("rte", "routes"), ("trk", "tracks")];

    private static readonly (string Tag, string Property)[] Properties =
        [("name", "name"), ("desc", "description"), ("cmt", "description"), ("type", "type")];

    /// <param name="layer">Null for all three.</param>
    public Drawing Read(string? layer)
    {
        var root = XmlMap.Load(file, InputFile.Read(file, FileLimits.KmlMegabytes));
        if (root.Name.LocalName != "gpx")
            throw FileError.At(file, 1, $"This is no GPX file: it begins with <{root.Name.LocalName}>.");
        layer = layer is null ? null : LayerChoice.Of(file, Array.ConvertAll(Layers, known => known.Layer), layer);
        var things = root.Elements().Where(element => Array.Exists(Layers,
            known => known.Tag == element.Name.LocalName && (layer ?? known.Layer) == known.Layer));
        string? title = All(All(root, "metadata").FirstOrDefault(root), "name").FirstOrDefault()?.Value.Trim();
        return new(file, title, [.. things.Take(FileLimits.Features + 1).Select(FeatureOf)]);
    }

    private static IEnumerable<XElement> All(XElement parent, string tag) =>
        parent.Elements().Where(element => element.Name.LocalName == tag);

    private static int LineOf(IXmlLineInfo element) => element.LineNumber;

    private Feature FeatureOf(XElement element, int index)
    {
        if (index == FileLimits.Features)
            throw Drawing.TooMany(file, "features", FileLimits.Features);
        // GPX has no areas, so programs save an outline as a track. Only one with times was recorded.
        var feature = new Feature(index + 1, LineOf(element))
        {
            IsTrack = All(element, "trkseg").Descendants().Any(part => part.Name.LocalName == "time"),
        };
        foreach (var (tag, property) in Properties)
            feature.Add(property, All(element, tag).FirstOrDefault()?.Value);
        if (element.Name.LocalName == "wpt")
            feature.Points.Add(PositionOf(element));
        feature.Lines.AddRange(All(element, "trkseg").Select(segment => All(segment, "trkpt"))
            .Append(All(element, "rtept")).Select(points => points.Select(PositionOf).ToArray())
            .Where(line => line.Length > 0));
        return feature;
    }

    private Position PositionOf(XElement point)
    {
        double Degrees(string name) => point.Attribute(name)?.Value is var text
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double degrees)
            && double.IsFinite(degrees) ? degrees : throw FileError.At(file, LineOf(point),
                $"The '{name}' of a point is {(text is null ? "missing" : $"'{FileError.Excerpt(text)}'")}. "
                + "Give degrees with a decimal point, as in lat=\"47.26\" lon=\"11.39\".");
        return new(Degrees("lon"), Degrees("lat"));
    }
}
