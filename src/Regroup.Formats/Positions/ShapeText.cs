using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>A shape as well-known text (WKT), for a table's cell. Numbers read back exactly.</summary>
internal static partial class ShapeText
{
    /// <remarks>A detailed shape may be longer than the 32,767 characters that a workbook's cell holds.</remarks>
    public static string Write(Shape shape) => shape.Lines.Count > 0
        ? $"MULTILINESTRING {Paths(shape.Lines)}"
        : $"MULTIPOLYGON {Bracket(shape.Polygons, Paths)}";

    /// <summary>Reads polygons or lines. Heights are dropped, and ranges are left to the validator.</summary>
    /// <returns>Null for any other text.</returns>
    public static Shape? Parse(string text)
    {
        var head = Head().Match(text);
        if (!head.Success)
            return null;
        string body = text[head.Length..];
        try
        {
            var parts = head.Groups["multi"].Success ? Items(body) : [body];
            return head.Groups["line"].Success
                ? new Shape([]) { Lines = parts.ConvertAll(Path) }
                : new Shape([.. parts.Select(polygon => Items(polygon).ConvertAll(Path))]);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static string Bracket<T>(IEnumerable<T> items, Func<T, string> write) =>
        $"({string.Join(", ", items.Select(write))})";

    private static string Paths(IEnumerable<IReadOnlyList<Position>> paths) =>
        Bracket(paths, path => Bracket(path, corner => Invariant($"{corner.Lon} {corner.Lat}")));

    private static List<Position> Path(string text) => Items(text).ConvertAll(corner =>
        corner.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries) is [var lon, var lat, .. { Length: <= 2 }]
            ? new Position(Number(lon), Number(lat))
            : throw new FormatException());

    private static double Number(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>What stands between the outermost brackets, split at the commas of that level.</summary>
    private static List<string> Items(string text)
    {
        if (text.Trim() is not ['(', .. var inner, ')'])
            throw new FormatException();
        List<string> items = [];
        int begin = 0;
        for (int at = 0, depth = 0; at < inner.Length; at++)
        {
            depth += inner[at] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth == 0 && inner[at] == ',')
            {
                items.Add(inner[begin..at]);
                begin = at + 1;
            }
        }
        return [.. items, inner[begin..]];
    }

    [GeneratedRegex(@"^\s*(?<multi>MULTI)?(POLYGON|(?<line>LINESTRING))\s*Z?M?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Head();
}
