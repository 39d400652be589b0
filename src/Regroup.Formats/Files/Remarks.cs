namespace Regroup.Formats;

/// <summary>What a reader has to say about input that it accepts.</summary>
/// <param name="tell">Gets each remark as one line. Null: nobody listens.</param>
internal sealed class Remarks(Action<string>? tell)
{
    public static Remarks Unheard { get; } = new(null);

    /// <summary>Says what was assumed, chosen or skipped.</summary>
    public void Note(string? file, string message, int? line = null) => Tell("note", file, message, line);

    /// <summary>Says what is allowed, but probably a mistake.</summary>
    public void Warn(string? file, string message, int? line = null) => Tell("warning", file, message, line);

    private void Tell(string kind, string? file, string message, int? line) =>
        tell?.Invoke($"{kind}: {new InputError("", message) { File = file, Line = line }}");
}
