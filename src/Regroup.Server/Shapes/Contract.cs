namespace Regroup.Server;

/// <summary>A GeoJSON Polygon, MultiPolygon, LineString or MultiLineString, as a place has it.</summary>
internal sealed record ShapeView(string Type, object Coordinates);

/// <param name="Shapes">One area for a split or a cut, and two or more for a merge.</param>
/// <param name="Line">For a split: the line's corners, longitude first.</param>
/// <param name="Parts">For a cut: into how many.</param>
/// <param name="Buildings">Whether to count the buildings, if an extract covers the ground.</param>
internal sealed record ShapeRequest(
    IReadOnlyList<ShapeView> Shapes, IReadOnlyList<double[]>? Line = null, int? Parts = null, bool Buildings = false);

/// <summary>An area or a line, measured.</summary>
/// <param name="Lat">With the longitude, where teams go to: into an area, or halfway along a line.</param>
/// <param name="SquareKm">0 for a line.</param>
/// <param name="Km">0 for an area.</param>
/// <param name="Buildings">Null unless they were counted.</param>
internal sealed record Piece(ShapeView Shape, double Lat, double Lon, double SquareKm, double Km, int? Buildings);

/// <param name="Text">In any form that a table's cell may hold.</param>
internal sealed record PositionRequest(string Text);

internal sealed record PositionView(double Lat, double Lon);

/// <summary>The background for drawing.</summary>
/// <param name="Bounds">West, south, east and north of the ground that it shows, if that is known.</param>
internal sealed record Backdrop(BaseMapView Map, IReadOnlyList<double>? Bounds);
