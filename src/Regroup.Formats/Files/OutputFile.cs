using System.Runtime.Versioning;

namespace Regroup.Formats;

/// <summary>Writes a file whole or not at all: a draft beside it takes its place once it is on the disk.</summary>
internal static class OutputFile
{
    /// <summary>Fails as <see cref="Write"/> would, but before any time is spent on the content.</summary>
    public static void CheckWritable(string path) => Explained(path, () =>
    {
        if (Resolve(path) is not { } target)
            return;
        // A named pipe looks like an empty file, and opening it would end its reader.
        if (new FileInfo(target) is { Exists: true, Length: > 0 } or { Exists: true, IsReadOnly: true })
            OpenExisting(target).Dispose();
        File.Create(Drafts.Beside(target), 1, FileOptions.DeleteOnClose).Dispose();
    });

    public static void Write(string path, Action<Stream> write) => WriteIf(path, stream =>
    {
        write(stream);
        return true;
    });

    /// <param name="write">Tells whether to keep what it has written.</param>
    public static void WriteIf(string path, Func<Stream, bool> write) => Explained(path, () =>
    {
        string? target = Resolve(path);
        using (var existing = target is null ? OpenDevice(path) : File.Exists(target) ? OpenExisting(target) : null)
        {
            if (existing is not null && (target is null || !existing.CanSeek))
            {
                write(existing);
                return;
            }
        }
        Replace(target!, write);
    });

    /// <summary>For files that belong together: none is replaced before the drafts of all are on the disk.</summary>
    public static void WriteAll(List<(string Path, MemoryStream Content)> files)
    {
        if (files is not [var first, .. var others])
            return;
        Write(first.Path, stream =>
        {
            first.Content.WriteTo(stream);
            (stream as FileStream)?.Flush(flushToDisk: true);
            WriteAll(others);
        });
    }

    /// <summary>The full path, with links followed in the file's name and in every folder above it.</summary>
    public static string RealPath(string path)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;
        var entry = new FileInfo(Path.Join(RealPath(folder), Path.GetFileName(full)));
        return entry.LinkTarget is { } target ? RealPath(Path.Combine(entry.DirectoryName!, target)) : entry.FullName;
    }

    /// <summary>Whether this is .NET's way to say that a file has reached the greatest size allowed (EFBIG).</summary>
    public static bool IsTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException { ParamName: "value", ActualValue: null }
        && error.TargetSite?.DeclaringType?.Namespace is null or "System.IO";

    private static void Replace(string target, Func<Stream, bool> write)
    {
        Drafts.RemoveAbandoned(target);
        string draft = Drafts.Beside(target);
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        try
        {
            using (stream)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    KeepPermissions(target, draft);
                if (!write(stream))
                    return;
                // On macOS, .NET asks for F_FULLFSYNC, which empties the drive's own cache too.
                stream.Flush(flushToDisk: true);
            }
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    [UnsupportedOSPlatform("windows")]
    private static void KeepPermissions(string target, string draft)
    {
        // Where there is nothing to change, a file system without permissions is not asked to.
        if (File.GetUnixFileMode(target) is var mode && mode != File.GetUnixFileMode(draft))
            File.SetUnixFileMode(draft, mode);
    }

    /// <summary>The file at the end of any links, or null for a device, which must never be replaced.</summary>
    private static string? Resolve(string path)
    {
        const int MostLinks = 40;
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw FileError.At(path, null, "This is a folder. Name a file to write.");
        FileSystemInfo file = new FileInfo(path);
        for (int links = 0; links < MostLinks; links++)
        {
            if (IsDevice(file.FullName))
                return file.Exists || OperatingSystem.IsWindows() ? null : throw new IOException("No such device.");
            if (file.LinkTarget is null)
                return file.FullName;
            // A relative link starts from the folder where it really is.
            file = new FileInfo(Path.Combine(RealPath(Path.GetDirectoryName(file.FullName)!), file.LinkTarget));
        }
        throw new IOException("Its links form a loop.");
    }

    private static bool IsDevice(string fullPath) =>
        fullPath.StartsWith(@"\\.\", StringComparison.Ordinal)
        || fullPath.Split('/') is ["", "proc", ..] or ["", "dev", not "shm", ..];

    // Opened anew, a redirected standard output would have two writers that overwrite each other.
    private static Stream OpenDevice(string path) => path == "/dev/stdout"
        ? Console.OpenStandardOutput()
        : new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    /// <summary>Tries the right to write, as renaming would replace even a write-protected file.</summary>
    private static FileStream OpenExisting(string target) =>
        new(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    private static void Explained(string path, Action action)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            throw FileError.At(null, null, $"'{path}' is not a file name.");
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FileError.At(path, null, error switch
            {
                DirectoryNotFoundException or FileNotFoundException => "Its folder does not exist. Create it first.",
                UnauthorizedAccessException => "You have no permission to write here.",
                _ => $"The file cannot be written: {error.Message}",
            });
        }
        catch (ArgumentOutOfRangeException error) when (IsTooLarge(error))
        {
            throw FileError.At(path, null, "The file cannot be written: it is larger than the disk or a quota allows.");
        }
    }
}
