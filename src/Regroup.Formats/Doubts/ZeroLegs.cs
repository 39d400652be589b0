using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Warns of legs that take no time between places that lie apart.</summary>
internal static class ZeroLegs
{
    /// <summary>Nearer places may share a car park.</summary>
    private const double ApartKm = 1;

    /// <summary>A router answers with zeros for places that its map does not cover.</summary>
    public static void Warn(string? file, Mission mission, Remarks remarks)
    {
        if (mission is not { Travel: TravelMatrix { Minutes: var minutes }, Places: var places })
            return;
        List<string> named = [];
        int pairs = 0;
        for (int from = 0; from < places.Count; from++)
        {
            if (Globe.PositionOf(places[from]) is not { } origin)
                continue;
            var row = minutes[from];
            for (int to = 0; to < places.Count; to++)
            {
                if (row[to] == 0 && (to > from || minutes[to][from] != 0) && Globe.PositionOf(places[to]) is { } end
                    && Globe.Kilometres(origin, end) is > ApartKm and var km && ++pairs <= Remarks.MostNamed)
                    named.Add(Invariant($"from '{places[from].Id}' to '{places[to].Id}' ({km:0.#} km)"));
            }
        }
        if (pairs > 0)
        {
            remarks.Warn(file, $"Travel takes no time {Remarks.Some(named, pairs)}. "
                + "If a router made the table, its map may not cover these places.");
        }
    }
}
