using Regroup.Research;
using Regroup.Search;

namespace Regroup.Tests.Research;

public sealed class EquationTests
{
    private static readonly Objective[] All = [Objective.Makespan, Objective.Cost, Objective.Quality],
        Two = [Objective.Makespan, Objective.Cost];

    [Fact]
    public void Sixteen_weights_are_the_quarters_and_the_centre()
    {
        var weights = Decomposition.Weights(16, All);
        Assert.Equal(15, weights.Distinct().Count(weight => weight.X % 0.25 == 0 && weight.Y % 0.25 == 0));
        Assert.Contains(new Point(1 / 3.0, 1 / 3.0, 1 / 3.0), weights);
    }

    [Fact]
    public void Any_number_of_weights_are_distinct_and_add_up_to_1_on_the_chosen_objectives()
    {
        Objective[][] choices =
            [All, Two, [Objective.Quality, Objective.Makespan], [Objective.Cost, Objective.Quality]];
        foreach (var objectives in choices)
        {
            for (int count = 1; count <= 30; count++)
            {
                var weights = Decomposition.Weights(count, objectives);
                Assert.Equal(count, weights.Distinct().Count());
                Assert.All(weights, weight => Assert.Equal(1, objectives.Sum(axis => weight[(int)axis]), 1e-12));
            }
        }
    }

    [Fact]
    public void The_Tchebycheff_function_skips_a_weight_of_0() =>
        Assert.Equal(0.8, Decomposition.Tchebycheff(new(0.1, 0.5, 9), new(0.25, 0.75, 0)), 1e-12);

    [Fact]
    public void Solutions_go_to_the_closest_weight_and_an_empty_subregion_borrows()
    {
        Solution fast = new([], [], new(10, 100, 0)), brisk = new([], [], new(12, 95, 0));
        Solution cheap = new([], [], new(110, 0, 0));
        Point[] weights = [new(1, 0, 0), new(0.5, 0.5, 0), new(0, 1, 0)];
        Assert.Equal([[fast], [brisk], [cheap]], Decomposition.Share([brisk, cheap, fast], weights, Two, most: 1));
    }

    [Theory]
    [InlineData(4, 0.2)]
    [InlineData(3, 0.1)]
    [InlineData(2, 0.05)]
    public void Sigma_follows_the_one_fifth_rule(int changed, double expected) =>
        Assert.Equal(expected, Subregion.Adapted(0.1, changed, capacity: 15, beta: 0.5));

    [Fact]
    public void Infeasible_members_are_raised_to_the_floor_and_penalised()
    {
        // Half are feasible, so the floor is (20, 30, 2), and the raised points span 10 to 50, 20 to 40 and 1 to 3.
        Outcome[] population =
            [new(new(10, 40, 1), 0), new(new(30, 20, 3), 0), new(new(5, 5, 0), 2), new(new(50, 5, 0), 6)];
        Assert.Equal([new(0, 1, 0), new(0.5, 0, 1), new(0.25, 0.5, 0.5), new(2, 1.5, 1.5)], Fitness(population));
    }

    [Fact]
    public void With_nobody_feasible_only_the_violation_counts() => Assert.Equal(
        [new(1, 1, 1), new(0, 0, 0), new(0.25, 0.25, 0.25)],
        Fitness([new(new(1, 1, 1), 5), new(new(9, 9, 9), 1), new(new(5, 5, 5), 2)]));

    [Theory]
    [InlineData(29, 0, 1)]
    [InlineData(30, 0, null)]
    [InlineData(1, 0.5, null)]
    public void Criterion_1_replaces_the_worst_with_a_better_mutant(int makespan, double violation, int? expected)
    {
        Outcome[] outcomes = [new(new(10, 9, 9), 0), new(new(30, 1, 1), 0), new(new(makespan, 5, 5), violation)];
        var front = new Frame(new(10, 1, 1), new(30, 9, 9));
        Assert.Equal(expected, Acceptance.Displaced(outcomes, new Point(1, 0, 0), front, new Point[3]));
    }

    [Fact]
    public void Criterion_2_weighs_the_mutant_against_its_parent()
    {
        Outcome[] outcomes = [new(new(10, 8, 1), 0), new(new(30, 4, 5), 0), new(new(20, 0, 9), 0)];
        Assert.Equal(0.5 / (0.5 + 1.5), Acceptance.FitnessShare(outcomes, 1, new Point(1, 1, 0), new Point[3]));
    }

    [Fact]
    public void Correlation_is_the_Bhattacharyya_distance_to_the_nearest_other_cloud()
    {
        // The means are 0.25 apart on each of 32 keys, and the pooled variance is 0.05.
        Cloud own = CloudOf(0.1, 0, 0.5f), near = CloudOf(0.3, 0.5f), far = CloudOf(0.3, 1);
        double expected = 32 * 0.0625 / 0.05 / 8 + 0.5 * Math.Log(Math.Pow(0.05, 32) / Math.Pow(0.01 * 0.09, 16));
        Assert.Equal(expected, own.Correlation([far, own, near], except: own), 1e-9);
    }

    private static Point[] Fitness(Outcome[] population)
    {
        var fitness = new Point[population.Length];
        ConstraintHandling.Fitness(population, fitness);
        return fitness;
    }

    private static Cloud CloudOf(double sigma, params float[] keys)
    {
        var members = Array.ConvertAll(keys, _ => new Individual(64));
        foreach (var (member, key) in members.Zip(keys))
            Array.Fill(member.Keys, key);
        var cloud = new Cloud(length: 64, dimensions: 32);
        cloud.Fit(members, sigma);
        return cloud;
    }
}
