using System.Globalization;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Which of two bare numbers comes first, as a column's header may say.</summary>
internal enum AxisOrder { Unsaid, LatFirst, LonFirst }

/// <summary>The one reader of positions, for every table, option and form. See docs/commander/maps.md.</summary>
internal static partial class PositionText
{
    private const int Longest = 300;
    private const string Number = @"[+-]?[0-9]+(?:\.[0-9]+)?(?:E[+-]?[0-9]+)?";

    /// <summary>Reads text that can only be meant as a position.</summary>
    /// <exception cref="FormatException">It is none, or is wrong or ambiguous.</exception>
    public static Position Parse(string typed, AxisOrder order = AxisOrder.Unsaid) =>
        Read(typed, order, mayBeName: false) ?? throw new FormatException(
            $"'{FileError.Excerpt(typed)}' is no position. Write it like 47.2685, 11.3933 or 47°16'07\"N 11°23'36\"E "
            + "or, with its zone, 32T PT 81038 37787.");

    /// <summary>Reads text that may also be a name, as "N5 E3", "12 Elm 34" and "3, 4" are.</summary>
    /// <returns>Null for a name.</returns>
    /// <exception cref="FormatException">It is clearly meant as a position, but is wrong or ambiguous.</exception>
    public static Position? Find(string typed) => Read(typed, AxisOrder.Unsaid, mayBeName: true);

    /// <summary>Whether it is a position or a faulty one, and not a name.</summary>
    public static bool IsMeant(string typed)
    {
        try
        {
            return Find(typed) is not null;
        }
        catch (FormatException)
        {
            return true;
        }
    }

    /// <summary>Whether it is in a form that programs write, and that nobody would call a place by.</summary>
    public static bool IsForPrograms(string typed) => IsMeant(typed)
        && Tidy(typed) is var text && (Wkt().IsMatch(text) || Link().IsMatch(text) || Odk().IsMatch(text));

    /// <summary>To about a centimetre, so that what was worked out is written in few digits.</summary>
    internal static double Rounded(double degrees) => Math.Round(degrees, 7);

    internal static double NumberOf(string digits) =>
        double.Parse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture);

    private static string Tidy(string typed) => Letters.Narrow(Spaces.Tidy(typed)).ToUpperInvariant();

    private static Position? Read(string typed, AxisOrder order, bool mayBeName)
    {
        if (typed.Length > Longest || !typed.Any(char.IsDigit))
            return null;
        string text = Tidy(typed);
        try
        {
            var at = FromWkt(text) ?? FromLink(text) ?? FromList(text, order)
                ?? GridText.Read(Letters.Narrow(Spaces.Tidy(typed)), mayBeName)
                ?? DegreeText.Pair(text, order, mayBeName);
            return at is { } found && PlaceValidator.Objection(found) is { } objection
                ? throw new FormatException(objection)
                : at;
        }
        catch (FormatException wrong)
        {
            throw new FormatException($"'{FileError.Excerpt(typed)}': {wrong.Message}");
        }
    }

    private static Position? FromWkt(string text)
    {
        if (Wkt().Match(text) is not { Success: true, Groups: var parts })
            return null;
        var (x, y) = (NumberOf(parts["x"].Value), NumberOf(parts["y"].Value));
        return (parts["srid"].Success ? (int)NumberOf(parts["srid"].Value) : 4326) switch
        {
            // WGS 84, and the European and American systems that are within two metres of it.
            4326 or 4979 or 4258 or 4269 => new Position(x, y),
            var code and (> 32600 and <= 32660 or > 32700 and <= 32760) =>
                GridText.InZone(new(code % 100, code < 32700, x, y)),
            var code => throw new FormatException($"SRID {code} is not read. Convert it to WGS 84 (EPSG:4326)."),
        };
    }

    /// <summary>RFC 5870. Android and maps on the web put the point into a query.</summary>
    private static Position? FromLink(string text)
    {
        if (!Link().IsMatch(text))
            return null;
        if (text.Contains(";CRS=", StringComparison.Ordinal) && !text.Contains(";CRS=WGS84", StringComparison.Ordinal))
            throw new FormatException("Only WGS 84 is read. Convert it.");
        string plain = Uri.UnescapeDataString(text);
        var point = LinkedPoint().Match(plain);
        if ((point.Success ? point : ViewCentre().Match(plain)) is { Success: true, Groups: var parts })
            return new(NumberOf(parts["lon"].Value), NumberOf(parts["lat"].Value));
        return text.StartsWith("GEO:", StringComparison.Ordinal)
            ? throw new FormatException("The link has no point. Write it like geo:47.2685,11.3933.")
            : null;
    }

    /// <summary>Numbers as programs list them, with a height and an accuracy that are dropped.</summary>
    private static Position? FromList(string text, AxisOrder order)
    {
        var odk = Odk().Match(text);
        if ((odk.Success ? odk : List().Match(text)) is not { Success: true, Groups: var parts })
            return null;
        if (!odk.Success && order == AxisOrder.Unsaid)
        {
            throw new FormatException("In such a list, some programs put the longitude first and some the latitude. "
                + "Write latitude, longitude and nothing else, or name the column 'Lat Lon' or 'Lon Lat'.");
        }
        var (first, second) = (NumberOf(parts["a"].Value), NumberOf(parts["b"].Value));
        return order == AxisOrder.LonFirst ? new(first, second) : new(second, first);
    }

    [GeneratedRegex(@"^(SRID ?= ?(?<srid>[0-9]{1,6}) ?; ?)?(MULTI)?POINT ?Z?M? ?\( ?\(? ?"
        + $@"(?<x>{Number}) (?<y>{Number})( {Number}){{0,2}} ?\)? ?\)$")]
    private static partial Regex Wkt();

    [GeneratedRegex("^(GEO: ?[-+0-9]|HTTPS?://)")]
    private static partial Regex Link();

    [GeneratedRegex($@"^GEO: ?(?!0,0\?Q=)(?<lat>{Number}), ?(?<lon>{Number})(,{Number})?($|[;?])"
        + $@"|[?&](Q|QUERY|MLAT)=(?<lat>{Number})(,[ +]?|&MLON=)(?<lon>{Number})($|[ &#(])"
        + $"|!3D(?<lat>{Number})!4D(?<lon>{Number})")]
    private static partial Regex LinkedPoint();

    /// <summary>Only where a link marks nothing. A place or a route may lie anywhere in its view.</summary>
    [GeneratedRegex($@"/MAPS/@(?<lat>{Number}),(?<lon>{Number})|ORG/#MAP=[0-9]+/(?<lat>{Number})/(?<lon>{Number})")]
    private static partial Regex ViewCentre();

    [GeneratedRegex($@"^(?<a>-?[0-9]{{1,3}}\.[0-9]+) (?<b>-?[0-9]{{1,3}}\.[0-9]+)( {Number}){{1,2}};?$")]
    private static partial Regex Odk();

    [GeneratedRegex($@"^\[ ?(?=.*\.)(?<a>{Number}), ?(?<b>{Number})(, ?{Number})? ?\]$"
        + $@"|^(?<a>-?[0-9]+\.[0-9]{{2,}}), ?(?<b>-?[0-9]+\.[0-9]{{2,}}), ?{Number}$")]
    private static partial Regex List();
}
