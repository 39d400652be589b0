using Regroup.Search;
using Regroup.Tests.Planning;

namespace Regroup.Tests.Search;

/// <summary>Classic project scheduling: no travel, and a fixed headcount and duration for each task.</summary>
public sealed class PackerTests
{
    private static readonly SearchOptions Fastest = new()
    {
        Evaluations = 20_000,
        Threads = 1,
        Objectives = [Objective.Makespan],
        Algorithm = new RegroupSearch { Audits = true },
    };

    [Fact]
    public void A_rectangle_cut_into_tasks_is_packed_whole_again() => Seeds.ForEach(20, seed =>
    {
        const int Teams = 10, Minutes = 40;
        var random = new Random(seed);
        List<(int Headcount, int Duration)> pieces = [(Teams, Minutes)];
        while (pieces.Count < 10)
        {
            var (headcount, duration) = pieces.MaxBy(piece => piece.Headcount * piece.Duration);
            pieces.Remove((headcount, duration));
            bool across = headcount > 1 && random.Next(2) == 0;
            int cut = random.Next(1, across ? headcount : duration);
            pieces.Add(across ? (cut, duration) : (headcount, cut));
            pieces.Add(across ? (headcount - cut, duration) : (headcount, duration - cut));
        }
        var mission = new Mission
        {
            Teams = [.. Enumerable.Range(0, Teams).Select(team => Skilled($"T{team}", "a"))],
            Tasks = [.. pieces.Select((piece, i) => Fixed($"J{i}", piece.Duration, ("a", piece.Headcount)))],
        };

        Assert.NotNull(Pools.Of(mission.ToProblem()));
        Assert.Equal(Minutes, Planner.Solve(mission, Fastest).Plans[0].Makespan);
    });

    [Fact]
    public void Teams_with_several_skills_are_packed_validly_also_in_a_replan() => Seeds.ForEach(30, seed =>
    {
        var random = new Random(seed);
        string[] skills = ["a", "b", "c"];
        var mission = new Mission
        {
            Teams = [.. Enumerable.Range(0, 12).Select(team =>
                Skilled($"T{team}", skills[team % 3], skills[random.Next(3)]) with { AvailableFrom = random.Next(4) })],
            Tasks = [.. Enumerable.Range(0, 12).Select(i =>
                Fixed($"J{i}", random.Next(1, 9), (skills[i % 3], random.Next(1, 4)), (skills[(i + 1) % 3], 2))
                    with { After = i > 3 ? [$"J{random.Next(i)}"] : [] })],
        };
        var brief = Fastest with { Evaluations = 2000 };

        Assert.NotNull(Pools.Of(mission.ToProblem()));
        var set = Planner.Solve(mission, brief);
        var after = Planner.Replan(set, set.Plans[0], new(5, [new TeamDown("T0", 20)]), RecoveryMode.Repeat, brief);
        Assert.Empty(Verifier.Verify(set).Concat(Verifier.Verify(after)));
    });

    private static Team Skilled(string id, params string[] skills) =>
        new(id) { Skills = skills.Distinct().ToDictionary(skill => skill, _ => new Ability(1)) };

    private static MissionTask Fixed(string id, int duration, params (string Skill, int Headcount)[] needs) => new(id)
    {
        Work = needs.ToDictionary(need => need.Skill, need => (double)need.Headcount * duration),
        MaxDuration = duration,
        MaxTeams = needs.Sum(need => need.Headcount),
    };
}
