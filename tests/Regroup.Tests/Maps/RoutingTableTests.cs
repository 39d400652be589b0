using Regroup.Formats;

namespace Regroup.Tests.Maps;

public sealed class RoutingTableTests : MapScratch
{
    // A and B are 19 km apart, and B and C 330 m.
    private const string A = "[11, 47]", B = "[11, 47.171]", C = "[11, 47.174]";
    private const string Seconds = "[[0, 600, 630], [900, 0, null], [930, 45, 0]]";

    private static readonly double?[][] Minutes = [[0, 10, 10.5], [15, 0, null], [15.5, 0.75, 0]];

    private static readonly Mission Three = new()
    {
        Places = [North("A", 47), North("B", 47.171), North("C", 47.174)],
        Teams = [new("T") { Base = "A" }],
        Tasks = [new("b") { Place = "B" }, new("c") { Place = "C" }],
    };

    [Fact]
    public void Seconds_become_minutes_and_keep_their_direction_and_gaps()
    {
        Assert.Equal(Minutes, Legs(Route(Three, Seconds, [A, B, C])));
        Assert.Equal(Minutes, Legs(Route(Three, Seconds, null)));
        AssertNoWarning();
    }

    [Fact]
    public void Waypoints_in_another_order_are_matched_by_position()
    {
        Assert.Equal(Minutes, Legs(Route(Three, "[[0, 630, 600], [930, 0, 45], [900, null, 0]]", [A, C, B])));
        Assert.Equal(Minutes,
            Legs(Route(Three, "[[630, 0, 600], [null, 900, 0], [0, 930, 45]]", [A, B, C], [C, A, B])));
        AssertHeard("by position");
    }

    [Fact]
    public void A_waypoint_may_be_as_far_off_as_it_was_moved_to_a_road()
    {
        string moved = "[11, 47.018], \"distance\": 2000";

        Assert.Equal(Minutes, Legs(Route(Three, "[[0, 900, null], [600, 0, 630], [45, 930, 0]]", [B, moved, C])));
        AssertHeard("The routes end far from 'A' (2 km)");
    }

    [Fact]
    public void Places_without_coordinates_take_the_waypoints_in_order()
    {
        var bare = Three with { Places = [new("A"), new("B"), new("C")] };

        var mission = Route(bare, Seconds, [A, B, C]);

        Assert.Equal(Three.Places, mission.Places);
        Assert.Equal(Minutes, Legs(mission));
        Assert.Contains("needs 'lat' and 'lon'", OnlyError(() => Route(bare, "[[0, 1], [1, 0]]", [A, B])).Message);
    }

    [Fact]
    public void Legs_that_the_router_guessed_are_named()
    {
        static string Guessing(string cells) => $"{Seconds}, \"fallback_speed_cells\": {cells}";

        Assert.Equal(Minutes, Legs(Route(Three, Guessing("[[0, 1], [1, 0], [2, 0], [2, 2]]"), [A, B, C])));
        AssertHeard("no road from 'A' to 'B' and back, 'C' to 'A'. These times are guesses");
        Assert.Contains("a row and a column", OnlyError(() => Route(Three, Guessing("[[0, 3]]"), null)).Message);
    }

    [Fact]
    public void A_place_without_coordinates_may_be_far_from_its_road_too()
    {
        Route(Three with { Places = [new("A"), new("B"), new("C")] }, Seconds, [A, $"{B}, \"distance\": 3400", C]);

        AssertHeard("The routes end far from 'B' (3.4 km)");
    }

    [Fact]
    public void Only_a_place_in_use_needs_a_waypoint()
    {
        const string Two = "[[0, 60], [120, 0]]";

        Assert.Equal([[0, null, null], [null, 0, 1], [null, 2, 0]],
            Legs(Route(Three with { Teams = [] }, Two, [B, C])));
        Assert.Contains("at 'A': the nearest is 19 km", OnlyError(() => Route(Three, Two, [B, C])).Message);
    }

    [Fact]
    public void A_request_with_swapped_coordinates_is_named() => Assert.All(
        Errors(() => Route(Three, Seconds, ["[47, 11]", "[47.171, 11]", "[47.174, 11]"])),
        error => Assert.Contains("swapped", error.Message));

    [Fact]
    public void Zeros_between_distant_places_get_a_warning_whatever_the_table_came_from()
    {
        const string Warning = "Travel takes no time from 'A' to 'B' (19 km), from 'A' to 'C' (19.3 km).";

        var mission = Route(Three, "[[0, 0, 0], [0, 0, 0], [0, 0, 0]]", [A, A, A]);
        AssertHeard($"table.json: {Warning}");

        Read(Save("own.json", AsJson(mission)));
        AssertHeard($"own.json: {Warning}");
    }

    [Theory]
    [InlineData("""{"code": "TooBig", "message": "Too many table coordinates"}""", "Too many table coordinates")]
    [InlineData("""{"code": "Ok", "distances": [[0]]}""", "annotations=duration")]
    [InlineData("""{"durations": [[0, 1], [1]]}""", "one duration per destination")]
    [InlineData("""{"durations": [[0, -1], [1, 0]]}""", "out of range")]
    [InlineData("""{"durations": [[0, 1], [1, 0]]}""", "sources (2) are not the mission's places (3)")]
    public void A_response_that_is_no_use_says_why(string response, string cause) =>
        Assert.Contains(cause, OnlyError(() => Route(Three, response)).Message);

    private static Place North(string id, double lat) => new(id) { Lat = lat, Lon = 11 };

    private static IEnumerable<double?[]> Legs(Mission mission) =>
        ((TravelMatrix)mission.Travel!).Minutes.Select(row => row.ToArray());

    private Mission Route(Mission mission, string durations, string[]? sources, string[]? destinations = null)
    {
        static string List(string[]? locations) =>
            locations is null ? "null" : $"[{string.Join(", ", locations.Select(at => $"{{\"location\": {at}}}"))}]";
        return Route(mission, $$"""
            {"code": "Ok", "durations": {{durations}},
             "sources": {{List(sources)}}, "destinations": {{List(destinations ?? sources)}} }
            """);
    }

    private Mission Route(Mission mission, string response) =>
        Read(Save("mission.json", AsJson(mission)), setting: new Setting { Routes = Save("table.json", response) });
}
