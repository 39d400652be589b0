using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Warns of what a valid mission's coordinates show to be a likely mistake.</summary>
internal static class Plausibility
{
    /// <summary>Nearer places may share a car park.</summary>
    private const double ApartKm = 1;

    private const double StrayKm = 200;

    /// <summary>A place far from the others, which would be ten times nearer with its coordinates swapped.</summary>
    public static void WarnOfSwaps(string file, Mission mission, Remarks remarks)
    {
        // Sorting whole numbers needs no compiling at start-up.
        const double Steps = 1e6;
        var (lats, lons) = (new List<int>(), new List<int>());
        foreach (var place in mission.Places)
        {
            if (place is { Lat: { } lat, Lon: { } lon })
            {
                lats.Add((int)(lat * Steps));
                lons.Add((int)(lon * Steps));
            }
        }
        if (lats.Count < 2)
            return;
        lats.Sort();
        lons.Sort();
        // With two equal camps, the medians would be those of neither. The place nearest to them belongs to one.
        var median = new Position(lons[lons.Count / 2] / Steps, lats[lats.Count / 2] / Steps);
        var middle = NearestTo(median, mission.Places);

        List<string> strays = [];
        foreach (var place in mission.Places)
        {
            if (Globe.PositionOf(place) is { } at && Globe.Kilometres(at, middle.At) is > StrayKm and var km
                && Math.Abs(at.Lon) <= 90 && Globe.Kilometres(new Position(at.Lat, at.Lon), middle.At) < km / 10)
                strays.Add(Invariant($"'{place.Id}' ({km:0} km from '{middle.Id}')"));
        }
        if (strays.Count > 0)
            remarks.Warn(file, $"Latitude and longitude seem to be swapped for {Remarks.Some(strays)}.");
    }

    /// <summary>A router answers with zeros for places that its map does not cover.</summary>
    public static void WarnOfZeros(string file, Mission mission, Remarks remarks)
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

    private static (string Id, Position At) NearestTo(Position target, IReadOnlyList<Place> places)
    {
        var (nearest, least) = (("", target), double.MaxValue);
        foreach (var place in places)
        {
            if (Globe.PositionOf(place) is { } at && Globe.Kilometres(at, target) is var km && km < least)
                (nearest, least) = ((place.Id, at), km);
        }
        return nearest;
    }
}
