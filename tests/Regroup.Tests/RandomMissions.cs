namespace Regroup.Tests;

/// <summary>Makes valid missions and disruptions that mix every feature of the model. One seed, one sequence.</summary>
internal sealed partial class RandomMissions(int seed)
{
    private static readonly string[] Skills = ["urban", "woodland", "terrain"];
    private static readonly double[] Rates = [0.3, 0.5, 1, 1, 2, 2.5, 4];

    private readonly Random random = new(seed);

    public int MaxTasks { get; init; } = 12;

    public int MaxTeams { get; init; } = 6;

    /// <summary>Where roads are split, such teams make it a matter of choice which tasks are served.</summary>
    public bool BaselessTeamsOnSplitRoads { get; init; }

    public Mission NextMission()
    {
        var places = Many(random.Next(1, 6), i => new Place($"P{i}") { Lat = 37 + Fraction(), Lon = 136 + Fraction() });
        double gaps = Pick(0, 0, 0.2, 0.7);
        Travel? travel = random.Next(6) switch
        {
            0 => null,
            1 => new TravelSpeed(Pick(90, 200), Pick(1, 1.3)),
            _ => new TravelMatrix(Many(places.Length, _ => Many(places.Length, _ => Maybe(1 - gaps, Leg())))),
        };
        bool needBases = !BaselessTeamsOnSplitRoads && gaps > 0;
        var teams = Many(random.Next(1, MaxTeams + 1), i => new Team($"T{i}")
        {
            Base = needBases || Chance(0.8) ? Pick(places).Id : null,
            AvailableFrom = Maybe(0.25, random.Next(40)) ?? 0,
            Skills = Some(Skills, 0.7).ToDictionary(skill => skill, _ => NextAbility()),
        });
        var tasks = Many(random.Next(1, MaxTasks + 1), i => NextTask(i, places, teams));
        random.Shuffle(tasks);
        var mission = new Mission { Places = places, Travel = travel, Teams = teams, Tasks = tasks };
        mission = WithRules ? AddRules(mission) : mission;
        return WithHours ? AddHours(mission) : mission;
    }

    /// <summary>A plan of the set to follow, and a disruption that can be applied to it.</summary>
    public (Plan Following, Disruption Disruption, RecoveryMode Mode) NextDisruption(
        PlanSet set, Plan? following = null)
    {
        following ??= Pick([.. set.Plans]);
        int now = set.Log is [.., var last] ? last.Disruption.At : 0;

        // Most mistakes are off by one, so half of the disruptions come just where an assignment begins or ends.
        int[] edges = [now, .. following.Assignments.SelectMany(a => new[] { a.Start, a.Finish }).Where(t => t > now)];
        int at = Chance(0.5) ? Pick(edges) : now + random.Next(Math.Max(0, following.Makespan - now) / 2 + 5);

        var before = Replay.Of(set.Mission, set.Log);
        if (WithRules)
        {
            var news = NextNews(new(set, before, following), before.Mission, following, at);
            return (following, news, Pick(RecoveryMode.Resume, RecoveryMode.Repeat));
        }
        bool IsOpen(MissionTask task, int index) => !(before.SettledAt(index) <= at) && !following.Assignments.Any(
            a => a.Task == task.Id && a.Cut is null && a.Start < at && a.Finish <= at);
        string[] open = [.. set.Mission.Tasks.Where(IsOpen).Select(task => task.Id)];
        var events = Many(random.Next(4), _ => NextEvent(set.Mission, open, at));
        return (following, new Disruption(at, events), Pick(RecoveryMode.Resume, RecoveryMode.Repeat));
    }

    private MissionTask NextTask(int index, Place[] places, Team[] teams) => new($"J{index}")
    {
        Place = Chance(0.85) ? Pick(places).Id : null,
        Work = NextWork(),
        Prep = Maybe(0.5, random.Next(8)) ?? 0,
        MaxDuration = Maybe(0.3, random.Next(5, 70)),
        MaxTeams = Maybe(0.3, random.Next(1, 4)),
        After = Some(Many(index, before => $"J{before}"), 0.7 / Math.Max(2, index)),
        Overrides = Some([.. teams.SelectMany(team => team.Skills.Keys, NextOverride)], 0.08),
    };

    private Dictionary<string, double> NextWork() => Some(Skills, 0.45).Concat(Chance(0.03) ? ["diving"] : [])
        .ToDictionary(skill => skill, _ => Maybe(0.92, random.Next(1, 400) / 10.0) ?? 0);

    private Ability NextAbility() => new(Pick(Rates), Pick(0, 1, 2, 3.25, 7), Pick(0.5, 1, 2, 5));

    private AbilityOverride NextOverride(Team team, string skill)
    {
        var (rate, cost, quality) = NextAbility();
        return new(team.Id, skill) { Rate = Maybe(0.6, rate), Cost = Maybe(0.5, cost), Quality = Maybe(0.5, quality) };
    }

    private MissionEvent NextEvent(Mission mission, string[] openTasks, int at)
    {
        int until = Math.Max(0, at + random.Next(-5, 50));
        return random.Next(openTasks.Length > 0 ? 6 : 3) switch
        {
            0 or 1 => new TeamDown(Pick([.. mission.Teams]).Id, Maybe(0.7, until)),
            2 => new Hazard(until) { Place = Pick([.. mission.Places]).Id },
            3 => new Hazard(until) { Task = Pick(openTasks) },
            _ => new WorkChanged(Pick(openTasks), NextWork()),
        };
    }

    private double Leg() => Chance(0.1) ? 0 : random.Next(60) / 2.0;

    private double Fraction() => random.Next(1000) / 1000.0;

    private bool Chance(double probability) => random.NextDouble() < probability;

    private T? Maybe<T>(double probability, T value) where T : struct => Chance(probability) ? value : null;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private T[] Some<T>(T[] choices, double probability) => Array.FindAll(choices, _ => Chance(probability));

    private static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];
}
