using System.IO.Compression;
using System.Xml;

namespace Regroup.Formats;

/// <summary>
/// The XML parts of a workbook, and the links between them (ECMA-376, part 2). Strict workbooks differ from the usual
/// ones in their namespaces, so elements and kinds of link go by their local names.
/// </summary>
internal sealed class WorkbookPackage : IDisposable
{
    private readonly string path;
    private readonly ZipArchive archive;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    private long unpacked;

    public WorkbookPackage(string path, Stream stream)
    {
        (this.path, archive) = (path, new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
        // No entry is unpacked past the length that it declares.
        LimitSize(archive.Entries.Sum(entry => entry.Length));
        Limit(archive.Entries.Count, FileLimits.WorkbookParts, "sheets and other parts", "Remove some sheets.");
        foreach (var entry in archive.Entries)
            parts.TryAdd(Resolve("", entry.FullName), entry);
    }

    /// <summary>The reader at each element of a part in turn.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        var entry = parts.GetValueOrDefault(part) ?? throw new InvalidDataException();
        // Many sheets may name one part.
        LimitSize(unpacked += entry.Length);
        using var xml = XmlReader.Create(entry.Open(), new() { CloseInput = true });
        while (Next(xml, below: -1))
            yield return xml;
    }

    /// <summary>Moves to the next element that is deeper than the given one, or else to that one's end.</summary>
    public bool Next(XmlReader xml, int below)
    {
        while (xml.Read() && xml.Depth > below)
        {
            Limit(xml.Depth, FileLimits.XmlNesting, "levels of nested XML", "Save the workbook again.");
            if (xml.NodeType == XmlNodeType.Element)
                return true;
        }
        return false;
    }

    /// <param name="part">Empty for the package itself.</param>
    public List<Link> LinksOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)], list = $"{folder}_rels/{part[folder.Length..]}.rels";
        return !parts.ContainsKey(list) ? [] :
        [
            .. Elements(list).Where(xml => xml.LocalName == "Relationship").Select(xml =>
                new Link(xml["Id"], xml["Type"]?.Split('/')[^1], Resolve(folder, xml["Target"] ?? ""))),
        ];
    }

    public void Limit(long count, int limit, string things, string advice)
    {
        if (count > limit)
            throw FileError.At(path, null, FileLimits.Exceeded(limit, things, advice));
    }

    public void Dispose() => archive.Dispose();

    private static string Resolve(string folder, string target)
    {
        List<string> steps = [];
        foreach (string step in Uri.UnescapeDataString(target is ['/', ..] ? target : folder + target).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "."))
                steps.Add(step);
        }
        return string.Join('/', steps);
    }

    private void LimitSize(long bytes)
    {
        const int MostMegabytes = FileLimits.WorkbookUnpackedMegabytes;
        if (bytes > MostMegabytes << 20)
            throw FileError.At(path, null, $"Unpacked, this exceeds the limit of {MostMegabytes} MB.");
    }

    internal sealed record Link(string? Id, string? Kind, string Part);
}
