using System.Text.RegularExpressions;
using static System.FormattableString;
using static Regroup.Formats.PositionText;

namespace Regroup.Formats;

/// <summary>The part of <see cref="PositionText"/> that reads MGRS, USNG and UTM.</summary>
internal static partial class GridText
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string
        Zone = "(UTM:? ?)?(ZONE:? ?)?(?<zone>[0-9]{1,2}) ?(?<band>NORTH|SOUTH|[A-Z])?",
        Metres = "(E:? ?)?(?<east>0?[0-9]{6}([.,][0-9]+)?) ?M? ?E?[ ,;/]+"
            + "(N:? ?)?(?<north>[0-9]{1,8}([.,][0-9]+)?) ?M? ?N?";

    public static Position? Read(string text, bool mayBeName) => FromMgrs(text, mayBeName) ?? FromUtm(text);

    /// <param name="zone">Such as "32T", "32N" or "32 south".</param>
    /// <exception cref="FormatException">The zone is wrong or ambiguous, or has no such point.</exception>
    public static Position InZone(string zone, double easting, double northing)
    {
        if (ZoneAlone().Match(Spaces.Tidy(zone)) is not { Success: true, Groups: var parts })
            throw new FormatException($"'{FileError.Excerpt(zone)}' is no UTM zone. Write it like 32T or 32 north.");
        var (number, band) = ((int)NumberOf(parts["zone"].Value), parts["band"].Value);
        Position In(bool isNorth) => InZone(new(number, isNorth, easting, northing));
        string either = $"Write '{number} north' or '{number} south'.";
        switch (band.ToUpperInvariant())
        {
            case "":
                throw new FormatException($"The zone does not tell the hemisphere. {either}");
            // Band N is in the north too.
            case "NORTH" or "N":
                return In(isNorth: true);
            case "SOUTH":
                return In(isNorth: false);
            case "S" when northing is < 3_530_000 or > 4_445_000:
                return In(isNorth: false);
            // These northings fit band S, and in the south only Patagonia, the Falklands and the open ocean.
            // Programs that mean the hemisphere tend to write a small s.
            case "S" when band == "s" || number is >= 18 and <= 21:
                throw new FormatException($"S could be the south, or the band from 32 to 40 degrees north. {either}");
            case var letter:
                var at = In(isNorth: letter[0] >= 'N');
                return Mgrs.IsNearBand(letter[0], at.Lat) ? at : throw new FormatException(
                    Invariant($"The northing {northing} is not in a band {letter}. Check both."));
        }
    }

    /// <exception cref="FormatException">The grid has no such point.</exception>
    public static Position InZone(Utm utm)
    {
        if (utm.Zone is < 1 or > 60)
            throw new FormatException($"There is no zone {utm.Zone}. Zones go from 1 to 60.");
        if (utm is not { Easting: >= 100_000 and <= 900_000, Northing: >= 0 and <= 10_000_000 }
            || utm.ToPosition() is not { Lat: >= Utm.SouthernLimit - 1 and <= Utm.NorthernLimit + 1 } at)
            throw new FormatException("This is outside the zone. Give the easting and then the northing, in metres.");
        return new(Rounded(at.Lon), Rounded(at.Lat));
    }

    private static Position? FromUtm(string text) => UtmPoint().Match(text) is { Success: true, Groups: var parts }
        ? InZone(parts["zone"].Value + parts["band"].Value,
            NumberOf(parts["east"].Value), NumberOf(parts["north"].Value))
        : null;

    /// <summary>A reference names a square, whose middle is nearest to whatever is meant.</summary>
    private static Position? FromMgrs(string text, bool mayBeName)
    {
        if (Reference().Match(text) is not { Success: true, Groups: var parts })
            return null;
        string digits = parts["east"].Value + parts["north"].Value;
        string letters = (parts["band"].Value + parts["square"].Value).ToUpperInvariant();
        bool isClear = !mayBeName || digits.Length >= 6;
        if (!isClear && (digits == "" || text.Any(char.IsLower) && parts["gap"].Success))
            return null;
        int half = digits.Length / 2;
        if (digits.Length % 2 == 1 || parts["north"].Success && parts["north"].Length != half)
            return isClear ? throw new FormatException("Easting and northing need as many digits each.") : null;

        double Middle(string cut) => NumberOf($"0.{cut}5") * 100_000;
        var (east, north) = (Middle(digits[..half]), Middle(digits[half..]));
        int zone = (int)NumberOf(parts["zone"].Value);
        if (new Mgrs(zone, letters[0], letters[1], letters[2], (int)east, (int)north).ToUtm() is { } utm)
            return InZone(utm with { Easting = utm.Easting + east % 1 - .5, Northing = utm.Northing + north % 1 - .5 });
        return isClear
            ? throw new FormatException($"Zone {zone}{letters[0]} has no square {letters[1..]}. Check the letters.")
            : null;
    }

    [GeneratedRegex("^((MGRS|USNG):? ?)?(?<zone>[0-9]{1,2})(?<gap> )?(?<band>[A-Z])[ -]?(?<square>[A-Z]{2})"
        + "([ -]?(?<east>[0-9]{1,22})([ ,-]+(?<north>[0-9]{1,11}))?)?( ?[(]?(NAD|WGS) ?8[34][)]?)?$", AnyCase)]
    private static partial Regex Reference();

    [GeneratedRegex($"^{Zone}([ ,;:/]+|(?<=[A-Z])){Metres}$|^{Metres}[ ,;/(]+{Zone}[)]?$", AnyCase)]
    private static partial Regex UtmPoint();

    [GeneratedRegex($"^{Zone}$", AnyCase)]
    private static partial Regex ZoneAlone();
}
