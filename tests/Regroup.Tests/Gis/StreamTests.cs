using Regroup.Formats;
using Regroup.Tests.Maps;

namespace Regroup.Tests.Gis;

public sealed class StreamTests : MapScratch
{
    private const int Houses = 60_000;

    [Fact]
    public void Large_GeoJSON_is_read_in_pieces_with_the_system_that_follows_them()
    {
        var houses = Stream("houses.geojson", $"\uFEFF{Town()[..^1]}, \"crs\": \"EPSG:25832\"}}");

        Assert.Equal(Enumerable.Range(0, Houses).Select(i => $"{i}"), houses.Select(house => house["no"]));
        Assert.Equal((Houses + 1, 9), (houses[^1].Line, houses[^1].Points[0].Lon));
    }

    [Fact]
    public void Large_GeoJSON_that_names_a_grid_but_holds_degrees_is_read_as_degrees()
    {
        string town = Collection(Drawn("Point", "[9.1, 50.2]", new string(' ', 5 << 20)));

        var house = Stream("houses.geojson", $"{{\"crs\": \"EPSG:3857\", {town[1..]}").Single();

        Assert.Equal(new(9.1, 50.2), house.Points.Single());
    }

    [Fact]
    public void What_is_held_of_a_layer_stops_at_its_limit_of_corners()
    {
        string path = Save("flood.geojson", Collection(Plot(""), Plot("")));
        List<Feature> Held(int corners) => MapFile.Held(path, MapFile.Stream(path, Remarks.Unheard), 2, corners);

        Assert.Equal(2, Held(10).Count);
        Assert.Contains("corners", OnlyError(() => Held(9)).Message);
    }

    [Fact]
    public void A_large_lone_feature_is_read_whole() =>
        Assert.True(Stream("flood.geojson", Plot(new string(' ', 5 << 20))).Single().IsArea);

    [Theory]
    [InlineData("[500000, \"far\"]", "is no number")]
    [InlineData("[500000 5540000]", "broken or cut short")]
    public void A_fault_far_into_it_has_its_line(string position, string why)
    {
        string town = $"{{\"crs\": \"EPSG:25832\", {Town()[1..].Replace("[500000, 5590000]", position)}";
        var error = OnlyError(() => Stream("houses.geojson", town));

        Assert.Equal(50_002, error.Line);
        Assert.Contains(why, error.Message);
    }

    [Theory]
    [InlineData("grade,latitude,longitude\nhigh,46.5,-7.25\n\nlow,,\n")]
    [InlineData("Survey\r\nX;Y;Grade\r\n-7,25;46,5;high\r\n")]
    public void A_table_of_points_has_a_feature_in_each_row(string table)
    {
        var house = Stream("houses.csv", table).Single();

        Assert.Equal((new(-7.25, 46.5), "high"), (house.Points.Single(), house["grade"]));
    }

    [Theory]
    [InlineData("name,street\na,b", "needs the columns")]
    [InlineData("lat,lon\n46,east", "The lon is 'east'")]
    [InlineData("x,y\n500000,5540000", "projected coordinates")]
    public void A_table_without_degrees_is_refused(string table, string why) =>
        Assert.Contains(why, OnlyError(() => Stream("houses.csv", table)).Message);

    private static string Town() => Collection(
        [.. Enumerable.Range(0, Houses).Select(i => Drawn("Point", $"[500000, {5_540_000 + i}]", $"\"no\": {i}"))]);

    private List<Feature> Stream(string name, string text) => [.. MapFile.Stream(Save(name, text), Remarks.Unheard)];
}
