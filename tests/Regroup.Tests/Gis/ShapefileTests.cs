using System.IO.Compression;
using System.Text;
using Regroup.Formats;
using Regroup.Tests.Maps;

namespace Regroup.Tests.Gis;

public sealed class ShapefileTests : MapScratch
{
    public ShapefileTests() => ZipFile.ExtractToDirectory(Polder.PathOf("polder.zip"), Folder.FullName);

    [Fact]
    public void Holes_go_to_the_outlines_around_them()
    {
        var mission = Read(PathTo("plots.shp"));

        Assert.Equal(["Mühle", "Inseln"], mission.Tasks.Select(task => task.Id));
        Assert.Equal([1 - 0.25, 0.71], Polder.OnGrid(mission, 2));
        AssertHeard("Skipped 'Leer' (no geometry)");
        AssertNoWarning();
    }

    [Fact]
    public void Rings_may_turn_the_wrong_way_and_come_in_any_order()
    {
        static Position[] Box(double x, double side) =>
            [new(x, x), new(x + side, x), new(x + side, x + side), new(x, x + side)];
        Position[] outline = Box(0, 10), hole = [.. Box(0, 2).Reverse()], stray = [.. Box(20, 1).Reverse()];

        Assert.Equal([[stray], [outline, hole]], ShapefileRings.Nest([hole, stray, outline]));
    }

    [Fact]
    public void A_zip_with_several_layers_needs_a_choice()
    {
        string zip = Polder.PathOf("polder.zip");

        Assert.Contains("'dikes', 'plots', 'pumps'. Choose one", OnlyError(() => Read(zip)).Message);
        Assert.Contains("no layer 'dams'", OnlyError(() => Read(zip, new() { Layer = "dams" })).Message);
        Assert.Equal([2], Polder.OnGrid(Read(zip, new() { Layer = "DIKES" }), 1));
    }

    [Fact]
    public void A_zip_may_have_folders_capitals_and_the_litter_of_macOS()
    {
        using (var zip = ZipFile.Open(PathTo("SENT.ZIP"), ZipArchiveMode.Create))
        {
            zip.CreateEntry("__MACOSX/new/._pumps.shp");
            foreach (var part in Folder.GetFiles("pumps.*"))
                zip.CreateEntryFromFile(part.FullName, $"new\\Pumps{part.Extension.ToUpperInvariant()}");
        }
        var mission = Read(PathTo("SENT.ZIP"));

        Assert.Equal(("Pumps", "Pumpe"), (mission.Name, mission.Tasks.Single().Id));
        Assert.Equal(Polder.Lat, mission.Places[0].Lat!.Value, 4);
    }

    [Fact]
    public void A_deleted_row_takes_its_shape_with_it()
    {
        Patch("plots.dbf", " Mühle"u8, "*"u8);

        Assert.Equal([0.71], Polder.OnGrid(Read(PathTo("plots.shp")), 2));
    }

    [Theory]
    [InlineData("ANSI 1251", 0, 1251, "Насос", false)]
    [InlineData("88592", 0, 28592, "Śluza", false)]
    [InlineData("SJIS", 0, 932, "水門a", false)]
    [InlineData("", 0xCB, 1253, "Πύλης", false)]
    [InlineData("", 0x57, 1252, "Mühle", false)]
    [InlineData("", 0x57, 65001, "Süden", false)]
    [InlineData("", 0, 932, "水門a", true)]
    public void Texts_are_in_the_code_page_that_is_named(string cpg, byte mark, int page, string name, bool isGuess)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8;
        Patch("pumps.dbf", "Pumpe"u8, encoding.GetBytes(name));
        byte[] table = File.ReadAllBytes(PathTo("pumps.dbf"));
        Save("pumps.dbf", [.. table[..29], mark, .. table[30..]]);
        Save("pumps.cpg", cpg);

        var pump = MapFile.Read(PathTo("pumps.shp"), new(Heard.Add)).Features.Single();

        Assert.Equal((name, "1.5"), (pump["name"], pump["depth"]));
        Assert.Equal(isGuess, Heard.Exists(remark => remark.StartsWith("warning", StringComparison.Ordinal)));
    }

    [Fact]
    public void Without_a_prj_only_degrees_are_taken()
    {
        File.Delete(PathTo("pumps.prj"));
        Assert.StartsWith("There is no pumps.prj", OnlyError(() => Read(PathTo("pumps.shp"))).Message);

        byte[] shapes = File.ReadAllBytes(PathTo("pumps.shp"));
        Save("pumps.shp", [.. shapes[..^16], .. BitConverter.GetBytes(7.5), .. BitConverter.GetBytes(46.0)]);
        Assert.Equal(46, Read(PathTo("pumps.shp")).Places[0].Lat);
        AssertHeard("taken as WGS 84 degrees");
    }

    [Fact]
    public void Degrees_under_a_prj_of_metres_are_refused()
    {
        byte[] shapes = File.ReadAllBytes(PathTo("pumps.shp"));
        Save("pumps.shp", [.. shapes[..^16], .. BitConverter.GetBytes(7.5), .. BitConverter.GetBytes(46.0)]);

        Assert.Contains("look like degrees", OnlyError(() => Read(PathTo("pumps.shp"))).Message);
    }

    [Fact]
    public void Parts_that_do_not_belong_together_are_refused()
    {
        File.Copy(PathTo("pumps.dbf"), PathTo("plots.dbf"), overwrite: true);
        Save("dikes.shp", File.ReadAllBytes(PathTo("dikes.shp"))[..^3]);

        Assert.Contains("one row for each shape", OnlyError(() => Read(PathTo("plots.shp"))).Message);
        Assert.Contains("cut short", OnlyError(() => Read(PathTo("dikes.shp"))).Message);
        Assert.Contains("Give the .shp", OnlyError(() => Read(PathTo("pumps.shx"))).Message);
    }

    [Fact]
    public void A_part_that_would_unpack_to_gigabytes_is_not_opened()
    {
        using (var zip = ZipFile.Open(PathTo("bomb.zip"), ZipArchiveMode.Create))
            zip.CreateEntryFromFile(PathTo("pumps.shp"), "pumps.shp");
        byte[] bytes = File.ReadAllBytes(PathTo("bomb.zip"));
        // The highest byte of the unpacked size, in the archive's directory.
        bytes[bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 27] = 0xF0;

        Assert.Contains("limit of 2048 MB", OnlyError(() => Read(Save("bomb.zip", bytes))).Message);
    }

    [Fact]
    public void Its_areas_can_block_roads()
    {
        var block = BlockText.Block(PathTo("plots.shp"), Remarks.Unheard);

        Assert.Equal(("plots", 3), (block.Name, block.Shape!.Polygons.Count));
        Assert.Equal(9, block.Shape.Polygons[0][0][0].Lon);
    }

    private void Patch(string name, ReadOnlySpan<byte> old, ReadOnlySpan<byte> changed)
    {
        byte[] bytes = File.ReadAllBytes(PathTo(name));
        changed.CopyTo(bytes.AsSpan(bytes.AsSpan().IndexOf(old)));
        Save(name, bytes);
    }
}
