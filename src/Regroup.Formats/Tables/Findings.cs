using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Gathers the errors of tables, and knows the cell that each field came from.</summary>
internal sealed partial class Findings(string file, Remarks remarks)
{
    private readonly List<InputError> errors = [];
    private readonly HashSet<(string?, string)> refused = [];
    private readonly Dictionary<string, Entry> origins = [];
    private readonly Dictionary<string, string> originals = [];
    private readonly Dictionary<string, Grid> grids = [];
    private string? currency;

    public Remarks Remarks => remarks;

    /// <summary>How these tables write times.</summary>
    public TimeHabit Habit { get; set; } = TimeHabit.Unknown;

    /// <summary>Only a cell's first error counts, as the others tend to follow from it.</summary>
    public void Refuse(InputError error)
    {
        if (error.Path.Contains("column", StringComparison.Ordinal) && !refused.Add((error.File, error.Path)))
            return;
        errors.Add(error);
        if (errors.Count == FileError.MostPerFile)
            ThrowIfAny();
    }

    /// <summary>The errors so far, and one after which reading cannot go on.</summary>
    public InputException Stop(InputError error) => FileError.Of(file, [.. errors, error]);

    public void Warn(InputError doubt) => remarks.Warn(doubt.File, (doubt with { File = null }).ToString());

    public void Note(InputError fact) => remarks.Note(fact.File, (fact with { File = null }).ToString());

    /// <summary>A whole list, such as <c>tasks</c>, that came from one table.</summary>
    public void Trace(string path, Grid? grid)
    {
        if (grid is not null)
            grids[path] = grid;
    }

    /// <summary>Whether the tables have named no other currency so far.</summary>
    public bool IsSoleCurrency(string sign) => (currency ??= sign) == sign;

    /// <param name="path">A field as the validators name it, such as <c>tasks[3].prep</c>.</param>
    public Entry Trace(string path, Entry entry) => origins[path] = entry;

    /// <summary>An item of a list that came from the same cells as another.</summary>
    public void TraceLike(string item, string original) => originals[item] = original;

    /// <summary>Moves a validator's error from its field to the cell.</summary>
    public InputError Locate(InputError error)
    {
        string message = Item().Replace(TableWords.Of(error.Message), item => OriginOf(item.Value) is { } other
            ? $"{(item.Index == 0 ? "Row" : "row")} {other.Row.Number}"
            : item.Groups["kind"].Success ? $"another {item.Groups["kind"]}" : item.Value);
        return OriginOf(error.Path)?.Error(message)
            ?? grids.GetValueOrDefault(error.Path.Split('[', '.')[0])?.At(null, null, message)
            ?? new InputError("", message) { File = file };
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
            throw FileError.Of(file, errors);
    }

    /// <summary>The cell of a field, or else that of the nearest thing that it is part of.</summary>
    public Entry? OriginOf(string field)
    {
        string owner = field[..(field.IndexOf(']') + 1)];
        string path = originals.GetValueOrDefault(owner, owner) + field[owner.Length..];
        while (path != "" && !origins.ContainsKey(path))
            path = path[..Math.Max(0, path.LastIndexOfAny(['.', '[']))];
        return path == "" ? null : origins[path];
    }

    [GeneratedRegex(@"(?<!['\w])(?<kind>task|team|place)s\[[0-9]+\](?:\.overrides\[[0-9]+\])?")]
    private static partial Regex Item();
}
