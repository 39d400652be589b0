using Microsoft.Data.Sqlite;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>
/// One connection that writes and one that reads, so that no reader waits for the disk to confirm a write.
/// </summary>
internal sealed class Database : IDisposable
{
    private const int Damaged = 11, NotADatabase = 26;

    private readonly Sql writer, reader;

    /// <exception cref="InputException">The file cannot be used. It is left as it was.</exception>
    public Database(string file)
    {
        (writer, reader) = (new Sql(file), new Sql(file));
        try
        {
            writer.Open();
            if (writer.One($"PRAGMA quick_check(1)", row => row.GetString(0)) is not "ok" and var fault)
                throw new SqliteException(fault, Damaged);
            int version = Migrations.VersionOf(writer, file);
            // On macOS, a plain fsync leaves the data in the drive's cache. Other systems ignore these two.
            writer.Script("PRAGMA fullfsync = ON; PRAGMA checkpoint_fullfsync = ON");
            writer.Script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
            Migrations.Apply(writer, version);
            reader.Open();
        }
        catch (Exception failure)
        {
            Dispose();
            if (failure is not SqliteException refused)
                throw;
            throw FileError.At(file, null, refused.SqliteErrorCode is Damaged or NotADatabase
                ? "This file is damaged, or is no database. Restore a copy of the folder, or name another with --data."
                : $"This database cannot be opened for writing. Name another folder with --data. {refused.Message}");
        }
    }

    /// <summary>Sees one state throughout.</summary>
    public T Read<T>(Func<Tables, T> read)
    {
        lock (reader)
            return reader.InTransaction(writes: false, () => read(new Tables(reader)));
    }

    /// <summary>All or nothing, and on the disk when it returns.</summary>
    public T Write<T>(Func<Tables, T> write)
    {
        lock (writer)
            return writer.InTransaction(writes: true, () => write(new Tables(writer)));
    }

    public void Write(Action<Tables> write) => Write(tables =>
    {
        write(tables);
        return 0;
    });

    public void Dispose()
    {
        // The last to close writes the checkpoint, and only the writer is set to wait for the disk.
        lock (reader)
            reader.Dispose();
        lock (writer)
            writer.Dispose();
    }
}
