using Regroup.Atlas;
using Regroup.Formats;
using Regroup.Tests.Formats;
using static System.FormattableString;

namespace Regroup.Tests.Atlas;

/// <summary>Writes small maps, and hears what a survey says of them. Properties are written with ' for ".</summary>
public abstract class SurveyScratch : Scratch
{
    protected List<string> Said { get; } = [];

    protected static string Point(double lon, double lat, string properties = "") =>
        Feature("Point", Invariant($"[{lon},{lat}]"), properties);

    protected static string Line(string properties, params (double Lon, double Lat)[] corners) =>
        Feature("LineString", Path(corners), properties);

    protected static string Polygon(string properties, params (double Lon, double Lat)[][] rings) =>
        Feature("Polygon", $"[{string.Join(',', rings.Select(Path))}]", properties);

    protected static (double Lon, double Lat)[] Ring(double west, double south, double east, double north) =>
        [(west, south), (east, south), (east, north), (west, north), (west, south)];

    /// <summary>Points 11 m apart, to the east of a spot.</summary>
    protected static IEnumerable<string> Street(int houses, double lon, double lat, string properties = "") =>
        Enumerable.Range(0, houses).Select(house => Point(lon + house * 0.0001, lat, properties));

    protected string Map(string name, params IEnumerable<string> features) =>
        Save(name, $$"""{"type": "FeatureCollection", "features": [{{string.Join(',', features)}}]}""");

    private protected Survey Run(string source, SurveyOptions? options = null) =>
        Survey.Of(source, options ?? new(), new Remarks(Said.Add));

    private static string Path((double Lon, double Lat)[] corners) =>
        $"[{string.Join(',', corners.Select(at => Invariant($"[{at.Lon},{at.Lat}]")))}]";

    private static string Feature(string type, string coordinates, string properties) =>
        $"{{'type':'Feature','properties':{{{properties}}},'geometry':{{'type':'{type}','coordinates':{coordinates}}}}}"
            .Replace('\'', '"');
}
