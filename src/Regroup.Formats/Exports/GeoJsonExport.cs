namespace Regroup.Formats;

/// <summary>Orders as a GeoJSON feature collection, coloured by the "simplestyle" properties.</summary>
internal static class GeoJsonExport
{
    public static void Write(Stream stream, Orders orders)
    {
        var marks = OrdersMap.Of(orders).ConvertAll(mark => mark.Cut());
        JsonOutput.Write(stream, json =>
        {
            using var collection = json.Object(onLines: true);
            json.Field("type", "FeatureCollection");
            json.Field("title", orders.Title);
            json.Field("description", orders.Edition);
            json.Field("attribution", orders.Ways?.Attribution);
            json.Name("features").List(marks, Feature, onLines: true);
        });
    }

    private static void Feature(JsonOutput json, Mark mark)
    {
        using var feature = json.Object();
        json.Field("type", "Feature");
        Properties(json.Name("properties"), mark);
        Geometry(json.Name("geometry"), mark);
    }

    private static void Properties(JsonOutput json, Mark mark)
    {
        using var properties = json.Object();
        json.Field("kind", mark.Kind);
        json.Field("name", mark.Name);
        foreach (var (name, value) in mark.Fields)
        {
            if (value is int number)
                json.Field(name, number);
            else
                json.Field(name, (string?)value);
        }
        // Not "description", which many viewers show as HTML.
        json.Field("orders", string.Join('\n', mark.Lines));
        json.Field(mark.Shape is null && mark.Points.Count < 2 ? "marker-color" : "stroke", $"#{mark.Colour}");
        json.Field("fill", mark.Shape?.Polygons.Count > 0 ? $"#{mark.Colour}" : null);
    }

    private static void Geometry(JsonOutput json, Mark mark)
    {
        if (mark.Shape is { } shape)
        {
            new ShapeForm().Write(json, shape);
        }
        else if (mark.Points.Count == 0)
        {
            json.Value((double?)null);
        }
        else
        {
            using var geometry = json.Object();
            json.Field("type", mark.Points.Count == 1 ? "Point" : "LineString");
            if (mark.Points is [var point])
                Position(json.Name("coordinates"), point);
            else
                json.Name("coordinates").List(mark.Points, Position);
        }
    }

    private static void Position(JsonOutput json, Position at) =>
        json.List([at.Lon, at.Lat], static (json, degrees) => json.Value(degrees));
}
