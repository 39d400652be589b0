using System.Net;
using System.Security.Cryptography;

namespace Regroup.Server;

/// <param name="At">Where its first feature lies, if it is a map.</param>
internal sealed record Layer(LayerView View, string Path, Position? At);

/// <summary>
/// Keeps the files that sectors are made from, so that they are sent once for many tries. None outlasts an hour
/// without use, or the server.
/// </summary>
internal sealed class Layers : IDisposable
{
    public const int MostMegabytes = 512, MostKept = 8;

    private static readonly TimeSpan Life = TimeSpan.FromHours(1), Pace = TimeSpan.FromMinutes(1);

    private readonly string root;
    private readonly TimeProvider time;
    private readonly ITimer sweeper;

    /// <summary>One that is still coming in has its place, but no layer yet.</summary>
    private readonly Dictionary<string, (Layer? Layer, DateTimeOffset Used)> kept = [];

    public Layers(string root, TimeProvider time)
    {
        (this.root, this.time) = (Path.GetFullPath(root), time);
        Sweep();
        sweeper = time.CreateTimer(_ => Sweep(), null, Pace, Pace);
    }

    /// <param name="length">As announced, if it was.</param>
    public async Task<Layer> Keep(string name, Stream content, long? length, CancellationToken gone)
    {
        RequireFit(name, length ?? 0);
        string id = Reserve();
        try
        {
            string path = Path.Join(Directory.CreateDirectory(Path.Join(root, id)).FullName, name);
            long bytes = await Exchange.Save(content, path, sofar => RequireFit(name, sofar), gone);
            var (kind, at) = LayerKinds.Of(path);
            var layer = new Layer(new(id, name, bytes, kind), path, at);
            gone.ThrowIfCancellationRequested();
            lock (kept)
                kept[id] = (layer, time.GetUtcNow());
            return layer;
        }
        catch
        {
            Forget(id);
            throw;
        }
    }

    public Layer Use(string id)
    {
        lock (kept)
        {
            var layer = kept.GetValueOrDefault(id).Layer
                ?? throw Refusal.Missing("layer", id, " It may have gone unused for too long. Send it again.");
            kept[id] = (layer, time.GetUtcNow());
            return layer;
        }
    }

    public void Delete(string id) => Forget(Use(id).View.Id);

    public void Dispose()
    {
        sweeper.Dispose();
        lock (kept)
            kept.Clear();
        Sweep();
    }

    private static void RequireFit(string name, long bytes)
    {
        if (bytes > (long)MostMegabytes << 20)
            throw new Refusal(HttpStatusCode.RequestEntityTooLarge, $"{name} is larger than the limit of "
                + $"{MostMegabytes} MB. Cut it down to the region, or save it as a GeoPackage.");
    }

    /// <summary>The one that has been unused longest makes room. Whoever still needs it sends it again.</summary>
    private string Reserve()
    {
        string id = RandomNumberGenerator.GetHexString(16, lowercase: true);
        lock (kept)
        {
            if (kept.Count >= MostKept)
            {
                var idle = kept.Where(it => it.Value.Layer is not null).OrderBy(it => it.Value.Used);
                kept.Remove(idle.FirstOrDefault().Key ?? throw new Refusal(HttpStatusCode.TooManyRequests,
                    $"{MostKept} files are coming in already. Send this one when they are here."));
            }
            kept[id] = default;
        }
        Sweep();
        return id;
    }

    private void Forget(string id)
    {
        lock (kept)
            kept.Remove(id);
        Sweep();
    }

    private void Sweep()
    {
        lock (kept)
        {
            foreach (var (id, _) in kept.Where(it => it.Value.Layer is not null
                && time.GetUtcNow() - it.Value.Used >= Life).ToList())
                kept.Remove(id);
            foreach (string folder in Directory.Exists(root) ? Directory.GetDirectories(root) : [])
            {
                try
                {
                    if (!kept.ContainsKey(Path.GetFileName(folder)))
                        Directory.Delete(folder, recursive: true);
                }
                catch (Exception held) when (held is IOException or UnauthorizedAccessException)
                {
                    // Windows keeps a file that is being read. The next sweep takes it.
                }
            }
        }
    }
}
