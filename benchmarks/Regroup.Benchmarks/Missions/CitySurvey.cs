using Regroup.Formats;

namespace Regroup.Benchmarks;

/// <summary>A map of Vienna's districts, for equal teams who set out from the city's centre.</summary>
internal static class CitySurvey
{
    private const int Teams = 8;
    private const double SquareKilometresPerMinute = 0.01;

    private static readonly Place Centre = new("Base") { Lat = 48.21, Lon = 16.37 };

    public static Mission Of(string map)
    {
        var districts = new MissionInput(map, Remarks.Unheard).Read();
        var skills = districts.Tasks.SelectMany(task => task.Work.Keys).Distinct()
            .ToDictionary(skill => skill, _ => new Ability(SquareKilometresPerMinute));
        Team NewTeam(int number) => new($"T{number}") { Base = Centre.Id, Skills = skills };
        return districts with
        {
            Places = [.. districts.Places, Centre],
            Teams = [.. Enumerable.Range(1, Teams).Select(NewTeam)],
        };
    }

    /// <summary>The minutes that it would take if no team ever drove or waited.</summary>
    public static double WorkOverRate(Mission survey) =>
        survey.Tasks.Sum(task => task.Work.Values.Sum()) / (Teams * SquareKilometresPerMinute);
}
