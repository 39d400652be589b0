using System.Collections.Concurrent;

namespace Regroup;

/// <summary>
/// The one place where a name becomes a time zone. Systems differ in the names that they know: Windows has its own,
/// Linux minds letter case and may lack the old ones, and .NET translates only where ICU is installed. So the names
/// are ours, and only the rules are the system's.
/// </summary>
internal static partial class TimeZones
{
    private static readonly ConcurrentDictionary<string, TimeZoneInfo> Found = new(StringComparer.Ordinal);
    private static readonly Dictionary<string, Entry> Known = ReadNames();

    public static IEnumerable<string> IanaNames => Known.Values.Select(entry => entry.Name).Distinct();

    /// <summary>The IANA name in its own letter case, or what was given if that is unknown.</summary>
    public static string Portable(string name) => EntryOf(name)?.Name ?? name;

    /// <returns>Null if there is no such zone, or the system has no rules for it.</returns>
    public static TimeZoneInfo? Find(string name)
    {
        if (Found.TryGetValue(name, out var zone))
            return zone;
        foreach (string id in SystemIds(name))
        {
            if (TimeZoneInfo.TryFindSystemTimeZoneById(id, out zone))
                return Found[name] = zone;
        }
        return null;
    }

    public static bool IsKnown(string name) => EntryOf(name) is not null;

    /// <summary>What a system may call the zone, the best first.</summary>
    public static string[] SystemIds(string name) => EntryOf(name) switch
    {
        { } entry => [entry.Name, .. entry.Synonyms, entry.Windows, Known[entry.Windows].Name],
        // A zone that is newer than our names has a region, unlike "localtime" and the other files beside the zones.
        null => name.Contains('/') ? [name] : [],
    };

    private static Entry? EntryOf(string name) => Known.GetValueOrDefault(
        name.Trim().Split('/', 2) is ["posix" or "right", var rest] ? rest : name.Trim());

    private static Dictionary<string, Entry> ReadNames()
    {
        Dictionary<string, Entry> known = new(StringComparer.OrdinalIgnoreCase);
        foreach (string line in Names.Split(';'))
        {
            string[] parts = line.Split(':', StringSplitOptions.TrimEntries);
            List<string> synonyms = [];
            foreach (string word in parts[1].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                if (word[0] != '=')
                    synonyms = [];
                var entry = new Entry(word.TrimStart('='), synonyms, parts[0]);
                synonyms.Add(entry.Name);
                known.TryAdd(entry.Name, entry);
                known.TryAdd(entry.Windows, entry with { Name = entry.Windows == "UTC" ? "UTC" : entry.Name });
            }
        }
        return known;
    }

    private sealed record Entry(string Name, List<string> Synonyms, string Windows);
}
