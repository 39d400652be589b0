using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Gathers the errors of tables, and knows the cell that each field came from.</summary>
internal sealed partial class Findings(string file, Remarks remarks)
{
    private readonly List<InputError> errors = [];
    private readonly HashSet<(string?, string)> refused = [];
    private readonly Dictionary<string, Entry> origins = [];
    private readonly Dictionary<string, string> originals = [];

    public Remarks Remarks => remarks;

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

    /// <param name="path">A field as the validators name it, such as <c>tasks[3].prep</c>.</param>
    public Entry Trace(string path, Entry entry) => origins[path] = entry;

    /// <summary>An item of a list that came from the same cells as another.</summary>
    public void TraceLike(string item, string original) => originals[item] = original;

    /// <summary>Moves a validator's error from its field to the cell.</summary>
    public InputError Locate(InputError error)
    {
        string message = Item().Replace(error.Message, item =>
                origins.TryGetValue(item.Value, out var other) ? $"Row {other.Row.Number}" : item.Value)
            .Replace("Write null", "Write 'none'").Replace("'lat' and 'lon'", "a latitude and a longitude");
        string owner = error.Path[..(error.Path.IndexOf(']') + 1)];
        string field = originals.GetValueOrDefault(owner, owner) + error.Path[owner.Length..];
        for (string path = field; path != ""; path = path[..Math.Max(0, path.LastIndexOfAny(['.', '[']))])
        {
            if (origins.TryGetValue(path, out var origin))
                return origin.Error(message);
        }
        return error with { File = file, Message = message };
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
            throw FileError.Of(file, errors);
    }

    [GeneratedRegex(@"^tasks\[[0-9]+\]\.overrides\[[0-9]+\]")]
    private static partial Regex Item();
}
