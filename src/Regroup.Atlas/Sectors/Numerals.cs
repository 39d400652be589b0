using static System.FormattableString;

namespace Regroup.Atlas;

/// <summary>Numbers as a survey's sentences have them.</summary>
internal static class Numerals
{
    public static string Count(int count, string thing) => Invariant($"{count:N0} {thing}{(count == 1 ? "" : "s")}");

    public static string Of(double number) =>
        number >= 1 ? Invariant($"{number:#,0.#}") : Invariant($"{number:0.####}");

    public static string Of(Position at) => Invariant($"{at.Lat:0.000}, {at.Lon:0.000}");
}
