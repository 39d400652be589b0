using System.Text.RegularExpressions;

namespace Regroup.Atlas;

/// <summary>The words and numbers in which agencies grade damage.</summary>
internal static partial class GradeText
{
    /// <summary>The first that matches holds. These are the words of Copernicus EMS, UNOSAT, xBD and FEMA.</summary>
    private static readonly (string Words, Grade? Grade)[] Vocabulary =
    [
        ("unknown|un ?classified|not (applicable|analy|assessed|visible)|no data|inaccessible", null),
        ("^(none|no|intact|green)$|(no|not|no visible|un) ?(damage|affected)", Grade.None),
        ("possib|negligible|slight|light|^affected|uncertain", Grade.Possible),
        ("severe|major|heav|high|substantial|extensive|partial(ly)? (collaps|destr)|^red$", Grade.Severe),
        ("destr|collaps|washed away|^complete", Grade.Destroyed),
        ("damaged|^damage$|moderate|minor|partial|^(yes|yellow)$", Grade.Damaged),
    ];

    private static readonly Grade[]
        Ems98 = [Grade.None, Grade.Possible, Grade.Damaged, Grade.Severe, Grade.Severe, Grade.Destroyed],
        Unosat = [Grade.None, Grade.Destroyed, Grade.Severe, Grade.Damaged, Grade.Possible];

    public static string Of(Grade? grade) => grade switch
    {
        Grade.None => "undamaged",
        Grade.Possible => "possibly damaged",
        Grade.Damaged => "damaged",
        Grade.Severe => "severely damaged",
        Grade.Destroyed => "destroyed",
        _ => "not graded",
    };

    /// <param name="property">Tells the scale of a bare number: UNOSAT counts down, and EMS-98 up.</param>
    /// <returns>Null if it tells no grade.</returns>
    public static Grade? Parse(string value, string property, bool takesNumbers)
    {
        string text = value.ToLowerInvariant().Replace('_', ' ').Replace('-', ' ').Trim();
        if (Numbered().Match(text) is { Success: true } number && (takesNumbers || number.Groups[1].Success))
        {
            var scale = property.StartsWith("main_d", StringComparison.OrdinalIgnoreCase) ? Unosat : Ems98;
            return number.Groups[2].Value[0] - '0' is var step && step < scale.Length ? scale[step] : null;
        }
        return Array.Find(Vocabulary, entry => Regex.IsMatch(text, entry.Words)).Grade;
    }

    [GeneratedRegex(@"^(dg?|ds|g|grade|damage grade|ems(?: ?98)?)? ?([0-9])(?:\.0+)?$")]
    private static partial Regex Numbered();
}
