namespace Regroup.Tests;

internal sealed partial class RandomMissions
{
    /// <summary>A "day" is short here, so that plans of a few tasks span several.</summary>
    private const int Day = 60;

    private const string Air = "air";

    /// <summary>
    /// Also mixes in shifts, open hours, the way home and modes. With <see cref="WithRules"/>, events change them too.
    /// </summary>
    public bool WithHours { get; init; }

    private Mission AddHours(Mission mission)
    {
        if (mission.Travel is { } travel && Chance(0.5))
            mission = mission with { Travel = travel with { Modes = Samples.Map((Air, NextMode(mission))) } };
        return mission with
        {
            Teams = [.. mission.Teams.Select(team => AddHours(team, mission, 0))],
            Tasks = [.. mission.Tasks.Select(task => AddHours(task, 0))],
            Objectives = Chance(0.4) ? [Objective.Wait, .. Some([Objective.Cost, Objective.Quality], 0.6)] : null,
            Limits = mission.Limits is { } limits ? limits with { Wait = Maybe(0.4, random.Next(200)) } : null,
        };
    }

    private Travel NextMode(Mission mission)
    {
        int places = mission.Places.Count;
        double gaps = MaySplitRoads(mission) ? Pick(0, 0.4) : 0;
        return Chance(0.5)
            ? new TravelSpeed(400)
            : new TravelMatrix(Many(places, _ => Many(places, _ => Maybe(1 - gaps, Leg() / 2))));
    }

    private Team AddHours(Team team, Mission mission, int now) => team with
    {
        Shifts = Chance(0.7) ? NextWindows(now) : [],
        Rests = Chance(0.3) ? [.. team.Rests, NextRepeatingRest()] : team.Rests,
        AvailableUntil = Maybe(0.12, Math.Max(now, team.AvailableFrom) + random.Next(1, 4 * Day)),
        ReturnToBase = team.Base is not null && Chance(0.5),
        TravelCost = Pick(0, 0.5, 3),
        Mode = NextModeName(mission),
    };

    private MissionTask AddHours(MissionTask task, int now) => task with
    {
        Open = Chance(0.25) ? NextWindows(now) : [],
        Split = Maybe(0.2, Chance(0.5)),
    };

    private string? NextModeName(Mission mission) => mission.Travel?.Modes.Count > 0 && Chance(0.35) ? Air : null;

    private Rest NextRepeatingRest()
    {
        int from = random.Next(-5, Day);
        return new Rest(from, Math.Max(0, from) + random.Next(1, 12)) { Every = Pick(Day, Day, 45) };
    }

    /// <summary>Most repeat. Some run out, touch, overlap or are under way at the start.</summary>
    private Window[] NextWindows(int now) => Many(Pick(1, 1, 1, 2), _ =>
    {
        int from = Pick(0, 0, 10, random.Next(-15, Day));
        return Chance(0.8)
            ? new Window(from, from + Pick(40, 40, Day, random.Next(16, Day))) { Every = Pick(Day, Day, Day, 90) }
            : new Window(now + from, now + from + random.Next(16, 3 * Day));
    });

    private MissionEvent NextChangeOfHours(Mission mission, int at)
    {
        var windows = Chance(0.15) ? [] : NextWindows(at);
        return random.Next(4) switch
        {
            0 => new HoursChanged(windows) { Task = Pick([.. mission.Tasks]).Id },
            1 => new HoursChanged(windows) { Place = Pick([.. mission.Places]).Id },
            _ => new ShiftChanged(Pick([.. mission.Teams]).Id, windows),
        };
    }

    /// <summary>Gives what an event adds its hours, and a road its mode.</summary>
    private MissionEvent AddHours(MissionEvent happening, Mission mission, int at) => happening switch
    {
        _ when Chance(0.2) => NextChangeOfHours(mission, at),
        TeamAdded { Team: var team } => new TeamAdded(AddHours(team, mission, at)),
        TaskAdded { Task: var task } => new TaskAdded(AddHours(task, at)),
        RoadChanged road => road with { Mode = NextModeName(mission) },
        _ => happening,
    };
}
