using System.Text.Json.Nodes;
using System.Xml.Linq;
using static Regroup.Tests.Exports.Examples;

namespace Regroup.Tests.Exports;

public sealed class MapExportTests
{
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    /// <summary>North is a square with a hole, both turning the wrong way.</summary>
    private static readonly PlanSet Shaped = Before with
    {
        Mission = Valley with
        {
            Places =
            [
                Valley.Places[0],
                Valley.Places[1] with
                {
                    Shape = new([[
                        [new(10, 47), new(10, 48), new(12, 48), new(12, 47), new(10, 47)],
                        [new(11.5, 47.5), new(11.75, 47.5), new(11.5, 47.75), new(11.5, 47.5)],
                    ]]),
                },
                Valley.Places[2],
            ],
        },
    };

    [Fact]
    public void An_area_has_its_crew_and_its_times_by_the_local_clock()
    {
        var area = Feature(Before, "area", "B");

        Assert.Equal("""{"type":"Point","coordinates":[11.25,47.5]}""", area["geometry"]!.ToJsonString());
        Assert.Equal(
            ["urban: T1; terrain: T2", "2030-03-31T03:20:00+02:00", "2030-03-31T03:40:00+02:00", "50", "planned"],
            Properties(area, "crew", "start", "finish", "startMinute", "status"));
    }

    [Fact]
    public void After_a_disruption_an_area_tells_what_was_cut_short_or_why_it_is_unserved()
    {
        Assert.Equal(["urban: T2", "52", "01:40 to 01:50 (cut short, work kept) urban: T1, T2"],
            Properties(Feature(After, "area", "A"), "crew", "finishMinute", "earlier"));
        Assert.Equal(["unserved", Followed(After).Unserved.Single().Reason],
            Properties(Feature(After, "area", "B"), "status", "reason"));
    }

    [Fact]
    public void A_route_leads_from_the_base_through_the_places_that_the_team_reaches()
    {
        var stranded = Replanned(Before, 35, new TeamDown("T1"));

        Assert.Equal("[[11,47],[11,47.5],[11.25,47.5]]", Coordinates(Feature(Before, "route", "T1")));
        Assert.Equal("[[11,47],[11,47.5]]", Coordinates(Feature(stranded, "route", "T1")));
        Assert.Equal("11,47 11,47.5 11.25,47.5",
            Placemark(Before, "T1").Element(Kml + "LineString")!.Element(Kml + "coordinates")!.Value);
    }

    [Fact]
    public void A_shape_keeps_its_hole_and_follows_the_right_hand_rule()
    {
        Assert.Equal(
            "[[[[10,47],[12,47],[12,48],[10,48],[10,47]],[[11.5,47.5],[11.5,47.75],[11.75,47.5],[11.5,47.5]]]]",
            Coordinates(Feature(Shaped, "area", "A")));
        Assert.Equal(
            [
                "outerBoundaryIs 10,47 12,47 12,48 10,48 10,47",
                "innerBoundaryIs 11.5,47.5 11.5,47.75 11.75,47.5 11.5,47.5",
            ],
            Placemark(Shaped, "A").Element(Kml + "Polygon")!.Elements()
                .Select(ring => $"{ring.Name.LocalName} {ring.Value}"));
    }

    [Fact]
    public void Names_stay_text_and_a_task_without_a_place_is_still_listed()
    {
        var set = Named($"{Awkward}\a");

        Assert.Equal(["planned"], Properties(Feature(set, "area", $"{Awkward}\a"), "status"));
        Assert.Null(Feature(set, "area", "dive")["geometry"]);
        var balloon = XElement.Parse($"<p>{Placemark(set, $"{Awkward} ").Element(Kml + "description")!.Value}</p>");
        Assert.Equal(["b", "br", "br", "br"], balloon.Descendants().Select(tag => tag.Name.LocalName));
        Assert.Equal($"{Awkward} ", balloon.Element("b")!.Value);
    }

    private static JsonNode Feature(PlanSet set, string kind, string name) =>
        JsonNode.Parse(Text(set, ".geojson"))!["features"]!.AsArray()
            .Single(feature => Properties(feature!, "kind", "name").SequenceEqual([kind, name]))!;

    private static IEnumerable<string> Properties(JsonNode feature, params string[] names) =>
        names.Select(name => $"{feature["properties"]![name]}");

    private static string Coordinates(JsonNode feature) => feature["geometry"]!["coordinates"]!.ToJsonString();

    private static XElement Placemark(PlanSet set, string name) => XDocument.Load(Exported(set, ".kml"))
        .Descendants(Kml + "Placemark").First(mark => mark.Element(Kml + "name")!.Value == name);
}
