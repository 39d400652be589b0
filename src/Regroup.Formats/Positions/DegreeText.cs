using System.Text.RegularExpressions;
using static Regroup.Formats.PositionText;

namespace Regroup.Formats;

internal enum Axis { Latitude, Longitude }

/// <summary>The part of <see cref="PositionText"/> that reads degrees, with or without minutes and seconds.</summary>
internal static partial class DegreeText
{
    private const string Number = "[0-9]{1,9}(?:[.,][0-9]+)?";

    /// <summary>Reads a latitude or a longitude that stands alone. Its range is left to the validator.</summary>
    /// <param name="isNegative">Whether a header says that bare numbers are south or west.</param>
    /// <exception cref="FormatException">It is none, or is of the other axis.</exception>
    public static double Parse(string typed, Axis axis, bool isNegative = false)
    {
        string shown = FileError.Excerpt(typed), name = axis == Axis.Latitude ? "latitude" : "longitude";
        if (Numbers.IsNumber(typed) && Numbers.Parse(typed, ".,") is var plain)
            return isNegative ? -Math.Abs(plain) : plain;
        if (Angle.Of(Plain(Letters.Narrow(Spaces.Tidy(typed)).ToUpperInvariant())) is not { } angle)
            throw new FormatException($"'{shown}' is no {name}. Write it like 47.2685 or 47°16'07\".");
        if ((angle.Fault ?? (angle.Axis is { } said && said != axis ? $"This is no {name}. Swap the two." : null))
            is { } fault)
            throw new FormatException($"'{shown}': {fault}");
        return isNegative && angle.Letter == "" ? -Math.Abs(angle.Degrees) : angle.Degrees;
    }

    /// <summary>Commas and spaces also stand within an angle, so every cut is tried, and only one may fit.</summary>
    /// <param name="text">In capitals.</param>
    public static Position? Pair(string text, AxisOrder order, bool mayBeName)
    {
        text = Plain(text is ['(', .. var inner, ')'] ? inner.Trim() : text);
        // "12.5 - 13.5" is a stretch of road, between two of its markers.
        if (mayBeName && Stretch().IsMatch(text))
            return null;
        List<(Angle First, Angle Second)> cuts = [];
        foreach (Match cut in Cut().Matches(text))
        {
            if (Angle.Of(text[..cut.Index]) is { } a && Angle.Of(text[(cut.Index + cut.Length)..]) is { } b
                && a.Letter.Length == b.Letter.Length && a.Axis.HasValue == b.Axis.HasValue
                && (a.Parts.Length == b.Parts.Length || a.IsMarked && b.IsMarked || a.Axis is not null)
                && (!mayBeName || IsNoName(a, b)))
                cuts.Add((a, b));
        }
        if (cuts is not [var (first, second), ..])
            return null;
        if (cuts.Exists(other => other.First.Degrees != first.Degrees || other.Second.Degrees != second.Degrees))
            throw new FormatException("It is unclear where the latitude ends. Put a semicolon after it.");
        if ((first.Fault ?? second.Fault) is { } fault)
            throw new FormatException(fault);
        if (first.Axis is { } axis && axis == second.Axis)
            throw new FormatException("One half needs N or S, and the other E or W.");
        return (first.Axis is null ? order == AxisOrder.LonFirst : first.Axis == Axis.Longitude)
            ? new(first.Degrees, second.Degrees)
            : new(second.Degrees, first.Degrees);
    }

    /// <summary>Whole numbers alone, even with letters, are how people name the cells of a search grid.</summary>
    private static bool IsNoName(Angle a, Angle b) => a.IsMarked && b.IsMarked || a.Decimals > 0 && b.Decimals > 0
        || Math.Max(a.Decimals, b.Decimals) > 2 || a.Axis is not null && a.Parts.Length > 1 && b.Parts.Length > 1;

    /// <summary>With one mark each for degrees, minutes and seconds, and a letter for each hemisphere.</summary>
    private static string Plain(string text)
    {
        text = string.Concat(text.Select(letter => letter switch
        {
            'º' or '˚' or '⁰' or '∘' or '*' or '^' or '度' => '°',
            '′' or '’' or '‘' or '´' or '`' or 'ʹ' or 'ʼ' or '分' => '\'',
            '″' or '”' or '“' or 'ʺ' or '˝' or '¨' or '秒' => '"',
            '−' or '–' or '—' or '‐' or '‑' => '-',
            '、' => ',',
            _ => letter,
        })).Replace("''", "\"").Replace("北緯", "N").Replace("南緯", "S").Replace("東経", "E").Replace("西経", "W");
        text = Hemisphere().Replace(text, word => word.Value[..1]);
        text = Unit().Replace(text, word => word.Value.Trim()[0] switch { 'M' => "'", 'S' => "\"", _ => "°" });
        // Navigators put the mark before the decimals.
        return MarkedPoint().Replace(text, "$2$1");
    }

