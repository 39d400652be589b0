using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.VectorTiles.Mapbox;
using Regroup.Atlas;
using Regroup.Tests.Cli;
using Tile = Regroup.Atlas.Tile;

namespace Regroup.Tests.Atlas;

public sealed class ExtractMapTests : IDisposable
{
    private static readonly Box Around = new(4.9, 42.9, 5.1, 43.1);

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void Detail_comes_with_the_zoom()
    {
        var map = new ExtractMap(Extract.Open(TinyExtract.Town(here.PathOf("town.osm.pbf"))), Around);
        List<IFeature> At(int zoom, string layer) => Features(map, TinyExtract.MillBridge, zoom, layer);

        Assert.Equal(["secondary"], At(8, "transportation").Select(road => road.Attributes["class"]));
        Assert.Equal(["Twinford"], At(8, "place").Select(place => place.Attributes["name"]));
        Assert.Empty(At(13, "building"));
        Assert.NotEmpty(At(14, "building"));
        var bridge = At(14, "transportation").Single(road => road.Attributes.GetOptionalValue("name") is "Mill Bridge");
        Assert.Equal("bridge", bridge.Attributes["brunnel"]);
        Assert.InRange(bridge.Geometry.Distance(new Point(5, 43)), 0, 1e-5);
        Assert.Null(map.Read(Tile.At(new(6, 43), 12)));
    }

    [Fact]
    public void A_lake_of_several_ways_keeps_its_island_and_its_shore_beyond_the_box()
    {
        var extract = new TinyExtract();
        OsmMember Way(string role, params (double, double)[] points) =>
            new(OsmKinds.Ways, extract.Way("", points), role);
        extract.Relation("type=multipolygon|natural=water",
            Way("outer", (5, 43), (5.3, 43)),
            Way("inner", (5.01, 43.01), (5.02, 43.01), (5.02, 43.02), (5.01, 43.02), (5.01, 43.01)),
            Way("outer", (5, 43), (5, 43.05), (5.3, 43.05)),
            Way("outer", (5.3, 43), (5.3, 43.05)));

        Assert.Equal([true, false, true, false],
            Wet(extract, (5.005, 43.03), (5.015, 43.015), (5.09, 43.01), (4.99, 43.01)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_sea_lies_to_the_right_of_the_coast(bool eastwards)
    {
        var extract = new TinyExtract();
        (double, double)[] coast = [(4.95, 43), (5, 43.005), (5.05, 43)];
        extract.Way("natural=coastline", eastwards ? coast : [.. Enumerable.Reverse(coast)]);
        extract.Node(5, 42.95, "place=village|name=South");
        extract.Node(5, 43.05, "place=village|name=North");

        Assert.Equal([eastwards, !eastwards], Wet(extract, (5, 42.98), (5, 43.02)));
    }

    [Fact]
    public void Tiles_go_on_across_180_degrees() =>
        Assert.Equal([new(3, 7, 4), new(3, 0, 4)], Tile.Over(new(179, -18, -179, -16), 3));

    private static List<IFeature> Features(ExtractMap map, Position at, int zoom, string layer)
    {
        var tile = Tile.At(at, zoom);
        return map.Read(tile) is not { } bytes ? [] : [.. new MapboxTileReader()
            .Read(new MemoryStream(bytes), new(tile.X, tile.Y, zoom)).Layers
            .Where(it => it.Name == layer).SelectMany(it => it.Features)];
    }

    private List<bool> Wet(TinyExtract extract, params (double Lon, double Lat)[] points)
    {
        var map = new ExtractMap(Extract.Open(extract.Write(here.PathOf("water.osm.pbf"))), Around);
        return [.. points.Select(at => Features(map, new(at.Lon, at.Lat), 12, "water")
            .Exists(water => SimplePointInAreaLocator.IsContained(new(at.Lon, at.Lat), water.Geometry)))];
    }
}
