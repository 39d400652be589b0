using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>What a mission that is made of a map has from elsewhere: its teams, their bases and their speed.</summary>
internal static class MapTeams
{
    /// <summary>Vehicles on local roads.</summary>
    public static TravelSpeed UsualTravel { get; } = new(30, 1.3);

    /// <param name="table">The path of the team table, if there is one.</param>
    /// <param name="points">The map's points that are no tasks.</param>
    /// <param name="soleSkill">What a rate is for, in a table that names no skills.</param>
    public static Mission AddTo(
        Mission mission, string? table, Setting setting, IReadOnlyList<Place> points, Remarks remarks,
        string? soleSkill = null)
    {
        if (table is null)
            return mission;
        void Note(string message) => remarks.Note(null, message);
        bool basesFollow = setting.Base is not null || points.Count == 1;
        mission = MissionTables.ReadTeams(table, mission, remarks, basesFollow, soleSkill);
        Note($"Teams come from {table} (--teams).");
        if (setting.Base is not null || mission.Teams.All(team => team.Base is not null))
            return mission;
        if (points is not [var only])
        {
            Note("Teams without a base start at their first task, with no travel (--base).");
            return mission;
        }
        Note($"Teams without a base start at '{only.Id}', the only point that is no task (--base).");
        return mission with { Teams = [.. mission.Teams.Select(team => team with { Base = team.Base ?? only.Id })] };
    }

    public static void NoteTravel(Setting setting, Remarks remarks)
    {
        if (setting is { Routes: not null } or { Roads: not null } or { SpeedKmh: not null, Detour: not null })
            return;
        remarks.Note(null, Invariant($"Teams travel at {setting.SpeedKmh ?? UsualTravel.SpeedKmh} km/h, ")
            + Invariant($"over {setting.Detour ?? UsualTravel.Detour} times the straight line (--speed, --detour)."));
    }
}
