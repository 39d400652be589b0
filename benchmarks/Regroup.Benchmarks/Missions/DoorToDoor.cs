using Regroup.Search;

namespace Regroup.Benchmarks;

/// <summary>Seeded missions of many short tasks in villages, for single teams who sleep at their bases.</summary>
internal static class DoorToDoor
{
    private const int TasksPerVillage = 40, TeamsPerBase = 25;

    // In degrees: a region of about 55 by 40 km, and villages of about 3 by 2 km.
    private const double Region = 0.5, Village = 0.03;

    private static readonly string[] Skills = ["structure", "utilities", "health"];
    private static readonly double[] Priorities = [1, 1, 1, 3, 10];

    public static Mission Of(int seed, int tasks, int teams)
    {
        var rng = new Rng(seed);
        int Between(int least, int most) => least + rng.Next(most - least + 1);
        Place Near(Place centre, double span, string id) => new(id)
        {
            Lat = Math.Round(centre.Lat!.Value + span * (rng.NextDouble() - 0.5), 5),
            Lon = Math.Round(centre.Lon!.Value + span * (rng.NextDouble() - 0.5), 5),
        };
        Place[] Scattered(int count, string prefix) => [.. Enumerable.Range(1, Math.Max(1, count))
            .Select(number => Near(new("") { Lat = 45, Lon = 10 }, Region, $"{prefix}{number}"))];

        var (villages, bases) = (Scattered(tasks / TasksPerVillage, "V"), Scattered(teams / TeamsPerBase, "B"));
        Place[] sites = [.. Enumerable.Range(1, tasks)
            .Select(number => Near(villages[rng.Next(villages.Length)], Village, $"P{number}"))];

        Ability AbilityWith(int rate) => new(rate, Cost: rate + Between(0, 8));

        // Each team lacks one of the skills.
        Team NewTeam(int team) => new($"T{team + 1}")
        {
            Base = bases[team % bases.Length].Id,
            Skills = Skills.Where((_, skill) => skill != team % Skills.Length)
                .ToDictionary(skill => skill, _ => AbilityWith(rate: Between(3, 7))),
            Shifts = [new(0, 720) { Every = 1440 }],
            ReturnToBase = true,
            TravelCost = Between(3, 8),
        };

        MissionTask NewTask(Place site, int task) => new($"A{task + 1}")
        {
            Place = site.Id,
            Work = new Dictionary<string, double> { [Skills[rng.Next(Skills.Length)]] = Between(50, 250) },
            Prep = 5,
            MaxTeams = 1,
            Priority = Priorities[rng.Next(Priorities.Length)],
        };

        return new Mission
        {
            Name = $"{tasks} doors",
            Objectives = [Objective.Wait, Objective.Cost],
            Places = [.. sites, .. bases],
            Travel = new TravelSpeed(SpeedKmh: 40, Detour: 1.3),
            Teams = [.. Enumerable.Range(0, teams).Select(NewTeam)],
            Tasks = [.. sites.Select(NewTask)],
        };
    }
}
