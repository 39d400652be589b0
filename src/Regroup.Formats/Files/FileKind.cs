using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Tells by its content a file that no reader takes, whatever its name, and what to make of it.</summary>
internal static partial class FileKind
{
    private const int HeadLength = 2_048;

    private const string AsTable = "Open it in a spreadsheet, and save it as .xlsx or CSV.";
    private const string AsMap = "Save it as a GeoPackage or GeoJSON, with QGIS or ogr2ogr.";
    private const string Sidecar = "part of a Shapefile. Give the .shp with the files beside it, or a zip of them all.";
    private const string Retype = "Copy its tables into a spreadsheet, and save that as .xlsx or CSV.";
    private const string Unpack = "Unpack it, and use the files in it.";
    private const string Project = "a Microsoft Project file. Export its tasks as .xlsx or CSV.";
    private const string OpenStreetMap = "an OpenStreetMap extract. Select the areas in it with QGIS or JOSM, "
        + "and save them as GeoJSON or KML. For travel times on its roads, give it with --roads.";

    /// <param name="content">It can seek, and is left at its start.</param>
    /// <exception cref="InputException">The file is of a foreign kind, or has another kind's extension.</exception>
    public static void Check(string path, Stream content)
    {
        var head = new byte[HeadLength];
        content.Position = 0;
        int length = content.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        string extension = Path.GetExtension(path).ToLowerInvariant();
        bool isJson = head is [(byte)'{', not (byte)'\\', ..] && extension is ".json" or ".geojson";
        string? kind = isJson ? null : Of(head.AsSpan(0, length), extension, content);
        content.Position = 0;
        if (kind is not null)
            throw FileError.At(path, null, $"This is {kind}");
    }

