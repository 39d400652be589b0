using System.Security.Cryptography;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>The folder that one server has to itself. The system frees its lock however the process ends.</summary>
internal sealed class DataFolder : IDisposable
{
    private const string DatabaseName = "regroup.db";

    /// <summary>How Linux, macOS and Windows say that another process holds a file.</summary>
    private static readonly int[] Held = [11, 35, unchecked((int)0x80070020)];

    private readonly string path;
    private readonly FileStream claim;

    /// <exception cref="InputException">It is in use or cannot be written, or its database is refused.</exception>
    public DataFolder(string path)
    {
        this.path = path;
        claim = Claim(path);
        try
        {
            Database = new Database(Path.Join(path, DatabaseName));
        }
        catch
        {
            claim.Dispose();
            throw;
        }
    }

    public Database Database { get; }

    /// <summary>Made once and kept, so that browsers stay signed in across a restart.</summary>
    public string Token()
    {
        string file = Path.Join(path, "token");
        if (File.Exists(file) && File.ReadAllText(file).Trim() is var kept && ServerOptions.IsToken(kept))
            return kept;
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string token = RandomNumberGenerator.GetHexString(32, lowercase: true);
        using var writer = new StreamWriter(file, options);
        writer.WriteLine(token);
        return token;
    }

    public void Dispose()
    {
        Database.Dispose();
        claim.Dispose();
    }

    private static FileStream Claim(string path)
    {
        if (File.Exists(path))
            throw FileError.At(path, null, "This is a file. Name a folder with --data.");
        try
        {
            Directory.CreateDirectory(path);
            // SQLite would quietly open it for reading alone, and fail at the first change.
            if (Path.Join(path, DatabaseName) is var database && File.Exists(database))
                File.Open(database, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
            return new(Path.Join(path, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw FileError.At(path, null, Held.Contains(failure.HResult)
                ? "Another Regroup server is using this folder. Stop it, or name another folder with --data."
                : $"This folder cannot be written. Name another with --data. {failure.Message}");
        }
    }
}
