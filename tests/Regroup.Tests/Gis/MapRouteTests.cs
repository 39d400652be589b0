using System.IO.Compression;
using Regroup.Tests.Formats;
using Regroup.Tests.Server;

namespace Regroup.Tests.Gis;

public sealed class MapRouteTests(SharedServer shared) : Scratch, IClassFixture<SharedServer>
{
    private static readonly string Package = Polder.PathOf("polder.gpkg");

    [Fact]
    public void A_mission_is_made_of_a_loose_Shapefile_or_of_a_layer()
    {
        ZipFile.ExtractToDirectory(Polder.PathOf("polder.zip"), Folder.FullName);
        string[] loose = [.. Directory.GetFiles(Folder.FullName, "plots.*"), Save("teams.csv", "Team,survey\nKite,1")];

        Assert.Contains("Inseln", Post("missions", null, loose).Expect(201).ToJsonString());
        Assert.Contains("Deich", Post("missions", "dikes", Package).Expect(201).ToJsonString());
        Assert.StartsWith("polder.gpkg: The file has several layers", Post("missions", null, Package).Refused(400));
    }

    [Fact]
    public void Layers_and_areas_are_read_for_the_console()
    {
        var area = Post("maps/area", "plots", Package).Expect(200);

        Assert.Equal("""["dikes","plots","pumps"]""", Post("maps/layers", null, Polder.PathOf("polder.zip")).Text);
        Assert.Equal(3, area.All("polygons").Count());
        Assert.StartsWith("note: polder.gpkg: Converted", (string)area.All("remarks").Single()!);
        Assert.StartsWith("polder.gpkg has no area.", Post("maps/area", "pumps", Package).Refused(400));
        Assert.Contains("one map", shared.Server.Send("POST /api/maps/area", "{}").Refused(400));
    }

    private Answer Post(string route, string? layer, params string[] files)
    {
        using var form = new MultipartFormDataContent { { new StringContent(layer ?? ""), "layer" } };
        foreach (string file in files)
            form.Add(new ByteArrayContent(File.ReadAllBytes(file)), "files", Path.GetFileName(file));
        return shared.Server.Send($"POST /api/{route}", form);
    }
}
