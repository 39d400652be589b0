using Regroup.Search;

namespace Regroup.Benchmarks;

/// <summary>Seeded missions that are small enough to solve exactly, and in which every task can be done.</summary>
internal static class SmallMission
{
    private static readonly string[] Skills = ["urban", "terrain"];

    /// <summary>Odd seeds travel on a grid. Even ones have a random matrix, in which detours can be quicker.</summary>
    public static Mission Of(int seed, int tasks, int teams)
    {
        var rng = new Rng(seed);
        int Between(int least, int most) => least + rng.Next(most - least + 1);

        var spots = Enumerable.Range(0, tasks + 2).Select(_ => (X: Between(0, 12), Y: Between(0, 12))).ToArray();
        double? Leg(int from, int to) => from == to ? 0
            : seed % 2 == 0 ? Between(1, 40)
            : Math.Abs(spots[from].X - spots[to].X) + Math.Abs(spots[from].Y - spots[to].Y);

        // The first two teams can do any task together: one on each skill, at a rate of 2 or more.
        Team NewTeam(int team) => new($"T{team}")
        {
            Base = $"P{tasks + team % 2}",
            AvailableFrom = Between(0, 1) * Between(1, 15),
            Skills = Skills.Where((_, skill) => skill == team % 2 || Between(0, 1) == 0)
                .ToDictionary(skill => skill, _ => new Ability(Between(4, 12) / 2.0, Between(1, 5), Between(1, 5))),
        };

        MissionTask NewTask(int task)
        {
            int prep = Between(0, 3);
            var work = Skills.Where((_, skill) => skill == task % 2 || Between(0, 2) == 0)
                .ToDictionary(skill => skill, _ => (double)Between(15, 80));
            return new($"A{task}")
            {
                Place = $"P{task}",
                Work = work,
                Prep = prep,
                MaxDuration = prep + Minutes.RoundUp(work.Values.Max() / 2),
                MaxTeams = Between(work.Count, 3),
                After = [.. Enumerable.Range(0, task).Where(_ => Between(0, 4) == 0).Select(before => $"A{before}")],
            };
        }

        int[] places = [.. Enumerable.Range(0, spots.Length)];
        return new Mission
        {
            Places = [.. places.Select(place => new Place($"P{place}"))],
            Travel = new TravelMatrix([.. places.Select(from => Array.ConvertAll(places, to => Leg(from, to)))]),
            Teams = [.. Enumerable.Range(0, teams).Select(NewTeam)],
            Tasks = [.. Enumerable.Range(0, tasks).Select(NewTask)],
        };
    }
}
