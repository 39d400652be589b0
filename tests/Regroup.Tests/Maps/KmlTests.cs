using System.IO.Compression;
using System.Text;

namespace Regroup.Tests.Maps;

public sealed class KmlTests : MapScratch
{
    internal const string Kml = """
        <?xml version="1.0" encoding="UTF-8"?>
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><name>Day 1</name>
          <Placemark><name>Depot</name><Point><coordinates>11.3,47.2,600</coordinates></Point></Placemark>
          <Placemark>
            <name><![CDATA[Höhe <b>]]></name>
            <ExtendedData><Data name="skill"><value>urban</value></Data></ExtendedData>
            <MultiGeometry>
              <Point><coordinates>11.41,47.21</coordinates></Point>
              <Polygon><gx:drawOrder>1</gx:drawOrder>
                <outerBoundaryIs><LinearRing><coordinates>11.4,47.2,0 11.5, 47.2, 0
                  11.5,47.3,0</coordinates></LinearRing></outerBoundaryIs>
                <innerBoundaryIs><LinearRing>
                  <coordinates>11.48,47.21 11.49,47.21 11.49,47.22 11.48,47.21</coordinates>
                </LinearRing></innerBoundaryIs>
              </Polygon>
            </MultiGeometry>
          </Placemark>
        </Folder></Document></kml>
        """;

    private string Expected => AsJson(ReadMap(
        Drawn("Point", "[11.3, 47.2]", "\"name\": \"Depot\""),
        Drawn("Polygon",
            "[[[11.4, 47.2], [11.5, 47.2], [11.5, 47.3]], [[11.48, 47.21], [11.49, 47.21], [11.49, 47.22]]]",
            "\"name\": \"Höhe <b>\", \"skill\": \"urban\"")));

    [Theory]
    [InlineData("utf-8", "UTF-8")]
    [InlineData("utf-16", "UTF-8")]
    [InlineData("utf-8", "UTF-16")]
    [InlineData("iso-8859-1", "windows-1252")]
    public void Kml_reads_like_the_same_map_in_geojson(string actual, string declared)
    {
        var encoding = Encoding.GetEncoding(actual);
        byte[] saved = [.. encoding.Preamble, .. encoding.GetBytes("\n" + Kml.Replace("UTF-8", declared))];

        Assert.Equal(Expected, AsJson(Read(Save("map.kml", saved))));
    }

    [Fact]
    public void Kmz_is_unpacked_up_to_a_limit()
    {
        Assert.Equal(Expected, AsJson(Read(Zip(Encoding.UTF8.GetBytes(Kml)))));
        Assert.Contains("limit of 64 MB", OnlyError(() => Read(Zip(new byte[65 << 20]))).Message);
        Assert.Contains("damaged", OnlyError(() => Read(Save("cut.kmz", "PK..."))).Message);
    }

    [Theory]
    [InlineData("11.5,47.3,0", "11,5,47,3,0", 10, "decimal points")]
    [InlineData("11.5,47.3,0", "47.3,111.5", 4, "swapped")]
    [InlineData("Depot", "Fire & Rescue", 3, "&amp;")]
    public void Errors_have_their_line(string good, string bad, int line, string cause)
    {
        var error = OnlyError(() => Read(Save("map.kml", Kml.Replace(good, bad))));

        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Entities_are_not_expanded_and_links_not_followed()
    {
        string other = new Uri(Save("other.kml", Kml)).AbsoluteUri;
        string entity = Kml.Replace("<kml ", $"<!DOCTYPE kml [<!ENTITY e SYSTEM \"{other}\">]><kml ")
            .Replace("Depot", "&e;");
        string link = $"<kml><NetworkLink><Link><href>{other}</href></Link></NetworkLink></kml>";

        Assert.Contains("undeclared entity", OnlyError(() => Read(Save("map.kml", entity))).Message);
        Assert.Contains("no areas", OnlyError(() => Read(Save("map.kml", link))).Message);
        AssertHeard("not followed");
    }

    private string Zip(byte[] content)
    {
        using var archive = new MemoryStream();
        using (var zip = new ZipArchive(archive, ZipArchiveMode.Create))
        {
            using var entry = zip.CreateEntry("doc.kml", CompressionLevel.Fastest).Open();
            entry.Write(content);
        }
        return Save("map.kmz", archive.ToArray());
    }
}
