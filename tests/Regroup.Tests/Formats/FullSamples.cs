using static Regroup.Tests.Samples;

namespace Regroup.Tests.Formats;

/// <summary>Documents that use every field, as objects and as the text that stands for them.</summary>
internal static class FullSamples
{
    public const string MissionJson = """
        {
          "format": "regroup.mission/1",
          "name": "能登 \"🚁\" \\ \u000a",
          "start": "2026-03-01T06:00:00+09:00",
          "timeZone": "Asia/Tokyo",
          "workUnit": "km2",
          "limits": {"makespan": 600, "cost": 50000.5, "qualityLoss": 2.5},
          "places": [
            {"id": "Süd", "lat": 37.39, "lon": -136.9},
            {"id": "ford"}
          ],
          "travel": {"minutes": [
            [0, 7.5],
            [null, 0]
          ]},
          "teams": [
            {"id": "T", "base": "Süd", "availableFrom": 3, "skills": {"air": {"rate": 0.1, "cost": 2, "quality": 4}}},
            {"id": "U", "skills": {"air": {"rate": 0.30000000000000004}}},
            {"id": "V", "skills": {}, "rests": [{"from": 360, "until": 405}, {"from": 1, "until": 2}], "speedFactor": 2}
          ],
          "tasks": [
            {"id": "A", "place": "ford", "work": {"air": 1E-05}, "prep": 5, "maxDuration": 60, "maxTeams": 2},
            {"id": "B", "overrides": [{"team": "T", "skill": "air", "rate": 6, "cost": 0, "quality": 1}]},
            {"id": "C", "after": ["A", "B"], "notBefore": 15, "due": 90, "priority": 2.5},
            {"id": "P", "work": {"air": 1}, "pin": {"crew": {"air": ["T"]}, "start": 0, "without": ["U", "V"]}}
          ]
        }

        """;

    public const string EventsJson = """
        {
          "format": "regroup.events/1",
          "at": 20,
          "events": [
            {"type": "team-down", "team": "T", "until": 45},
            {"type": "team-down", "team": "U"},
            {"type": "work-changed", "task": "A", "work": {"air": 2.5}},
            {"type": "hazard", "task": "B", "until": 30},
            {"type": "hazard", "place": "ford", "until": 31},
            {"type": "team-back", "team": "V"},
            {"type": "team-moved", "team": "V", "place": "ford"},
            {"type": "team-added", "team": {"id": "W", "skills": {}, "rests": [{"from": 0, "until": 9}]}},
            {"type": "task-added", "task": {"id": "D", "due": 0, "pin": {"crew": {"air": ["T"]}}}},
            {"type": "place-added", "place": {"id": "dam"}},
            {"type": "task-cancelled", "task": "C"},
            {"type": "task-done", "task": "A"},
            {"type": "task-done", "task": "A", "finish": 18},
            {"type": "task-progress", "task": "A", "percent": 0},
            {"type": "task-progress", "task": "A", "done": {"air": 1.5}},
            {"type": "task-progress", "task": "A", "finish": 50},
            {"type": "task-pinned", "task": "A", "crew": {"air": ["T"]}, "start": 40, "without": ["U"]},
            {"type": "task-pinned", "task": "A"},
            {"type": "precedence-added", "task": "D", "after": "A"},
            {"type": "road-changed", "from": "ford", "to": "dam", "minutes": 7.5},
            {"type": "road-closed", "from": "dam", "to": "ford", "oneWay": true}
          ]
        }

        """;

    public const string PlansJson = """
        {
          "format": "regroup.plans/1",
          "mission": {
            "format": "regroup.mission/1",
            "travel": {"speedKmh": 30, "detour": 1.3},
            "teams": [],
            "tasks": []
          },
          "log": [
            {
              "at": 20,
              "mode": "repeat",
              "events": [
                {"type": "team-down", "team": "T"}
              ],
              "following": [
                {"task": "A", "start": 10, "finish": 30, "crew": {"air": ["T", "U"], "sea": ["V"]}}
              ]
            }
          ],
          "objectives": ["quality", "makespan"],
          "limits": {"cost": 0},
          "maxChanges": 0,
          "bounds": {"makespan": 40, "cost": 12.5, "qualityLoss": 0.25},
          "plans": [
            {
              "id": 1,
              "labels": ["fastest", "least-change"],
              "makespan": 70,
              "cost": 3000000000,
              "qualityLoss": 0.3333333333333333,
              "lateness": 7.5,
              "recrewed": 0,
              "newOrders": ["T"],
              "assignments": [
                {"task": "A", "start": 10, "finish": 20, "crew": {"air": ["T"]}, "cut": "lost"},
                {"task": "A", "start": 20, "finish": 25, "crew": {}, "cut": "paused"}
              ],
              "unserved": [
                {"task": "B", "reason": "No team has the skill 'dive'."}
              ],
              "late": [
                {"task": "A", "minutes": 5, "impossible": true, "reason": "Too far."},
                {"task": "C", "minutes": 1, "reason": "Busy."}
              ],
              "brokenPins": [
                {"task": "A", "reason": "U is out."}
              ]
            }
          ]
        }

        """;

