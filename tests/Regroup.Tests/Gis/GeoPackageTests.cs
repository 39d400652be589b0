using Microsoft.Data.Sqlite;
using Regroup.Formats;
using Regroup.Tests.Maps;

namespace Regroup.Tests.Gis;

public sealed class GeoPackageTests : MapScratch
{
    private readonly string path;

    public GeoPackageTests() => path = Save("50% of #1; ü.gpkg", File.ReadAllBytes(Polder.PathOf("polder.gpkg")));

    [Fact]
    public void Each_layer_is_read_by_its_name()
    {
        Assert.Equal(["dikes", "plots", "ponds", "pumps"], MapFile.Layers(path).Order(StringComparer.Ordinal));
        Assert.Contains("several layers", OnlyError(() => Read(path)).Message);
        Assert.Equal([0.75, 0.71], Polder.OnGrid(Layer("plots"), 2));
        Assert.Equal([2], Polder.OnGrid(Layer("dikes"), 1));
        var pump = MapFile.Stream(path, Remarks.Unheard, "pumps").Single();
        Assert.Equal(("Pumpe", "1.5", true), (pump["name"], pump["depth"], pump.IsTask));
    }

    [Fact]
    public void A_block_has_no_option_for_its_layer_and_is_told_of_none() => Assert.EndsWith(
        "'. Save the one that is closed as a file of its own.",
        OnlyError(() => BlockText.Block(path, Remarks.Unheard)).Message);

    [Fact]
    public void Arcs_keep_their_areas() =>
        Assert.Equal([0.0314, 0.0157, 0.0235], Polder.OnGrid(Layer("ponds"), 2));

    [Fact]
    public void Edits_in_an_open_log_are_read_and_nothing_is_written()
    {
        using (Edited("pragma journal_mode = wal; update pumps set name = 'Neu'"))
            Assert.Equal("Neu", Layer("pumps").Tasks[0].Id);
        byte[] closed = File.ReadAllBytes(path);

        Assert.Equal("Neu", Layer("pumps").Tasks[0].Id);
        Assert.Equal(closed, File.ReadAllBytes(path));
        Assert.Single(Folder.GetFiles());
    }

    [Theory]
    [InlineData("update gpkg_geometry_columns set srs_id = -1", "names no coordinate system")]
    [InlineData("delete from gpkg_geometry_columns", "Rasters are not read")]
    [InlineData("update pumps set geom = substr(geom, 1, 20)", "damaged")]
    [InlineData("drop table pumps; create view pumps as select * from dikes", "is a view")]
    public void What_cannot_be_read_is_explained(string edit, string why)
    {
        Edited(edit).Dispose();

        Assert.Contains(why, OnlyError(() => Layer("pumps")).Message);
    }

    private Mission Layer(string name) => Read(path, new() { Layer = name });

    private SqliteConnection Edited(string sql)
    {
        var connection = new SqliteConnection($"Data Source=\"{path}\"; Pooling=false; Foreign Keys=false");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.ExecuteNonQuery();
        return connection;
    }
}
