using Regroup.Server;

namespace Regroup.Tests.Server;

public sealed class TileServerTests
{
    [Theory]
    [InlineData("http://post.test/{z}/{x}/{-y}{r}.png", "http://post.test/{z}/{x}/{-y}{r}.png")]
    [InlineData("http://{switch:m,n}.post.test/{zoom}/{x}/{ty}", "http://m.post.test/{z}/{x}/{-y}")]
    [InlineData("http://t{1-4}.post.test/${z}/${x}/${y}", "http://t1.post.test/{z}/{x}/{y}")]
    [InlineData("http://post.test?m={TileMatrix}&r={TileRow}&c={TileCol}", "http://post.test?m={z}&r={y}&c={x}")]
    [InlineData("http://post.test/%7Bz%7D/%7Bx%7D/%7By%7D", "http://post.test/{z}/{x}/{y}")]
    [InlineData("http://post.test/a{quadkey}.jpeg", "http://post.test/a{q}.jpeg")]
    public void Addresses_are_read_as_other_maps_write_them(string given, string address) =>
        Assert.Equal(address, TileServer.Read(given, null, [])?.Address);

    [Fact]
    public void Each_subdomain_is_allowed_and_no_other() => Assert.Equal(
        "http://a.post.test:81 http://b.post.test:81 http://c.post.test:81",
        TileServer.Read("http://{s}.post.test:81/{z}/{x}/{y}.png", null, [])?.Origins);

    [Theory]
    [InlineData("{s}.tile.openstreetmap.org", null, "© OpenStreetMap contributors (openstreetmap.org/copyright)")]
    [InlineData("{s}.post.test", null, "Tiles from post.test")]
    [InlineData("post.test", "© Land survey", "© Land survey")]
    public void Tiles_are_credited(string host, string? given, string shown) =>
        Assert.Equal(shown, TileServer.Read($"https://{host}/{{z}}/{{x}}/{{y}}.png", given, [])?.Attribution);

    [Theory]
    [InlineData("http://post.test/{z}/{x}/{y}?key={apikey}", "the value of {apikey}")]
    [InlineData("http://post.test/{z}/{x}.png", "no address of tiles")]
    [InlineData("http://post.test;x/{z}/{x}/{y}", "no address of tiles")]
    public void What_the_map_cannot_fill_in_is_refused(string given, string message)
    {
        List<InputError> errors = [];

        Assert.Null(TileServer.Read(given, null, errors));
        Assert.Contains(message, Assert.Single(errors).Message);
    }
}
