using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Finds each mission its roads, imports them once, and keeps those in use in memory.</summary>
internal sealed class RoadShelf(Extracts extracts)
{
    private readonly ConcurrentDictionary<string, Imports> imports = [];
    private readonly ConcurrentDictionary<string, double> importing = [];
    private readonly LruCache<Region> regions = new(3);
    private readonly ConditionalWeakTable<Situation, IWays> ways = [];

    public Extracts Extracts => extracts;

    public ExtractView View(Extract extract) => new(
        extract.Fingerprint, extract.Name, new FileInfo(extract.Path) is { Exists: true } file ? file.Length : 0,
        extract.Bounds is { } box ? [box.West, box.South, box.East, box.North] : null, extracts.IsUpload(extract),
        importing.TryGetValue(extract.Fingerprint, out double share) ? Math.Round(share, 3) : null);

    public void Delete(string fingerprint)
    {
        extracts.Delete(fingerprint);
        imports.TryRemove(fingerprint, out _);
    }

    /// <summary>The one that the mission's travel comes from or, if there is none, one that covers it.</summary>
    public Extract? ExtractOf(Mission mission) =>
        mission.Roads is { } source ? extracts.Find(source.Fingerprint) : Covering(mission);

    /// <summary>The one that holds most of the places, or else one that states no bounds.</summary>
    public Extract? Covering(Mission mission)
    {
        if (extracts.All is not [_, ..] all || Imports.PositionsOf(mission) is not [_, ..] places)
            return null;
        double Held(Extract extract) => extract.Bounds is { } box ? places.Count(place => box.Contains(place)) : 0.5;
        return all.Where(extract => Held(extract) > 0).MaxBy(Held);
    }

    /// <summary>Whether <see cref="RegionOf"/> has roads to give. It imports none to tell.</summary>
    public bool Has(Mission mission) => ExtractOf(mission) is not null || RegionOf(mission) is not null;

    /// <summary>Null unless the roads are in memory. It never waits.</summary>
    public Region? InMemory(Mission mission) =>
        (mission.Roads?.Fingerprint ?? Covering(mission)?.Fingerprint) is { } fingerprint
        && imports.ContainsKey(fingerprint)
            ? regions.Find(KeyOf(fingerprint, mission))
            : null;

    /// <summary>The roads of <see cref="ExtractOf"/>. Without the extract, an import of it will do.</summary>
    /// <exception cref="InputException">The extract is damaged or too large.</exception>
    public Region? RegionOf(Mission mission)
    {
        if (InMemory(mission) is { } ready)
            return ready;
        if (ExtractOf(mission) is { } extract)
            return Open(extract, mission, CancellationToken.None);
        return mission.Roads is { Fingerprint: var fingerprint } && Directory.Exists(extracts.FolderOf(fingerprint))
            && ImportsOf(fingerprint).Find(mission) is { } kept
                ? regions.Keep(KeyOf(fingerprint, mission), kept)
                : null;
    }

    /// <exception cref="InputException">The extract is damaged or too large, or no place has a position.</exception>
    public Region Open(Extract extract, Mission mission, CancellationToken cancellation)
    {
        string fingerprint = extract.Fingerprint;
        try
        {
            var region = ImportsOf(fingerprint).Open(
                extract, Imports.PositionsOf(mission), share => importing[fingerprint] = share, cancellation);
            return regions.Keep(KeyOf(fingerprint, mission), region);
        }
        catch (InputException bad)
        {
            // Where the server keeps the file means nothing to a client.
            throw FileError.Named(bad, extract.Name);
        }
        finally
        {
            importing.TryRemove(fingerprint, out _);
        }
    }

    /// <summary>The roads that the set's times come from: the mission's, or those that a block brought in.</summary>
    public Region? RegionUnder(Replayed plans)
    {
        try
        {
            return plans.Set.Mission.Roads is not null || plans.Set.Log.Any(entry => entry.Rerouting is not null)
                ? RegionOf(plans.Set.Mission)
                : null;
        }
        catch (InputException)
        {
            // Orders must go out even if the extract has been damaged since. A closure will tell of it.
            return null;
        }
    }

    /// <summary>Null where the mission has no roads, or they are not here.</summary>
    public IWays? WaysOf(Replayed plans) => RegionUnder(plans) is { } region
        ? ways.GetValue(plans.Situation, situation => region.WaysOf(plans.Set, situation))
        : null;

    private Imports ImportsOf(string fingerprint) =>
        imports.GetOrAdd(fingerprint, _ => new(extracts.FolderOf(fingerprint)!));

    private static string KeyOf(string fingerprint, Mission mission) =>
        Imports.PositionsOf(mission) is [_, ..] places ? $"{fingerprint} {Box.Around(places, 0)}" : "";
}
