using System.Globalization;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>How much work a map's sites are: an area's size, a line's length, and one for a point.</summary>
internal sealed class Workload(IReadOnlyList<Site> sites, string? areaUnit)
{
    private readonly (string Name, double SquareMetres) ofAreas =
        Array.Find(MapOptions.Units, known => known.Name == (areaUnit ?? known.Name));

    private readonly Figure[] figures = [.. sites.Select(site => site.Figure).Distinct().Order()];

    /// <summary>Null where the sites have no unit in common, or state their work in one of their own.</summary>
    public string? Unit => figures is [var only] && !IsStated(only) ? UnitOf(only) : null;

    public double Of(Site site) => Rounded(Exact(site));

    public void Explain(Func<Feature, string[]> skillsOf, Remarks remarks)
    {
        foreach (var alike in sites.GroupBy(site => site.Figure))
        {
            var (count, total, unit) = (alike.Count(), Rounded(alike.Sum(Exact)), UnitOf(alike.Key));
            string things = $"{count} {alike.Key.ToString().ToLowerInvariant()}{(count == 1 ? "" : "s")}";
            remarks.Note(null, alike.Key == Figure.Point
                ? $"{things}. The work at each is 1, or its property 'work'. "
                    + "Rates are that much a minute, unless they say per hour."
                : Invariant($"{things}, {total} {unit} in all. Rates are in {unit} a minute, unless they say per hour")
                    + (alike.Key == Figure.Area ? " (--unit)." : "."));
        }
        var units = sites.SelectMany(site => skillsOf(site.Feature), (site, skill) => (skill, site.Figure)).Distinct()
            .GroupBy(use => use.skill, use => UnitOf(use.Figure));
        foreach (var mixed in units.Where(skill => skill.Count() > 1))
        {
            remarks.Warn(null, $"Work on '{mixed.Key}' is in {string.Join(" and in ", mixed)}, and a team's one rate "
                + "serves for each. Give areas, lines and points skills of their own, in a property 'skill'.");
        }
    }

    /// <summary>Six digits are more than any outline is good for, and few enough to read.</summary>
    private static double Rounded(double size) => double.Parse(Invariant($"{size:G6}"), CultureInfo.InvariantCulture);

    private double Exact(Site site) => site.Figure == Figure.Area ? site.Size / ofAreas.SquareMetres : site.Size;

    private bool IsStated(Figure figure) => figure == Figure.Point && sites.Any(site => site.Size != 1);

    private string UnitOf(Figure figure) => figure switch
    {
        Figure.Area => ofAreas.Name,
        Figure.Line => "km",
        _ => "site",
    };
}
