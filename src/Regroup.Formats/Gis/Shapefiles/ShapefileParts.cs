using System.IO.Compression;

namespace Regroup.Formats;

/// <summary>The files of one Shapefile, side by side in a folder or in a zip. Nothing is unpacked to disk.</summary>
internal sealed class ShapefileParts : IDisposable
{
    private static readonly string[] Sidecars =
        [".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qpj", ".qmd", ".qml", ".shp.xml"];

    private readonly string file;
    private readonly string[] stems;
    private readonly ZipArchive? zip;
    private string stem;

    /// <param name="content">Of the .shp or the zip. It stays the caller's.</param>
    public ShapefileParts(string file, Stream content)
    {
        this.file = file;
        if (file.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
            zip = new(content, ZipArchiveMode.Read, leaveOpen: true);
        // macOS adds a "._" file of its own for each.
        stems = zip is null ? [Path.GetFileNameWithoutExtension(file)] :
        [
            .. zip.Entries.Select(PathOf).Distinct().Where(path => NameOf(path) is not ['.', '_', ..]
                && path.EndsWith(".shp", StringComparison.OrdinalIgnoreCase)).Select(path => path[..^4]),
        ];
        if (stems is [])
            throw FileError.At(file, null, "This archive holds no Shapefile. Unpack it, and use the files in it.");
        Layers = stems.DistinctBy(NameOf).Count() == stems.Length ? Array.ConvertAll(stems, NameOf) : stems;
        stem = stems[0];
    }

    /// <summary>The names of the Shapefiles, with their folders if two are named alike.</summary>
    public string[] Layers { get; }

    public string Name => NameOf(stem);

    /// <summary>Whether a file is one of those that come with a .shp.</summary>
    public static bool IsSidecar(string path, string shp) => shp.EndsWith(".shp", StringComparison.OrdinalIgnoreCase)
        && Array.Exists(Sidecars, ending => path.Equals(shp[..^4] + ending, StringComparison.OrdinalIgnoreCase));

    public void Choose(string? layer) => stem = stems[Array.IndexOf(Layers, LayerChoice.Of(file, Layers, layer))];

    /// <returns>Null if there is no such part.</returns>
    public Stream? Open(string extension)
    {
        Stream? part = zip is null ? OpenBeside(stem + extension) : OpenWithin(zip, stem + extension);
        return part is null ? null : new BufferedStream(part, 1 << 16);
    }

    /// <summary>A part that is a line of text; null if it is missing or blank.</summary>
    public string? Text(string extension)
    {
        using var text = new StreamReader(Open(extension) ?? Stream.Null);
        var start = new char[1 << 16];
        return start.AsSpan(0, text.ReadBlock(start)).Trim("\0\r\n\t ") is [_, ..] line ? line.ToString() : null;
    }

    public void Dispose() => zip?.Dispose();

    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    private static string NameOf(string path) => path[(path.LastIndexOf('/') + 1)..];

    private static T? Named<T>(IEnumerable<T> parts, Func<T, string> nameOf, string name) => parts
        .Where(part => nameOf(part).Equals(name, StringComparison.OrdinalIgnoreCase))
        .OrderBy(part => nameOf(part) != name).FirstOrDefault();

    private FileStream? OpenBeside(string name) =>
        Named(Directory.EnumerateFiles(Path.GetDirectoryName(file) is [_, ..] folder ? folder : "."),
            path => Path.GetFileName(path), name) is { } found ? InputFile.Open(found) : null;

    private Stream? OpenWithin(ZipArchive archive, string path) => Named(archive.Entries, PathOf, path) switch
    {
        null => null,
        { IsEncrypted: true } => throw FileError.At(file, null, "The archive has a password. Unpack it first."),
        { Length: < 0 or > (long)FileLimits.LayerMegabytes << 20 } => throw FileError.At(file, null,
            $"Unpacked, '{FileError.Excerpt(path)}' is larger than the limit of {FileLimits.LayerMegabytes} MB."),
        var entry => entry.Open(),
    };
}
