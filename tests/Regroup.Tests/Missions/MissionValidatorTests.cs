using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Missions;

public sealed class MissionValidatorTests
{
    private static readonly Mission BySpeed = Valley with
    {
        Places = [.. Valley.Places.Select((place, i) => place with { Lat = 37, Lon = 136 + i })],
        Travel = new TravelSpeed(30),
    };

    /// <summary>Each has one mistake: the mission, the path of the error, and a part of its message.</summary>
    private static readonly (Mission Mission, string Path, string Says)[] Mistakes =
    [
        (Valley.WithTeam(1, team => team with { Id = "T1" }), "teams[1].id", "teams[0] and teams[1]"),
        (Valley.WithTask(1, task => task with { Id = "A", After = [] }), "tasks[1].id", "tasks[0] and tasks[1]"),
        (Valley with { Places = [.. Valley.Places, new("base")], Travel = null }, "places[3].id", "places[0] and"),
        (Valley.WithTeam(0, team => team with { Id = " " }), "teams[0].id", "empty"),
        (Valley.WithTeam(0, team => team with { Base = "Base" }), "teams[0].base", "Did you mean 'base'?"),
        (TaskA(task => task with { Place = "nroth" }), "tasks[0].place", "Did you mean 'north'?"),
        (Valley.WithTask(1, task => task with { After = ["a"] }), "tasks[1].after[0]", "Did you mean 'A'?"),
        (TaskA(task => task with { After = ["B"] }), "tasks[1].after[0]", "'A' after 'B' after 'A'"),
        (TaskA(task => task with { After = ["A"] }), "tasks[0].after[0]", "'A' after 'A'"),
        (Valley with { TimeZone = "Asia/Tokio" }, "timeZone", "no time zone 'Asia/Tokio'"),
        (Valley with { Start = DateTimeOffset.MaxValue }, "start", "9999 is out of range"),

        (Figures(new(-1)), "teams[0].skills.urban.rate", "-1 is out of range"),
        (Figures(new(0)), "teams[0].skills.urban.rate", "Leave out a skill"),
        (Figures(new(double.NaN)), "teams[0].skills.urban.rate", "NaN"),
        (Figures(new(1, double.PositiveInfinity)), "teams[0].skills.urban.cost", "Infinity"),
        (Figures(new(1, 0, 0)), "teams[0].skills.urban.quality", "0 is out of range"),
        (Valley.WithTeam(0, team => team with { AvailableFrom = -5 }), "teams[0].availableFrom", "-5"),
        (TaskA(task => task with { Prep = int.MaxValue }), "tasks[0].prep", "from 0 to 10,000,000"),
        (TaskA(task => task with { MaxDuration = -1 }), "tasks[0].maxDuration", "-1"),
        (TaskA(task => task with { MaxTeams = -1 }), "tasks[0].maxTeams", "-1"),
        (TaskA(_ => Survey("A", 1e308)), "tasks[0].work.urban", "1E+308 is out of range"),
        (TaskA(_ => Survey("A", -3)), "tasks[0].work.urban", "-3 is out of range"),
        (TaskA(_ => Survey("A", 1e9)), "tasks[0].work.urban", "over 10,000,000 minutes at a rate of 3"),
        (Figures(new(1e10)), "tasks[1].work.urban", "50 would take no time"),

        (Legs([0, int.MaxValue, 1], [1, 0, 1], [1, 1, 0]), "travel.minutes[0][1]", "2147483647 is out of range"),
        (Legs([0, 1, 1], [1, 0, 1], [-1, 1, 0]), "travel.minutes[2][0]", "null where there is no way"),
        (Legs([0, 1], [1, 0]), "travel.minutes", "2 rows for 3 places"),
        (Legs([0, 1, 1], [1, 0], [1, 1, 0]), "travel.minutes[1]", "2 legs for 3 places"),
        (BySpeed with { Travel = new TravelSpeed(0) }, "travel.speedKmh", "0 is out of range"),
        (BySpeed with { Travel = new TravelSpeed(30, 0.3) }, "travel.detour", "write 1.3"),
        (Ridge(null, null), "places[2]", "where 'ridge' is"),
        (Ridge(37, null), "places[2].lon", "one coordinate"),
        (Ridge(136, 37), "places[2].lat", "swapped"),
        (Ridge(37, 181), "places[2].lon", "from -180 to 180"),

        (Overrides(new AbilityOverride("T3", "urban")), "tasks[0].overrides[0].team", "no team 'T3'"),
        (Overrides(new AbilityOverride("T1", "urbn")), "tasks[0].overrides[0].skill", "Did you mean 'urban'?"),
        (Overrides(new AbilityOverride("T1", "urban") { Rate = 0 }), "tasks[0].overrides[0].rate", "out of range"),
        (Overrides(new AbilityOverride("T1", "urban") { Rate = 1e12 }), "tasks[0].work.urban", "no time"),
        (Overrides(new("T1", "urban"), new("T1", "urban")), "tasks[0].overrides[1]", "overrides[0] already"),

        (Shifts(new Window(60, 60)), "teams[0].shifts[0].until", "cannot end at 60"),
        (Shifts(new Window(0, 600) { Every = 24 }), "teams[0].shifts[0].every", "For every day, write 1440"),
        (Shifts(new Window(0, 1) { Every = 1 }), "teams[0].shifts[0].every", "1 is out of range"),
        (Shifts(new Window(int.MinValue, 1)), "teams[0].shifts[0].from", "out of range"),
        (Shifts([.. Enumerable.Repeat(TwoDays.Daily(0, 9), 101)]), "teams[0].shifts", "101 shifts that repeat"),
        (Shifts([null!]), "teams[0].shifts[0]", "null"),
        (TeamT1(team => team with { Rests = [new(0, 30) { Every = 20 }] }), "teams[0].rests[0].every", "lasts 30"),
        (TeamT1(team => team with { AvailableUntil = 0 }), "teams[0].availableUntil", "cannot leave at 0"),
        (TeamT1(team => team with { Base = null, ReturnToBase = true }), "teams[0].returnToBase", "no base"),
        (TeamT1(team => team with { TravelCost = -1 }), "teams[0].travelCost", "-1 is out of range"),
        (TaskA(task => task with { Open = [new(9, 5)] }), "tasks[0].open[0].until", "cannot end at 5"),
        (Valley with { Objectives = [Objective.Wait, Objective.Makespan] }, "objectives", "one of the two"),
        (Valley with { Objectives = [] }, "objectives", "one or more"),

        (TeamT1(team => team with { Mode = "air" }), "teams[0].mode", "no travel mode 'air'"),
        (Mode("Air", Valley.Travel!).WithTeam(0, team => team with { Mode = "air" }), "teams[0].mode", "mean 'Air'?"),
        (Mode("air", new TravelMatrix([[0]])), "travel.modes.air.minutes", "1 rows for 3 places"),
        (Mode("air", Mode("sea", Valley.Travel!).Travel!), "travel.modes.air.modes", "modes of its own"),
        (Mode("", Valley.Travel!), "travel.modes", "empty"),
        (Ridge(null, null) with { Travel = Mode("air", new TravelSpeed(90)).Travel }, "places[2]", "where 'ridge' is"),

        (null!, "", "missing"),
        (Valley with { Teams = null! }, "teams", "null"),
        (Valley with { Tasks = null! }, "tasks", "null"),
        (Valley with { Tasks = [null!] }, "tasks[0]", "null"),
        (Valley with { Travel = new TravelMatrix(null!) }, "travel.minutes", "null"),
        (Valley.WithTeam(0, team => team with { Skills = null! }), "teams[0].skills", "null"),
        (Figures(null!), "teams[0].skills.urban", "null"),
        (TaskA(task => task with { Work = null! }), "tasks[0].work", "null"),
        (TaskA(task => task with { After = [null!] }), "tasks[0].after[0]", "null"),
        (TaskA(task => task with { Overrides = null! }), "tasks[0].overrides", "null"),
    ];

