using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>The verb for a team's way of travelling. Modes have free names, so it goes by their words.</summary>
internal static partial class Gait
{
    public const string Drive = "Drive", Fly = "Fly", Walk = "Walk";

    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static string Of(string? mode) => mode switch
    {
        null => Drive,
        _ when Flying().IsMatch(mode) => Fly,
        _ when Walking().IsMatch(mode) => Walk,
        _ when Driving().IsMatch(mode) => Drive,
        _ => "Travel",
    };

    [GeneratedRegex(@"\b(air(craft|plane|borne)?|heli(copter)?|fly(ing)?|flight|plane|drone|ua[sv])s?\b", Options)]
    private static partial Regex Flying();

    [GeneratedRegex(@"\b(a?foot|walk(ing)?|hik(e|ing))\b", Options)]
    private static partial Regex Walking();

    [GeneratedRegex(@"\b((off)?road|car|truck|lorry|van|vehicle|driv(e|ing)|4x4|4wd)s?\b", Options)]
    private static partial Regex Driving();
}
