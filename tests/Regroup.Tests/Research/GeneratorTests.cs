using Regroup.Formats;
using Regroup.Research;
using Regroup.Search;
using Regroup.Tests.Planning;

namespace Regroup.Tests.Research;

public sealed class GeneratorTests
{
    private static readonly SearchOptions NoSearch = new() { Evaluations = 0, Threads = 1 };
    private static readonly MissionShape Small = new(12, 8, 3, 1.5, 0.75, [0.5]);

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, 10)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_preset_measures_as_its_row_says(int row)
    {
        var shape = Generator.Presets[row].Shape;
        for (int seed = 0; seed < 5; seed++)
            AssertMeasures(shape, Generator.Mission(shape, seed));
    }

    [Fact]
    public void Any_shape_is_either_refused_or_met_and_served_through_two_disruptions()
    {
        int made = 0;
        Seeds.ForEach(150, seed =>
        {
            var rng = new Rng(seed);
            var shape = new MissionShape(rng.Between(1, 16), rng.Between(2, 12), rng.Between(1, 4),
                rng.Between(0, 1.5), rng.Between(0.4, 1), [rng.Between(0.2, 2.5)]);
            if (Record.Exception(() => Generator.Mission(shape, seed)) is InputException)
                return;
            made++;
            var set = Planner.Solve(Generator.Mission(shape, seed), NoSearch);
            AssertMeasures(shape, set.Mission);
            set = Disrupted(set, rng.Between(1, shape.Tasks), (RecoveryMode)(seed % 2), seed);
            Disrupted(set, 1, (RecoveryMode)(seed / 2 % 2), seed);
        });
        Assert.InRange(made, 70, 149);
    }

    [Theory]
    [InlineData(0, RecoveryMode.Resume)]
    [InlineData(6, RecoveryMode.Repeat)]
    public void A_preset_is_served_in_full_after_a_disruption_that_cuts_work(int row, RecoveryMode mode)
    {
        var (_, shape, affected) = Generator.Presets[row];
        var set = Disrupted(Planner.Solve(Generator.Mission(shape, 1), NoSearch), affected, mode, seed: 1);

        Assert.Contains(set.Plans[0].Assignments, work => work.Cut is not null);
        Assert.Equal(3, set.Log[0].Disruption.Events.DistinctBy(happening => happening.GetType()).Count());
    }

    [Fact]
    public void The_densest_network_is_reached()
    {
        var shape = Small with { NetworkComplexity = 3 };
        AssertMeasures(shape, Generator.Mission(shape, 1));
    }

    [Fact]
    public void The_seed_decides_the_mission()
    {
        static byte[] Written(int seed)
        {
            using var stream = new MemoryStream();
            MissionFile.Write(stream, Generator.Mission(Small, seed));
            return stream.ToArray();
        }
        Assert.Equal(Written(1), Written(1));
        Assert.NotEqual(Written(1), Written(2));
    }

    [Fact]
    public void Impossible_shapes_are_refused_by_name()
    {
        static IEnumerable<string> Refused(MissionShape shape) =>
            Assert.Throws<InputException>(() => Generator.Mission(shape, 1)).Errors.Select(error => error.Path);
        Assert.Equal(["tasks", "sf"], Refused(Small with { Tasks = 10_001, SkillFactor = double.NaN }));
        Assert.Equal(["nc", "sf"], Refused(Small with { NetworkComplexity = 3.1, SkillFactor = 0.3 }));
        Assert.Equal(["teams", "rss"], Refused(Small with { Teams = 2, ResourceStrength = [1, 1] }));
        Assert.Equal(["rss"], Refused(Small with { ResourceStrength = [0.05] }));
    }

    private static PlanSet Disrupted(PlanSet set, int affected, RecoveryMode mode, int seed)
    {
        var plan = set.Plans[0];
        Assert.Empty(plan.Unserved);
        var disruption = Generator.Disruption(set.Mission, plan, affected, seed, set.Log);

        var unfinished = plan.Assignments.Where(work => work.Finish > disruption.At);
        Assert.Equal(affected, unfinished.Count(work => disruption.Events.Any(happening => happening switch
        {
            TeamDown down => work.Start < disruption.At && work.Teams.Contains(down.Team),
            WorkChanged change => change.Task == work.Task,
            _ => ((Hazard)happening).Task == work.Task,
        })));
        var replanned = Planner.Replan(set, plan, disruption, mode, NoSearch);
        Assert.All(replanned.Plans, offered => Assert.Empty(offered.Unserved));
        return replanned;
    }

    /// <summary>From the definitions, and to within what whole numbers of arcs and needs allow.</summary>
    private static void AssertMeasures(MissionShape shape, Mission mission)
    {
        var tasks = mission.Tasks;
        string[] skills = [.. tasks.SelectMany(task => task.Work.Keys).Distinct().Order()];
        Assert.Equal((shape.Tasks, shape.Teams, shape.Skills), (tasks.Count, mission.Teams.Count, skills.Length));

        Dictionary<string, HashSet<string>> ancestors = [];
        foreach (var task in tasks)
            ancestors[task.Id] = [.. task.After, .. task.After.SelectMany(before => ancestors[before])];
        double arcs = tasks.Sum(task => task.After.Except(task.After.SelectMany(before => ancestors[before])).Count());
        Assert.Equal(tasks.Sum(task => task.After.Count), arcs);
        Assert.Equal(shape.NetworkComplexity, arcs / tasks.Count, 0.501 / tasks.Count);

        double share = tasks.Average(task => task.Work.Count(need => need.Value > 0)) / skills.Length;
        Assert.Equal(shape.SkillFactor, share, 0.501 / tasks.Count / skills.Length);

        foreach (var (index, skill) in skills.Index())
        {
            double supply = mission.Teams.Sum(team => team.Skills.GetValueOrDefault(skill)?.Rate ?? 0);
            double demand = tasks.Sum(task =>
                task.Work.GetValueOrDefault(skill) / (task.MaxDuration!.Value - task.Prep));
            Assert.InRange(supply / demand / shape.StrengthOf(index), 0.999, 1.001);
        }
    }
}
