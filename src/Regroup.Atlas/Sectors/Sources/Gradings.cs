using System.Text.RegularExpressions;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Keeps the properties of a layer that have few values, to find the one that grades damage.</summary>
internal sealed partial class Gradings(SurveyOptions options)
{
    private const string Flag = "--damage-property";
    private const int MostValues = 40, MostProperties = 200;

    /// <summary>Null for a property that has turned out to have too many values.</summary>
    private readonly OrderedDictionary<string, Column?> columns = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether its name alone suggests that a property grades damage.</summary>
    public static bool IsGradeName(string property) => DamageName().IsMatch(property) && !OtherName().IsMatch(property);

    /// <param name="item">The index of the building or polygon that the feature became.</param>
    public void Add(int item, Feature feature)
    {
        foreach (var (property, value) in feature.Properties)
        {
            if (!columns.TryGetValue(property, out var column) && columns.Count < MostProperties)
                columns[property] = column = new();
            if (column?.Add(item, value) == false)
                columns[property] = null;
        }
    }

    /// <returns>The grade of each item, or null if the layer has no grades.</returns>
    /// <exception cref="InputException">The property that was asked for is not there, or holds no grades.</exception>
    public Grade?[]? Read(int items, Ledger ledger)
    {
        if (options.DamageProperty is "none")
            return null;
        if ((options.DamageProperty ?? Guess()) is not { } property)
        {
            ledger.Add("Damage", "Not known", Flag, "No property of the layer seems to grade it.");
            return null;
        }
        if (!columns.TryGetValue(property, out var column))
        {
            throw new InputException(Flag, $"The layer has no property '{property}'."
                + $"{Spelling.Suggest(property, columns.Keys)} It has: {string.Join(", ", columns.Keys.Take(30))}.");
        }
        if (column is null)
            throw new InputException(Flag, $"'{property}' has more than {MostValues} values, and so holds no grades.");
        Grade?[] meanings = [.. column.Values.Select(value => Meaning(value, property))];
        if (meanings.Skip(1).All(grade => grade is null))
        {
            throw new InputException(Flag, $"'{property}' holds no known grades: "
                + $"{Remarks.Some([.. column.Values.Skip(1).Select(value => $"'{FileError.Excerpt(value)}'")])}. "
                + "Say what they mean, as in --grades A=destroyed,B=damaged,C=none.");
        }
        var read = column.Values.Index().Skip(1).OrderByDescending(value => meanings[value.Index])
            .Select(value => $"'{FileError.Excerpt(value.Item)}' is {GradeText.Of(meanings[value.Index])}");
        ledger.Add("Damage", $"The property '{property}'", $"{Flag}, --grades", $"{string.Join(", ", read)}.");
        return [.. Enumerable.Range(0, items).Select(item => meanings[column.Items.ElementAtOrDefault(item)])];
    }

    private Grade? Meaning(string value, string property) =>
        options.Grades?.Where(pair => pair.Key.Equals(value, StringComparison.OrdinalIgnoreCase))
            .Select(pair => (Grade?)pair.Value).FirstOrDefault()
        ?? GradeText.Parse(value, property, options.DamageProperty is not null || NumberedName().IsMatch(property));

    /// <summary>The one that grades most items, and of several dates the last.</summary>
    private string? Guess() => columns.Index()
        .Where(each => each.Item.Value is { } column && !OtherName().IsMatch(each.Item.Key)
            && (DamageName().IsMatch(each.Item.Key) || column.Values.Exists(DamageWord().IsMatch)))
        .Select(each => (each.Item.Key, each.Index, Graded: Graded(each.Item.Key, each.Item.Value!)))
        .Where(each => each.Graded > 0)
        .OrderBy(each => (DamageName().IsMatch(each.Key), each.Graded, each.Index)).LastOrDefault().Key;

    private int Graded(string property, Column column)
    {
        bool[] isGrade = [.. column.Values.Select(value => value != "" && Meaning(value, property) is not null)];
        return column.Items.Count(value => isGrade[value]);
    }

    [GeneratedRegex("damag|dmg|main_d|grading|^ems|^dg$|^grade$", RegexOptions.IgnoreCase)]
    private static partial Regex DamageName();

    /// <summary>Only these are sure enough to be on a known scale for their numbers to be read unasked.</summary>
    [GeneratedRegex("^ems|^main_d|^dg$|^(damage|dmg)[ _]?gra", RegexOptions.IgnoreCase)]
    private static partial Regex NumberedName();

    [GeneratedRegex("src|source|conf|date|_id$|name|note|comment|descr", RegexOptions.IgnoreCase)]
    private static partial Regex OtherName();

    [GeneratedRegex("damage|destroyed|collapsed", RegexOptions.IgnoreCase)]
    private static partial Regex DamageWord();

    private sealed class Column
    {
        /// <summary>The first stands for no value.</summary>
        public List<string> Values { get; } = [""];

        /// <summary>For each item, the index of its value.</summary>
        public List<byte> Items { get; } = [];

        public bool Add(int item, string value)
        {
            int index = Values.IndexOf(value);
            if (index < 0)
            {
                index = Values.Count;
                Values.Add(value);
            }
            while (Items.Count < item)
                Items.Add(0);
            Items.Add((byte)index);
            return index <= MostValues;
        }
    }
}
