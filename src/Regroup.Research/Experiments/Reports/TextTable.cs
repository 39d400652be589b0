using System.Globalization;

namespace Regroup.Research;

/// <summary>Rows of cells under a heading. All are Regroup's own words and figures, and need no quoting.</summary>
internal sealed record TextTable(string[] Heading, IReadOnlyList<string[]> Rows)
{
    public string Markdown => string.Concat(Rows.Prepend([.. Heading.Select(_ => "---")]).Prepend(Heading)
        .Select(row => $"| {string.Join(" | ", row)} |\n"));

    public string Csv => string.Concat(Rows.Prepend(Heading).Select(row => $"{string.Join(',', row)}\n"));

    /// <summary>With every digit, for programs.</summary>
    public static string Exact(double? value) => value?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>About four digits, for people.</summary>
    public static string Short(double value) => value.ToString(
        Math.Abs(value) switch
        {
            0 => "0",
            >= 1e6 or < 1e-4 => "0.000e0",
            >= 1000 => "0",
            >= 100 => "0.0",
            >= 10 => "0.00",
            >= 1 => "0.000",
            >= 0.01 => "0.0000",
            _ => "0.00000",
        },
        CultureInfo.InvariantCulture);
}
