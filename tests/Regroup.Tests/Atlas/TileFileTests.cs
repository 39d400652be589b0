using System.Text;
using Regroup.Atlas;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Atlas;

public sealed class TileFileTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void The_tiles_of_a_zoom_are_numbered_along_one_unbroken_curve()
    {
        var curve = Tile.Over(new(-180, -90, 180, 90), 4).OrderBy(PmTiles.IdOf).ToList();

        Assert.Equal(Enumerable.Range(1 + 4 + 16 + 64, 256), curve.Select(tile => (int)PmTiles.IdOf(tile)));
        Assert.Equal((new Tile(4, 0, 0), new Tile(4, 15, 0)), (curve[0], curve[^1]));
        Assert.All(curve.Zip(curve.Skip(1)),
            step => Assert.Equal(1, Math.Abs(step.First.X - step.Second.X) + Math.Abs(step.First.Y - step.Second.Y)));
    }

    [Fact]
    public void PMTiles_are_found_in_runs_and_behind_leaves()
    {
        var file = Open(TinyTiles.PmTiles());
        Tile[] tiles = [new(0, 0, 0), new(1, 0, 0), new(1, 0, 1), new(1, 1, 1), new(1, 1, 0), new(2, 0, 0)];

        Assert.Equal([null, "west", "west", null, "east", null], tiles.Select(tile => Text(file.Read(tile))));
        Assert.Equal("Survey © Twinford", file.Attribution);
    }

    [Fact]
    public void MBTiles_count_their_rows_from_the_south()
    {
        var file = TileFile.Open(TinyTiles.MbTiles(here.PathOf("a.mbtiles"), TinyTiles.Gzip("one"u8.ToArray())));

        Assert.Equal(("one", null), (Text(file.Read(new(2, 1, 2))), Text(file.Read(new(2, 1, 1)))));
        Assert.Equal((TileFile.Vector, 2, 2), (file.MediaType, file.MinZoom, file.MaxZoom));
    }

    [Fact]
    public void A_file_that_gives_no_map_says_why()
    {
        byte[] database = File.ReadAllBytes(TinyTiles.MbTiles(here.PathOf("a.mbtiles"), [1]));
        string Why(byte[] bytes) => Assert.Throws<InputException>(() => Open(bytes)).Message;

        Assert.Contains("cut short", Why(TinyTiles.PmTiles()[..^1]));
        Assert.Contains("damaged", Why(database[..5000]));
        Assert.Contains("(contours) are not drawn", Why(TinyTiles.PmTiles("contours")));
        Assert.Contains("goes with --roads", Why(new TinyExtract().ToBytes()));
    }

    [Fact]
    public void Damage_to_any_byte_is_harmless_or_a_clear_error()
    {
        byte[] sound = TinyTiles.PmTiles();
        var failures = Enumerable.Range(0, sound.Length).Select(at => Record.Exception(() =>
        {
            var file = Open([.. sound[..at], (byte)~sound[at], .. sound[(at + 1)..]]);
            file.Read(new(1, 0, 0));
            file.Read(new(1, 1, 0));
        })).OfType<Exception>().ToList();

        Assert.NotEmpty(failures);
        Assert.All(failures, failure => Assert.IsType<InputException>(failure));
    }

    private static string? Text(byte[]? tile) => tile is null ? null : Encoding.UTF8.GetString(tile);

    private TileFile Open(byte[] bytes)
    {
        File.WriteAllBytes(here.PathOf("map"), bytes);
        return TileFile.Open(here.PathOf("map"));
    }
}
