using static System.FormattableString;

namespace Regroup;

/// <summary>Checks that a place's coordinates and shape are on the globe.</summary>
internal static class PlaceValidator
{
    public static void Check(Field field, Place place)
    {
        if (place is { Lat: { } lat, Lon: { } lon })
        {
            if (Objection(new Position(lon, lat)) is { } objection)
                field[Limits.Latitude.Contains(lat) ? "lon" : "lat"].Refuse(objection);
        }
        else if (place.Lat.HasValue != place.Lon.HasValue)
        {
            field[place.Lat is null ? "lat" : "lon"].Refuse($"'{place.Id}' has one coordinate. Give 'lat' and 'lon'.");
        }
        if (place.Shape is { } shape && Objection(shape) is { } fault)
            field["shape"].Refuse(fault);
        else if (place is { Shape.Lines.Count: > 0, Lat: null, Lon: null })
            field["shape"].Refuse($"'{place.Id}' is a line. Give the latitude and longitude at which teams meet it.");
    }

    /// <summary>Why a position is not on the globe, with the usual causes told apart; null if it is.</summary>
    public static string? Objection(Position at)
    {
        if (IsOnGlobe(at))
            return null;
        string range = Limits.Latitude.Contains(at.Lat)
            ? Limits.Longitude.Objection(at.Lon)
            : Limits.Latitude.Objection(at.Lat);
        if (IsOnGlobe(new Position(at.Lat, at.Lon)))
            return $"{range} Latitude and longitude seem to be swapped.";
        return Math.Min(Math.Abs(at.Lon), Math.Abs(at.Lat)) > 360
            ? $"{range} These look like projected coordinates, in metres or feet. Convert them to WGS 84 (EPSG:4326)."
            : range;
    }

    /// <summary>Only the first fault, as a shape's thousands of corners tend to share it.</summary>
    public static string? Objection(Shape shape)
    {
        if (shape is not { Polygons: { } polygons, Lines: { } lines } || polygons.Count + lines.Count == 0
            || polygons.Any(rings => rings is not { Count: > 0 }))
        {
            return "The shape, or one of its polygons, is empty. Leave it out.";
        }
        if (polygons.Count > 0 && lines.Count > 0)
            return "A shape has either polygons or lines. Make two places of it.";
        if (lines.Any(line => line is not { Count: >= 2 }))
            return "Each line of a shape needs two positions or more.";
        var outlines = polygons.SelectMany(rings => rings).ToList();
        if (outlines.Exists(ring => ring is not { Count: >= 4 } || ring[0] != ring[^1]))
            return "Each ring of a shape needs three corners or more, and then its first corner again.";
        foreach (var corner in outlines.Concat(lines).SelectMany(path => path))
        {
            if (Objection(corner) is { } objection)
                return Invariant($"At the corner {corner.Lon} {corner.Lat} (longitude first): {objection}");
        }
        return null;
    }

    private static bool IsOnGlobe(Position at) => Limits.Longitude.Contains(at.Lon) && Limits.Latitude.Contains(at.Lat);
}
