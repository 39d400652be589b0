using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>A shape as a GeoJSON geometry.</summary>
internal sealed class ShapeForm() : Form<Shape?>("object")
{
    public const string Polygon = "Polygon";
    public const string MultiPolygon = "MultiPolygon";

    public override Shape? Read(Node node, Timing timing)
    {
        var fields = node.Fields(["type", "coordinates"]);
        var coordinates = fields.Required("coordinates");
        return fields.Required("type").Choice([Polygon, MultiPolygon]) switch
        {
            Polygon => new Shape([ReadRings(coordinates)]),
            MultiPolygon => new Shape(coordinates.List(ReadRings)),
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
        json.Field("type", MultiPolygon);
        json.Name("coordinates").List(((Shape)value).Polygons, static (json, rings) =>
            json.List(rings, static (json, ring) => json.List(ring, Position)));
    }

    public override JsonObject Describe(Schemas schemas) => JsonNode.Parse($$"""
        {"required": ["type", "coordinates"], "additionalProperties": false, "properties": {
          "type": {"enum": ["{{Polygon}}", "{{MultiPolygon}}"]},
          "coordinates": {"type": "array", "minItems": 1, "items": {"type": "array", "minItems": 1} } } }
        """)!.AsObject();

    private static void Position(JsonOutput json, Position at) =>
        json.List([at.Lon, at.Lat], static (json, degrees) => json.Value(degrees));
}
