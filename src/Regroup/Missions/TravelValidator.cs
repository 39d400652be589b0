using static System.FormattableString;

namespace Regroup;

/// <summary>Checks that a mission's travel fits its places.</summary>
internal static class TravelValidator
{
    public static void Check(Field root, Mission mission)
    {
        if (mission.Travel is not { } travel)
            return;
        int places = mission.Places?.Count ?? 0;
        CheckWay(root["travel"], travel, places);
        if (root["travel"]["modes"].IsPresent(travel.Modes))
            CheckModes(root["travel"]["modes"], travel.Modes, places);
        if (NeedsCoordinates(travel))
            CheckCoordinates(root["places"], mission);
    }

    public static bool NeedsCoordinates(Travel? travel) =>
        travel is TravelSpeed || travel?.Modes?.Values.Any(mode => mode is TravelSpeed) is true;

    /// <summary>Checks the mode that a team or an event names, if it names one.</summary>
    public static void CheckMode(Field field, string? mode, Travel? travel)
    {
        string[] known = [.. travel?.Modes?.Keys ?? []];
        if (mode is null || !field.IsShort(mode) || known.Contains(mode))
            return;
        string advice = known.Length == 0
            ? "Give it a speed or a matrix among the travel's modes, plan on real roads, or leave the mode out."
            : $"The modes are: {string.Join(", ", known.Take(Limits.Modes))}.{field.Suggest(mode, known)}";
        field.Refuse($"There is no travel mode '{mode}'. {advice}");
    }

    private static void CheckModes(Field field, IReadOnlyDictionary<string, Travel> modes, int places)
    {
        if (modes.Count > Limits.Modes)
            field.Refuse(Limits.TooMany(modes.Count, "modes", Limits.Modes));
        foreach (var (name, mode) in modes)
        {
            if (string.IsNullOrWhiteSpace(name))
                field.Refuse("The name of a mode is empty. Give it one, such as 'air'.");
            if (!field.IsShort(name) || !field[name].IsPresent(mode))
                continue;
            CheckWay(field[name], mode, places);
            if (mode.Modes?.Count > 0)
                field[name]["modes"].Refuse($"The mode '{name}' has modes of its own. List them all beside it.");
        }
    }

    private static void CheckWay(Field field, Travel travel, int places)
    {
        if (travel is TravelMatrix matrix)
        {
            CheckMatrix(field["minutes"], matrix.Minutes, places);
        }
        else if (travel is TravelSpeed speed)
        {
            field["speedKmh"].IsWithin(Limits.Speed, speed.SpeedKmh);
            field["detour"].IsWithin(Limits.Detour, speed.Detour);
        }
    }

    private static void CheckMatrix(Field field, IReadOnlyList<IReadOnlyList<double?>>? rows, int places)
    {
        if (rows is not null && rows.Count != places)
            field.Refuse(Invariant($"There are {rows.Count} rows for {places} places. Give one row per place."));
        field.ForEach(rows, (row, legs) =>
        {
            // A square matrix of the wrong size is one mistake, not one per row.
            if (legs.Count != places && legs.Count != rows!.Count)
                row.Refuse(Invariant($"There are {legs.Count} legs for {places} places. Give one leg per place."));
            for (int to = 0; to < legs.Count; to++)
            {
                if (legs[to] is { } minutes && !Limits.Leg.Contains(minutes))
                    row[to].Refuse(Limits.Leg.Objection(minutes));
            }
        });
    }

    private static void CheckCoordinates(Field field, Mission mission)
    {
        HashSet<string?> used =
        [
            .. (mission.Teams ?? []).Select(team => team?.Base),
            .. (mission.Tasks ?? []).Select(task => task?.Place),
        ];
        for (int place = 0; place < mission.Places?.Count; place++)
        {
            if (mission.Places[place] is { Id: { } id, Lat: null, Lon: null } && used.Contains(id))
                field[place].Refuse($"Travel by speed needs to know where '{id}' is. Give it 'lat' and 'lon'.");
        }
    }
}
