using System.Net;
using System.Text;
using Regroup.Server;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

/// <summary>No file that was sent for sectors stays behind.</summary>
public sealed class LayerTests : IDisposable
{
    private readonly Workspace here = new();
    private readonly Watch watch = new();

    private string Root => here.PathOf("layers");

    private string[] Stored =>
        [.. Directory.GetFiles(Root, "*", SearchOption.AllDirectories).Select(path => Path.GetFileName(path)).Order()];

    public void Dispose() => here.Dispose();

    [Fact]
    public async Task A_layer_goes_after_an_hour_without_use_and_with_the_server()
    {
        Directory.CreateDirectory(Path.Join(Root, "old"));
        here.Write("layers/old/of a killed server.txt", "");
        using (var layers = new Layers(Root, watch))
        {
            var (used, idle) = (await Keep(layers, "used.txt"), await Keep(layers, "idle.txt"));
            watch.Pass(minutes: 59);
            Assert.Equal(["idle.txt", "used.txt"], Stored);

            layers.Use(used);
            watch.Pass(minutes: 1);

            Assert.Equal(["used.txt"], Stored);
            Assert.Equal(HttpStatusCode.NotFound, Assert.Throws<Refusal>(() => layers.Use(idle)).Status);
        }
        Assert.Empty(Directory.GetFileSystemEntries(Root));
    }

    [Fact]
    public async Task The_ninth_takes_the_place_of_the_one_that_was_unused_longest()
    {
        using var layers = new Layers(Root, watch);
        List<string> ids = [];
        for (int number = 1; number <= 8; number++, watch.Pass(minutes: 1))
            ids.Add(await Keep(layers, $"{number}"));
        layers.Use(ids[0]);

        await Keep(layers, "9");

        Assert.Equal(["1", "3", "4", "5", "6", "7", "8", "9"], Stored);
    }

    [Fact]
    public async Task What_is_too_large_or_called_off_leaves_nothing()
    {
        using var layers = new Layers(Root, watch);
        using var content = new MemoryStream([1, 2, 3]);

        var refusal = await Assert.ThrowsAsync<Refusal>(() => layers.Keep("all.gpkg", content, 513 << 20, default));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => layers.Keep("a.gpkg", content, 3, new(true)));

        Assert.Contains("all.gpkg is larger than the limit of 512 MB", refusal.Message);
        Assert.Empty(Directory.GetFileSystemEntries(Root));
    }

    [Theory]
    [InlineData("polder.gpkg")]
    [InlineData("polder.zip")]
    public async Task A_file_of_several_layers_is_told_by_what_they_hold(string name)
    {
        using var layers = new Layers(Root, watch);
        using var content = File.OpenRead(Gis.Polder.PathOf(name));

        var layer = await layers.Keep(name, content, null, default);

        Assert.Equal(LayerKind.Areas, layer.View.Kind);
        Assert.Equal(9, layer.At!.Value.Lon, 0.1);
    }

    [Theory]
    [InlineData("damage_gra", true)]
    [InlineData("Main_Damag", true)]
    [InlineData("dmg", true)]
    [InlineData("EMS98", true)]
    [InlineData("damage_source", false)]
    [InlineData("owner", false)]
    public async Task A_few_points_are_buildings_if_a_property_is_named_for_damage(string property, bool areBuildings)
    {
        using var layers = new Layers(Root, watch);
        using var content = new MemoryStream(Encoding.UTF8.GetBytes($$"""
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"{{property}}": "Destroyed"},
              "geometry": {"type": "Point", "coordinates": [5, 43]} }]}
            """));

        var layer = await layers.Keep("houses.geojson", content, null, default);

        Assert.Equal(areBuildings ? LayerKind.Buildings : LayerKind.Other, layer.View.Kind);
    }

    private static async Task<string> Keep(Layers layers, string name)
    {
        using var content = new MemoryStream("Some text"u8.ToArray());
        return (await layers.Keep(name, content, null, default)).View.Id;
    }

    /// <summary>Time that passes, and rings its one timer, only when it is told to.</summary>
    private sealed class Watch : TimeProvider
    {
        private DateTimeOffset now = DateTimeOffset.UnixEpoch;
        private TimerCallback? ring;

        public override DateTimeOffset GetUtcNow() => now;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            ring = callback;
            return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }

        public void Pass(int minutes)
        {
            now = now.AddMinutes(minutes);
            ring!(null);
        }
    }
}
