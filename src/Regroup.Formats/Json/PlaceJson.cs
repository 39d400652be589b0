using System.Collections.ObjectModel;
using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>The fields of places, and of the ways between them.</summary>
internal static class PlaceJson
{
    private static readonly Record<Place> Stated = new Record<Place>(new("")) { Definition = new("mission", "place") }
        .Required("id", Id, it => it.Id, (it, id) => it with { Id = id })
        .Optional("lat", new DegreesForm(Axis.Latitude), it => it.Lat, (it, lat) => it with { Lat = lat },
            "Degrees north, WGS 84.")
        .Optional("lon", new DegreesForm(Axis.Longitude), it => it.Lon, (it, lon) => it with { Lon = lon },
            "Degrees east, WGS 84.")
        .Optional("position", new PositionForm(), _ => null, (it, at) => it with { Lat = at.Lat, Lon = at.Lon },
            "In place of lat and lon: both as people type them, or MGRS, UTM, WKT or a geo: link.")
        .Optional("shape", new ShapeForm { Definition = new("mission", "shape", OrNull: true) },
            it => it.Shape, (it, shape) => it with { Shape = shape },
            "The ground that the place covers, for maps: a GeoJSON geometry, longitude first.");

    public static readonly Form<Place> Place = new ConvertedForm<Place, Place>(Stated, PlacedOnce, it => it);

    private static readonly Form<Travel?> Mode =
        AsTravel(WaysOf(new("mission", "mode", "A way of travelling: either a matrix or a speed.")));

    public static readonly Form<Travel?> Travel = AsTravel(
        WaysOf(new("mission", "travel", "Either a matrix or a speed. Without one, moving takes no time.", OrNull: true))
            .Optional("modes", new MapForm<Travel?>(Mode, "modes"),
                it => it.Modes, (it, all) => it with { Modes = all },
                "Other ways of travelling, by the names that teams give as their mode."));

    private static Place PlacedOnce(Place place, Node node)
    {
        if (node.Find("position") is { IsNull: false } typed
            && (node.Find("lat") is { IsNull: false } || node.Find("lon") is { IsNull: false }))
            typed.Report("The place has a latitude or a longitude too. Remove them, or the position.");
        return place;
    }

    private static Record<Ways> WaysOf(Definition definition) => new Record<Ways>(new()) { Definition = definition }
        .Optional("minutes", new ListForm<IReadOnlyList<double?>>(new LegsForm()) { OnLines = true },
            it => it.Minutes, (it, minutes) => it with { Minutes = minutes },
            "One row per place of departure, in the order of places. Null where there is no direct way.")
        .Optional("speedKmh", new NumberForm(Limits.Speed), it => it.Speed, (it, speed) => it with { Speed = speed })
        .Optional("detour", new NumberForm(Limits.Detour), it => it.Detour, (it, detour) => it with { Detour = detour },
            "Multiplies the great-circle distance.")
        .OneOf("Give either 'minutes', or 'speedKmh' with an optional 'detour'.", ["minutes"], ["speedKmh", "detour"]);

    private static ConvertedForm<Ways, Travel?> AsTravel(Record<Ways> stored) => new(stored,
        (ways, _) => ways switch
        {
            { Minutes: { } minutes, Speed: null } => new TravelMatrix(minutes) { Modes = ways.Modes! },
            { Minutes: null, Speed: { } speed } => new TravelSpeed(speed, ways.Detour) { Modes = ways.Modes! },
            _ => null,
        },
        travel => travel is TravelSpeed speed
            ? new Ways(null, speed.SpeedKmh, speed.Detour) { Modes = speed.Modes! }
            : new Ways(((TravelMatrix)travel!).Minutes) { Modes = travel.Modes! });

    /// <summary>The fields of both kinds of travel.</summary>
    private sealed record Ways(
        IReadOnlyList<IReadOnlyList<double?>>? Minutes = null, double? Speed = null, double Detour = 1)
    {
        /// <summary>A mode is null where it could not be read.</summary>
        public IReadOnlyDictionary<string, Travel?> Modes { get; init; } = ReadOnlyDictionary<string, Travel?>.Empty;
    }
}
