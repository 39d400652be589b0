using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>What sectors need of the teams, and how much of it a typical team does in half a shift.</summary>
internal sealed class Pace
{
    public const string UsualSkill = "survey";

    private const double UsualShiftHours = 8, BuildingsAnHour = 12, SquareMetresAnHour = 100_000;

    /// <summary>Beyond these, a rate is likely to be meant by the hour, or in another unit.</summary>
    private const double MostBuildingsAnHour = 200, MostSquareMetresAnHour = 5e6;

    private readonly string unit;
    private readonly double? squareMetres;

    /// <param name="squareMetres">In the mission's unit of work, if that is one of area.</param>
    public Pace(Mission mission, double? squareMetres, SurveyOptions options, Ledger ledger, Remarks remarks)
    {
        (unit, this.squareMetres) = (mission.WorkUnit!, squareMetres);
        Skills = ChooseSkills(mission.Teams, options.Map.Skill, unit, ledger);
        if (options.Setting.Shift is { } shift)
            mission = HourOptions.WithShifts(mission, shift, Remarks.Unheard);
        Team[] able = [.. mission.Teams.Where(team => Skills.Any(team.Skills.ContainsKey))];
        double? rate = Median(able.Select(team =>
            60 * Skills.Where(team.Skills.ContainsKey).Min(skill => team.Skills[skill].Rate)));
        if (rate > (MostSquareMetresAnHour / squareMetres ?? MostBuildingsAnHour))
        {
            remarks.Warn(options.Map.Teams, $"A typical team does {Numerals.Of(rate.Value)} {unit} an hour. Rates are "
                + $"per minute, unless their column is named like 'Rate ({unit}/h)'.");
        }
        if ((squareMetres is null ? options.Size : options.Area) is { } size)
        {
            (Size, IsGiven) = (size, true);
            Why = rate is null ? "As asked." : $"{Numerals.Of(size / rate.Value)} h of work for a typical team.";
            return;
        }
        double hourly = rate ?? SquareMetresAnHour / squareMetres ?? BuildingsAnHour;
        ledger.Add("Rate", $"{Numerals.Of(hourly)} {unit} an hour", "--teams",
            rate is null ? "A guess, as there are no teams yet." : "The median of the teams.");
        double hours = Hours(able, options.Hours, ledger);
        Size = squareMetres is null ? Math.Clamp(Math.Round(hourly * hours), 1, Cutter.MostBuildings) : hourly * hours;
        Why = $"What a typical team does in {Numerals.Of(hours)} h.";
    }

    public string[] Skills { get; }

    /// <summary>The work that a sector should have.</summary>
    public double Size { get; }

    public bool IsGiven { get; }

    public string Why { get; }

    public string SizeOption => squareMetres is null ? "--size" : "--area";

    public string Amount(double work) =>
        squareMetres is null ? Numerals.Count((int)work, "building") : $"{Numerals.Of(work)} {unit}";

    /// <param name="unit">A column such as "Buildings per hour" is the rate, whatever other numbers a list has.</param>
    private static string[] ChooseSkills(IReadOnlyList<Team> teams, string? asked, string unit, Ledger ledger)
    {
        string[] known = [.. teams.SelectMany(team => team.Skills.Keys).CountBy(skill => skill)
            .OrderByDescending(skill => skill.Value).Select(skill => skill.Key)];
        var names = new NameIndex(known);
        string? Known(string skill) => names.Find(new(skill, IsExact: false));
        string[] skills = SurveyValues.Split(asked ?? "")
            .Select(skill => Known(skill) ?? (known is [] ? skill : throw new InputException("--skill",
                $"No team has the skill '{skill}'.{Spelling.Suggest(skill, known)} They have {Remarks.Some(known)}.")))
            .Distinct().ToArray() is [_, ..] named
            ? named
            : [Known(UsualSkill) ?? Known(unit) ?? known.FirstOrDefault(UsualSkill)];
        ledger.Add("Skill", string.Join(", ", skills), "--skill", known.Except(skills).ToList() is [_, ..] others
            ? $"Every task needs it, and none needs {Remarks.Some(others)}."
            : "Every task needs it.");
        return skills;
    }

    private static double Hours(Team[] teams, double? asked, Ledger ledger)
    {
        // A window of a day or more tells when a team is there, and not how long it works.
        double? shift = Median(teams.Select(team => Median(team.Shifts
            .Select(window => (window.Until - window.From) / 60.0).Where(hours => hours < 24))).OfType<double>());
        double hours = asked ?? (shift ?? UsualShiftHours) / 2;
        ledger.Add("Time in a sector", $"{Numerals.Of(hours)} h", "--hours", asked is not null ? "As asked."
            : shift is { } known ? $"Half a typical shift of {Numerals.Of(known)} h."
            : $"Half a shift of {UsualShiftHours} h. Without --shift, teams work day and night.");
        return hours;
    }

    private static double? Median(IEnumerable<double> values) => values.Order().ToArray() is [_, ..] sorted
        ? (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2
        : null;
}
