using System.Text;

namespace Regroup.Formats;

/// <summary>The <c>name = value;</c> items of a MiniZinc data file. Arrays are flat, row by row.</summary>
internal sealed class MiniZincData
{
    private static readonly char[] Separators = [',', '[', ']', '|', ' ', '\t', '\r'];

    private readonly BenchmarkSource source;
    private readonly Dictionary<string, Row> items = [];

    public MiniZincData(BenchmarkSource source)
    {
        this.source = source;
        int line = 1;
        string[] statements = WithoutComments(source.Text).Split(';');
        foreach (var (index, statement) in statements.Index())
        {
            int start = line + statement.AsSpan(0, statement.Length - statement.TrimStart().Length).Count('\n');
            line += statement.AsSpan().Count('\n');
            if (string.IsNullOrWhiteSpace(statement))
                continue;
            if (statement.TrimStart().Split('=') is not [var name, var value])
                source.ReportUnexpected(new Row(start, statement.Trim()), "'name = value;'");
            else if (index == statements.Length - 1 && !value.TrimEnd().EndsWith(']'))
                source.Report(start, $"'{FileError.Excerpt(name.Trim())}' has no end. The file is cut short.");
            else if (!items.TryAdd(name.Trim(), new Row(start + name.AsSpan().Count('\n'), value)))
                source.Report(start, $"'{FileError.Excerpt(name.Trim())}' is given twice. Keep one.");
        }
    }

    public int LineOf(string name) => items[name].Line;

    public int Count(string name) => Counts(name, 1) is [var count] ? count : 0;

    public int[] Counts(string name, long length) =>
        [.. Words(name, length).Select(word => source.Count(word.Text, word.Line, $"a value of '{name}'"))];

    public bool[] Flags(string name, long length) => [.. Words(name, length).Select(word => Flag(name, word))];

    private bool Flag(string name, Row word)
    {
        if (!bool.TryParse(word.Text, out bool flag) && word.Text is not ("0" or "1"))
            source.ReportUnexpected(word, $"true or false in '{name}'");
        return flag || word.Text == "1";
    }

    private List<Row> Words(string name, long length)
    {
        if (!items.TryGetValue(name, out var item))
        {
            source.Report(null, $"'{name}' is missing. The file is cut short, or not an MSPSP instance.");
            return [];
        }
        // Only the brackets matter of array2d(1..n, 1..m, [...]).
        int open = Math.Max(0, item.Text.IndexOf('['));
        int line = item.Line + item.Text.AsSpan(0, open).Count('\n');
        List<Row> words = [.. item.Text[open..].TrimEnd().TrimEnd(')').Split('\n').SelectMany((text, index) =>
            text.Split(Separators, StringSplitOptions.RemoveEmptyEntries).Select(word => new Row(line + index, word)))];
        if (words.Count != length)
            source.Report(item.Line, $"'{name}' should have {length} values, but has {words.Count}.");
        return words;
    }

    /// <summary>Keeps the line breaks, and so the line numbers.</summary>
    private static string WithoutComments(string text)
    {
        var kept = new StringBuilder(text.Length);
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            int length = rest switch
            {
                ['%', ..] => rest.IndexOf('\n') is >= 0 and var end ? end : rest.Length,
                ['/', '*', ..] => rest[2..].IndexOf("*/") is >= 0 and var end ? end + 4 : rest.Length,
                _ => 0,
            };
            if (length == 0)
                kept.Append(rest[0]);
            else
                kept.Append(' ').Append('\n', rest[..length].Count('\n'));
            rest = rest[Math.Max(1, length)..];
        }
        return kept.ToString();
    }
}
