namespace Regroup.Server;

/// <summary>An OpenStreetMap extract that the server has.</summary>
/// <param name="Id">The fingerprint of its content, which a mission's <c>roads</c> name too.</param>
/// <param name="Bounds">West, south, east and north, if the file states them.</param>
/// <param name="Uploaded">It can be deleted, unlike the one that the server was started with.</param>
/// <param name="Importing">
/// From 0 to 1 while a request waits for its roads to be imported, and otherwise null. Ask again to show progress.
/// </param>
internal sealed record ExtractView(
    string Id, string Name, long Bytes, IReadOnlyList<double>? Bounds, bool Uploaded, double? Importing);

/// <param name="Extract">Its id.</param>
/// <param name="Slowdown">Multiplies the time on every road. Default: the mission's, or else the server's.</param>
internal sealed record RoadsRequest(string Extract, double? Slowdown = null);

/// <summary>The lines that a plan's drives follow. Empty where its roads are not at hand.</summary>
/// <param name="Attribution">Plain text that must be shown with the lines.</param>
/// <param name="Lines">Encoded polylines with five decimals, each distinct way once.</param>
/// <param name="Drives">A drive that is not listed goes straight.</param>
internal sealed record WaysView(string? Attribution, IReadOnlyList<string> Lines, IReadOnlyList<DriveLine> Drives);

/// <param name="From">The minute at which the team's step begins.</param>
/// <param name="Line">An index into the lines.</param>
internal sealed record DriveLine(string Team, int From, int Line);

/// <summary>The state of the roads, for one plan.</summary>
/// <param name="AtHand">The server has roads for the mission, so they can be blocked and reopened.</param>
/// <param name="Critical">The few roads that the plan depends on most, the worst loss first.</param>
internal sealed record RoadsView(
    bool AtHand, IReadOnlyList<BlockView> Blocks, IReadOnlyList<CutOffView> CutOff,
    IReadOnlyList<CriticalRoadView> Critical);

/// <summary>A block that is in force, at a point or in an area.</summary>
/// <param name="Name">What <c>road-reopened</c> names.</param>
/// <param name="Shape">The area's polygons, as the coordinates of a GeoJSON MultiPolygon.</param>
/// <param name="Modes">Empty if it stops all.</param>
/// <param name="Line">The roads that it closes, as encoded polylines.</param>
internal sealed record BlockView(
    string Name, double? Lat, double? Lon, IReadOnlyList<double[][][]>? Shape, IReadOnlyList<string> Modes,
    IReadOnlyList<string> Line);

/// <param name="Modes">Those whose teams cannot reach it.</param>
internal sealed record CutOffView(string Place, IReadOnlyList<string> Modes);

/// <param name="Lat">With the longitude, where a block would close it.</param>
/// <param name="Line">An encoded polyline.</param>
/// <param name="Drives">How many that are still ahead use it.</param>
/// <param name="ExtraMinutes">Of all those drives that could go round.</param>
/// <param name="CutsOff">The places that the others lead to.</param>
internal sealed record CriticalRoadView(
    string Name, double Lat, double Lon, string Line, int Drives, int ExtraMinutes, IReadOnlyList<string> CutsOff);
