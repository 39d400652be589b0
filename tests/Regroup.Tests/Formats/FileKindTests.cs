using System.IO.Compression;
using System.Text;
using Regroup.Formats;

namespace Regroup.Tests.Formats;

public sealed class FileKindTests : Scratch
{
    [Theory]
    [InlineData("%PDF-1.7", "a PDF document")]
    [InlineData("\u0089PNG\r\n", "an image")]
    [InlineData("\u00FF\u00D8\u00FF\u00E0", "an image")]
    [InlineData("{\\rtf1", "a text document")]
    [InlineData("\0\0'\n\0\0", "part of a Shapefile")]
    [InlineData("\0\0\0\r\n\tOSMHeader", "an OpenStreetMap extract")]
    [InlineData("\u001F\u008B\b", "a compressed archive")]
    [InlineData("\r\n<!DOCTYPE html><table>", "a web page")]
    [InlineData("\u00EF\u00BB\u00BF<TABLE border=1>", "a web page")]
    [InlineData("<?xml version='1.0'?>\n<?mso-application?><ss:Workbook>", "a workbook in Excel's")]
    [InlineData("<?xml version='1.0'?><!-- a track --><gpx>", "a GPX file")]
    [InlineData("<osm version='0.6'>", "an OpenStreetMap extract")]
    [InlineData("<Project xmlns='http://schemas.microsoft.com/project'>", "a Microsoft Project file")]
    public void A_file_is_known_by_its_first_bytes(string start, string kind) =>
        AssertNamed(Encoding.Latin1.GetBytes(start), kind);

    [Fact]
    public void A_GeoPackage_is_told_from_other_databases()
    {
        AssertNamed([.. "SQLite format 3\0"u8, .. new byte[52], .. "GPKG"u8], "a GeoPackage");
        AssertNamed([.. "SQLite format 3\0"u8, .. new byte[56]], "an SQLite database");
    }

    [Theory]
    [InlineData("Workbook", "an old .xls workbook")]
    [InlineData("EncryptedPackage", "an encrypted workbook")]
    [InlineData("WordDocument", "an old Word document")]
    [InlineData("TBkndTask", "a Microsoft Project file")]
    public void An_old_Office_file_is_known_by_its_streams(string stream, string kind) =>
        AssertNamed([0xD0, 0xCF, 0x11, 0xE0, .. new byte[3000], .. Encoding.Unicode.GetBytes($"{stream}\0")], kind);

    [Theory]
    [InlineData("xl/workbook.bin", "a binary .xlsb workbook")]
    [InlineData("word/document.xml", "a Word document")]
    [InlineData("mimetype", "an OpenDocument spreadsheet")]
    [InlineData("Index/Document.iwa", "a document of Apple Numbers")]
    [InlineData("flood/AREAS.SHP", "a zipped Shapefile")]
    [InlineData("teams.csv", "a zip archive")]
    public void An_archive_is_known_by_what_it_holds(string entry, string kind)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var content = archive.CreateEntry(entry).Open())
            content.Write("application/vnd.oasis.opendocument.spreadsheet"u8);

        AssertNamed(bytes.ToArray(), kind);
    }

    [Theory]
    [InlineData("BMW,Rate\n1,2")]
    [InlineData("ID;Place\n1;2")]
    [InlineData("<5 min,Task\n1,2")]
    [InlineData("PK,Task\n1,2")]
    public void A_table_that_begins_like_another_kind_is_read(string text) =>
        Assert.Equal("2", Grid.Read(Save("t.csv", text))[0][1, 1].Text);

    [Fact]
    public void Teams_of_a_foreign_kind_beside_a_map_are_named()
    {
        string map = Save("m.geojson", """{"type": "Polygon", "coordinates": [[[5, 5], [6, 5], [5, 6], [5, 5]]]}""");
        string teams = Save("teams.xls", "<html>");

        var error = OnlyError(() => new MissionInput(map, Remarks.Unheard) { NeedsTeams = true }.Read());

        Assert.Equal(teams, error.File);
    }

    private void AssertNamed(byte[] content, string kind) =>
        Assert.All(["f.xlsx", "f.xls", "f.csv", "f.json", "f.kml", "f"], name =>
        {
            string path = Save(name, content);
            string told = $"This is {kind}";
            Assert.StartsWith(told, OnlyError(() => MissionFile.Read(path)).Message);
            Assert.StartsWith(told, OnlyError(() => DisruptionFile.Read(path)).Message);
            Assert.StartsWith(told, OnlyError(() => MissionTables.ReadTeams(path, Samples.Valley)).Message);
        });
}
