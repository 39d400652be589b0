using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>A name in a cell. Spaces are tidied and letter case is free, unless it stands in double quotes.</summary>
internal readonly partial record struct Label(string Text, bool IsExact)
{
    public const string Quoted = """ "(?:[^"\\]|\\.)*" """;

    private const RegexOptions Spaced = RegexOptions.IgnorePatternWhitespace;

    public static Label Parse(string typed) => WhollyQuoted().IsMatch(typed.Trim())
        ? new(Escape().Replace(typed.Trim()[1..^1], Unescape), IsExact: true)
        : new(Spaces.Tidy(typed), IsExact: false);

    /// <summary>Commas, semicolons and line breaks part the names.</summary>
    public static List<Label> ParseList(string typed) =>
        [.. ListItem().Matches(typed).Where(item => !Spaces.IsBlank(item.Value)).Select(item => Parse(item.Value))];

    /// <summary>What people put into a cell to show that it is empty on purpose.</summary>
    public static bool IsDash(string typed) => Spaces.Tidy(typed) is "-" or "–" or "—";

    /// <summary>What heads a row of sums.</summary>
    public static bool IsTotal(string typed) => Subtotal().IsMatch(typed) || Column.Key(typed)
        is "TOTAL" or "TOTALS" or "SUM" or "GRANDTOTAL" or "SUMME" or "GESAMT" or "TOTALE" or "合計";

    /// <summary>"North total" is likely to head a row of sums, but "Total station" is not.</summary>
    public static bool MayBeTotal(string typed) => typed.Split(' ', ':') is [var first, .., var last]
        && (IsTotal(first) || IsTotal(last));

    /// <summary>The text that <see cref="Parse"/> reads as this name.</summary>
    public static string Write(string name, bool exact = false)
    {
        bool isSpecial = name is "" or ['"' or '#', ..] || IsDash(name) || IsTotal(name) || MayBeTotal(name);
        if (!exact && !isSpecial && name == Spaces.Tidy(name) && !name.Any(IsHidden))
            return name;
        var quoted = new StringBuilder("\"");
        foreach (char letter in name)
        {
            quoted.Append(letter switch
            {
                '"' or '\\' => $"\\{letter}",
                '\n' => @"\n",
                _ => IsHidden(letter) ? $"\\u{(int)letter:X4}" : $"{letter}",
            });
        }
        return quoted.Append('"').ToString();
    }

    public static bool HasSeparator(string name) => name.AsSpan().ContainsAny(",;、");

    private static bool IsHidden(char letter) =>
        char.IsControl(letter) || letter is '\u2028' or '\u2029' or >= '\uFFFE';

    private static string Unescape(Match escape) => escape.Value[1..] switch
    {
        "n" => "\n",
        ['u', .. var hex] => $"{(char)int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture)}",
        var letter => letter,
    };

    [GeneratedRegex(@"\b(sub[- ]?totals?|zwischensumme|sous-total)\b|小計",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Subtotal();

    [GeneratedRegex($"^{Quoted}$", Spaced)]
    private static partial Regex WhollyQuoted();

    [GeneratedRegex($@"\s* {Quoted} (?=\s*?([,;、\r\n]|$)) | [^,;、\r\n]+", Spaced)]
    private static partial Regex ListItem();

    [GeneratedRegex("""\\(["\\n]|u[0-9a-fA-F]{4})""")]
    private static partial Regex Escape();
}
