using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>A shape as a GeoJSON geometry.</summary>
internal sealed class ShapeForm() : Form<Shape?>("object")
{
    private const string Polygon = "Polygon", MultiPolygon = "MultiPolygon";
    private const string Line = "LineString", MultiLine = "MultiLineString";

    public override Shape? Read(Node node, Timing timing)
    {
        var fields = node.Fields(["type", "coordinates"]);
        var coordinates = fields.Required("coordinates");
        return fields.Required("type").Choice([Polygon, MultiPolygon, Line, MultiLine]) switch
        {
            Polygon => new Shape([ReadRings(coordinates)]),
            MultiPolygon => new Shape(coordinates.List(ReadRings)),
            Line => new Shape([]) { Lines = [ReadLine(coordinates)] },
            MultiLine => new Shape([]) { Lines = coordinates.List(ReadLine) },
            _ => null,
        };
    }

    public static Position[][] ReadRings(Node node)
    {
        // One error, rather than one for each number.
        if (node.Depth is 1 or 2 or > 3)
        {
            node.Report("A polygon is a list of rings, each a list of positions: [[[lon, lat], ...]]. "
                + "Check the brackets, and whether the type is Polygon or MultiPolygon.");
            return [];
        }
        return node.List(ring => ring.List(ReadPosition));
    }

    public static Position[] ReadLine(Node node)
    {
        if (node.Depth is not (1 or > 2))
            return node.List(ReadPosition);
        node.Report("A line is a list of positions: [[lon, lat], ...]. "
            + "Check the brackets, and whether the type is LineString or MultiLineString.");
        return [];
    }

    /// <summary>A height, and whatever else follows the first two numbers, is dropped.</summary>
    public static Position ReadPosition(Node node)
    {
        if (node.List(number => number) is [var lon, var lat, ..])
            return new Position(lon.Number(), lat.Number());
        node.Report("A position needs two numbers: longitude, then latitude.");
        return default;
    }

    public override void Write(JsonOutput json, object value)
    {
        using var fields = json.Object();
        var shape = (Shape)value;
        json.Field("type", shape.Lines.Count > 0 ? MultiLine : MultiPolygon);
        if (shape.Lines.Count > 0)
            Paths(json.Name("coordinates"), shape.Lines);
        else
            json.Name("coordinates").List(shape.Polygons, Paths);
    }

    public override JsonObject Describe(Schemas schemas) => JsonNode.Parse($$"""
        {"required": ["type", "coordinates"], "additionalProperties": false, "properties": {
          "type": {"enum": ["{{Polygon}}", "{{MultiPolygon}}", "{{Line}}", "{{MultiLine}}"]},
          "coordinates": {"type": "array", "minItems": 1, "items": {"type": "array", "minItems": 1} } } }
        """)!.AsObject();

    private static void Paths(JsonOutput json, IReadOnlyList<IReadOnlyList<Position>> paths) =>
        json.List(paths, static (json, path) => json.List(path, Position));

    private static void Position(JsonOutput json, Position at) =>
        json.List([at.Lon, at.Lat], static (json, degrees) => json.Value(degrees));
}