    public static TheoryData<int> EachMistake => [.. Enumerable.Range(0, Mistakes.Length)];

    [Theory]
    [MemberData(nameof(EachMistake))]
    public void One_mistake_gives_one_error_at_its_field(int row)
    {
        var (mission, path, says) = Mistakes[row];
        var error = Assert.Single(MissionValidator.Validate(mission));
        Assert.Equal(path, error.Path);
        Assert.Contains(says, error.Message);
    }

    [Fact]
    public void What_is_only_odd_or_impossible_is_no_error()
    {
        Mission[] missions =
        [
            Valley,
            new() { Teams = [], Tasks = [] },
            BySpeed with { Places = [.. BySpeed.Places, new("unused")] },
            TaskA(task => task with { MaxDuration = 2, MaxTeams = 0 }),
            TaskA(task => task with { Work = Map(("diving", 1.0), ("urban", 0)) }),
            TaskA(task => task with { Work = Map(("urban", 1e12)) }),
            Legs([7, null, null], [null, null, null], [0.5, 1, 0]),
        ];
        Assert.All(missions, mission => Assert.Empty(MissionValidator.Validate(mission)));
    }

    [Fact]
    public void All_errors_come_at_once()
    {
        var tasks = Enumerable.Range(0, Limits.Tasks).Select(i => new MissionTask($"t{i}") { After = [$"u{i}"] });
        var errors = MissionValidator.Validate(Figures(new(-1)) with { Tasks = [.. tasks] });
        Assert.Equal(Limits.Tasks + 1, errors.Count);
        Assert.Equal("tasks[9999].after[0]", errors[^1].Path);
    }

