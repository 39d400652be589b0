namespace Regroup.Formats;

/// <summary>What a map holds, whatever its format.</summary>
/// <param name="Crs">The coordinate system, if the file names one.</param>
internal sealed record Drawing(string File, string? Title, IReadOnlyList<Feature> Features, string? Crs = null)
{
    public static InputException TooMany(string file, string things, int limit) =>
        FileError.At(file, null, FileLimits.Exceeded(limit, things, "Simplify the map, or split it."));
}

/// <summary>One thing on a map, as it was drawn: rings may be open, and positions off the globe.</summary>
/// <param name="Number">Its place in the file, from 1.</param>
internal sealed record Feature(int Number, int Line)
{
    /// <summary>Those with a value, as text.</summary>
    public Dictionary<string, string> Properties { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<Position[][]> Polygons { get; } = [];

    public List<Position> Points { get; } = [];

    /// <summary>Whether it has lines, or other geometry that Regroup has no use for.</summary>
    public bool HasOthers { get; set; }

    public bool IsArea => Polygons.Count > 0;

    /// <summary>A point that comes with an area is only its label.</summary>
    public bool IsPoint => !IsArea && Points.Count == 1;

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
