using System.Globalization;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>An SQLite database of tiles, whose rows count from the south.</summary>
internal sealed class MbTiles : TileFile
{
    public MbTiles(string path) : base(path)
    {
        if (Ask("SELECT count(*) FROM sqlite_master WHERE name IN ('tiles', 'metadata')") is not 2L)
            throw FileError.At(path, null, "This database is no MBTiles file: it lacks 'tiles' or 'metadata'.");
        if (Ask("SELECT tile_data FROM tiles LIMIT 1") is not byte[] sample)
            throw FileError.At(path, null, "The map holds no tiles.");
        // Older files do not state their format, and others state it wrongly.
        MediaType = sample switch
        {
            [0x89, (byte)'P', ..] => "image/png",
            [0xFF, 0xD8, ..] => "image/jpeg",
            [(byte)'R', (byte)'I', (byte)'F', (byte)'F', ..] => "image/webp",
            _ => Vector,
        };
        (MinZoom, MaxZoom) = (Zoom("min"), Zoom("max"));
        double[] sides = [.. (Stated("bounds") ?? "").Split(',')
            .Select(side => double.TryParse(side, CultureInfo.InvariantCulture, out double at) ? at : double.NaN)];
        Bounds = sides is [>= -180, >= -90, <= 180, <= 90] ? new(sides[0], sides[1], sides[2], sides[3]) : null;
        using var metadata = JsonDocument.Parse(Stated("json") ?? "{}");
        CheckLayers(metadata.RootElement);
        Credit(Stated("attribution"));
    }

    protected override byte[]? Find(Tile tile)
    {
        byte[]? bytes = Ask("SELECT tile_data FROM tiles WHERE zoom_level = ?1 AND tile_column = ?2 AND tile_row = ?3",
            tile.Zoom, tile.X, (1 << tile.Zoom) - 1 - tile.Y) as byte[];
        return bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes) : bytes;
    }

    private int Zoom(string end) => Ask($"SELECT {end}(zoom_level) FROM tiles") is long zoom ? (int)zoom : -1;

    private string? Stated(string name) => Ask("SELECT value FROM metadata WHERE name = ?1", name) as string;

    private object? Ask(string sql, params object[] values)
    {
        var source = new SqliteConnectionStringBuilder
        {
            DataSource = System.IO.Path.GetFullPath(Path),
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        };
        using var connection = new SqliteConnection(source.ToString());
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        foreach (var (index, value) in values.Index())
            command.Parameters.AddWithValue($"?{index + 1}", value);
        return command.ExecuteScalar();
    }
}
