using System.IO.Compression;
using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Tests.Atlas;

public sealed class FootprintTests : SurveyScratch
{
    private const string Grid = """
        <shakemap_grid xmlns="http://earthquake.usgs.gov/eqcenter/shakemap">
        <grid_specification lon_min="179" lat_min="-20" lon_max="181" lat_max="-19" nlon="3" nlat="2"/>
        <grid_field index="1" name="LON"/><grid_field index="2" name="LAT"/>
        <grid_field index="3" name="PGA"/><grid_field index="4" name="MMI"/>
        <grid_data>
        179 -19 40 4
        180 -19 40 6
        181 -19 40 8
        179 -20 40 5
        180 -20 40 7
        181 -20 40 3
        </grid_data></shakemap_grid>
        """;

    [Theory]
    [InlineData(179, -19, 4.0)]
    [InlineData(179.5, -19.5, 5.5)]
    [InlineData(-179.5, -19, 7.0)]
    [InlineData(-179, -19.8, 4.0)]
    [InlineData(178.9, -19.5, null)]
    public void A_grid_is_interpolated_also_across_the_date_line(double lon, double lat, double? intensity)
    {
        using (var zip = ZipFile.Open(PathTo("grid.zip"), ZipArchiveMode.Create))
            zip.CreateEntryFromFile(Save("grid.xml", Grid), "products/grid.xml");

        Assert.Equal(intensity, Read(PathTo("grid.xml")).At(new(lon, lat)));
        Assert.Equal(intensity, Read(PathTo("grid.zip")).At(new(lon, lat)));
    }

    [Theory]
    [InlineData("\"MMI\"", "\"STDMMI\"", "no field MMI")]
    [InlineData("181 -20 40 3", "", "should have 6 points, and has 5")]
    [InlineData("40 7", "40 70", "Point 5")]
    [InlineData("nlon=\"3\"", "nlon=\"3e9\"", "at most")]
    [InlineData("</grid_data></shakemap_grid>", "", "XML is broken")]
    [InlineData("shakemap_grid", "stations", "no ShakeMap grid")]
    public void A_bad_grid_is_refused(string part, string other, string message) =>
        Assert.Contains(message, OnlyError(() => Read(Save("grid.xml", Grid.Replace(part, other)))).Message);

    [Theory]
    [InlineData(0.5, 5, 6.0)]
    [InlineData(3, 5, 7.0)]
    [InlineData(4.5, 4.5, 6.0)]
    [InlineData(6.5, 6.5, 8.0)]
    [InlineData(11, 5, null)]
    public void A_ring_in_a_ring_of_its_level_is_a_calmer_island(double lon, double lat, double? intensity)
    {
        string file = Map("cont_mmi.json", Contour(6, Ring(0, 0, 10, 10)), Contour(7, Ring(2, 2, 8, 8)),
            Contour(7, Ring(4, 4, 5, 5)), Contour(8, Ring(6, 6, 7, 7)));

        Assert.Equal(intensity, Read(file).At(new(lon, lat)));
    }

    /// <summary>Circles around an epicentre anywhere on a square map, in pieces, and cut at its edge.</summary>
    [Fact]
    public void Contours_that_leave_the_map_tell_the_distance_from_the_epicentre()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var (x, y) = (10 * random.NextDouble(), 10 * random.NextDouble());
            (double Radius, double Level)[] circles = [(1, 9), (2.5, 8), (4, 7), (5.5, 6), (6.5, 5)];
            static bool IsOn((double X, double Y) at) => at is { X: > 0 and < 10, Y: > 0 and < 10 };
            var contours = new Contours([..
                from circle in circles
                let corners = Enumerable.Range(0, 721).Select(step => double.SinCosPi(step % 720 / 360.0))
                    .Select(turn => (X: x + circle.Radius * turn.CosPi, Y: y + circle.Radius * turn.SinPi)).ToArray()
                from side in corners.Zip(corners.Skip(1))
                where IsOn(side.First) || IsOn(side.Second)
                select (Array.ConvertAll([side.First, side.Second],
                    at => new Position(Math.Clamp(at.X, 0, 10), Math.Clamp(at.Y, 0, 10))), circle.Level)]);

