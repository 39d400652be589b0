using Regroup.Research;
using Regroup.Search;
using Regroup.Tests.Planning;
using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Research;

public sealed class KeysTests
{
    // The keys of the valley: A, B; then A urban T1, T2; B urban T1, T2; B terrain T2.
    [Fact]
    public void The_worked_example_decodes_and_a_team_takes_its_highest_key()
    {
        var outcome = Decode(Valley, [0.9f, 0.1f, 0.6f, 0.7f, 0.8f, 0.6f, 0.7f]);
        Assert.True(outcome.IsFeasible);
        Assert.Equal((70, 160), (outcome.Score.Makespan, outcome.Score.Cost));
        Assert.Equal(0.95, outcome.Score.Loss, 1e-12);
    }

    [Fact]
    public void Shortages_add_up_and_a_surplus_cancels_none()
    {
        // A has nobody, as a key of just 0.5 asks for no seat. B has both teams on urban, and 20 minutes for terrain.
        var outcome = Decode(Valley, [0, 0, 0.5f, 0.2f, 0.8f, 0.9f, 0.7f]);
        Assert.Equal(120.0 / 55 + 80.0 / 20, outcome.Violation, 1e-6);
    }

    [Fact]
    public void Too_large_a_crew_keeps_the_best_of_each_skill_and_then_the_highest()
    {
        var problem = new Mission
        {
            Teams = [Urban("U0"), Urban("U1"), Urban("U2"), new("D") { Skills = Map(("diving", new Ability(1))) }],
            Tasks = [new("A") { Work = Map(("urban", 9.0), ("diving", 9.0)), MaxTeams = 3 }],
        }.ToProblem();
        var (layout, reader) = (new KeyLayout(problem), new CrewReader(problem));
        int urban = Array.FindIndex(problem.Jobs[0].Needs, need => need.Skill == "urban"), column = 1;
        var keys = new float[layout.Length];
        foreach (var (team, key) in new[] { 0.8f, 0.7f, 0.9f, 0.6f }.Index())
            keys[layout.IndexOf(0, new Seat(team, team < 3 ? urban : 1 - urban))] = key;
        reader.Read(0, keys, ref column);
        Assert.Equal([0, 2, 3], reader[0].ToArray().Select(seat => seat.Team).Order());
    }

    [Fact]
    public void The_lowest_key_among_the_eligible_jobs_comes_next() => Seeds.ForEach(50, seed =>
    {
        var jobs = new RandomMissions(seed) { MaxTasks = 60 }.NextMission().ToProblem().Jobs;
        var random = new Random(seed);
        float[] keys = Array.ConvertAll(jobs, _ => random.NextSingle());
        List<int> expected = [];
        while (expected.Count < jobs.Length)
        {
            expected.Add(Enumerable.Range(0, jobs.Length).Except(expected)
                .Where(job => jobs[job].Predecessors.All(expected.Contains)).MinBy(job => keys[job]));
        }
        Assert.Equal(expected, new TaskOrder(jobs).Of(keys));
    });

    [Fact]
    public void An_encoded_plan_decodes_to_its_own_crews_and_times() => Seeds.ForEach(60, seed =>
    {
        var problem = new RandomMissions(seed) { MaxTasks = 30, MaxTeams = 90 }.NextMission().ToProblem();
        var (layout, decoder, timetable) = (new KeyLayout(problem), new KeyDecoder(problem), new Decoder(problem));
        var keys = new float[layout.Length];
        var run = new SearchRun(problem, new SearchOptions { Evaluations = 3, Threads = 1 }, null, default);
        foreach (var solution in StartingPlans.Of(run, 3))
        {
            layout.Encode(solution, timetable, keys);
            var decoded = decoder.ToSolution(decoder.Decode(keys).Score, like: solution);
            Assert.Equal(timetable.Start, decoder.Decoder.Start);
            Assert.Equal(solution.Score.Loss, decoded.Score.Loss, 1e-9);
            Assert.All(solution.Crews.Zip(decoded.Crews),
                pair => Assert.Equal(pair.First.ToHashSet(), [.. pair.Second]));
        }
    });

    [Fact]
    public void Noise_is_normal_and_keys_stay_between_0_and_1()
    {
        float[] parent = [.. Enumerable.Repeat(0.5f, 1 << 20)], child = new float[parent.Length];
        var rng = new Rng(1);
        KeyMath.Mutate(parent, child, sigma: 0.06, ref rng);
        double[] noise = Array.ConvertAll(child, key => (key - 0.5) / 0.06);
        Assert.Equal(0, noise.Average(), 0.005);
        Assert.Equal(1, noise.Average(value => value * value), 0.01);
        Assert.Equal(0.1587, noise.Average(value => value > 1 ? 1 : 0), 0.002);
        Assert.Equal(0.00135, noise.Average(value => value < -3 ? 1 : 0), 0.0002);
        Assert.Equal(0, noise.Zip(noise.Skip(1), (a, b) => a * b).Average(), 0.04);

        KeyMath.Mutate(parent, child, sigma: 1, ref rng);
        Assert.Equal((0f, 1f), (child.Min(), child.Max()));
    }

    private static Outcome Decode(Mission mission, float[] keys)
    {
        var problem = mission.ToProblem();
        Array.Resize(ref keys, new KeyLayout(problem).Length);
        return new KeyDecoder(problem).Decode(keys);
    }
}
