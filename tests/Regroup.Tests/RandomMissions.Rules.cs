namespace Regroup.Tests;

internal sealed partial class RandomMissions
{
    private int added;

    /// <summary>Also mixes in rests, speeds, deadlines, pins, limits and every kind of event.</summary>
    public bool WithRules { get; init; }

    private Mission AddRules(Mission mission)
    {
        mission = mission with { Teams = [.. mission.Teams.Select(team => AddRules(team, 0))] };
        return mission with
        {
            Tasks = [.. mission.Tasks.Select(task => AddRules(task, mission, 0))],
            Limits = Chance(0.25) ? NextLimits() : null,
        };
    }

    private bool MaySplitRoads(Mission mission) =>
        BaselessTeamsOnSplitRoads || mission.Teams.All(team => team.Base is not null);

    private PlanLimits NextLimits() => new()
    {
        Makespan = Maybe(0.6, random.Next(200)),
        Cost = Maybe(0.5, random.Next(600)),
        QualityLoss = Maybe(0.3, random.Next(8)),
    };

    private Team AddRules(Team team, int now) => team with
    {
        SpeedFactor = Pick(1, 1, 1, 0.6, 2.5),
        Rests = Many(Pick(0, 0, 1, 3), _ =>
            now + random.Next(120) is var from ? new Rest(from, from + random.Next(1, 30)) : null!),
    };

    private MissionTask AddRules(MissionTask task, Mission mission, int now)
    {
        task = task with
        {
            NotBefore = Maybe(0.15, now + random.Next(50)) ?? 0,
            Due = Maybe(0.35, now + random.Next(150)),
            Priority = Pick(1, 1, 0.3, 5),
        };
        var pinned = task with { Pin = NextPin(task, mission, now) };
        return Chance(0.3) && MissionValidator.Validate(
            mission with { Travel = null, Tasks = [pinned with { After = [] }] }).Count == 0
            ? pinned
            : task;
    }

    private Pin NextPin(MissionTask task, Mission mission, int now)
    {
        string[] Able(string skill) =>
            [.. mission.Teams.Where(team => team.Skills.ContainsKey(skill)).Select(team => team.Id)];

        return new Pin
        {
            Start = Maybe(0.4, now + random.Next(70)),
            Without = Chance(0.3) ? [Pick([.. mission.Teams]).Id] : [],
            Crew = Chance(0.4) ? null : task.Work.Where(need => need.Value > 0).ToDictionary(
                need => need.Key, IReadOnlyList<string> (need) =>
                    [.. Able(need.Key).OrderBy(_ => random.Next()).Take(Pick(1, 1, 2))]),
        };
    }

    /// <summary>Draws events blindly, and keeps those with which the disruption is still valid.</summary>
    private Disruption NextNews(Logbook logbook, Mission mission, Plan following, int at)
    {
        List<MissionEvent> events = [];
        for (int wanted = random.Next(5), tries = 0; events.Count < wanted && tries < 12; tries++)
        {
            var news = NextNews(mission, following, at);
            news = WithHours ? AddHours(news, mission, at) : news;
            if (Array.TrueForAll([RecoveryMode.Resume, RecoveryMode.Repeat], mode =>
                Record.Exception(() => logbook.Enter(new(at, [.. events, news]), mode)) is not InputException))
                events.Add(news);
        }
        return new Disruption(at, events);
    }

    private MissionEvent NextNews(Mission mission, Plan following, int at)
    {
        var (task, team, place) = (Pick([.. mission.Tasks]), Pick([.. mission.Teams]), Pick([.. mission.Places]).Id);
        string[] begun = [.. following.Assignments.Where(work => work.Start < at).Select(work => work.Task)];
        string reported = begun.Length > 0 && Chance(0.85) ? Pick(begun) : task.Id;
        bool hasRoom = mission.Tasks.Count <= MaxTasks && mission.Teams.Count <= MaxTeams;
        bool maySplit = MaySplitRoads(mission);
        return random.Next(20) switch
        {
            0 => new TeamBack(team.Id),
            1 => new TeamMoved(team.Id, place),
            2 when hasRoom => new TeamAdded(AddRules(team with { Id = $"N{added++}", Base = place }, at)),
            3 when hasRoom => new TaskAdded(AddRules(
                new MissionTask($"K{added++}") { Place = place, Work = NextWork(), After = Some([task.Id], 0.5) },
                    mission, at)),
            4 when maySplit =>
                new PlaceAdded(new Place($"Q{added++}") { Lat = 37 + Fraction(), Lon = 136 + Fraction() }),
            5 => new TaskCancelled(task.Id),
            6 or 7 => new TaskDone(reported, Maybe(0.7, at - random.Next(15))),
            8 => new TaskProgress(reported) { Percent = Pick(0, 30, 80, 100) },
            9 => new TaskProgress(reported) { Finish = at + random.Next(1, 30) },
            10 => new TaskProgress(reported) { Done = Samples.Map((Pick(Skills), random.Next(200) / 10.0)) },
            11 => new TaskPinned(task.Id, Chance(0.2) ? new() : NextPin(task, mission, at)),
            12 => new PrecedenceAdded(task.Id, Pick([.. mission.Tasks]).Id),
            13 or 14 when maySplit =>
                new RoadChanged(place, Pick([.. mission.Places]).Id, Maybe(0.5, 2 * Leg())) { OneWay = Chance(0.3) },
            _ => NextEvent(mission, [task.Id], at),
        };
    }
}
