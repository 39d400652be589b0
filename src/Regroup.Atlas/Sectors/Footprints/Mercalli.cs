using System.Globalization;

namespace Regroup.Atlas;

/// <summary>The Modified Mercalli scale of shaking.</summary>
internal static class Mercalli
{
    public const int Lowest = 1, Highest = 12;

    private static readonly string[] Roman =
        ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

    /// <summary>Reads "7.5", "VII" or "MMI 7". Null if it is none of the scale.</summary>
    public static double? Parse(string text)
    {
        text = text.ToUpperInvariant().Replace("MMI", "", StringComparison.Ordinal).Replace(',', '.').Trim(' ', '+');
        double value = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : Array.IndexOf(Roman, text) + 1;
        return value is >= Lowest and <= Highest ? value : null;
    }
}
