using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Amounts as spreadsheets show them: <c>$3</c>, <c>3,50 €</c>, <c>CHF 12.–</c>, <c>90 EUR/h</c>.</summary>
internal static partial class Money
{
    private const string Sign = """
        (?<sign>[A-Z]{0,3}\p{Sc}|euros?|dollars?|kr\.?|Fr\.|Rs\.?|Rp\.?|zł|Kč|Ft|lei|円|元|KSh|TL
        |EUR|USD|GBP|CHF|JPY|CNY|CAD|AUD|NZD|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|BGN|TRY|UAH|RUB|INR|NPR|PKR|BDT|LKR|IDR
        |PHP|THB|VND|MYR|SGD|HKD|TWD|KRW|BRL|MXN|ARS|CLP|COP|PEN|HTG|ZAR|KES|UGX|TZS|ETB|NGN|GHS|XOF|XAF|EGP|MAD|ILS
        |JOD|AED|SAR)
        """;

    /// <summary>The text without its currency.</summary>
    public static string Amount(string typed) => Priced(typed) is { Success: true } price
        ? (price.Groups["amount"].Success ? price.Groups["amount"].Value : "0") + price.Groups["per"].Value
        : typed;

    /// <summary>Null where the text names none.</summary>
    public static string? Currency(string typed) => Priced(typed).Groups["sign"].Value.ToUpperInvariant() switch
    {
        "" => null,
        "EUR" or "EURO" or "EUROS" => "€",
        "USD" or "US$" or "DOLLAR" or "DOLLARS" => "$",
        "GBP" => "£",
        var other => other,
    };

    private static Match Priced(string typed) => Price().Match(Letters.Narrow(Spaces.Tidy(typed)));

    /// <summary>The accounting format shows nothing to pay as a dash.</summary>
    [GeneratedRegex($$"""
        ^(?: {{Sign}}\ ?(?:(?<amount>-?[0-9.,'’\ ]*[0-9])(?:[.,][-–]{1,2})?|[-–])
        | (?:(?<amount>-?[0-9.,'’\ ]*[0-9])(?:[.,][-–]{1,2})?|[-–])\ ?{{Sign}} )
        (?<per>\ ?(?:/|per\ |an?\ ).+)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Price();
}
