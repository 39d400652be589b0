using Regroup.Atlas;
using Regroup.Server;
using Regroup.Tests.Atlas;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class BaseMapTests : IDisposable
{
    private static readonly string Town = Samples.InRepository(Twinford.Extract);

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void A_mission_in_an_extract_gets_its_tiles_and_another_gets_none()
    {
        using var server = new RunningServer(here, "--roads", Town);
        var map = MapOf(server).Expect(200);
        string AddressOf(Position at) => map.Text("address").Replace("{z}/{x}/{y}", $"{Tile.At(at, 14)}");

        Assert.Equal("© OpenStreetMap contributors", map.Text("attribution"));
        Assert.Contains("Mill Bridge", server.Send($"GET {AddressOf(TinyExtract.MillBridge)}").Text);
        server.Send($"GET {AddressOf(new(6, 43))}").Expect(204);
        Assert.Contains("in degrees", server.Send($"GET {AddressOf(new(6, 43))},7").Refused(400));
        server.Send($"GET /api/plan-sets/{server.Result(server.Solve(server.Create()))}/map").Expect(204);
    }

    [Fact]
    public void An_extract_that_was_out_of_reach_is_drawn_once_it_is_back()
    {
        var (extract, away) = (here.PathOf("town.osm.pbf"), here.PathOf("away"));
        File.Copy(Town, extract);
        using var server = new RunningServer(here, "--roads", extract);
        string tile = $"GET /api/roads/{Extract.Open(extract).Fingerprint}/tiles/{Tile.At(TinyExtract.MillBridge, 14)}"
            + "?area=4.9,42.9,5.1,43.1";

        File.Move(extract, away);
        server.Send(tile).Expect(400);
        File.Move(away, extract);

        Assert.Contains("Mill Bridge", server.Send(tile).Text);
    }

    [Fact]
    public void A_map_file_goes_before_the_extract()
    {
        byte[] picture = [0x89, .. "PNG"u8];
        using var server =
            new RunningServer(here, "--roads", Town, "--map", TinyTiles.MbTiles(here.PathOf("air.mbtiles"), picture));
        var map = MapOf(server).Expect(200);
        var tile = server.Send($"GET {map.Text("address").Replace("{z}/{x}/{y}", "2/1/2")}");

        Assert.Equal(("Map from air.mbtiles", false), (map.Text("attribution"), (bool)map["vector"]!));
        Assert.Equal(picture, tile.Bytes);
        Assert.Equal("image/png", tile.Content.ContentType!.MediaType);
        Assert.Equal("There is no tile '2/4/0'.", server.Send("GET /api/tiles/2/4/0").Refused(404));
    }

    [Fact]
    public void A_damaged_map_file_keeps_the_server_from_starting()
    {
        File.WriteAllBytes(here.PathOf("half.pmtiles"), TinyTiles.PmTiles()[..150]);

        Assert.Contains("half.pmtiles: The map is cut short.",
            here.Regroup("serve --data unused --map half.pmtiles").Expect(2).Error);
    }

    [Fact]
    public void A_report_holds_as_many_zooms_as_fit()
    {
        var mission = Samples.Valley with
        {
            Places = [new("Mill") { Lat = 43, Lon = 5 }, new("Farm") { Lat = 43.02, Lon = 5.015 }],
        };
        var map = new ExtractMap(Extract.Open(Town), MapArea.Of(mission)!.Value);
        var (whole, light) = (ReportMap.Of(mission, map)!, ReportMap.Of(mission, map, mostBytes: 2500)!);

        Assert.Equal(14, whole.Map.MaxZoom);
        Assert.InRange(light.Map.MaxZoom, whole.Map.MinZoom, 13);
        Assert.InRange(light.Tiles.Values.Sum(tile => Convert.FromBase64String(tile).Length), 1, 2500);
    }

    private static Answer MapOf(RunningServer server)
    {
        var town = server.Open().Expect(201);
        return server.Send($"GET /api/plan-sets/{server.Result(server.Solve(town.Path("missions")))}/map");
    }
}
