using System.Globalization;
using Regroup.Formats;
using Regroup.Tests.Maps;

namespace Regroup.Tests.Gis;

public sealed class CoordinateSystemTests : MapScratch
{
    private const string Strip = """
        PROJCS["Strip",GEOGCS["G",DATUM["D_WGS_1984",SPHEROID["S",6378137,298.257223563]],PRIMEM["Greenwich",0],
        UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["Central_Meridian",9],
        PARAMETER["False_Easting",0],UNIT["Meter",1]]
        """;

    [Fact]
    public void Each_projection_agrees_with_PROJ_by_its_code_and_in_every_dialect()
    {
        static Position At(string text) =>
            Array.ConvertAll(text.Split(' '), figure => double.Parse(figure, CultureInfo.InvariantCulture))
                is [var x, var y] ? new(x, y) : throw new FormatException(text);
        string[][] rows = [.. File.ReadLines(Polder.PathOf("controls.tsv")).Skip(1).Select(row => row.Split('\t'))];

        Assert.Equal(63, rows.Length);
        Assert.All(rows, row =>
            Assert.InRange(Globe.Metres(CoordinateSystem.Parse(row[0]).ToWgs84(At(row[1]))!.Value, At(row[2])), 0, 3));
    }

    [Theory]
    [InlineData("D_WGS_1984", "D_Tokyo", "datum 'D_Tokyo'")]
    [InlineData("D_WGS_1984", "D_North_American_1927", "datum 'D_North_American_1927'")]
    [InlineData("D_WGS_1984\"", "Mine\",TOWGS84[90,-20,7]", "datum 'Mine'")]
    [InlineData("6378137,298.257223563", "6378388,297", "not its own")]
    [InlineData("Transverse_Mercator", "Robinson", "projection 'Robinson'")]
    [InlineData("\"False_Easting\",0", "\"Height\",2550", "'Height' to 2550")]
    [InlineData("\"False_Easting\",0", "\"Azimuth\",12", "'Azimuth' to 12")]
    [InlineData("\"Meter\",1", "\"Rod\"", "unit 'Rod'")]
    [InlineData("\"Meter\",1]", "\"Meter\",1],AXIS[\"Y\",WEST]", "to the west")]
    [InlineData("PROJCS", "LOCAL_CS", "not tied to the Earth")]
    public void What_is_not_understood_is_refused_by_name(string old, string changed, string why)
    {
        var refusal = Assert.Throws<FormatException>(() => CoordinateSystem.Parse(Strip.Replace(old, changed)));

        Assert.StartsWith("The coordinate system 'Strip' ", refusal.Message);
        Assert.Contains(why, refusal.Message);
        Assert.Contains("EPSG:4326", refusal.Message);
    }

    [Fact]
    public void Web_Mercator_is_told_from_the_true_one_by_its_name()
    {
        string mercator = Strip.Replace("Transverse_Mercator", "Mercator");
        double LatIn(string wkt) => CoordinateSystem.Parse(wkt).ToWgs84(new(0, 5_621_521.49))!.Value.Lat;

        Assert.Equal(45, LatIn(mercator.Replace("Strip", "WGS_84_Pseudo_Mercator")), 6);
        Assert.Equal(45.19, LatIn(mercator), 2);
    }

    [Fact]
    public void Longitudes_may_count_from_another_meridian()
    {
        const string Rome = """
            GEOGCS["R",DATUM["D_Monte_Mario",SPHEROID["I",6378388,297]],PRIMEM["Rome",12.45],UNIT["Grad",0.01570796327]]
            """;
        var fromGreenwich = CoordinateSystem.Parse("EPSG:4265").ToWgs84(new(11.55, 45))!.Value;

        Assert.InRange(Globe.Metres(CoordinateSystem.Parse(Rome).ToWgs84(new(-1, 50))!.Value, fromGreenwich), 0, 0.01);
    }

    [Theory]
    [InlineData("""{"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25832"}}""")]
    [InlineData("""{"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG:6.18:25832"}}""")]
    [InlineData("""{"type": "name", "properties": {"name": "http://www.opengis.net/def/crs/EPSG/0/25832"}}""")]
    [InlineData("""{"type": "EPSG", "properties": {"code": 25832}}""")]
    [InlineData("\"epsg:25832\"")]
    public void GeoJSON_names_its_system_in_many_ways(string crs)
    {
        var place = Read(Save("m.json", PointIn(crs, "500000, 5540000"))).Places.Single();

        Assert.Equal((9, Polder.Lat), (place.Lon, Math.Round(place.Lat!.Value, 4)));
        AssertHeard("Converted from 'EPSG:25832'");
    }

    [Theory]
    [InlineData("EPSG:4267", "-100, 40", "'EPSG:4267' is not among those")]
    [InlineData("EPSG:3821", "121, 24", "'EPSG:3821' is not among those")]
    [InlineData("urn:ogc:def:crs:OGC:1.3:CRS27", "-100, 40", "is not among those")]
    [InlineData("local", "1000, 400", "'local' is not among those")]
    [InlineData("EPSG:23033", "500000, 6500000", "outside the area")]
    [InlineData("EPSG:25832", "32500000, 5540000", "outside the area")]
    [InlineData("EPSG:31467", "5540000, 3500000", "may be swapped")]
    // In Kosovo's box and in Serbia's, whose shifts are far apart.
    [InlineData("EPSG:3906", "21.6, 43", "outside the area")]
    public void Figures_that_cannot_be_placed_are_refused(string crs, string figures, string why) =>
        Assert.Contains(why, OnlyError(() => Read(Save("m.geojson", PointIn($"\"{crs}\"", figures)))).Message);

    [Theory]
    [InlineData("EPSG:25832")]
    [InlineData("EPSG:3857")]
    [InlineData("EPSG:26717")]
    [InlineData("WGS 84 / UTM zone 32N")]
    public void GeoJSON_that_names_a_grid_but_holds_degrees_is_read_as_degrees(string crs)
    {
        var place = Read(Save("m.geojson", PointIn($"\"{crs}\"", "9.1, 50.2"))).Places.Single();

        Assert.Equal((9.1, 50.2), (place.Lon, place.Lat));
        AssertHeard($"'{crs}'. Its coordinates were taken as WGS 84 degrees");
    }

    private static string PointIn(string crs, string figures) =>
        $$"""{"type": "FeatureCollection", "features": [{{Drawn("Point", $"[{figures}]")}}], "crs": {{crs}} }""";
}
