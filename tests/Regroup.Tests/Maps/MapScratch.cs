using System.Text.Json;
using Regroup.Formats;
using Regroup.Tests.Formats;

namespace Regroup.Tests.Maps;

/// <summary>A base for tests that write small maps and read them as missions.</summary>
public abstract class MapScratch : Scratch
{
    // The degrees of a kilometre at the equator.
    private const double East = 1 / 111.319491, North = 1 / 110.574276;

    protected List<string> Heard { get; } = [];

    /// <summary>A ring through corners that are given in kilometres from 0°, 0°.</summary>
    protected static string Ring(params (double X, double Y)[] corners) =>
        JsonSerializer.Serialize(corners.Append(corners[0]).Select(at => new[] { at.X * East, at.Y * North }));

    protected static string Square(double x = 0, double y = 0, double side = 1) =>
        Ring((x, y), (x + side, y), (x + side, y + side), (x, y + side));

    protected static (double X, double Y) Kilometres(Place place) =>
        (place.Lon!.Value / East, place.Lat!.Value / North);

    protected static string Drawn(string type, string coordinates, string properties = "") =>
        $$"""{"type": "Feature", "properties": { {{properties}} }, """
        + $$""" "geometry": {"type": "{{type}}", "coordinates": {{coordinates}} } }""";

    protected static string Plot(string properties) => Drawn("Polygon", $"[{Square()}]", properties);

    protected static string Collection(params string[] features) =>
        $"{{\"type\": \"FeatureCollection\", \"features\": [\n{string.Join(",\n", features)}\n]}}";

    protected static double WorkOf(Mission mission) => mission.Tasks.Single().Work.Single().Value;

    protected Mission ReadMap(params string[] features) => Read(Save("map.geojson", Collection(features)));

    protected void AssertHeard(string words) => Assert.Contains(words, string.Join('\n', Heard));

    protected void AssertNoWarning() => Assert.DoesNotContain("warning:", string.Join('\n', Heard));

    private protected Mission Read(string path, MapOptions? map = null, Setting? setting = null) =>
        new MissionInput(path, new Remarks(Heard.Add)) { Map = map, Setting = setting }.Read();
}
