using System.IO.Compression;
using System.Text;
using Microsoft.Data.Sqlite;

namespace Regroup.Tests.Atlas;

/// <summary>Writes small map files.</summary>
internal static class TinyTiles
{
    public const string Credit = """<a href="https://survey.test">Survey</a> &copy; Twinford""";

    /// <summary>Vector tiles of zoom 1: "west" twice in a run, and "east" behind a leaf directory.</summary>
    public static byte[] PmTiles(string layer = "roads")
    {
        byte[] west = Gzip("west"u8.ToArray()), east = Gzip("east"u8.ToArray());
        byte[] leaf = Gzip([1, 4, 1, (byte)east.Length, (byte)(west.Length + 1)]);
        byte[] root = Gzip([2, 1, 3, 2, 0, (byte)west.Length, (byte)leaf.Length, 1, 1]);
        byte[] metadata = Gzip(System.Text.Json.JsonSerializer.SerializeToUtf8Bytes(
            new { attribution = Credit, vector_layers = new[] { new { id = layer } } }));
        byte[][] sections = [root, metadata, leaf, [.. west, .. east]];

        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file, Encoding.UTF8);
        writer.Write("PMTiles\u0003"u8);
        long offset = 127;
        foreach (byte[] section in sections)
        {
            writer.Write(offset);
            writer.Write(section.LongLength);
            offset += section.Length;
        }
        writer.Write([.. new byte[24], 1, 2, 2, 1, 1, 1, .. new byte[25]]);
        Array.ForEach(sections, writer.Write);
        return file.ToArray();
    }

    /// <summary>One tile, in column 1 and the second row from the south of zoom 2.</summary>
    public static string MbTiles(string path, byte[] tile)
    {
        using var database = new SqliteConnection($"Data Source={path};Pooling=false");
        database.Open();
        using var command = new SqliteCommand("""
            CREATE TABLE metadata (name text, value text);
            CREATE TABLE tiles (zoom_level integer, tile_column integer, tile_row integer, tile_data blob);
            INSERT INTO tiles VALUES (2, 1, 1, $tile);
            """, database);
        command.Parameters.AddWithValue("$tile", tile);
        command.ExecuteNonQuery();
        return path;
    }

    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(content);
        return packed.ToArray();
    }
}