    /// <summary>What to say of a file that was given for its roads.</summary>
    /// <returns>Null if it begins as an .osm.pbf does.</returns>
    public static string? InsteadOfExtract(string path, Stream content)
    {
        const string Needed = "Roads are read from an OpenStreetMap extract in the form .osm.pbf.";
        const string Convert = "Download that, or convert this one with: osmium cat FILE -o region.osm.pbf";
        var start = new byte[HeadLength];
        var head = start.AsSpan(0, content.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        if (head is [0, 0, _, _, 0x0A, 9, .. var rest] && rest.StartsWith("OSMHeader"u8))
            return null;
        // The advice that follows a kind's name is meant for missions.
        return Of(head, "", content)?.Split(". ")[0] switch
        {
            null => $"{(head.IsEmpty ? "The file is empty" : "This is no extract")}. {Needed}",
            var kind when OpenStreetMap.StartsWith(kind, StringComparison.Ordinal)
                || Path.GetFileName(path).Contains(".osm.", StringComparison.OrdinalIgnoreCase)
                && Path.GetExtension(path) is ".bz2" or ".gz" =>
                $"This is OpenStreetMap data in another form. {Needed} {Convert}",
            var kind => $"This is {kind}. {Needed}",
        };
    }

    private static string? Of(ReadOnlySpan<byte> head, string extension, Stream content) => head switch
    {
        [0x50, 0x4B, 3 or 5, 4 or 6, ..] => OfZip(content, extension),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => OfCompound(content),
        [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..] => $"an old .xls workbook. {AsTable}",
        [0, 0, 0x27, 0x0A, ..] => extension == ".shp" ? null : Sidecar,
        [3 or 0x30 or 0x83, _, >= 1 and <= 12, >= 1 and <= 31, _, _, _, 0, ..] =>
            "a dBASE table, as in a Shapefile. For a map, give the .shp. Save a table as .xlsx or CSV.",
        [0x1F, 0x8B, ..] or [0x37, 0x7A, 0xBC, 0xAF, ..] or [0xFD, 0x37, 0x7A, 0x58, ..]
            or [0x52, 0x61, 0x72, 0x21, 0x1A, ..] or [0x42, 0x5A, 0x68, _, 0x31, 0x41, 0x59, ..] =>
            $"a compressed archive. {Unpack}",
        _ when IsImage(head) => "an image. Type its tables into a spreadsheet and save that as .xlsx, "
            + "or draw its areas on a map and save that as GeoJSON or KML.",
        _ when head.StartsWith("%PDF-"u8) => $"a PDF document. {Retype}",
        _ when head.StartsWith(@"{\rtf"u8) => $"a text document in RTF. {Retype}",
        _ when head.StartsWith("SQLite format 3\0"u8) && extension == ".gpkg" => null,
        _ when head.StartsWith("SQLite format 3\0"u8) => head.Length > 70 && head[68..].StartsWith("GP"u8)
            ? Misplaced("a GeoPackage", ".gpkg")
            : "an SQLite database. Export its tables as CSV, or its map as GeoJSON.",
        [0, 0, 0, _, 0x0A, 9, .. var rest] when rest.StartsWith("OSMHeader"u8) => OpenStreetMap,
        [0xFF, 0xE0, 4, 0x6F, 0x35, ..] => OpenStreetMap,
        [0x66, 0x67, 0x62, 3, ..] => $"a FlatGeobuf map. {AsMap}",
        [0, 1, 0, 0, .. var rest] when rest.StartsWith("Standard "u8) =>
            "an Access database. Export its tables as .xlsx or CSV.",
        _ => OfText(Text(head), extension),
    };

    /// <summary>PNG, JPEG, GIF, TIFF, BMP, WebP and HEIF.</summary>
    private static bool IsImage(ReadOnlySpan<byte> head) =>
        head is [0x89, 0x50, 0x4E, 0x47, ..] or [0xFF, 0xD8, 0xFF, ..] or [0x49, 0x49, 0x2A or 0x2B, 0, ..]
            or [0x4D, 0x4D, 0, 0x2A or 0x2B, ..] or [0x42, 0x4D, _, _, _, _, 0, 0, 0, 0, ..]
        || head.StartsWith("GIF87a"u8) || head.StartsWith("GIF89a"u8)
        || (head.Length > 12 && (head[8..].StartsWith("WEBP"u8) || head[4..].StartsWith("ftyphei"u8)
            || head[4..].StartsWith("ftypmif"u8) || head[4..].StartsWith("ftypavif"u8)));

    private static string Text(ReadOnlySpan<byte> head) => (head switch
    {
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    }).GetString(head).TrimStart('\uFEFF').TrimStart();

    private static string? OfText(string text, string extension) => text switch
    {
        ['<', ..] => OfMarkup(text, extension),
        ['{', .. var rest] when rest.TrimStart() is ['"', ..] && extension is ".csv" or ".tsv" or ".xlsx" or ".kml" =>
            "JSON, which the file's name does not say. End the name in .json.",
        _ when text.StartsWith("MIME-Version:", StringComparison.Ordinal) => $"a web page (MHTML). {AsTable}",
        _ when text.StartsWith("ID;P", StringComparison.Ordinal) && extension is ".slk" or ".xls" =>
            $"a SYLK table. {AsTable}",
        _ when text.Split('[')[0] is "GEOGCS" or "PROJCS" or "GEOGCRS" or "PROJCRS" => Sidecar,
        _ => null,
    };

    private static string? OfMarkup(string text, string extension) =>
        Root().Match(text).Groups[1].Value.ToLowerInvariant() switch
        {
            "html" or "table" or "head" or "body" or "meta" or "style" or "div" =>
                "a web page (HTML). If it shows the table, open it in a spreadsheet, and save it as .xlsx or CSV.",
            "workbook" => $"a workbook in Excel's XML of 2003. {AsTable}",
            "document" when text.Contains("opendocument", StringComparison.Ordinal) =>
                $"an OpenDocument file. {AsTable}",
            "gpx" when extension != ".gpx" => Misplaced("a GPX file", ".gpx"),
            "osm" or "osmchange" => OpenStreetMap,
            "project" when text.Contains("microsoft.com/project", StringComparison.Ordinal) => Project,
            "featurecollection" => $"a GML map. {AsMap}",
            "qgis" => "a QGIS project. Export its layer as GeoJSON or KML in WGS 84.",
            "svg" => "an image (SVG). Draw its areas on a map, and save that as GeoJSON or KML.",
            "kml" when extension is not (".kml" or ".kmz") => Misplaced("a KML map", ".kml"),
            _ => null,
        };

    private static string? OfZip(Stream content, string extension)
    {
        List<string> names;
        string type;
        try
        {
            using var archive = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
            names = [.. archive.Entries.Select(entry => entry.FullName.Replace('\\', '/').ToLowerInvariant())];
            using var stated = archive.GetEntry("mimetype")?.Open() ?? Stream.Null;
            var start = new byte[100];
            type = Encoding.ASCII.GetString(start, 0, stated.ReadAtLeast(start, start.Length, false));
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            // The reader says that it is damaged.
            return null;
        }
        return 0 switch
        {
            _ when names.Contains("xl/workbook.bin") => $"a binary .xlsb workbook. {AsTable}",
            _ when Within("word/") => $"a Word document. {Retype}",
            _ when Within("ppt/") => $"a PowerPoint presentation. {Retype}",
            _ when Within("xl/") || Within("/xl/") || names.Contains("[content_types].xml") =>
                MapFile.Reads(extension) ? Misplaced("a workbook", ".xlsx") : null,
            _ when type.Contains("opendocument.spreadsheet", StringComparison.Ordinal) =>
                $"an OpenDocument spreadsheet (.ods). {AsTable}",
            _ when type.Contains("opendocument", StringComparison.Ordinal) => $"an OpenDocument file. {Retype}",
            _ when Holds(".iwa") || Holds(".numbers/index.zip") =>
                "a document of Apple Numbers or Pages. In Numbers, export it to Excel (.xlsx) or CSV.",
            _ when Holds(".kml") && extension is ".kml" or ".kmz" => null,
            _ when Holds(".shp") => extension == ".zip" ? null : Misplaced("a zipped Shapefile", ".zip"),
            _ when Holds(".gdbtable") => $"a zipped geodatabase. {AsMap}",
            _ when Holds(".qgs") => "a QGIS project. Export its layer as GeoJSON or KML in WGS 84.",
            _ when Holds(".kml") => Misplaced("a KMZ map", ".kmz"),
            _ when extension == ".kmz" => null,
            _ => $"a zip archive. {Unpack}",
        };

        bool Within(string folder) => names.Exists(name => name.StartsWith(folder, StringComparison.Ordinal));

        bool Holds(string ending) => names.Exists(name => name.EndsWith(ending, StringComparison.Ordinal));
    }

    /// <summary>Office's old container, in which the names of the streams tell the program.</summary>
    private static string OfCompound(Stream content)
    {
        var bytes = new byte[Math.Min(content.Length, FileLimits.TableMegabytes << 20)];
        content.Position = 0;
        content.ReadExactly(bytes);
        return Has("EncryptedPackage") ? "an encrypted workbook or document. Save it as .xlsx without a password."
            : Has("WordDocument") ? $"an old Word document. {Retype}"
            : Has("PowerPoint Document") ? $"an old PowerPoint presentation. {Retype}"
            : Has("TBkndTask") || bytes.AsSpan().IndexOf("MSProject"u8) >= 0 ? Project
            : Has("Workbook") || Has("Book") ? $"an old .xls workbook. {AsTable}"
            : "an old Office file such as .xls, or one with a password. Save it as .xlsx without a password.";

        bool Has(string stream) => bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes($"{stream}\0")) >= 0;
    }

    private static string Misplaced(string kind, string extension) =>
        $"{kind}. If it is the mission, end its name in {extension}.";

    /// <summary>The first element, or the type of the document.</summary>
    [GeneratedRegex(@"^(?>\s+|<\?.*?\?>|<!--.*?-->)*<(?:!doctype\s+)?(?:[\w-]+:)?([\w-]+)",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant)]
    private static partial Regex Root();
}
