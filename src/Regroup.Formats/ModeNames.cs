using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>The ways of travelling that Regroup knows.</summary>
internal enum Means
{
    Car,
    Truck,
    Foot,
    Air,
}

/// <summary>What the free name of a travel mode says. A null mode is the mission's own travel.</summary>
internal static partial class ModeNames
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>By the whole name, since travel times must not rest on a guess.</summary>
    public static Means? Exactly(string? mode) => mode?.ToLowerInvariant() switch
    {
        null or "car" => Means.Car,
        "truck" or "lorry" => Means.Truck,
        "foot" or "walk" or "walking" => Means.Foot,
        "air" => Means.Air,
        _ => null,
    };

    /// <summary>Or else by any word in it, as in "foot patrol", which is good enough for wording orders.</summary>
    public static Means? Likely(string? mode) => Exactly(mode) ?? mode switch
    {
        _ when Flying().IsMatch(mode!) => Means.Air,
        _ when Walking().IsMatch(mode!) => Means.Foot,
        _ when Driving().IsMatch(mode!) => Means.Car,
        _ => null,
    };

    public static bool Stops(this RoadBlocked block, Means means) =>
        means != Means.Air && (block.Modes is [] || block.Modes.Any(mode => Exactly(mode) == means));

    [GeneratedRegex(@"\b(air(craft|plane|borne)?|heli(copter)?|fly(ing)?|flight|plane|drone|ua[sv])s?\b", Options)]
    private static partial Regex Flying();

    [GeneratedRegex(@"\b(a?foot|walk(ing)?|hik(e|ing))\b", Options)]
    private static partial Regex Walking();

    [GeneratedRegex(@"\b((off)?road|car|truck|lorry|van|vehicle|driv(e|ing)|4x4|4wd)s?\b", Options)]
    private static partial Regex Driving();
}
