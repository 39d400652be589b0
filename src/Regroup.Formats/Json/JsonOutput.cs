using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace Regroup.Formats;

/// <summary>
/// Streams JSON with one record to a line. <see cref="Utf8JsonWriter"/> indents either everything or nothing, and
/// escapes some letters of names whatever its options.
/// </summary>
internal sealed class JsonOutput(TextWriter text)
{
    private readonly char[] digits = new char[32];

    /// <summary>Handing the writer one letter at a time would take longer than all the rest.</summary>
    private readonly char[] buffer = new char[4096];

    private int buffered, depth;
    private long tokens;
    private bool isOnLines;
    private Gap gap = Gap.None;

    private enum Gap { None, First, Next }

    /// <returns>How many names, values and brackets were written.</returns>
    public static long Write(Stream stream, Action<JsonOutput> write)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 15, leaveOpen: true);
        var json = new JsonOutput(text);
        write(json);
        json.Put('\n');
        json.Flush();
        return json.tokens;
    }

    /// <summary>Writes one value into a larger document.</summary>
    public static void Write(Utf8JsonWriter writer, Action<JsonOutput> write)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var json = new JsonOutput(text);
        write(json);
        json.Flush();
        writer.WriteRawValue(text.ToString(), skipInputValidation: true);
    }

    /// <param name="onLines">Whether each field gets a line of its own.</param>
    public Scope Object(bool onLines = false) => Open('{', '}', onLines);

    /// <param name="onLines">Whether each item gets a line of its own.</param>
    public Scope List(bool onLines = false) => Open('[', ']', onLines);

    public void List<T>(IReadOnlyList<T> items, Action<JsonOutput, T> write, bool onLines = false)
    {
        using var list = List(onLines);
        for (int i = 0; i < items.Count; i++)
            write(this, items[i]);
    }

    /// <summary>Leaves out a field without a value.</summary>
    public void Field(string name, string? value)
    {
        if (value is not null)
            Name(name).Value(value);
    }

    /// <inheritdoc cref="Field(string, string?)"/>
    public void Field(string name, double? value)
    {
        if (value is not null)
            Name(name).Value(value);
    }

    public void Value(bool value)
    {
        Separate();
        Put(value ? "true" : "false");
    }

    public JsonOutput Name(string name)
    {
        Value(name);
        Put(": ");
        gap = Gap.None;
        return this;
    }

    public void Value(string value)
    {
        Separate();
        Put('"');
        foreach (char letter in value)
        {
            if (letter is '"' or '\\')
                Put('\\');
            if (letter < ' ')
                Put($"\\u{(int)letter:x4}");
            else
                Put(letter);
        }
        Put('"');
    }

    public void Value(double? value)
    {
        Separate();
        if (value is not { } number)
        {
            Put("null");
            return;
        }
        if (!double.IsFinite(number))
            throw new ArgumentOutOfRangeException(nameof(value), number, "JSON holds only finite numbers.");
        // Most numbers are whole, and those are several times quicker to format.
        _ = (int)number == number
            ? ((int)number).TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture)
            : number.TryFormat(digits, out length, provider: CultureInfo.InvariantCulture);
        Put(digits.AsSpan(0, length));
    }

    private Scope Open(char opening, char closing, bool onLines)
    {
        Separate();
        Put(opening);
        var scope = new Scope(this, closing, isOnLines);
        (isOnLines, gap) = (onLines, Gap.First);
        depth += onLines ? 1 : 0;
        return scope;
    }

    private void Close(char closing, bool outerIsOnLines)
    {
        depth -= isOnLines ? 1 : 0;
        if (isOnLines && gap != Gap.First)
            BreakLine();
        Put(closing);
        tokens++;
        (isOnLines, gap) = (outerIsOnLines, Gap.Next);
    }

    private void Separate()
    {
        tokens++;
        if (gap == Gap.Next)
            Put(isOnLines ? "," : ", ");
        if (isOnLines && gap != Gap.None)
            BreakLine();
        gap = Gap.Next;
    }

    private void BreakLine()
    {
        Put('\n');
        for (int level = 0; level < depth; level++)
            Put("  ");
    }

    private void Put(ReadOnlySpan<char> letters)
    {
        foreach (char letter in letters)
            Put(letter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(char letter)
    {
        if (buffered == buffer.Length)
            Flush();
        buffer[buffered++] = letter;
    }

    private void Flush()
    {
        text.Write(buffer, 0, buffered);
        buffered = 0;
    }

    /// <summary>Closes an object or a list.</summary>
    public readonly struct Scope(JsonOutput json, char closing, bool outerIsOnLines) : IDisposable
    {
        public void Dispose() => json.Close(closing, outerIsOnLines);
    }
}
