using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Decides what is harmed, and how urgent it is.</summary>
internal sealed class Triage(Footprint? footprint, bool isGraded, SurveyOptions options)
{
    /// <summary>On the Modified Mercalli scale, damage begins here.</summary>
    private const double UsualIntensity = 6;

    private const double UsualUrgency = 2;

    private readonly double least = LeastIntensity(options), urgency = options.Urgency ?? UsualUrgency;
    private readonly Grade leastGrade = options.MinDamage ?? Grade.Possible;

    public bool IsGraded => isGraded;

    private bool IsShaken => footprint is { HasIntensity: true };

    public static double LeastIntensity(SurveyOptions options) => options.MinIntensity ?? UsualIntensity;

    public bool Reaches(Position at) =>
        footprint is null || (footprint.At(at) is { } intensity && (!IsShaken || intensity >= least));

    public bool IsDamaged(Item item) => !isGraded || (item.Grade ?? Grade.Possible) >= leastGrade;

    /// <summary>The grades above "possibly damaged", or the degrees above the least intensity.</summary>
    public double Steps(Item item) => isGraded ? (int)(item.Grade ?? Grade.Possible) - (int)Grade.Possible
        : IsShaken ? Math.Max(0, (footprint!.At(item.At) ?? least) - least)
        : 0;

    /// <summary>What a building adds to the priority of its sector.</summary>
    public double Weight(double steps) => Math.Pow(urgency, steps);

    /// <summary>How harmed these are, to follow their number in the orders.</summary>
    public string Describe(IReadOnlyList<Item> items)
    {
        var grades = items.CountBy(item => item.Grade is { } grade ? (int)grade : -1).OrderByDescending(all => all.Key)
            .Select(all => (items.Count > 1 ? $"{all.Value} " : "")
                + GradeText.Of(all.Key < 0 ? null : (Grade)all.Key));
        return (isGraded ? $": {string.Join(", ", grades)}." : ".") + Shaking(items.Select(item => item.At));
    }

    public string Shaking(IEnumerable<Position> spots)
    {
        double[] felt = IsShaken ? [.. spots.Select(footprint!.At).OfType<double>()] : [];
        string[] range = felt is [] ? [] : [Numerals.Of(felt.Min()), Numerals.Of(felt.Max())];
        return range is [] ? "" : $" Shaking of intensity {string.Join(" to ", range.Distinct())}.";
    }

    /// <param name="things">What sectors are made of, in the singular.</param>
    public void Explain(Ledger ledger, Remarks remarks, string things)
    {
        if (footprint is null)
        {
            ledger.Add("Footprint", "None", "--footprint",
                isGraded ? "The layer's grades tell what is harmed." : "All of the source is taken as harmed.");
        }
        else
        {
            ledger.Add("Footprint", Path.GetFileName(options.Footprint) ?? "The drawn area", "--footprint",
                $"Read as {footprint.Account}. What lies outside is left out.");
        }
        if (IsShaken)
        {
            ledger.Add("Least intensity", Numerals.Of(least), "--min-intensity",
                "What shook less is left out. Light damage begins at about 6.");
        }
        else if (options.MinIntensity is not null)
        {
            remarks.Warn(options.Footprint, "There are no intensities, so --min-intensity has no effect.");
        }
        if (footprint is Contours { Weakest: var weakest } && weakest > least)
        {
            remarks.Warn(options.Footprint,
                $"The weakest contour is {Numerals.Of(weakest)}. What lies outside it is left out, but may be harmed.");
        }
        if (isGraded)
        {
            ledger.Add("Least damage", GradeText.Of(leastGrade), "--min-damage",
                "What has less is left out. What has no grade counts as possibly damaged.");
        }
        string Counts(string what, double steps) => $"{Numerals.Of(Weight(steps))} {what}";
        string[] scale = isGraded
            ? [.. Enum.GetValues<Grade>().Where(grade => grade >= leastGrade)
                .Select(grade => Counts($"if {GradeText.Of(grade)}", (int)grade - (int)Grade.Possible))]
            : [.. Enumerable.Range(0, 3).Select(step => Counts($"at intensity {Numerals.Of(least + step)}", step))];
        if (isGraded || IsShaken)
        {
            ledger.Add("Priority", $"Times {Numerals.Of(urgency)} for each {(isGraded ? "grade" : "degree")}",
                "--urgency", $"Each {things} adds to its sector's priority: {string.Join(", ", scale)}.");
        }
        else
        {
            ledger.Add("Priority", "All alike", "--footprint", $"Each {things} adds 1 to its sector's priority.");
        }
    }
}
