using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Tells the rows of units and of sums, which people put above and below a table's own.</summary>
internal static partial class SideRows
{
    /// <summary>It has no name and no number, and a unit such as "min" or "(€/h)".</summary>
    /// <param name="name">The column of names, which need not be the first.</param>
    public static bool HoldsUnits(IReadOnlyList<Cell> row, int name) =>
        row.Select(cell => Letters.Narrow(Spaces.Tidy(cell.Text))).ToList() is var texts
        && NoName().IsMatch(texts.ElementAtOrDefault(name) ?? "")
        && !texts.Exists(Numbers.IsNumber) && texts.Exists(Unit().IsMatch);

    /// <summary>It has no name, and each of its numbers sums up the rows above, or all since the last sums.</summary>
    public static List<TableRow> Sums(List<TableRow> rows, Column name)
    {
        List<TableRow> sums = [];
        Dictionary<int, double> total = [], part = [];
        foreach (var row in rows.Exists(row => row[name].IsEmpty) ? rows : [])
        {
            var cells = row.Table.Grid.Rows[row.Index].Index()
                .Where(each => !row[each.Index].IsEmpty && !Label.IsTotal(each.Item.Text))
                .Select(each => (each.Index, Number: NumberIn(each.Item))).ToList();
            bool AddsUp(Dictionary<int, double> above) => cells.TrueForAll(cell =>
                Math.Abs(above.GetValueOrDefault(cell.Index) - cell.Number ?? double.NaN) < 0.011);
            if (row[name].IsEmpty && cells.Count > 0 && (AddsUp(total) || AddsUp(part)))
            {
                sums.Add(row);
                part.Clear();
                continue;
            }
            foreach (var (position, number) in cells)
            {
                total[position] = total.GetValueOrDefault(position) + (number ?? 0);
                part[position] = part.GetValueOrDefault(position) + (number ?? 0);
            }
        }
        return sums;
    }

    /// <summary>Whether a row has no text, as one of sums or means.</summary>
    public static bool HasOnlyNumbers(TableRow row) => row.Table.Grid.Rows[row.Index]
        .All(cell => cell.IsEmpty || Label.IsTotal(cell.Text) || NumberIn(cell) is not null);

    private static double? NumberIn(Cell cell) =>
        Money.Amount(cell.Text) is var text && Numbers.IsNumber(text) ? Numbers.Parse(text, ".,") : null;

    [GeneratedRegex(@"^(?:|[-–—]|[(\[].*[)\]]|units?:?|text|string|name|id)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoName();

    [GeneratedRegex("""
        ^[(\[]? (?:in\ )? (?: (?:[^0-9/].{0,11}?|1)? \ ?(?:/|per\ )\ ? (?:h|hr|hour|min|minute|d|day|s)
        | min|mins|minutes|h|hrs?|hours|days|s|sec|h?h:mm|k?m[23²³]?|ha|°|deg|degrees|%|\p{Sc}|EUR|USD|number|units
        | UTC|GMT|Z|Zulu )
        \.? [)\]]?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unit();
}
