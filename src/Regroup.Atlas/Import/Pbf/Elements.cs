namespace Regroup.Atlas;

[Flags]
internal enum OsmKinds : byte
{
    None = 0,
    Nodes = 1,
    Ways = 2,
    Relations = 4,
}

/// <param name="pairs">Keys and values in turn.</param>
internal readonly struct Tags(string[] pairs)
{
    public string? this[string key]
    {
        get
        {
            for (int at = 0; at < pairs.Length; at += 2)
            {
                if (pairs[at] == key)
                    return pairs[at + 1];
            }
            return null;
        }
    }

    /// <summary>The value of the first of these keys that is there.</summary>
    public string? First(params ReadOnlySpan<string> keys)
    {
        foreach (string key in keys)
        {
            if (this[key] is { } value)
                return value;
        }
        return null;
    }

    /// <summary>Whether the key is there, and does not say no.</summary>
    public bool Has(string key) => this[key] is not (null or "no");
}

/// <summary>Its coordinates are in units of <see cref="RoadGraph.PerDegree"/>.</summary>
internal sealed record OsmNode(long Id, int Lat, int Lon, Tags Tags)
{
    public Position Position => new(Lon / RoadGraph.PerDegree, Lat / RoadGraph.PerDegree);
}

internal sealed record OsmWay(long Id, long[] Nodes, Tags Tags);

internal sealed record OsmMember(OsmKinds Kind, long Id, string Role);

internal sealed record OsmRelation(long Id, OsmMember[] Members, Tags Tags);
