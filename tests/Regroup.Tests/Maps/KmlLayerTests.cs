using System.IO.Compression;
using System.Text;

namespace Regroup.Tests.Maps;

public sealed class KmlLayerTests : MapScratch
{
    private const string Hidden = "<visibility>0</visibility>";

    private static string Mark(string name, string more = "") => $"<Placemark><name>{name}</name>{more}<Polygon>"
        + "<outerBoundaryIs><coordinates>5,50 5.1,50 5.1,50.1</coordinates></outerBoundaryIs></Polygon></Placemark>";

    private static string Link(string href, string more = "") =>
        $"<NetworkLink>{more}<Link><href>{href}</href></Link></NetworkLink>";

    [Fact]
    public void What_is_hidden_itself_or_by_a_folder_is_left_out()
    {
        string nested = $"<Folder>{Hidden}<Folder>{Mark("Deep", "<visibility>1</visibility>")}</Folder></Folder>";

        Assert.Equal(["Kept"], TasksOf(("doc.kml", Mark("Sketch", Hidden) + nested + Mark("Kept"))));
        AssertHeard("hidden on the map: 'Sketch', 'Deep'.");
    }

    [Fact]
    public void A_map_that_is_hidden_throughout_is_read() =>
        Assert.Equal(["All"], TasksOf(("doc.kml", Hidden + Mark("All"))));

    [Fact]
    public void Links_in_the_archive_are_followed_once_and_others_are_named()
    {
        string[] tasks = TasksOf(
            ("doc.kml", Link("parts/day%201.kml") + Link("old.kml", Hidden) + Link("../outside.kml")),
            ("parts/day 1.kml", Mark("One") + Link("./two.kml") + Link("../doc.kml")),
            ("parts/two.kml", Mark("Two") + Link("day 1.kml")),
            ("old.kml", Mark("Old")),
            ("stray.kml", Mark("Stray")));

        Assert.Equal(["One", "Two"], tasks);
        AssertHeard("not followed: '../outside.kml'.");
        AssertHeard("not read: 'stray.kml'.");
    }

    [Fact]
    public void Linked_files_share_the_limit_and_are_named_in_errors()
    {
        string large = new(' ', 33 << 20);

        Assert.Contains("limit of 64 MB",
            OnlyError(() => TasksOf(("doc.kml", Link("a.kml") + large), ("a.kml", large))).Message);
        Assert.EndsWith("map.kmz/a.kml", OnlyError(() => TasksOf(("doc.kml", Link("a.kml")), ("a.kml", "<"))).File);
    }

    private string[] TasksOf(params (string Path, string Content)[] files)
    {
        using var archive = new MemoryStream();
        using (var zip = new ZipArchive(archive, ZipArchiveMode.Create))
        {
            foreach (var (path, content) in files)
            {
                using var entry = zip.CreateEntry(path, CompressionLevel.Fastest).Open();
                entry.Write(Encoding.UTF8.GetBytes($"<kml><Document>{content}</Document></kml>"));
            }
        }
        return [.. Read(Save("map.kmz", archive.ToArray())).Tasks.Select(task => task.Id)];
    }
}
