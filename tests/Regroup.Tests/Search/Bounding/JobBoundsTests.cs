using Regroup.Search;
using Regroup.Search.Bounding;
using Regroup.Tests.Planning;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Search.Bounding;

public sealed class JobBoundsTests
{
    [Fact]
    public void With_steps_to_spare_the_bounds_are_those_of_the_best_of_all_crews() => Seeds.ForEach(300, seed =>
    {
        foreach (var (job, bounds, efforts) in Compare(RandomJobs(seed), budget: 10_000_000))
        {
            Assert.Equal(efforts.Min(effort => effort.Duration), bounds.Duration);
            Assert.Equal(efforts.Min(effort => effort.Cost), bounds.Cheapest.Bound, 1e-8);
            Assert.Equal(efforts.Min(effort => effort.Loss), bounds.BestQuality.Bound, 1e-10);
            Assert.Equal(bounds.Cheapest.Bound, EffortOf(job, bounds.Cheapest.Crew).Cost);
            Assert.Equal(bounds.BestQuality.Bound, EffortOf(job, bounds.BestQuality.Crew).Loss);
        }
    });

    [Theory]
    [InlineData(1)]
    [InlineData(150)]
    [InlineData(600)]
    public void Short_of_steps_the_bounds_stay_valid_and_the_crews_legal(int budget)
    {
        int open = 0;
        Seeds.ForEach(150, seed =>
        {
            foreach (var (job, bounds, efforts) in Compare(RandomJobs(seed), budget))
            {
                Assert.InRange(bounds.Duration, 1, efforts.Min(effort => effort.Duration));
                Assert.InRange(bounds.Cheapest.Bound, 0, efforts.Min(effort => effort.Cost) + 1e-8);
                Assert.InRange(bounds.BestQuality.Bound, 0, efforts.Min(effort => effort.Loss) + 1e-10);
                Assert.Equal(bounds.Cheapest.Value, EffortOf(job, bounds.Cheapest.Crew).Cost);
                Assert.Equal(bounds.BestQuality.Value, EffortOf(job, bounds.BestQuality.Crew).Loss);
                open += bounds.BestQuality.Bound < bounds.BestQuality.Value ? 1 : 0;
            }
        });
        Assert.NotEqual(0, open);
    }

    [Fact]
    public void Crews_too_large_for_the_tables_to_count_are_still_found()
    {
        // Within 10 minutes takes 25 teams. Those at 1 to 25 a minute cost 325 × 10; all 30 take 9 minutes at 465.
        var teams = Enumerable.Range(1, 30).Select(i => Urban($"T{i}", cost: i));
        var mission = new Mission { Teams = [.. teams], Tasks = [Survey("A", 250) with { MaxDuration = 10 }] };
        var (bounds, cheapest, bestQuality, _) = LowerBounds.Of(mission.ToProblem(), threads: 1);
        Assert.Equal(new Score(9, 3250, 10.0 / 270), bounds);
        Assert.Equal(Enumerable.Range(0, 25), cheapest[0].Select(seat => seat.Team).Order());
        Assert.True(bestQuality[0].Length is 27 or 30);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(100_000)]
    public void However_coarse_its_table_a_shortlist_never_overstates(int room) => Seeds.ForEach(40, seed =>
    {
        var random = new Random(seed);
        var roster = new Roster([.. Enumerable.Range(0, 26).Select(_ => NextAbility(random, seed))]);
        using var list = new Shortlist(roster, byQuality: seed % 2 == 0, seats: 26, room);
        for (int trial = 0; trial < 200; trial++)
        {
            int position = random.Next(4);
            int[] teams = list.Teams[position..];
            random.Shuffle(teams);
            teams = teams[..random.Next(1, teams.Length + 1)];
            double rate = teams.Sum(team => roster.Rate[team]);
            double least = list.Least(position, teams.Length, rate - 1e-11, rate + 1e-11);
            Assert.True(least <= teams.Sum(team => list.Values[team]) + 1e-9);
        }
    });

    private static Effort EffortOf(Job job, Seat[] crew)
    {
        Assert.Distinct(crew.Select(seat => seat.Team));
        Assert.All(crew, seat => Assert.Contains(seat.Team, job.Needs[seat.Need].Roster.Teams));
        return job.EffortOf(crew)!.Value;
    }

    private static IEnumerable<(Job, JobBounds, List<Effort>)> Compare(Job[] jobs, int budget)
    {
        using var shortlists = new Shortlists(jobs);
        foreach (var job in jobs)
        {
            List<Seat[]> crews = [[]];
            for (int team = 0; team < job.Needs[0].Roster.Rate.Length; team++)
            {
                var seats = job.Needs.Select((_, need) => new Seat(team, need))
                    .Where(seat => job.Needs[seat.Need].Roster.Rate[team] > 0).ToList();
                crews = [.. crews, .. crews.SelectMany(_ => seats, Seat[] (crew, seat) => [.. crew, seat])];
            }
            var efforts = crews.Select(crew => job.EffortOf(crew)).OfType<Effort>().ToList();
            yield return (job, JobBounds.Of(job, shortlists, budget), efforts);
        }
    }

    private static Job[] RandomJobs(int seed)
    {
        var random = new Random(seed);
        Dictionary<string, T> Some<T>(Func<T> make) =>
            "abc".Where((_, i) => i == 0 || random.Next(3) > 0).ToDictionary(skill => $"{skill}", _ => make());
        var teams = Enumerable.Range(0, 7)
            .Select(i => new Team($"T{i}") { Skills = Some(() => NextAbility(random, seed)) });
        var tasks = Enumerable.Range(0, 3).Select(i => new MissionTask($"J{i}")
        {
            Work = Some(() => random.Next(10, 200) * (seed % 10 == 0 ? 50.0 : 1)),
            Prep = random.Next(10),
            MaxDuration = seed % 5 == 0 ? null : random.Next(20, 80),
            MaxTeams = random.Next(1, 8),
            Overrides = i == 0 ? [new AbilityOverride("T0", "a") { Rate = 3.3, Cost = 1 }] : [],
        });
        return new Mission { Teams = [.. teams], Tasks = [.. tasks] }.ToProblem().Jobs;
    }

    /// <summary>Rates are whole, in tenths, or real, by the seed.</summary>
    private static Ability NextAbility(Random random, int seed) => new(
        seed % 3 == 0 ? random.Next(1, 6) : seed % 3 == 1 ? random.Next(3, 50) / 10.0 : 0.5 + 5 * random.NextDouble(),
        random.Next(12),
        random.Next(1, 10));
}
