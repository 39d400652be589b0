using System.Text.Json;
using Regroup.Atlas;

namespace Regroup.Server;

/// <summary>What a file looks like. Any may be used in any role, and then tells its faults.</summary>
internal enum LayerKind { Buildings, Footprint, Areas, Table, Other }

/// <summary>A file that is kept for a while, to make sectors from.</summary>
internal sealed record LayerView(string Id, string Name, long Bytes, LayerKind Kind);

/// <summary>Several teams that are alike.</summary>
/// <param name="PerHour">The buildings that one of them does in an hour or, in sectors of ground, the area.</param>
internal sealed record TeamKind(string Kind, int Count, double PerHour);

/// <summary>What to cut into sectors, and for whom. It needs an extract or a source.</summary>
/// <param name="Extract">Its id. It gives the roads and names and, without a source, the buildings.</param>
/// <param name="Source">The id of a layer of buildings, or of large polygons.</param>
/// <param name="Footprint">The id of a layer: a ShakeMap, or polygons such as a flood.</param>
/// <param name="Within">A GeoJSON polygon, in place of a footprint.</param>
/// <param name="TeamTable">The id of a layer, in place of the teams.</param>
/// <param name="Base">As it is typed: LAT,LON or NAME=LAT,LON.</param>
/// <param name="Assume">Values as they are typed, by the keys of the assumptions that they replace.</param>
internal sealed record SectorsRequest(
    string? Extract = null, string? Source = null, string? Footprint = null, JsonElement? Within = null,
    IReadOnlyList<TeamKind>? Teams = null, string? TeamTable = null, string? Start = null,
    string? TimeZone = null, string? Shift = null, string? Base = null, bool ReturnToBase = false,
    IReadOnlyList<SiteKind>? Sites = null, IReadOnlyDictionary<string, string>? Assume = null);

/// <summary>The sectors that a request gives. Nothing is stored.</summary>
/// <param name="Sites">The hospitals, schools and bridges that are tasks of their own.</param>
/// <param name="LeftOut">The buildings that are unharmed, or outside the footprint.</param>
/// <param name="HasShifts">If no team has, they work day and night.</param>
/// <param name="Days">What the work alone takes these teams, without driving. Null if they never finish.</param>
internal sealed record SectorsView(
    IReadOnlyList<SectorView> Sectors, IReadOnlyList<SectorView> Sites, IReadOnlyList<BaseView> Bases,
    string? WorkUnit, int Buildings, int LeftOut, int Teams, bool HasShifts, double? Days,
    IReadOnlyList<AssumptionView> Assumptions, IReadOnlyList<string> Remarks, BaseMapView? Map);

/// <param name="Urgency">Its priority for each unit of work, which rises with the harm.</param>
/// <param name="Polygons">Each is an outline and its holes, as encoded polylines with five decimals.</param>
/// <param name="Note">What its crews are told.</param>
internal sealed record SectorView(
    string Name, double Lat, double Lon, double Work, double Urgency, IReadOnlyList<IReadOnlyList<string>> Polygons,
    string? Note);

internal sealed record BaseView(string Name, double Lat, double Lon);

/// <param name="Key">What changes it in <c>assume</c>. Null if another field of the request does.</param>
/// <param name="Choices">The values that it takes, if they are few.</param>
internal sealed record AssumptionView(
    string Name, string Value, string Why, string? Key, IReadOnlyList<string> Choices);
