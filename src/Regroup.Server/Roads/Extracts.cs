using System.Net;
using System.Security.Cryptography;
using Regroup.Atlas;

namespace Regroup.Server;

/// <summary>
/// The extract of <c>--roads</c> and those that were uploaded. Each has a folder named by its fingerprint, which holds
/// its imports and, for an upload, the file.
/// </summary>
internal sealed class Extracts
{
    private const long MostBytes = (long)ExtractLimits.Gigabytes << 30;
    private const string Ending = ".pbf", Incoming = "incoming-";

    private readonly string root;
    private readonly Extract? given;
    private readonly Lock changing = new();

    /// <summary>The newest first. It is replaced and never changed, so readers need no lock.</summary>
    private volatile Extract[] uploads = [];

    public Extracts(string root, Extract? given, Action<string> complain)
    {
        (this.root, this.given) = (root, given);
        var folders = Directory.Exists(root) ? new DirectoryInfo(root).GetDirectories() : [];
        foreach (var brokenOff in folders.Where(it => it.Name.StartsWith(Incoming, StringComparison.Ordinal)))
            brokenOff.Delete(recursive: true);
        foreach (var file in folders.Where(it => Directory.Exists(it.FullName))
            .SelectMany(it => it.GetFiles($"*{Ending}")).OrderBy(it => it.LastWriteTimeUtc))
        {
            try
            {
                var extract = Extract.Open(file.FullName);
                if (extract.Fingerprint == file.Directory!.Name)
                    uploads = [extract, .. uploads];
                else
                    complain($"warning: {file.FullName} has changed since it was uploaded, so it is left out.");
            }
            catch (InputException damaged)
            {
                complain($"warning: {damaged.Errors[0]} It is left out.");
            }
        }
    }

    /// <summary>In the order in which a new mission tries them.</summary>
    public IReadOnlyList<Extract> All =>
        given is null ? uploads : [given, .. uploads.Where(it => it.Fingerprint != given.Fingerprint)];

    public static bool IsNamed(string file) => file.EndsWith(Ending, StringComparison.OrdinalIgnoreCase);

    public Extract? Find(string fingerprint) => All.FirstOrDefault(it => it.Fingerprint == fingerprint);

    public bool IsUpload(Extract extract) => !ReferenceEquals(extract, given);

    /// <returns>Null for what is no fingerprint, since a mission's file may hold any text in its place.</returns>
    public string? FolderOf(string fingerprint) =>
        fingerprint.Length is > 0 and <= 128 && fingerprint.All(char.IsAsciiLetterOrDigit)
            ? Path.Join(root, fingerprint)
            : null;

    /// <param name="length">As announced, if it was.</param>
    /// <returns>The one that was here before, if it has the same content.</returns>
    /// <exception cref="InputException">It is no extract, or is damaged.</exception>
    public async Task<Extract> Keep(string name, Stream content, long? length, CancellationToken gone)
    {
        RequireRoom(length ?? 0);
        name = IsNamed(name) ? name[..^Ending.Length] + Ending : name + Ending;
        using var folder = new TemporaryFolder(Path.Join(root, Incoming + RandomNumberGenerator.GetHexString(12)));
        await Exchange.Save(content, folder.PathOf(name), RequireRoom, gone);
        try
        {
            var extract = Extract.Open(folder.PathOf(name));
            // Damage is better found now, while a good copy can still be had.
            extract.Scan(OsmKinds.Nodes | OsmKinds.Ways | OsmKinds.Relations, _ => extract, progress: null, gone);
            return Shelve(extract);
        }
        catch (InputException bad)
        {
            throw folder.Hidden(bad);
        }
    }

    public void Delete(string fingerprint)
    {
        lock (changing)
        {
            var extract = Find(fingerprint) ?? throw Refusal.Missing("extract", fingerprint);
            if (!IsUpload(extract))
                throw Refusal.Conflict($"{extract.Name} was named with --roads. Start the server without that.");
            Directory.Delete(FolderOf(fingerprint)!, recursive: true);
            uploads = Array.FindAll(uploads, other => other != extract);
        }
    }

    private static void RequireRoom(long bytes)
    {
        if (bytes > MostBytes)
            throw new Refusal(HttpStatusCode.RequestEntityTooLarge, "The extract is larger than the limit of "
                + $"{ExtractLimits.Gigabytes} GB. Take that of a smaller region.");
    }

    private Extract Shelve(Extract sent)
    {
        lock (changing)
        {
            if (Find(sent.Fingerprint) is { } known)
                return known;
            string path = Path.Join(Directory.CreateDirectory(FolderOf(sent.Fingerprint)!).FullName, sent.Name);
            File.Move(sent.Path, path, overwrite: true);
            uploads = [Extract.Open(path), .. uploads];
            return uploads[0];
        }
    }
}
