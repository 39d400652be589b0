namespace Regroup.Atlas;

/// <summary>What the <see cref="SurveyOptions"/> may be, on the command line and in a request alike.</summary>
internal static class SurveyValues
{
    public static readonly Interval
        Intensity = new(Mercalli.Lowest, Mercalli.Highest, "an intensity"),
        Size = new(1, Cutter.MostBuildings, "a sector's size"),
        Area = new(0.0001, 1e12, "a sector's area"),
        Hours = new(0.1, 1000, "the time in hours"),
        MostTasks = new(1, Limits.Tasks, "a number of tasks"),
        Urgency = new(1, 100, "the factor"),
        SiteWork = new(0.0001, 1e9, "a site's work"),
        SitePriority = new(0.01, 1000, "the factor");

    public static (string Name, PolygonKind Value)[] Polygons { get; } = Named<PolygonKind>();

    public static (string Name, SiteKind Value)[] Sites { get; } = Named<SiteKind>();

    public static (string Name, Grade Value)[] Grades { get; } = Named<Grade>();

    public static string[] Split(string list) =>
        list.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Reads a list such as "3=destroyed, 0=none".</summary>
    /// <param name="refuse">Hears what is wrong with each pair that is left out.</param>
    public static Dictionary<string, Grade> GradesIn(string list, Action<string> refuse)
    {
        Dictionary<string, Grade> grades = [];
        foreach (string pair in Split(list))
        {
            int sign = pair.LastIndexOf('=');
            var (name, grade) = Array.Find(Grades,
                it => it.Name.Equals(pair[(sign + 1)..].Trim(), StringComparison.OrdinalIgnoreCase));
            if (sign >= 0 && name is not null)
                grades[pair[..sign].Trim()] = grade;
            else
                refuse($"'{Formats.FileError.Excerpt(pair)}' is not like 3=destroyed. The grades are "
                    + $"{string.Join(", ", Grades.Select(it => it.Name))}.");
        }
        return grades;
    }

    private static (string, T)[] Named<T>() where T : struct, Enum =>
        Array.ConvertAll(Enum.GetValues<T>(), value => ($"{value}".ToLowerInvariant(), value));
}
