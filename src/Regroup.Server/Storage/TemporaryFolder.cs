namespace Regroup.Server;

/// <summary>
/// For readers and writers that work on files. Its path would mean nothing to a client, so messages lose it.
/// </summary>
/// <param name="path">By default, a new one among the system's temporary files.</param>
internal sealed class TemporaryFolder(string? path = null) : IDisposable
{
    public string Path { get; } =
        (path is null ? Directory.CreateTempSubdirectory("regroup-") : Directory.CreateDirectory(path)).FullName;

    public string PathOf(string name) => System.IO.Path.Join(Path, name);

    public string Hidden(string text) => text
        .Replace(Path + System.IO.Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
        .Replace(Path, "the upload", StringComparison.Ordinal);

    public InputException Hidden(InputException bad) => new(
    [
        .. bad.Errors.Select(error => error with
        {
            File = error.File is null || error.File == Path ? null : Hidden(error.File),
            Message = Hidden(error.Message),
        }),
    ]);

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
