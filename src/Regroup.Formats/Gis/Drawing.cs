namespace Regroup.Formats;

/// <summary>What a map holds, whatever its format.</summary>
/// <param name="Crs">The coordinate system that GeoJSON names, until its figures are converted.</param>
internal sealed record Drawing(string File, string? Title, IReadOnlyList<Feature> Features, string? Crs = null)
{
    public static InputException TooMany(string file, string things, int limit) =>
        FileError.At(file, null, FileLimits.Exceeded(limit, things, "Simplify the map, or split it."));
}

/// <summary>One thing on a map, as it was drawn: rings may be open, and positions off the globe.</summary>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Line">Null in a file that the map only links to.</param>
internal sealed record Feature(int Number, int? Line)
{
    /// <summary>Those with a value, as text.</summary>
    public Dictionary<string, string> Properties { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<Position[][]> Polygons { get; } = [];

    public List<Position> Points { get; } = [];

    public List<Position[]> Lines { get; } = [];

    /// <summary>Whether its lines were recorded on the way, rather than drawn.</summary>
    public bool IsTrack { get; set; }

    public IEnumerable<Position> Positions =>
        Polygons.SelectMany(rings => rings).Concat(Lines).SelectMany(path => path).Concat(Points);

    /// <summary>A point or a line that comes with an area is only its label.</summary>
    public bool IsArea => Polygons.Count > 0;

    /// <summary>Many tools save an outline as a line that ends where it began.</summary>
    public bool IsLoop =>
        !IsTrack && Lines.Count > 0 && Lines.TrueForAll(line => line is [var a, _, _, .., var z] && a == z);

    /// <summary>A track, a route of Regroup's own, or what CalTopo holds to be no assignment.</summary>
    public bool IsBackdrop => IsTrack || (this["kind"] == OrdersMap.Route && this["stops"] is not null)
        || this["class"] is "Shape" or "AppTrack" or "LiveTrack";

    /// <summary>What its property 'task' says; null if neither yes nor no.</summary>
    public bool? IsTask => this["task"]?.ToLowerInvariant() switch
    {
        "yes" or "true" => true,
        "no" or "false" => false,
        _ => null,
    };

    /// <summary>How messages refer to it.</summary>
    public string Label => (this["name"] ?? this["title"]) is { } name
        ? $"'{FileError.Excerpt(name)}'"
        : $"feature {Number}";

    public string? this[string? property] => property is null ? null : Properties.GetValueOrDefault(property);

    /// <summary>Tidies the spaces. The first value of a property stands.</summary>
    public void Add(string? property, string? value)
    {
        string[] words = value?.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (property is not null && words.Length > 0)
            Properties.TryAdd(property.Trim(), string.Join(' ', words));
    }
}
