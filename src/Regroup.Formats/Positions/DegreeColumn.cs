using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>A column of latitudes or longitudes, whose header or neighbour may say how its numbers are meant.</summary>
/// <param name="IsNegative">Whether the header makes bare numbers south or west.</param>
/// <param name="Letters">The column that holds its hemispheres.</param>
internal sealed partial record DegreeColumn(int Position, Axis Axis, bool IsNegative, int? Letters)
{
    // Zero stands in for what has been refused, which would otherwise also be missing.
    public double Read(TableRow row)
    {
        var (entry, side) = (row[Position], new Entry(row, Letters));
        string letter = side.IsNone ? "" : side.Cell.Text.Trim()[..1].ToUpperInvariant();
        return entry.Read(text => entry.Cell.Kind == CellKind.Time
            ? throw new FormatException("The spreadsheet has made a time of this. Type it with marks: 47°16'07\".")
            : Parse(Spaces.Tidy(text), letter, SaysMinutes().IsMatch(entry.Heading)));
    }

    private double Parse(string text, string letter, bool saysMinutes)
    {
        string sides = Axis == Axis.Latitude ? "N or S" : "E or W";
        // Receivers run degrees and minutes together, and spreadsheets then drop the zeros in front.
        if (Number().Match(text) is { Success: true, Groups: var parts }
            && (saysMinutes || parts["whole"].Length is 4 or 5 && parts["rest"].Success))
        {
            string whole = parts["whole"].Value;
            if (saysMinutes && whole.Length is < 3 or > 5)
            {
                throw new FormatException($"The header says degrees and minutes, and '{text}' could be read otherwise. "
                    + "Write it like 47°16.12' or, if these are decimal degrees, correct the header.");
            }
            if (saysMinutes || letter != "")
                text = $"{parts["sign"]}{whole[..^2]} {whole[^2..]}{parts["rest"]}";
            else if (whole.Length == (Axis == Axis.Latitude ? 4 : 5) && whole[^2] < '6' && parts["rest"].Length > 3)
                throw new FormatException($"'{text}' is off the globe. If it is degrees and minutes, add {sides}.");
        }
        double degrees = DegreeText.Parse(text, Axis, IsNegative);
        return letter is "S" or "W" ? -Math.Abs(degrees)
            : letter == "" || degrees >= 0 ? degrees
            : throw new FormatException($"'{text}' is negative, and yet has {letter} beside it. Correct one.");
    }

    [GeneratedRegex("^(?<sign>-)?(?<whole>[0-9]+)(?<rest>[.,][0-9]+)?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"\b(D{1,3}[ .°]?MM|NMEA)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SaysMinutes();
}
