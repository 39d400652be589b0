using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Regroup.Formats;
using static Regroup.Tests.Exports.Examples;

namespace Regroup.Tests.Exports;

/// <summary>T1 goes to north by a road that has one bend and ends short of it, and on to ridge by none.</summary>
public sealed class WayExportTests
{
    private const string OnTheRoads = "11,47 10.9,47.2 11,47.49 11,47.5 11.25,47.5";

    [Fact]
    public void GPX_has_a_track_on_the_roads_beside_the_route_of_waypoints()
    {
        var gpx = XDocument.Load(OnRoads(".gpx"));
        string Line(string tag) => string.Join(' ',
            All(gpx, tag).Select(point => $"{point.Attribute("lon")!.Value},{point.Attribute("lat")!.Value}"));

        Assert.Equal("11,47 11,47.5 11.25,47.5", Line("rtept"));
        Assert.Equal(OnTheRoads, Line("trkpt"));
        Assert.Equal("D1 T1", All(gpx, "trk").Single().Elements().First().Value);
        Assert.EndsWith("\nRoads: © the <surveyors>", All(gpx, "desc").First().Value);
    }

    [Theory]
    [InlineData(".kml")]
    [InlineData(".kmz")]
    public void KML_follows_the_roads_and_says_whose_they_are(string extension)
    {
        var file = OnRoads(extension);
        var kml = XDocument.Load(extension == ".kml" ? file : new ZipArchive(file).Entries[0].Open());

        Assert.Equal(OnTheRoads, All(kml, "LineString").Single().Elements().Last().Value);
        Assert.EndsWith("the &lt;surveyors&gt;", All(kml, "description").First().Value);
    }

    [Fact]
    public void GeoJSON_follows_the_roads_and_says_whose_they_are()
    {
        var map = JsonNode.Parse(OnRoads(".geojson"))!;
        var route = map["features"]!.AsArray().Single(it => $"{it!["properties"]!["kind"]}" == "route")!;

        Assert.Equal(
            OnTheRoads,
            string.Join(' ', route["geometry"]!["coordinates"]!.AsArray().Select(at => $"{at![0]},{at[1]}")));
        Assert.Equal("© the <surveyors>", $"{map["attribution"]}");
    }

    [Fact]
    public void Without_roads_there_is_no_track_and_no_attribution()
    {
        Assert.DoesNotContain("<trk>", Text(Before, ".gpx"));
        Assert.DoesNotContain("attribution", Text(Before, ".geojson"));
    }

    [Theory]
    [InlineData(null, "Ford is blocked. At 47.20000, 10.90000.|Pass is blocked (car, truck).")]
    [InlineData("foot", "Ford is blocked. At 47.20000, 10.90000.|Steps is blocked (foot).")]
    [InlineData("air", "")]
    public void Orders_name_the_blocks_that_would_stop_the_team(string? mode, string expected)
    {
        var travel = Valley.Travel! with { Modes = Samples.Map((mode ?? "boat", Valley.Travel)) };
        var set = Solved(Valley.WithTeam(0, team => team with { Mode = mode }) with { Travel = travel });
        var situation = Replay.Trusting(set.Mission, []);
        RoadBlocked[] blocks =
        [
            new("Ford") { Lat = 47.2, Lon = 10.9 }, new("Pass") { Modes = ["car", "truck"] },
            new("Steps") { Modes = ["foot"] },
        ];
        foreach (var block in blocks)
            situation.BlockHistory = situation.BlockHistory.With(0, block.Name, block);
        var orders = new Orders(set, situation, set.Plans[0]);

        Assert.Equal(expected, string.Join('|', new Cautions(orders).For(orders.Teams[0]).Select(it => it.Text)));
    }

    private static IEnumerable<XElement> All(XDocument file, string tag) =>
        file.Descendants().Where(element => element.Name.LocalName == tag);

    private static MemoryStream OnRoads(string extension)
    {
        var stream = new MemoryStream();
        ExportFile.Write(
            stream, extension, Before, Replay.Trusting(Valley, []), Before.Plans[0], "T1", null, new OneRoad());
        stream.Position = 0;
        return stream;
    }

    private sealed class OneRoad : IWays
    {
        public string Attribution => "© the <surveyors>";

        public IReadOnlyList<Position>? Of(Step drive) => drive is { Origin.Id: "base", Place.Id: "north" }
            ? [new(Lat: 47, Lon: 11), new(Lat: 47.2, Lon: 10.9), new(Lat: 47.49, Lon: 11)]
            : null;
    }
}
