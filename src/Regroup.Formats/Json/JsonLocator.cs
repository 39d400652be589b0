using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Regroup.Formats;

/// <summary>Turns paths into positions in the text and back. Only errors need them, so readers track neither.</summary>
internal sealed class JsonLocator(ReadOnlyMemory<byte> text, JsonElement root)
{
    private (int Offset, int Line) last = (0, 1);

    public static string Join(string path, string field) =>
        path == "" || field == "" ? path + field : $"{path}.{field}";

    public int OffsetOf(JsonElement value)
    {
        text.Span.Overlaps(JsonMarshal.GetRawUtf8Value(value), out int offset);
        return offset;
    }

    /// <summary>Where the path's value begins or, if it is absent, the closest value around it.</summary>
    public int OffsetOf(string path)
    {
        var value = root;
        for (string rest = "." + path; Step(value, rest) is var (child, length); rest = rest[length..])
            value = child;
        return OffsetOf(value);
    }

    public string PathOf(JsonElement target)
    {
        int offset = OffsetOf(target);
        bool Begun(JsonElement child) => OffsetOf(child) <= offset;

        string path = "";
        for (var value = root; OffsetOf(value) < offset;)
        {
            if (value.ValueKind == JsonValueKind.Array)
            {
                (int index, value) = value.EnumerateArray().TakeWhile(Begun).Index().Last();
                path += $"[{index}]";
            }
            else
            {
                var field = value.EnumerateObject().TakeWhile(field => Begun(field.Value)).Last();
                (path, value) = (Join(path, field.Name), field.Value);
            }
        }
        return path;
    }

    /// <summary>Gives the errors their lines, and puts them in the order of the text.</summary>
    public IEnumerable<InputError> WithLines(IEnumerable<(int Offset, InputError Error)> errors) =>
        errors.OrderBy(found => found.Offset).Select(found => found.Error with { Line = LineAt(found.Offset) });

    /// <summary>Counts on from the last answer where it can.</summary>
    public int LineAt(int offset)
    {
        var (passed, line) = offset >= last.Offset ? last : (0, 1);
        last = (offset, line + text.Span[passed..offset].Count((byte)'\n'));
        return last.Line;
    }

    /// <summary>The child that the path leads into, and the length of that part of the path.</summary>
    private static (JsonElement Child, int Length)? Step(JsonElement value, string path)
    {
        if (value.ValueKind == JsonValueKind.Array && path.StartsWith('[') && path.IndexOf(']') is > 0 and var end)
        {
            bool isIndex = int.TryParse(path[1..end], NumberStyles.None, CultureInfo.InvariantCulture, out int index);
            return isIndex && index < value.GetArrayLength() ? (value[index], end + 1) : null;
        }
        if (value.ValueKind != JsonValueKind.Object)
            return null;

        // A skill's name may hold dots itself, so the longest name that fits is taken.
        (JsonElement Child, int Length)? best = null;
        foreach (var field in value.EnumerateObject())
        {
            string step = "." + field.Name;
            if (step.Length > (best?.Length ?? 0) && Leads(step, path))
                best = (field.Value, step.Length);
        }
        return best;
    }

    /// <summary>Whether the second path is the first, or lies inside it.</summary>
    public static bool Leads(string outer, string inner) =>
        inner.StartsWith(outer, StringComparison.Ordinal) && inner.AsSpan(outer.Length) is [] or ['.' or '[', ..];
}