    [Fact]
    public void Separate_loops_are_each_reported_and_a_long_one_in_full()
    {
        var ring = Enumerable.Range(0, 5000).Select(i => new MissionTask($"t{i}") { After = [$"t{(i + 1) % 5000}"] });
        MissionTask[] pair = [new("x") { After = ["t0", "y"] }, new("y") { After = ["x", "y"] }];
        var errors = MissionValidator.Validate(Valley with { Tasks = [.. pair, .. ring] });
        Assert.Equal(2, errors.Count);
        Assert.Contains("'t4998' after 't4999' after 't0'.", errors[0].Message);
        Assert.Contains("'x' after 'y' after 'x'.", errors[1].Message);
    }

    [Fact]
    public void Too_many_teams_are_refused()
    {
        Team[] teams = [.. Enumerable.Range(0, Limits.Teams + 1).Select(i => Urban($"T{i}"))];
        Assert.Empty(MissionValidator.Validate(Valley with { Teams = teams[1..] }));
        Assert.Equal("teams", Assert.Single(MissionValidator.Validate(Valley with { Teams = teams })).Path);
    }

    [Theory]
    [InlineData(300, 3, true)]
    [InlineData(500, 3, false)] // Only the chain of two legs takes this one over the limit.
    [InlineData(300, 3e6, false)]
    public void The_total_of_durations_and_chains_is_limited(int tasks, double work, bool valid)
    {
        var mission = Legs([0, 1e6, null], [null, 0, 1e6], [1e6, null, 0]) with
        {
            Tasks = [.. Enumerable.Range(0, tasks).Select(i => Survey($"t{i}", work))],
        };
        Assert.Equal(valid ? [] : ["tasks"], MissionValidator.Validate(mission).Select(error => error.Path));
    }

    [Fact]
    public void Messages_ignore_the_culture()
    {
        var error = InCulture("de-DE", () => MissionValidator.Validate(Figures(new(1, -1.5)))[0]);
        Assert.Equal("-1.5 is out of range: a cost per minute is from 0 to 1,000,000,000,000.", error.Message);
    }

    private static Mission TaskA(Func<MissionTask, MissionTask> change) => Valley.WithTask(0, change);

    private static Mission Overrides(params AbilityOverride[] all) => TaskA(task => task with { Overrides = all });

    private static Mission Legs(params double?[][] rows) => Valley with { Travel = new TravelMatrix(rows) };

    private static Mission Figures(Ability ability) =>
        Valley.WithTeam(0, team => team with { Skills = Map(("urban", ability)) });

    private static Mission Ridge(double? lat, double? lon) =>
        BySpeed with { Places = [.. BySpeed.Places.Take(2), new("ridge") { Lat = lat, Lon = lon }] };

    private static Mission TeamT1(Func<Team, Team> change) => Valley.WithTeam(0, change);

    private static Mission Shifts(params Window[] shifts) => TeamT1(team => team with { Shifts = shifts });

    private static Mission Mode(string name, Travel mode) =>
        Valley with { Travel = Valley.Travel! with { Modes = Map((name, mode)) } };
}
