namespace Regroup.Formats;

/// <summary>What a reader has to say about input that it accepts.</summary>
/// <param name="tell">Gets each remark as one line. Null: nobody listens.</param>
internal sealed class Remarks(Action<string>? tell)
{
    public const int MostNamed = 4;

    private readonly HashSet<string> said = [];

    public static Remarks Unheard { get; } = new(null);

    /// <summary>The first few items and the number of the others, to keep a message on one line.</summary>
    public static string Some(IReadOnlyList<string> items, int? total = null) =>
        string.Join(", ", items.Take(MostNamed))
        + ((total ?? items.Count) - MostNamed is > 0 and var others ? $" and {others} more" : "");

    /// <summary>True the first time, so that what many rows have in common is said once.</summary>
    public bool IsNew(string message) => tell is not null && said.Add(message);

    /// <summary>Says what was assumed, chosen or skipped.</summary>
    public void Note(string? file, string message, int? line = null) => Tell("note", file, message, line);

    /// <summary>Says what is allowed, but probably a mistake.</summary>
    public void Warn(string? file, string message, int? line = null) => Tell("warning", file, message, line);

    private void Tell(string kind, string? file, string message, int? line) =>
        tell?.Invoke($"{kind}: {new InputError("", message) { File = file, Line = line }}");
}
