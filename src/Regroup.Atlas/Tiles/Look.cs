using NetTopologySuite.Geometries;

namespace Regroup.Atlas;

/// <summary>What the map shows a thing as, in the words of the OpenMapTiles schema.</summary>
/// <param name="MinZoom">Of the first tiles that hold it.</param>
/// <param name="Brunnel">"bridge" or "tunnel".</param>
internal sealed record Look(
    string Layer, string Class, Dimension Dimension, int MinZoom, string? Name = null, string? Brunnel = null)
{
    public static readonly Look
        Sea = new("water", "ocean", Dimension.Surface, 0),
        Coast = new("waterway", "coast", Dimension.Curve, 0),
        Building = new("building", "building", Dimension.Surface, 14),
        Border = new("boundary", "country", Dimension.Curve, 0),
        InnerBorder = new("boundary", "state", Dimension.Curve, 7);

    private static readonly Look
        Lake = new("water", "lake", Dimension.Surface, 0),
        Wood = new("landcover", "wood", Dimension.Surface, 9),
        Grass = new("landcover", "grass", Dimension.Surface, 12);

    public static Look? OfPlace(Tags tags) => tags["name"] is { } name && tags["place"] is { } kind && kind switch
    {
        "city" => 3,
        "town" => 7,
        "village" => 9,
        "suburb" => 10,
        "hamlet" or "quarter" => 11,
        "neighbourhood" or "isolated_dwelling" => 13,
        _ => (int?)null,
    } is { } zoom ? new("place", kind, Dimension.Point, zoom, name) : null;

    public static Look? OfArea(Tags tags) => tags.Has("tunnel") || tags["location"] == "underground" ? null
        : tags.Has("building") ? Building
        : tags["natural"] == "water" || tags["waterway"] == "riverbank" || tags["landuse"] == "reservoir" ? Lake
        : tags["natural"] == "wood" || tags["landuse"] == "forest" ? Wood
        : tags["leisure"] is "park" or "pitch" ? Grass
        : null;

    public static Look? OfBorder(Tags tags) => tags["boundary"] != "administrative" ? null : tags["admin_level"] switch
    {
        "2" => Border,
        "3" or "4" => InnerBorder,
        _ => null,
    };

    public static Look? OfLine(Tags tags)
    {
        if (tags["natural"] == "coastline")
            return Coast;
        string? brunnel = tags.Has("bridge") ? "bridge"
            : tags["tunnel"] is not (null or "no" or "building_passage") ? "tunnel"
            : null;
        if (TrafficOn(tags) is var (kind, zoom) && tags["area"] != "yes")
            return new("transportation", kind, Dimension.Curve, zoom, tags.First("name", "ref"), brunnel);
        return brunnel == "tunnel" ? null : tags["waterway"] switch
        {
            "river" or "canal" => new("waterway", "river", Dimension.Curve, 8, tags["name"]),
            "stream" => new("waterway", "stream", Dimension.Curve, 12, tags["name"]),
            _ => null,
        };
    }

    private static (string Class, int MinZoom)? TrafficOn(Tags tags) => tags["highway"] switch
    {
        "motorway" or "trunk" => ("trunk", 4),
        "primary" => ("primary", 6),
        "secondary" => ("secondary", 8),
        "motorway_link" or "trunk_link" or "primary_link" or "secondary_link" => ("secondary", 11),
        "tertiary" or "tertiary_link" => ("tertiary", 9),
        "unclassified" or "road" => ("minor", 10),
        "residential" or "living_street" => ("minor", 11),
        "service" or "pedestrian" or "busway" => ("service", 13),
        "track" => ("track", 12),
        // In a city, the pavements would double every street.
        "footway" when tags["footway"] is "sidewalk" or "crossing" => null,
        "path" or "bridleway" => ("path", 12),
        "footway" or "steps" or "cycleway" => ("path", 14),
        _ when tags["railway"] is "rail" or "narrow_gauge" or "light_rail" => ("rail", tags.Has("service") ? 14 : 9),
        _ when tags["route"] == "ferry" => ("ferry", 9),
        _ => null,
    };
}
