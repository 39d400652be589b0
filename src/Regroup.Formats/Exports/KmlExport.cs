using System.IO.Compression;
using System.Net;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Orders as KML 2.2, with a folder for each layer.</summary>
internal static class KmlExport
{
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    public static void Write(Stream stream, Orders orders) =>
        Write(stream, orders.Title, [orders.Edition, .. OrdersMap.RoadNotes(orders)], OrdersMap.Of(orders));

    /// <summary>The <see cref="FieldMap"/> as KMZ.</summary>
    public static void WriteZipped(Stream stream, Orders orders)
    {
        var marks = FieldMap.Of(orders);
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var entry = zip.CreateEntry("doc.kml");
        // The same orders give the same bytes.
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var content = entry.Open();
        Write(content, orders.Heading, FieldMap.Notes(orders), marks);
    }

    private static void Write(Stream stream, string title, IEnumerable<string> notes, List<Mark> marks)
    {
        var document = Tag("Document",
            Text("name", title),
            Tag("description", string.Join("<br/>", notes.Select(Html))),
            marks.Select(mark => mark.Colour).Distinct().Select(Style),
            marks.GroupBy(mark => mark.Layer)
                .Select(layer => Tag("Folder", Text("name", layer.Key), layer.Select(Placemark))));
        using var xml = XmlWriter.Create(stream, new() { Encoding = new UTF8Encoding(false), Indent = true });
        new XDocument(Tag("kml", document)).Save(xml);
    }

    private static XElement Style(string rgb)
    {
        XElement Colour(string alpha) => Tag("color", alpha + rgb[4..] + rgb[2..4] + rgb[..2]);
        return Tag("Style", new XAttribute("id", $"colour-{rgb}"),
            Tag("IconStyle", Colour("ff")),
            Tag("LineStyle", Colour("ff"), Tag("width", 3)),
            Tag("PolyStyle", Colour("55")),
            // The usual balloon would put the name into HTML as it is.
            Tag("BalloonStyle", Tag("text", "$[description]")));
    }

    private static XElement Placemark(Mark mark) => Tag("Placemark",
        Text("name", mark.Name),
        Tag("description", $"<b>{Html(mark.Name)}</b><br/>{string.Join("<br/>", mark.Lines.Select(Html))}"),
        Tag("styleUrl", $"#colour-{mark.Colour}"),
        Tag("ExtendedData",
            from field in mark.Fields.Prepend(("kind", mark.Kind))
            where field.Item2 is not null
            select Tag("Data", new XAttribute("name", field.Item1), Text("value", Invariant($"{field.Item2}")))),
        mark.Cut() switch
        {
            { Shape.Polygons: [var rings] } => Polygon(rings),
            { Shape.Lines: [var line] } => Line(line),
            { Shape: { } shape } => Tag("MultiGeometry", shape.Polygons.Select(Polygon), shape.Lines.Select(Line)),
            { Points: [] } => null,
            { Points: [_] } => Tag("Point", Coordinates(mark.Points)),
            var route => Line(route.Points),
        });

    private static XElement Line(IReadOnlyList<Position> line) =>
        Tag("LineString", Tag("tessellate", 1), Coordinates(line));

    private static XElement Polygon(IReadOnlyList<IReadOnlyList<Position>> rings) => Tag("Polygon",
        rings.Select((ring, index) =>
            Tag(index == 0 ? "outerBoundaryIs" : "innerBoundaryIs", Tag("LinearRing", Coordinates(ring)))));

    private static XElement Coordinates(IEnumerable<Position> points) => Tag("coordinates",
        string.Join(' ', points.Select(at => Invariant($"{at.Lon:0.#########},{at.Lat:0.#########}"))));

    /// <summary>Viewers also expand "$[name]" in a balloon.</summary>
    private static string Html(string text) => WebUtility.HtmlEncode(Phrases.Plain(text)).Replace("$[", "&#36;[");

    private static XElement Text(string name, string text) => Tag(name, Phrases.Plain(text));

    private static XElement Tag(string name, params object?[] content) => new(Kml + name, content);
}
