using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Regroup.Formats;

/// <summary>
/// A value in a <see cref="JsonSource"/>. Read as the wrong type, it reports an error and gives a stand-in, so that
/// reading goes on. A required value that is missing has been reported already, and gives its stand-in silently.
/// </summary>
internal sealed class Node(JsonSource source, JsonElement element)
{
    public JsonSource Source => source;

    public string Path => source.PathOf(element);

    public bool IsNull => element.ValueKind == JsonValueKind.Null;

    public bool IsObject => element.ValueKind == JsonValueKind.Object;

    public bool IsList => element.ValueKind == JsonValueKind.Array;

    public bool IsEmptyList => IsList && element.GetArrayLength() == 0;

    /// <summary>How many lists are around its first plain value; 0 if it begins with none.</summary>
    public int Depth
    {
        get
        {
            var (first, depth) = (element, 0);
            for (; first.ValueKind == JsonValueKind.Array && first.GetArrayLength() > 0; depth++)
                first = first[0];
            return first.ValueKind == JsonValueKind.Array ? 0 : depth;
        }
    }

    /// <summary>Quick for values that are asked in the order of the text.</summary>
    public int Line => source.LineOf(element);

    /// <summary>The value as it stands in the file, for messages.</summary>
    private string Shown => element.ValueKind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "a list",
        _ => FileError.Excerpt(element.GetRawText()),
    };

    public void Report(string message, string field = "")
    {
        if (element.ValueKind != JsonValueKind.Undefined)
            source.Report(element, message, field);
    }

    /// <summary>Looks ahead at a field, with no checks.</summary>
    public Node? Find(string name) =>
        IsObject && element.TryGetProperty(name, out var value) ? new Node(source, value) : null;

    /// <summary>A required field of an object that may have any others.</summary>
    public Node? Member(string name)
    {
        var member = Find(name);
        if (!IsObject)
            Mismatch("an object in { }", 0);
        else if (member is null)
            Report($"The field '{name}' is missing.", name);
        return member;
    }

    public string? PeekNumber() => element.ValueKind == JsonValueKind.Number ? element.GetRawText() : null;

    public string? PeekText() => element.ValueKind == JsonValueKind.String
        ? source.Shared(JsonMarshal.GetRawUtf8Value(element)[1..^1]) ?? element.GetString()
        : null;

    public string Text() => PeekText() ?? Mismatch("text in double quotes", "");

    public string? Choice(string[] choices)
    {
        string? text = PeekText();
        return Array.IndexOf(choices, text) >= 0
            ? text
            : Mismatch<string?>($"'{string.Join("' or '", choices)}'", null, Spelling.Suggest(text ?? "", choices));
    }

    public T Choice<T>(NameTable<T> names) where T : struct, Enum => names.Find(Choice(names.All) ?? "") ?? default;

    public double Number()
    {
        if (element.ValueKind != JsonValueKind.Number)
        {
            bool quoted = double.TryParse(PeekText(), NumberStyles.Float, CultureInfo.InvariantCulture, out double n);
            return Mismatch("a number", 0, quoted && double.IsFinite(n) ? " Remove the quotes." : "");
        }
        if (element.TryGetInt32(out int whole))
            return whole;
        if (element.TryGetDouble(out double number) && double.IsFinite(number))
            return number;
        Report($"{Shown} is out of range.");
        return 0;
    }

    public int Integer()
    {
        double number = Number();
        if (Math.Abs(number) > int.MaxValue)
            Report($"{Shown} is out of range.");
        else if (!double.IsInteger(number))
            Report($"Expected a whole number, but found {Shown}. Round it.");
        return (int)number;
    }

    public bool Boolean() => element.ValueKind is JsonValueKind.True or JsonValueKind.False
        ? element.GetBoolean()
        : Mismatch("true or false", false);

    /// <param name="parse">Throws a <see cref="FormatException"/> with the message for the user.</param>
    public T Parsed<T>(Func<T> parse, T standIn)
    {
        try
        {
            return parse();
        }
        catch (FormatException wrong)
        {
            Report(wrong.Message);
            return standIn;
        }
    }

    public T[] List<T>(Func<Node, T> read)
    {
        if (element.ValueKind != JsonValueKind.Array)
            return Mismatch<T[]>("a list in [ ]", []);
        var items = new T[element.GetArrayLength()];
        int count = 0;
        foreach (var item in element.EnumerateArray())
            items[count++] = read(new Node(source, item));
        return items;
    }

    /// <summary>Refuses a list that is too long at once, as reading it would take long.</summary>
    public Node AtMost(int limit, string things, string advice = "") =>
        IsList && element.GetArrayLength() is var count && count > limit
            ? throw source.Stop(element, Limits.TooMany(count, things, limit) + advice)
            : this;

    /// <summary>An object whose names are the user's own.</summary>
    public Dictionary<string, T> Map<T>(Func<Node, T> read, string things)
    {
        if (IsObject && element.GetPropertyCount() is > Limits.Skills and var count)
            throw source.Stop(element, Limits.TooMany(count, things, Limits.Skills));
        Dictionary<string, T> map = [];
        ForEachField((name, value) =>
        {
            if (!map.TryAdd(name, read(value)))
                value.ReportRepeated(name);
        });
        return map;
    }

    public Fields Fields(string[] names) => new(this, names);

    public void ForEachField(Action<string, Node> visit)
    {
        if (!IsObject)
        {
            Mismatch("an object in { }", 0);
            return;
        }
        foreach (var field in element.EnumerateObject())
        {
            string name = source.Shared(JsonMarshal.GetRawUtf8PropertyName(field)) ?? field.Name;
            visit(name, new Node(source, field.Value));
        }
    }

    public void ReportRepeated(string name) => Report($"'{FileError.Excerpt(name)}' is given twice. Keep one.");

    public T Mismatch<T>(string expected, T standIn, string fix = "")
    {
        if (element.ValueKind != JsonValueKind.Undefined)
            Report($"Expected {expected}, but found {Shown}.{fix}");
        return standIn;
    }
}