            for (int trial = 0; trial < 100; trial++)
            {
                var at = new Position(10 * random.NextDouble(), 10 * random.NextDouble());
                double distance = double.Hypot(at.Lon - x, at.Lat - y);
                if (Array.TrueForAll(circles, circle => Math.Abs(circle.Radius - distance) > 0.05))
                {
                    double level = Array.Find(circles, circle => distance < circle.Radius).Level;
                    Assert.True(level == (contours.At(at) ?? 0), $"Seed {seed}, {at}: {contours.At(at)}, not {level}");
                }
            }
        }
    }

    [Fact]
    public void Contours_across_the_whole_map_rise_towards_the_highest()
    {
        var footprint = Read(Map("lines.json",
            Contour(8, (1, 0), (1, 9)), Contour(7, (2, 9), (2, 0)), Contour(6, (3, 0), (3, 9))));

        Assert.Equal([8, 7, 6, null], new[] { 0.5, 1.5, 2.5, 3.5 }.Select(lon => footprint.At(new(lon, 4))));
    }

    [Theory]
    [InlineData("contours.json", "'value': 5, 'units': 'pctg'")]
    [InlineData("contours.json", "'value': 10, 'units': 'cms'")]
    [InlineData("cont_pga.json", "'value': 5")]
    [InlineData("psa0p3.json", "'PARAMVALUE': 2")]
    public void Ground_motion_is_never_taken_for_intensity(string name, string properties) => Assert.Contains(
        "ground motion", OnlyError(() => Read(Map(name, Line(properties, Ring(0, 0, 1, 1))))).Message);

    [Fact]
    public void Of_overlapping_polygons_the_strongest_holds()
    {
        var footprint = Read(Map("zones.json",
            Polygon("'MMI': 'VIII'", Ring(1, 1, 2, 2)), Polygon("'MMI': 6.4", Ring(0, 0, 5, 5), Ring(3, 3, 4, 4))));

        Assert.Equal([6.4, 8, null], new[] { 0.5, 1.5, 3.5 }.Select(at => footprint.At(new(at, at))));
    }

    [Theory]
    [InlineData(null, "+--")]
    [InlineData("all", "+++")]
    [InlineData("landslide", "--+")]
    public void Beside_a_flood_other_polygons_count_only_if_asked(string? kind, string expected)
    {
        string file = Map("event.json", Polygon("'notation': 'Flood trace', 'value': 3", Ring(0, 0, 1, 1)),
            Polygon("'notation': 'Pre-flood water'", Ring(1, 0, 2, 1)),
            Polygon("'notation': 'Landslide'", Ring(2, 0, 3, 1)));

        var footprint = Read(file, new() { FootprintKinds = kind is null ? null : [kind] });

        Assert.False(footprint.HasIntensity);
        Assert.Equal(expected, string.Concat(
            new[] { 0.5, 1.5, 2.5 }.Select(lon => footprint.At(new(lon, 0.5)) is null ? '-' : '+')));
    }

    [Fact]
    public void A_footprint_that_misses_says_where_both_are()
    {
        var options = new SurveyOptions { Footprint = Map("flood.json", Polygon("", Ring(47, 11, 48, 12))) };

        string message = OnlyError(() => Run(Map("houses.json", Point(11.4, 47.3)), options)).Message;

        Assert.Matches(@"around 11\.500, 47\.500, .* around 47\.300, 11\.400, .* swapped", message);
    }

    [Fact]
    public void Shaking_too_weak_for_damage_says_how_strong_it_was()
    {
        var options = new SurveyOptions { Footprint = Save("grid.xml", Grid) };
        string houses = Map("houses.json", Point(179.5, -19.5));

        Assert.Contains("reaches 5.5 at most", OnlyError(() => Run(houses, options)).Message);
        Assert.Equal(1, Run(houses, options with { MinIntensity = 5 }).Buildings);
    }

    private static string Contour(int level, params (double, double)[] corners) =>
        Line($"'value': {level}, 'units': 'mmi'", corners);

    private static Footprint Read(string file, SurveyOptions? options = null) =>
        new FootprintFile(file, options ?? new(), new(), Remarks.Unheard).Read();
}
