namespace Regroup.Formats;

/// <summary>Opens the user's files within their limits, and puts each failure into words.</summary>
internal static class InputFile
{
    public static Memory<byte> Read(string path, int mostMegabytes = FileLimits.JsonMegabytes)
    {
        using var stream = Open(path);
        try
        {
            // What kind of file it is matters more than its size, but a pipe must be read first.
            if (stream.CanSeek)
                FileKind.Check(path, stream);
            var content = ReadUpToLimit(stream, mostMegabytes << 20)
                ?? throw FileError.At(path, null, $"The file is larger than the limit of {mostMegabytes} MB.");
            if (!stream.CanSeek)
                FileKind.Check(path, new MemoryStream(content.ToArray()));
            return content;
        }
        catch (IOException error)
        {
            throw Unreadable(path, error);
        }
    }

    public static FileStream Open(string path)
    {
        if (Directory.Exists(path))
            throw FileError.At(path, null, "This is a folder. Name a file.");
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unreadable(path, error);
        }
    }

    /// <summary>For a file that is too large to hold, and so must be one that can be read twice.</summary>
    public static FileStream OpenChecked(string path)
    {
        var stream = Open(path);
        try
        {
            if (!stream.CanSeek)
                throw FileError.At(path, null, "This kind of file cannot be read from a pipe. Save it first.");
            FileKind.Check(path, stream);
            return stream.Length > 0 ? stream : throw FileError.At(path, null, "The file is empty.");
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public static InputException Unreadable(string path, Exception error) => FileError.At(path, null, error switch
    {
        FileNotFoundException or DirectoryNotFoundException => "There is no such file.",
        UnauthorizedAccessException => "You have no permission to read this file.",
        ArgumentException => $"'{path}' is not a file name.",
        _ => $"The file cannot be read: {error.Message}",
    });

    /// <summary>Adds the file, and the lines of their paths, to errors found later in what a JSON file held.</summary>
    public static InputException Locate(string path, InputException found)
    {
        try
        {
            // A pipe, which has no length, cannot be read twice.
            if (new FileInfo(path).Length > 0)
                return JsonSource.Locate(path, Read(path), found.Errors);
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            // The file has changed since it was read. The errors stand, without lines.
        }
        return FileError.Of(path, found.Errors.Select(error => error with { File = path }));
    }

    private static Memory<byte>? ReadUpToLimit(FileStream stream, int mostBytes)
    {
        long expected = stream.CanSeek ? stream.Length : 0;
        if (expected > mostBytes)
            return null;
        var content = new MemoryStream((int)expected);
        var chunk = new byte[1 << 16];
        for (int count; (count = stream.Read(chunk)) > 0; content.Write(chunk, 0, count))
        {
            if (content.Length + count > mostBytes)
                return null;
        }
        return content.GetBuffer().AsMemory(0, (int)content.Length);
    }
}
