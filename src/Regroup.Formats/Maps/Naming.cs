namespace Regroup.Formats;

/// <summary>Gives features names that are unique on their map, in any letter case.</summary>
internal sealed class Naming
{
    private static readonly string[] Usual =
        ["name", "title", "label", "nom", "nombre", "nome", "naam", "bezeichnung", "名称", "名前"];

    private static readonly string[] Numbers = ["id", "number", "no", "nr", "ref", "code", "fid", "objectid"];

    /// <summary>How the properties begin that drawing tools add, or that say what an area needs.</summary>
    private static readonly string[] NoNames =
        ["stroke", "fill", "marker", "style", "icon", "color", "folder", "creat", "updat", "class", "skill"];

    /// <summary>How the properties end that tell the state of a thing, and not which it is.</summary>
    private static readonly string[] States = ["status", "priority"];

    /// <summary>What programs and surveys write where there is no name.</summary>
    private static readonly string[] Blanks =
    [
        "unknown", "unnamed", "no name", "none", "null", "n/a", "not applicable", "-",
        "untitled", "untitled polygon", "untitled path", "untitled placemark",
    ];

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> copies = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names that got a number to tell them apart.</summary>
    public List<string> Numbered { get; } = [];

    /// <summary>The property that people would read as the name; null if there is none.</summary>
    public static string? Guess(IReadOnlyList<Feature> features, string? except = null) => features
        .SelectMany(feature => feature.Properties)
        .Where(property => !IsBlank(property.Value))
        .GroupBy(property => property.Key, property => property.Value, StringComparer.OrdinalIgnoreCase)
        .Where(values => !values.Key.Equals(except, StringComparison.OrdinalIgnoreCase)
            && !NoNames.Any(start => values.Key.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            && !States.Any(end => values.Key.EndsWith(end, StringComparison.OrdinalIgnoreCase)))
        .Select(values => (values.Key, Rank: Rank(values.Key.ToLowerInvariant(), [.. values], features.Count)))
        .Where(candidate => candidate.Rank is not null)
        .OrderBy(candidate => candidate.Rank)
        .FirstOrDefault().Key;

    public static string? NameOf(Feature feature, string? property) =>
        feature[property] is { } name && !IsBlank(name) ? name : null;

    public string Claim(string name)
    {
        string unique = name;
        while (!taken.Add(unique))
            unique = $"{name} ({copies[name] = copies.GetValueOrDefault(name, 1) + 1})";
        if (unique != name)
            Numbered.Add($"'{FileError.Excerpt(unique)}'");
        return unique;
    }

    private static bool IsBlank(string name) => Blanks.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Lower is better: first by the kind of property, and then within the kind.</summary>
    private static (int Kind, int Within)? Rank(string key, string[] values, int features)
    {
        int distinct = values.Distinct().Count();
        if (Array.IndexOf(Usual, key) is >= 0 and var usual)
            return (distinct > 1 || values.Length == 1 ? 0 : 6, usual);
        if (values.All(value => value is "yes" or "no"))
            return null;
        if (2 * distinct <= features || values.Any(value => value.Length > 60 || Guid.TryParse(value, out _)))
            return null;
        if (key.Contains("name", StringComparison.Ordinal))
            return (1, -distinct);
        int letters = values.Sum(value => value.Count(char.IsLetter));
        int digits = values.Sum(value => value.Count(char.IsDigit));
        // Words that often repeat are kinds of things, and a serial number tells them apart better.
        if (letters > 0 && 2 * letters >= digits && key != "description")
            return (digits == 0 && distinct == features ? 2 : 10 * distinct >= 9 * features ? 3 : 5, -distinct);
        if (Array.IndexOf(Numbers, key) is >= 0 and var number)
            return (distinct == features ? 4 : 7, number);
        return distinct == features && features > 1 && Numbers.Any(end => key.EndsWith(end, StringComparison.Ordinal))
            ? (4, Numbers.Length)
            : null;
    }
}
