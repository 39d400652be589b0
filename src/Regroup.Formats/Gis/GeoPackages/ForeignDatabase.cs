using Microsoft.Data.Sqlite;

namespace Regroup.Formats;

/// <summary>
/// Someone else's SQLite file. Nothing is written to it or beside it, and none of its SQL is run: a view could
/// compute for ever.
/// </summary>
internal sealed class ForeignDatabase : IDisposable
{
    private readonly SqliteConnection connection;
    private readonly DirectoryInfo? scratch;

    public ForeignDatabase(string file)
    {
        InputFile.OpenChecked(file).Dispose();
        string path = Path.GetFullPath(file);
        // While QGIS has the file open, its latest edits are in a log, which SQLite cannot read without writing.
        if (new FileInfo($"{path}-wal") is { Exists: true, Length: > 0 } log)
        {
            scratch = Directory.CreateTempSubdirectory("regroup-");
            string copy = Path.Join(scratch.FullName, "copy");
            try
            {
                File.Copy(path, copy);
                log.CopyTo($"{copy}-wal");
            }
            catch
            {
                scratch.Delete(recursive: true);
                throw;
            }
            path = copy;
        }
        connection = new(new SqliteConnectionStringBuilder
        {
            DataSource = scratch is null ? $"file:{Uri.EscapeDataString(path)}?immutable=1" : path,
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        }.ToString());
    }

    /// <summary>Whether there is such a table, with rows of its own.</summary>
    public bool Has(string table) => Query(
        "select 1 from sqlite_master where type = 'table' and rootpage > 0 and name = $table collate nocase",
        table).Any();

    /// <summary>The stored values by column, in any letter case. There are no rows if there is no such table.</summary>
    public IEnumerable<Dictionary<string, object>> Rows(string table)
    {
        if (!Has(table))
            return [];
        var columns = Query("select name, type from pragma_table_info($table)", table).Select(column =>
            Quoted($"{column["name"]}") is var name && column["type"] is "BOOLEAN" or "boolean"
                ? $"case {name} when 1 then 'yes' when 0 then 'no' end as {name}"
                : name);
        return Query($"select {string.Join(", ", columns)} from {Quoted(table)}", table);
    }

    public void Dispose()
    {
        connection.Dispose();
        scratch?.Delete(recursive: true);
    }

    private static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"")}\"";

    private IEnumerable<Dictionary<string, object>> Query(string sql, string table)
    {
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddWithValue("$table", table);
        using var reader = command.ExecuteReader();
        string[] columns = [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
        while (reader.Read())
        {
            Dictionary<string, object> row = new(columns.Length, StringComparer.OrdinalIgnoreCase);
            for (int i = 0; i < columns.Length; i++)
                row[columns[i]] = reader.GetValue(i);
            yield return row;
        }
    }
}