    public static Mission Mission { get; } = new()
    {
        Name = "能登 \"🚁\" \\ \n",
        Start = new DateTimeOffset(2026, 3, 1, 6, 0, 0, TimeSpan.FromHours(9)),
        TimeZone = "Asia/Tokyo",
        WorkUnit = "km2",
        Limits = new() { Makespan = 600, Cost = 50000.5, QualityLoss = 2.5 },
        Places = [new("Süd") { Lat = 37.39, Lon = -136.9 }, new("ford")],
        Travel = new TravelMatrix([[0, 7.5], [null, 0]]),
        Teams =
        [
            new("T") { Base = "Süd", AvailableFrom = 3, Skills = Map(("air", new Ability(0.1, 2, 4))) },
            new("U") { Skills = Map(("air", new Ability(0.1 + 0.2))) },
            new("V") { Rests = [new(360, 405), new(1, 2)], SpeedFactor = 2 },
        ],
        Tasks =
        [
            new("A") { Place = "ford", Work = Map(("air", 0.00001)), Prep = 5, MaxDuration = 60, MaxTeams = 2 },
            new("B") { Overrides = [new("T", "air") { Rate = 6, Cost = 0, Quality = 1 }] },
            new("C") { After = ["A", "B"], NotBefore = 15, Due = 90, Priority = 2.5 },
            new("P")
            {
                Work = Map(("air", 1.0)),
                Pin = new() { Crew = Crew(("air", ["T"])), Start = 0, Without = ["U", "V"] },
            },
        ],
    };

    public static Disruption Disruption { get; } = new(20,
    [
        new TeamDown("T", 45),
        new TeamDown("U"),
        new WorkChanged("A", Map(("air", 2.5))),
        new Hazard(30) { Task = "B" },
        new Hazard(31) { Place = "ford" },
        new TeamBack("V"),
        new TeamMoved("V", "ford"),
        new TeamAdded(new("W") { Rests = [new(0, 9)] }),
        new TaskAdded(new("D") { Due = 0, Pin = new() { Crew = Crew(("air", ["T"])) } }),
        new PlaceAdded(new("dam")),
        new TaskCancelled("C"),
        new TaskDone("A"),
        new TaskDone("A", 18),
        new TaskProgress("A") { Percent = 0 },
        new TaskProgress("A") { Done = Map(("air", 1.5)) },
        new TaskProgress("A") { Finish = 50 },
        new TaskPinned("A", new() { Crew = Crew(("air", ["T"])), Start = 40, Without = ["U"] }),
        new TaskPinned("A", new()),
        new PrecedenceAdded("D", "A"),
        new RoadChanged("ford", "dam", 7.5),
        new RoadChanged("dam", "ford", null) { OneWay = true },
    ]);

    public static PlanSet Plans { get; } = new()
    {
        Mission = new() { Travel = new TravelSpeed(30, 1.3), Teams = [], Tasks = [] },
        Log =
        [
            new(new(20, [new TeamDown("T")]), RecoveryMode.Repeat,
                [new("A", 10, 30, Crew(("air", ["T", "U"]), ("sea", ["V"])))]),
        ],
        Objectives = [Objective.Quality, Objective.Makespan],
        Limits = new() { Cost = 0 },
        MaxChanges = 0,
        Bounds = new(40, 12.5, 0.25),
        Plans =
        [
            new()
            {
                Id = 1,
                Labels = [PlanLabels.Fastest, PlanLabels.LeastChange],
                Makespan = 70,
                Cost = 3e9,
                QualityLoss = 1.0 / 3,
                Assignments =
                [
                    new("A", 10, 20, Crew(("air", ["T"]))) { Cut = Cut.Lost },
                    new("A", 20, 25, Crew()) { Cut = Cut.Paused },
                ],
                Unserved = [new("B", "No team has the skill 'dive'.")],
                Lateness = 7.5,
                Late = [new("A", 5, true, "Too far."), new("C", 1, false, "Busy.")],
                BrokenPins = [new("A", "U is out.")],
                Stability = new(0, ["T"]),
            },
        ],
    };

    private static Dictionary<string, IReadOnlyList<string>> Crew(params (string, IReadOnlyList<string>)[] skills) =>
        Map(skills);
}
