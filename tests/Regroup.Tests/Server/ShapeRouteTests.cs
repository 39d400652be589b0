using System.Text.Json;
using System.Text.Json.Nodes;
using Regroup.Tests.Atlas;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

/// <summary>At the equator, a hundredth of a degree is 1.11319 km to the east and 1.10574 km to the north.</summary>
public sealed class ShapeRouteTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const double Cell = 1.11319 * 1.10574;
    private const string Blank = """{"teams": [], "tasks": []}""";

    private readonly RunningServer server = shared.Server;

    [Fact]
    public void Areas_and_lines_are_measured_and_a_tangle_counts_once()
    {
        object line = new { type = "LineString", coordinates = Path(0, 0, 2, 0) };
        object[] shapes = [Box(0, 0, 2, 1), line, Ring(0, 0, 2, 2, 2, 0, 0, 2)];
        var pieces = Pieces(server, "measure", new { shapes });

        Assert.Equal([2, 0, 2], Cells(pieces));
        Assert.Equal((0.005, 0.01), ((double)pieces[0]["lat"]!, (double)pieces[0]["lon"]!));
        Assert.Equal(2.2264, (double)pieces[1]["km"]!, 4);
        Assert.Equal(2, pieces[2]["shape"].All("coordinates").Count());
    }

    [Fact]
    public void A_split_follows_its_line_and_a_merge_leaves_no_seam()
    {
        var halves = Pieces(server, "split", new { shapes = new[] { Box(0, 0, 3, 1) }, line = Path(0, -1, 2, 2) });
        var whole = Pieces(server, "merge", new { shapes = halves.Select(half => half["shape"]) });

        Assert.Equal([1, 2], Cells(halves));
        Assert.Equal([3], Cells(whole));
        Assert.Single(Assert.Single(whole[0]["shape"].All("coordinates")).AsArray());
    }

    [Fact]
    public void A_split_keeps_holes_and_islands_also_across_180_degrees()
    {
        double[][][][] coordinates =
        [
            [Closed(17998, 0, -17998, 0, -17998, 3, 17998, 3), Closed(17999, 1, -17999, 1, -17999, 2, 17999, 2)],
            [Closed(-17997, 0, -17996, 0, -17996, 1, -17997, 1)],
        ];
        var shapes = new[] { new { type = "MultiPolygon", coordinates } };

        Assert.Equal([5, 6], Cells(Pieces(server, "split", new { shapes, line = Path(18000, -1, 18000, 4) })));
    }

    [Fact]
    public void The_parts_of_a_cut_are_alike_and_make_up_the_area()
    {
        object[] shapes = [Ring(0, 0, 4, 0, 4, 1, 2, 1, 2, 2, 0, 2)];
        var parts = Pieces(server, "cut", new { shapes, parts = 6 });

        Assert.Equal(6, parts.Length);
        Assert.All(Cells(parts), size => Assert.InRange(size, 0.6, 1.5));
        Assert.Equal([6], Cells(Pieces(server, "merge", new { shapes = parts.Select(part => part["shape"]) })));
    }

    [Fact]
    public void Buildings_are_counted_where_an_extract_has_the_ground()
    {
        using var here = new Workspace();
        var village = new TinyExtract { Bounds = new(0, 0, 0.04, 0.02) };
        foreach (double west in (double[])[0.002, 0.004, 0.006, 0.015, 0.035])
            village.Area("building=yes", west, 0.005, west + 0.0002, 0.0052);
        using var own = new RunningServer(here, "--roads", village.Write(here.PathOf("village.osm.pbf")));
        var request = new { shapes = new[] { Box(0, 0, 3, 1) }, line = Path(1, -1, 1, 2), buildings = true };

        Assert.Equal([(3, 0.0041), (1, 0.0151)],
            Pieces(own, "split", request).Select(piece => ((int)piece["buildings"]!, (double)piece["lon"]!)));
        Assert.Equal([null, null], Pieces(server, "split", request).Select(piece => (int?)piece["buildings"]));

        string mission = own.Send("POST /api/missions", Blank).Expect(201).Path("missions");
        Assert.Equal([0, 0, 0.04, 0.02], own.Get($"{mission}/map").All("bounds").Select(side => (double)side));
        own.Send($"GET {mission}/map?near=47.2,11.4").Expect(204);
    }

    [Fact]
    public void What_cannot_be_done_is_refused_in_words()
    {
        string Refusal(string what, object request) => Ask(server, what, request).Refused(400);
        object[] shapes = [Box(0, 0, 2, 2)], flat = [Ring(0, 0, 1, 0, 2, 0)];

        Assert.Contains("does not divide", Refusal("split", new { shapes, line = Path(-1, 1, 1, 1) }));
        Assert.Contains("does not divide", Refusal("split", new { shapes = flat, line = Path(1, -1, 1, 1) }));
        Assert.Contains("two positions", Refusal("split", new { shapes, line = Path(1, 1) }));
        Assert.Contains("'line' is missing", Refusal("split", new { shapes }));
        Assert.Contains("500", Refusal("cut", new { shapes, parts = 501 }));
        Assert.Contains("square metre", Refusal("cut", new { shapes = flat, parts = 2 }));
        Assert.Contains("square metre", Refusal("measure", new { shapes = flat }));
        Assert.Contains("square metre", Refusal("merge", new { shapes = flat.Concat(flat) }));
        Assert.Contains("two areas", Refusal("merge", new { shapes }));
        Assert.Contains("latitude", Refusal("measure", new { shapes = new[] { Box(0, 0, 1, 9500) } }));
    }

    [Fact]
    public void A_position_is_read_as_in_a_table()
    {
        var at = server.Send("POST /api/positions", """{"text": "47°15'N 11°30'W"}""").Expect(200);

        Assert.Equal((47.25, -11.5), ((double)at["lat"]!, (double)at["lon"]!));
        Assert.Contains("is no position", server.Send("POST /api/positions", """{"text": "the mill"}""").Refused(400));
    }

    /// <param name="numbers">Hundredths of a degree, longitude first.</param>
    private static double[][] Path(params double[] numbers) => [.. numbers.Select(number => number / 100).Chunk(2)];

    private static double[][] Closed(params double[] numbers) => Path([.. numbers, .. numbers[..2]]);

    private static object Ring(params double[] numbers) =>
        new { type = "Polygon", coordinates = new[] { Closed(numbers) } };

    private static object Box(double west, double south, double east, double north) =>
        Ring(west, south, east, south, east, north, west, north);

    private static double[] Cells(JsonNode[] pieces) =>
        [.. pieces.Select(piece => Math.Round((double)piece["squareKm"]! / Cell, 3))];

    private static Answer Ask(RunningServer server, string what, object request) => server.Send(
        $"POST {server.Send("POST /api/missions", Blank).Expect(201).Path("missions")}/shapes/{what}",
        JsonSerializer.Serialize(request));

    private static JsonNode[] Pieces(RunningServer server, string what, object request) =>
        [.. Ask(server, what, request).Expect(200).AsArray().OfType<JsonNode>()];
}
