using System.IO.Compression;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>A ready-made map: PMTiles or MBTiles, of pictures or vector tiles. It is safe across threads.</summary>
internal abstract partial class TileFile(string path)
{
    public const string Vector = "application/vnd.mapbox-vector-tile";

    /// <summary>Of a tile, a directory or the metadata, unpacked.</summary>
    protected const int MostBytes = 32 << 20;

    public string Path => path;

    public string MediaType { get; protected set; } = Vector;

    public int MinZoom { get; protected set; }

    public int MaxZoom { get; protected set; }

    public Box? Bounds { get; protected set; }

    /// <summary>Plain text.</summary>
    public string Attribution { get; private set; } = "";

    /// <exception cref="InputException">It is no such file, is damaged, or holds tiles that are not drawn.</exception>
    public static TileFile Open(string path) => Guarded(path, () =>
    {
        byte[] start = new byte[16];
        using (var stream = InputFile.Open(path))
            stream.ReadAtLeast(start, stream.CanSeek ? start.Length : 0, throwOnEndOfStream: false);
        TileFile file = start.StartsWith("PM"u8) ? new PmTiles(path)
            : start.StartsWith("SQLite format 3"u8) ? new MbTiles(path)
            : throw FileError.At(path, null,
                "This is neither a PMTiles nor an MBTiles file. An OpenStreetMap extract goes with --roads.");
        Require(file.MinZoom >= 0 && file.MinZoom <= file.MaxZoom && file.MaxZoom <= Tile.MostZoom);
        return file;
    });

    /// <returns>The unpacked tile, or null if the file has none there.</returns>
    /// <exception cref="InputException">The file is damaged, or gone.</exception>
    public byte[]? Read(Tile tile) => Guarded(path, () => Find(tile));

    protected abstract byte[]? Find(Tile tile);

    protected static void Require(bool sound)
    {
        if (!sound)
            throw new InvalidDataException();
    }

    protected static byte[] Gunzip(byte[] packed) =>
        Unpack(new GZipStream(new MemoryStream(packed), CompressionMode.Decompress));

    protected static byte[] Unpack(Stream unpacking)
    {
        using (unpacking)
        {
            using var whole = new MemoryStream();
            byte[] piece = new byte[16 << 10];
            for (int count; (count = unpacking.Read(piece)) > 0; Require(whole.Length <= MostBytes))
                whole.Write(piece, 0, count);
            return whole.ToArray();
        }
    }

    /// <summary>Files credit their sources in HTML. Both schemas that are drawn are made of OpenStreetMap.</summary>
    protected void Credit(string? html)
    {
        string text = Spaces().Replace(WebUtility.HtmlDecode(Markup().Replace(html ?? "", " ")), " ").Trim();
        Attribution = text != "" ? text
            : MediaType == Vector ? Region.Attribution
            : $"Map from {System.IO.Path.GetFileName(path)}";
    }

    /// <summary>Vector tiles of another schema would give an empty map, and no word of why.</summary>
    protected void CheckLayers(JsonElement metadata)
    {
        if (!metadata.TryGetProperty("vector_layers", out var layers))
            return;
        var names = layers.EnumerateArray().Select(layer => layer.GetProperty("id").GetString()).ToList();
        if (!names.Exists(name => name is "roads" or "transportation"))
        {
            throw FileError.At(path, null, $"The map's layers ({FileError.Excerpt(string.Join(", ", names))}) are not "
                + "drawn. Take vector tiles in the Protomaps or OpenMapTiles schema, or raster tiles.");
        }
    }

    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is EndOfStreamException or InvalidDataException or SqliteException
            or JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw FileError.At(path, null,
                $"The map is {(error is EndOfStreamException ? "cut short" : "damaged")}. Download or copy it again.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw InputFile.Unreadable(path, error);
        }
    }

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Markup();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
