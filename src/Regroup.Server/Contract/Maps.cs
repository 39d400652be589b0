namespace Regroup.Server;

/// <summary>The background of a mission's map.</summary>
/// <param name="Address">Of the tiles, with {z}, {x} and {y}.</param>
/// <param name="Attribution">Plain text that must be shown with them.</param>
/// <param name="Vector">They are Mapbox vector tiles, in the OpenMapTiles or Protomaps schema, or else pictures.</param>
internal sealed record BaseMapView(string Address, string Attribution, bool Vector, int MinZoom, int MaxZoom);

/// <param name="Tiles">Vector tiles in base 64, by the map's address.</param>
internal sealed record EmbeddedMap(BaseMapView Map, Dictionary<string, string> Tiles);

/// <param name="Polygons">As in a GeoJSON MultiPolygon.</param>
/// <param name="Remarks">What was assumed in reading the file.</param>
internal sealed record MapPolygons(double[][][][] Polygons, IReadOnlyList<string> Remarks);
