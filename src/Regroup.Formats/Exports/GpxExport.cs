using System.Text;
using System.Xml;
using System.Xml.Linq;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>
/// The <see cref="FieldMap"/> as GPX 1.1. That has no areas, so their outlines are tracks. So are the ways on the
/// roads, since a receiver takes only a few points in a route.
/// </summary>
internal static class GpxExport
{
    private static readonly XNamespace Gpx = "http://www.topografix.com/GPX/1/1";

    public static void Write(Stream stream, Orders orders)
    {
        var marks = FieldMap.Of(orders).ToLookup(mark => mark.Kind);
        var gpx = Tag("gpx", new XAttribute("version", "1.1"), new XAttribute("creator", "Regroup"),
            Tag("metadata", Text("name", orders.Heading), Text("desc", FieldMap.Notes(orders))),
            marks[FieldMap.Waypoint].Select(mark =>
                Point("wpt", mark.Points[0], Time(orders.Clock, mark.Minute), Text("name", mark.Name),
                    // Some receivers show the comment, and others the description.
                    Text("cmt", mark.Lines), Text("desc", mark.Lines))),
            marks[OrdersMap.Route].Select(mark => Tag("rte", Text("name", mark.Name), Text("desc", mark.Lines),
                mark.Points.Zip(mark.Stops, (at, name) => Point("rtept", at, Text("name", name))))),
            marks[OrdersMap.Route].Where(mark => mark.Track is not null).Select(mark => Track(mark, [mark.Track!])),
            marks[FieldMap.Outline].Select(mark =>
                Track(mark, mark.Shape!.Polygons.SelectMany(rings => rings).Concat(mark.Shape.Lines))));
        using var xml = XmlWriter.Create(stream, new() { Encoding = new UTF8Encoding(false), Indent = true });
        new XDocument(gpx).Save(xml);
    }

    private static XElement Track(Mark mark, IEnumerable<IReadOnlyList<Position>> paths) => Tag("trk",
        Text("name", mark.Name), Text("desc", mark.Lines),
        paths.SelectMany(path => Antimeridian.Cut(path)).Select(Segment));

    /// <summary>One that comes from the west ends just short of 180°, so as not to jump round the globe.</summary>
    private static XElement Segment(IEnumerable<Position> path) =>
        Tag("trkseg", path.Select(at => Point("trkpt", at with { Lon = Math.Min(at.Lon, 179.9999999) })));

    /// <summary>GPX knows the date line only as -180.</summary>
    private static XElement Point(string name, Position at, params XElement?[] content) => Tag(name,
        new XAttribute("lat", Invariant($"{at.Lat:0.#######}")),
        new XAttribute("lon", Invariant($"{(Math.Round(at.Lon, 7) < 180 ? at.Lon : -180):0.#######}")), content);

    private static XElement? Time(Clock clock, int? minute) => clock.IsSet && minute is { } known
        ? Tag("time", Invariant($"{clock.Local(known).UtcDateTime:s}Z"))
        : null;

    private static XElement Text(string name, params IEnumerable<string> lines) =>
        Tag(name, string.Join('\n', lines.Select(Phrases.Plain)));

    private static XElement Tag(string name, params object?[] content) => new(Gpx + name, content);
}