    /// <param name="Parts">Degrees, and perhaps minutes and seconds.</param>
    /// <param name="Label">The start of a word such as "Lat:".</param>
    private sealed record Angle(string[] Parts, string Letter, string Label, bool HasMinus, bool IsMarked)
    {
        public Axis? Axis => (Letter == "" ? Label : Letter) switch
        {
            "" => null,
            "N" or "S" or "LA" => Formats.Axis.Latitude,
            _ => Formats.Axis.Longitude,
        };

        public int Decimals => Parts[^1].IndexOfAny(['.', ',']) is >= 0 and var mark ? Parts[^1].Length - mark - 1 : 0;

        public double Degrees => (HasMinus || Letter is "S" or "W" ? -1 : 1) * (Parts is [var only]
            ? NumberOf(only)
            : Rounded(Parts.Select((part, index) => NumberOf(part) / Math.Pow(60, index)).Sum()));

        /// <summary>Rounding makes some programs write 60 seconds.</summary>
        public string? Fault =>
            Letter == "O" ? "O is east in some languages, and west in others. Write E or W."
            : HasMinus && Letter != "" ? $"It has both a minus and {Letter}. Keep one."
            : Parts.Skip(1).Any(part => NumberOf(part) > 60) || Parts is [_, "60", _]
                ? "Minutes and seconds go up to 59. For decimal degrees, write a point and no other marks."
            : null;

        public static Angle? Of(string text)
        {
            if (Grammar().Match(text) is not { Success: true, Groups: var found } || found["letter"].Captures.Count > 1)
                return null;
            string[] parts = [.. found["part"].Captures.Select(part => part.Value)];
            string letter = found["letter"].Value;
            if (parts.SkipLast(1).Any(part => !part.All(char.IsAsciiDigit)))
                return null;
            // Pilots and receivers run the parts together: 471607N, 01123.6E.
            int width = letter is "N" or "S" ? 2 : 3, whole = parts[0].TakeWhile(char.IsAsciiDigit).Count();
            if (letter != "" && parts is [var run] && whole - width is 2 or 4)
            {
                parts = whole - width == 2
                    ? [run[..width], run[width..]]
                    : [run[..width], run[width..(width + 2)], run[(width + 2)..]];
            }
            return new(parts, letter, found["label"].Value, found["minus"].Success, text.Contains('°'));
        }
    }

    [GeneratedRegex("^((?<label>LA|LO|LN)(T|TITUDE|N|NG|NGITUDE|G)[.]? ?[:=]? ?)?((?<letter>[NSEWO]):? ?)?"
        + $"([+]|(?<minus>-) ?)?(?<part>{Number})"
        + $"( ?°|( ?° ?|[ :-])(?<part>{Number})( ?'|( ?' ?|[ :-])(?<part>{Number})( ?\")?)?)?"
        + "(,? ?(?<letter>[NSEWO]))?$")]
    private static partial Regex Grammar();

    [GeneratedRegex(" ?[,;/|] ?| |(?<=[NSEW°'\"])|(?=[NSEW])")]
    private static partial Regex Cut();

    [GeneratedRegex($"^{Number} - {Number}$")]
    private static partial Regex Stretch();

    [GeneratedRegex("NORTH|SOUTH|EAST|WEST")]
    private static partial Regex Hemisphere();

    /// <summary>S means seconds only after minutes with an M, and O degrees only before minutes.</summary>
    [GeneratedRegex("(?<=[0-9]) ?(DEG(REES?)?|D|MIN(UTES?)?|M|SEC(ONDS?)?)(?![A-DF-MO-RT-VX-Z])"
        + "|(?<=[0-9] ?M ?[0-9.,]+)S|(?<=[0-9])O(?= ?[0-9.,]+')")]
    private static partial Regex Unit();

    [GeneratedRegex("(?<=[0-9])([°'\"])([.][0-9]+)")]
    private static partial Regex MarkedPoint();
}
