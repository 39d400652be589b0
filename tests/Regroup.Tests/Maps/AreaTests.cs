using Regroup.Formats;

namespace Regroup.Tests.Maps;

public sealed class AreaTests : MapScratch
{
    /// <summary>The square metres are those of PROJ 9.1's geod_polygonarea, on WGS 84.</summary>
    [Theory]
    [InlineData("0 0, 1 0, 1 1, 0 1", 12_308_778_361.469, 1e-6)]
    [InlineData("11.38 47.26, 11.41 47.262, 11.395 47.28", 2_397_962.302, 1e-6)]
    [InlineData("15 78, 16 78, 16 78.2, 15 78.2", 514_182_450.984, 1e-6)]
    [InlineData("179.9 -16.8, -179.9 -16.8, -179.9 -16.6, 179.9 -16.6", 472_118_198.396, 1e-6)]
    [InlineData("-70.6 -33.4, -70.601 -33.4, -70.601 -33.401", 5_159.012, 1e-6)]
    [InlineData("130 30, 145 35, 140 45", 905_154_895_718.383, 1e-4)]
    public void Areas_are_geodesic(string ring, double squareMetres, double tolerance)
    {
        var area = Area.Measure([[[.. ShapeText.Parse($"POLYGON (({ring}))")!.Polygons[0][0]]]])!;

        Assert.Equal(1, area.SquareMetres / squareMetres, tolerance);
    }

    [Fact]
    public void Parts_add_up_holes_do_not_count_and_what_is_skipped_is_named()
    {
        string clockwise = Ring((2, 0), (2, 1), (3, 1), (3, 0));
        string withHeights = Square().Replace("],[", ",0,0],[");

        var mission = ReadMap(
            Drawn("MultiPolygon", $"[[{withHeights}, {Square(0.25, 0.25, 0.5)}], [{clockwise}]]"),
            """{"type": "Feature", "properties": {"name": "Later"}, "geometry": null}""",
            Drawn("LineString", "[[0, 0], [1, 1]]"),
            Drawn("Polygon", $"[{Ring((0, 0), (1, 0), (2, 0))}]"));

        Assert.Equal(1.75, WorkOf(mission), 1e-4);
        Assert.Equal([2, 1], mission.Places.Single().Shape!.Polygons.Select(rings => rings.Count));
        AssertHeard("Skipped 'Later' (no geometry), feature 4 (encloses no ground).");
        AssertHeard("Skipped feature 3 (a line).");
        AssertNoWarning();
    }

    [Theory]
    [InlineData("km2", 1)]
    [InlineData("ha", 100)]
    [InlineData("m2", 1_000_000)]
    public void Work_is_in_the_missions_unit(string unit, double work)
    {
        var mission = Read(Save("map.geojson", Plot("")), new() { Unit = unit });

        Assert.Equal((unit, work), (mission.WorkUnit, WorkOf(mission)));
    }

    [Fact]
    public void The_place_is_inside_though_the_centre_is_not()
    {
        string horseshoe = Ring((0, 0), (5, 0), (5, 5), (4, 5), (4, 1), (1, 1), (1, 5), (0, 5));

        var places = ReadMap(
            Drawn("Polygon", $"[{horseshoe}]"),
            Drawn("Polygon", $"[{Square(0, 0, 5)}, {Square(1, 1, 3)}]"),
            Drawn("MultiPolygon", $"[[{Square()}], [{Square(10, 0, 2)}]]")).Places.Select(Kilometres).ToArray();

        Assert.All(places[..2], at => Assert.True(at is ( > 0 and < 5, > 0 and < 5)));
        Assert.True(places[0] is ( < 1 or > 4, _) or (_, < 1));
        Assert.True(places[1] is ( < 1 or > 4, _) or (_, < 1 or > 4));
        Assert.Equal((11, 1), (Math.Round(places[2].X, 3), Math.Round(places[2].Y, 3)));
    }

    [Fact]
    public void An_area_across_the_date_line_has_its_place_there()
    {
        var place = ReadMap(Drawn("Polygon", "[[[179.9, -17], [-179.7, -17], [-179.7, -16], [179.9, -16]]]")).Places[0];

        Assert.Equal((-179.9, -16.5), (place.Lon, place.Lat));
    }

    [Fact]
    public void Both_halves_of_a_crossed_outline_count_and_an_overlap_counts_once()
    {
        var mission = ReadMap(
            Drawn("Polygon", $"[{Ring((0, 0), (2, 2), (2, 0), (0, 2))}]", "\"name\": \"Bow\""),
            Drawn("MultiPolygon", $"[[{Square()}], [{Square(0.5)}]]", "\"name\": \"Twins\""));

        Assert.Equal([2, 1.5], mission.Tasks.Select(task => Math.Round(task.Work["survey"], 4)));
        AssertHeard("map.geojson:2: The outline of 'Bow', 'Twins' crosses itself");
    }

    [Fact]
    public void A_shape_survives_json_and_well_known_text()
    {
        var mission = ReadMap(Drawn("MultiPolygon", $"[[{Square()}, {Square(0.1, 0.1, 1e-4)}], [{Square(-3, -3)}]]"));
        var shape = mission.Places[0].Shape!;

        Assert.Equal(shape.Polygons, MissionFile.Parse(AsJson(mission)).Places[0].Shape!.Polygons);
        Assert.Equal(shape.Polygons, ShapeText.Parse(ShapeText.Write(shape))!.Polygons);
    }

    [Theory]
    [InlineData("POINT (1 2)")]
    [InlineData("POLYGON (1 2, 3 4)")]
    [InlineData("POLYGON ((1,5 2, 3 4))")]
    [InlineData("MULTIPOLYGON (((1 2, 3 4))")]
    public void Other_text_is_no_shape(string text) => Assert.Null(ShapeText.Parse(text));

    [Theory]
    [InlineData("[[[0, 0], [1, 0], [1, 1], [0, 1]]]", "first corner again")]
    [InlineData("[[[37, 136], [38, 136], [38, 137], [37, 136]]]", "swapped")]
    [InlineData("[[0, 0], [1, 0], [1, 1], [0, 0]]", "list of rings")]
    [InlineData("[]", "empty")]
    public void A_missions_shape_is_validated(string coordinates, string cause)
    {
        var error = OnlyError(() => MissionFile.Parse($$$"""
            {"teams": [], "tasks": [],
             "places": [{"id": "P", "shape": {"type": "Polygon", "coordinates": {{{coordinates}}}}}]}
            """));

        Assert.StartsWith("places[0].shape", error.Path);
        Assert.Contains(cause, error.Message);
    }
}
