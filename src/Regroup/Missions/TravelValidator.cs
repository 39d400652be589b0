using static System.FormattableString;

namespace Regroup;

/// <summary>Checks that a mission's travel fits its places.</summary>
internal static class TravelValidator
{
    public static void Check(Field root, Mission mission)
    {
        if (mission.Travel is TravelMatrix matrix)
        {
            CheckMatrix(root["travel"]["minutes"], matrix.Minutes, mission.Places?.Count ?? 0);
        }
        else if (mission.Travel is TravelSpeed speed)
        {
            root["travel"]["speedKmh"].IsWithin(Limits.Speed, speed.SpeedKmh);
            root["travel"]["detour"].IsWithin(Limits.Detour, speed.Detour);
            CheckCoordinates(root["places"], mission);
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
