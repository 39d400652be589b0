using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Regroup.Server;

/// <summary>
/// A connection on which every value in an interpolated statement becomes a parameter, and never SQL.
/// </summary>
internal sealed class Sql(string file) : IDisposable
{
    private readonly SqliteConnection connection =
        new(new SqliteConnectionStringBuilder { DataSource = file, Pooling = false }.ToString());

    public void Open() => connection.Open();

    public T InTransaction<T>(bool writes, Func<T> work)
    {
        using var transaction = connection.BeginTransaction(deferred: !writes);
        var result = work();
        transaction.Commit();
        return result;
    }

    /// <summary>For statements that take no values.</summary>
    public void Script(string statements)
    {
        using var command = connection.CreateCommand();
        command.CommandText = statements;
        command.ExecuteNonQuery();
    }

    public void Run(FormattableString statement) => All(statement, _ => 0);

    /// <returns>The new row's id.</returns>
    public string Insert(FormattableString statement)
    {
        Run(statement);
        return One($"SELECT last_insert_rowid()", row => row.GetString(0))!;
    }

    public T? One<T>(FormattableString query, Func<SqliteDataReader, T> read) => All(query, read).FirstOrDefault();

    public List<T> All<T>(FormattableString query, Func<SqliteDataReader, T> read)
    {
        using var command = connection.CreateCommand();
        object[] names = [.. query.GetArguments().Select((_, i) => $"$p{i}")];
        foreach (var (name, value) in names.Zip(query.GetArguments()))
            command.Parameters.AddWithValue($"{name}", value is Enum ? $"{value}" : value ?? DBNull.Value);
        command.CommandText = string.Format(CultureInfo.InvariantCulture, query.Format, names);
        using var rows = command.ExecuteReader();
        List<T> found = [];
        while (rows.Read())
            found.Add(read(rows));
        return found;
    }

    public void Dispose() => connection.Dispose();
}
