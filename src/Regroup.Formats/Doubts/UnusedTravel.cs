namespace Regroup.Formats;

/// <summary>Warns where a mission says something about travel, and yet a plan would have no drive for it.</summary>
internal static class UnusedTravel
{
    public const string NoTravel = "There is no speed and no table of travel times, so travel takes no time.";

    public static void Warn(string? file, Mission mission, Remarks remarks)
    {
        string? doubt = mission.Travel is null ? WithoutTravel(mission, remarks) : Placeless(mission);
        if (doubt is not null)
            remarks.Warn(file, doubt);
        if (mission.Travel is { Modes.Count: > 0 } travel && mission.Teams.Count > 0)
            WarnOfModes(file, mission, travel, remarks);
    }

    private static string? WithoutTravel(Mission mission, Remarks remarks)
    {
        bool isMeant = mission.Places.Count(place => place.Lat is not null) > 1
            && mission.Tasks.Any(task => task.Place is not null)
            || mission.Teams.Any(team => team.SpeedFactor != 1 || team.TravelCost > 0);
        return isMeant && remarks.IsNew(NoTravel) ? NoTravel : null;
    }

    private static string? Placeless(Mission mission)
    {
        string[] tasks = [.. mission.Tasks.Where(task => task.Place is null).Select(task => $"'{task.Id}'")];
        if (tasks.Length > 0 && tasks.Length == mission.Tasks.Count)
        {
            string unused = mission.Travel is TravelSpeed ? "speed goes unused" : "travel times go unused";
            return $"No task has a position, so the {unused} and nobody drives. Give the tasks places or coordinates.";
        }
        string[] teams = [.. mission.Teams.Where(team => team.Base is null).Select(team => $"'{team.Id}'")];
        List<string> doubts = [];
        if (tasks.Length > 0)
        {
            doubts.Add($"{Have(tasks)} no position, unlike the other tasks, and so no drive there is planned. "
                + "Unless the work can be done anywhere, give a place or coordinates.");
        }
        if (teams.Length > 0 && teams.Length < mission.Teams.Count)
            doubts.Add($"{Have(teams)} no base, unlike the other teams, and so the first drive takes no time.");
        return doubts.Count > 0 ? string.Join(' ', doubts) : null;

        static string Have(string[] named) => $"{Remarks.Some(named)} {(named.Length == 1 ? "has" : "have")}";
    }

    private static void WarnOfModes(string? file, Mission mission, Travel travel, Remarks remarks)
    {
        string[] idle =
            [.. travel.Modes.Keys.Except(mission.Teams.Select(team => team.Mode)).Select(mode => $"'{mode}'")];
        if (idle.Length > 0)
            remarks.Warn(file, $"No team travels by {Remarks.Some(idle)}. Name it as the Mode of the teams that do.");
    }
}
