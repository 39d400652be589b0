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

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> copies = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names that got a number to tell them apart.</summary>
    public List<string> Numbered { get; } = [];

    /// <summary>The property that people would read as the name; null if there is none.</summary>
    public static string? Guess(IReadOnlyList<Feature> features, string? except = null) => features
        .SelectMany(feature => feature.Properties)
        .GroupBy(property => property.Key, property => property.Value, StringComparer.OrdinalIgnoreCase)
        .Where(values => !values.Key.Equals(except, StringComparison.OrdinalIgnoreCase)
            && !NoNames.Any(start => values.Key.StartsWith(start, StringComparison.OrdinalIgnoreCase)))
        .Select(values => (values.Key, Rank: Rank(values.Key.ToLowerInvariant(), [.. values], features.Count)))
        .Where(candidate => candidate.Rank is not null)
        .OrderBy(candidate => candidate.Rank)
        .FirstOrDefault().Key;

    public string Claim(string name)
    {
        string unique = name;
        while (!taken.Add(unique))
            unique = $"{name} ({copies[name] = copies.GetValueOrDefault(name, 1) + 1})";
        if (unique != name)
            Numbered.Add($"'{FileError.Excerpt(unique)}'");
        return unique;
    }

    /// <summary>Lower is better: first by the kind of property, and then within the kind.</summary>
    private static (int Kind, int Within)? Rank(string key, string[] values, int features)
    {
        int distinct = values.Distinct().Count();
        if (Array.IndexOf(Usual, key) is >= 0 and var usual)
            return (distinct > 1 || values.Length == 1 ? 0 : 4, usual);
        if (2 * distinct <= features || values.Any(value => value.Length > 60 || Guid.TryParse(value, out _)))
            return null;
        if (key.Contains("name", StringComparison.Ordinal))
            return (1, -distinct);
        int letters = values.Sum(value => value.Count(char.IsLetter));
        int digits = values.Sum(value => value.Count(char.IsDigit));
        if (letters > 0 && 2 * letters >= digits && key != "description")
            return (digits == 0 && distinct == features ? 2 : 3, -distinct);
        return Array.IndexOf(Numbers, key) is >= 0 and var number ? (5, number) : null;
    }
}
