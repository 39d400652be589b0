using System.Text;
using System.Text.Json;

namespace Regroup.Formats;

/// <summary>A JSON document while it is read: it gathers the errors, so that all are reported at once.</summary>
internal sealed class JsonSource
{
    private const int LongestSharedText = 64;

    private readonly string? file;
    private readonly JsonElement root;
    private readonly JsonLocator locator;
    private readonly List<(int Offset, InputError Error)> errors = [];
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> texts =
        new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly char[] letters = new char[LongestSharedText];

    private JsonSource(string? file, ReadOnlyMemory<byte> text, JsonElement root) =>
        (this.file, this.root, locator) = (file, root, new JsonLocator(text, root));

    /// <summary>How the document writes times.</summary>
    public TimeHabit Habit => field ??= new(TimeForm.TextIn(root));

    public string? File => file;

    /// <summary>The paths of values that could not be read, or were only guessed at.</summary>
    public List<string> Doubtful { get; } = [];

    public static T Read<T>(string? file, Memory<byte> bytes, DocumentKind kind, Func<Node, T> read) =>
        Read(file, bytes, root => kind.Admits(root) ? read(root) : default!);

    public static T Read<T>(string? file, Memory<byte> bytes, Func<Node, T> read)
    {
        var text = TextDecoder.ToUtf8(file, bytes);
        using var document = JsonSyntax.Parse(file, text);
        var source = new JsonSource(file, text, document.RootElement);
        var result = read(new Node(source, document.RootElement));
        return source.errors.Count == 0 ? result : throw source.Failure();
    }

    public static InputException Locate(string? file, Memory<byte> bytes, IEnumerable<InputError> found)
    {
        var text = TextDecoder.ToUtf8(file, bytes);
        using var document = JsonSyntax.Parse(file, text);
        var source = new JsonSource(file, text, document.RootElement);
        foreach (var error in found.Take(FileError.MostPerFile))
            source.errors.Add((source.locator.OffsetOf(error.Path), error));
        return source.Failure();
    }

    public string PathOf(JsonElement value) => locator.PathOf(value);

    public int LineOf(JsonElement value) => locator.LineAt(locator.OffsetOf(value));

    /// <param name="field">Set where the error is about a field that the value lacks.</param>
    public void Report(JsonElement value, string message, string field = "")
    {
        int offset = locator.OffsetOf(value);
        var error = new InputError(JsonLocator.Join(locator.PathOf(value), field), message);
        if (errors.Exists(found => found.Offset == offset && found.Error.Path == error.Path))
            return;
        Doubtful.Add(error.Path);
        Add(offset, error);
    }

    /// <summary>The errors so far, and one after which reading cannot go on.</summary>
    public InputException Stop(JsonElement value, string message)
    {
        Report(value, message);
        return Failure();
    }

    /// <summary>Adds an error of meaning, unless it may follow from a doubtful value.</summary>
    public void ReportUnlessRelated(InputError error)
    {
        if (!Doubtful.Exists(path => JsonLocator.Leads(path, error.Path) || JsonLocator.Leads(error.Path, path)))
            Add(locator.OffsetOf(error.Path), error);
    }

    /// <summary>One string for all uses of a short text, as plans repeat each id hundreds of times.</summary>
    /// <returns>Null for a text that is long or has escapes.</returns>
    public string? Shared(ReadOnlySpan<byte> raw)
    {
        if (raw.Length > LongestSharedText || raw.Contains((byte)'\\'))
            return null;
        var wanted = letters.AsSpan(0, Encoding.UTF8.GetChars(raw, letters));
        if (!texts.TryGetValue(wanted, out string? text))
            texts.Set.Add(text = wanted.ToString());
        return text;
    }

    private void Add(int offset, InputError error)
    {
        errors.Add((offset, error));
        if (errors.Count == FileError.MostPerFile)
            throw Failure();
    }

    private InputException Failure() =>
        FileError.Of(file, locator.WithLines(errors).Select(error => error with { File = file }));
}
