namespace Regroup.Tests.Formats;

/// <summary>Documents with every field of missions that last days, as Regroup writes them.</summary>
internal static class DaySamples
{
    private const string Heron = """
        {"id": "Heron", "base": "camp", "skills": {"air": {"rate": 2}}, "availableUntil": 4000, "mode": "flight"}
        """;

    private const string Otter = """
        {"id": "Otter", "base": "camp", "skills": {"air": {"rate": 1}},
        """ + " " + """
        "rests": [{"from": 300, "until": 330, "every": 1440}], "shifts": [{"from": -60, "until": 660, "every": 1440}],
        """ + " " + """
        "returnToBase": true, "travelCost": 0.75}
        """;

    public const string MissionJson = $$$$"""
        {
          "format": "regroup.mission/1",
          "start": "2026-03-27T07:00:00+01:00",
          "timeZone": "Europe/Vienna",
          "objectives": ["wait", "cost"],
          "limits": {"wait": 2000.5},
          "places": [
            {"id": "camp", "lat": 47.4, "lon": 11},
            {"id": "weir", "lat": 47.5, "lon": 11.2}
          ],
          "travel": {"speedKmh": 40, "modes": {"flight": {"speedKmh": 150}, "boat": {"minutes": [
            [0, 25],
            [50, 0]
          ]}}},
          "teams": [
            {{{{Heron}}}},
            {{{{Otter}}}}
          ],
          "tasks": [
            {"id": "A", "place": "weir", "work": {"air": 900}, "open": [{"from": 60, "until": 600, "every": 745}]},
            {"id": "B", "work": {"air": 40}, "open": [{"from": 1500, "until": 1900}], "split": false}
          ]
        }

        """;

    public const string EventsJson = """
        {
          "format": "regroup.events/1",
          "at": 90,
          "events": [
            {"type": "shift-changed", "team": "Otter", "shifts": [{"from": 60, "until": 540, "every": 1440}]},
            {"type": "shift-changed", "team": "Heron", "shifts": []},
            {"type": "hours-changed", "task": "B", "open": []},
            {"type": "hours-changed", "place": "weir", "open": [{"from": 120, "until": 700}]},
            {"type": "road-changed", "from": "camp", "to": "weir", "minutes": 35, "mode": "boat"},
            {"type": "road-closed", "from": "camp", "to": "weir", "mode": "flight"}
          ]
        }

        """;

    public const string PlansJson = """
        {
          "format": "regroup.plans/1",
          "mission": {
            "format": "regroup.mission/1",
            "teams": [],
            "tasks": []
          },
          "log": [],
          "objectives": ["wait"],
          "plans": [
            {
              "id": 1,
              "labels": [],
              "makespan": 90,
              "cost": 0,
              "qualityLoss": 1,
              "wait": 72.5,
              "assignments": [
                {"task": "A", "start": 0, "finish": 60, "crew": {}, "cut": "planned"}
              ],
              "unserved": [
                {"task": "B", "reason": "", "why": [{"code": "x", "task": "A", "place": "p", "teams": ["T"], "at": 0}]}
              ],
              "late": [
                {"task": "A", "minutes": 5, "reason": "", "why": [{"code": "y", "skills": ["air"], "until": 9}]}
              ],
              "brokenPins": [
                {"task": "A", "reason": "", "why": [{"code": "z", "minutes": 3, "count": 2}]}
              ]
            }
          ]
        }

        """;
}
