using System.IO.Compression;

namespace Regroup.Formats;

/// <summary>The KML files in a KMZ. All that are unpacked share one limit.</summary>
internal sealed class KmzArchive : IDisposable
{
    private readonly string file;
    private readonly ZipArchive zip;
    private readonly Dictionary<string, ZipArchiveEntry> entries = [];
    private long room = FileLimits.KmlMegabytes << 20;

    public KmzArchive(string file, Memory<byte> bytes)
    {
        this.file = file;
        zip = Guarded(() => new ZipArchive(new MemoryStream(bytes.ToArray())));
        foreach (var entry in Guarded(() => zip.Entries))
        {
            // macOS adds a "._" file of its own for each.
            if (entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase) && entry.Name is not ['.', '_', ..])
                entries.TryAdd(entry.FullName.Replace('\\', '/'), entry);
        }
        Main = Paths.MinBy(path => (path.Count('/'), path != "doc.kml"))
            ?? throw FileError.At(file, null, "This archive holds no .kml file. Export the map as KML or KMZ.");
    }

    public string Main { get; }

    public IEnumerable<string> Paths => entries.Keys;

    /// <summary>The file that a link in another one means; null if it is not in the archive.</summary>
    public string? Find(string href, string from)
    {
        List<string> steps = [.. from.Split('/')[..^1]];
        foreach (string step in href.Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step != ".")
                steps.Add(step);
        }
        // A link is a URL, but many programs write the file's name as it is, and some from the archive's root.
        string path = string.Join('/', steps);
        return Array.Find([path, Uri.UnescapeDataString(path.Split('#', '?')[0]), href], entries.ContainsKey);
    }

    public byte[] Unpack(string path) => Guarded(() =>
    {
        var entry = entries[path];
        if (entry.Length < 0 || (room -= entry.Length) < 0)
        {
            throw FileError.At(file, null,
                $"Unpacked, the map is larger than the limit of {FileLimits.KmlMegabytes} MB.");
        }
        using var stream = entry.Open();
        var content = new byte[entry.Length];
        stream.ReadExactly(content);
        return content;
    });

    public void Dispose() => zip.Dispose();

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw FileError.At(file, null, "The archive is damaged, cut short or encrypted. Export the map again.");
        }
    }
}
