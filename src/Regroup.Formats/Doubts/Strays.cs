using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Warns of places that lie far from all others, and names the slip that would explain it.</summary>
internal static class Strays
{
    /// <summary>Help comes from further away than work lies, and no mission spans an ocean.</summary>
    private const int SiteKm = 100, SwapKm = 200, BaseKm = 1000, OceanKm = 3000;

    /// <summary>How many times further out a stray lies than any of the rest.</summary>
    private const int Gap = 10;

    public static void Warn(string? file, Mission mission, Remarks remarks)
    {
        var places = new List<Place>(mission.Places).FindAll(place => place.Lat is not null);
        if (places.Count < 2)
            return;
        var middle = MiddleOf(places);
        // Sorting whole numbers needs no compiling at start-up.
        var distances = new List<int>();
        foreach (var place in places)
            distances.Add((int)Kilometres(place, middle));
        distances.Sort();
        if (distances[^1] > SiteKm)
            Name(file, mission, remarks, middle, Reach(distances));
    }

    private static double Kilometres(Place a, Place b) => Globe.Kilometres(a.Point!.Value, b.Point!.Value);

    /// <summary>With two equal camps, the medians would be in neither. The nearest place belongs to one.</summary>
    private static Place MiddleOf(List<Place> places)
    {
        const double Steps = 1e6;
        if (places.FindAll(place => place is not { Lat: 0, Lon: 0 }) is [_, ..] located)
            places = located;
        var (lats, lons) = (new List<int>(), new List<int>());
        foreach (var place in places)
        {
            lats.Add((int)(place.Lat!.Value * Steps));
            lons.Add((int)(place.Lon!.Value * Steps));
        }
        lats.Sort();
        lons.Sort();
        var median = new Place("") { Lat = lats[lats.Count / 2] / Steps, Lon = lons[lons.Count / 2] / Steps };
        var (nearest, least) = (places[0], double.MaxValue);
        foreach (var place in places)
        {
            if (Kilometres(place, median) is var km && km < least)
                (nearest, least) = (place, km);
        }
        return nearest;
    }

    /// <summary>The kilometres within which the mission lies: up to a wide gap that has few places beyond it.</summary>
    private static int Reach(List<int> distances)
    {
        for (int near = (distances.Count + 1) / 2; near < distances.Count; near++)
        {
            bool areFew = near > 1 && distances.Count - near <= Math.Max(1, distances.Count / 4);
            if (distances[near] > Math.Max(areFew ? SiteKm : OceanKm, Gap * distances[near - 1]))
                return distances[near];
        }
        return int.MaxValue;
    }

    private static void Name(string? file, Mission mission, Remarks remarks, Place middle, int reach)
    {
        var (sites, centre) = (mission.Tasks.Select(task => task.Place).ToHashSet(), middle.Point!.Value);
        var bases = mission.Teams.Select(team => team.Base).ToHashSet();
        List<string> swapped = [], unsigned = [], blank = [], far = [];
        foreach (var place in mission.Places)
        {
            if (Globe.PositionOf(place) is not { } at || Kilometres(place, middle) is var km && km <= SiteKm)
                continue;
            bool MendsIt(double lon, double lat) =>
                Math.Abs(lat) <= 90 && Globe.Kilometres(new(lon, lat), centre) < km / Gap;
            var kind = km > SwapKm && MendsIt(at.Lat, at.Lon) ? swapped
                : at == default && (km >= reach || km > BaseKm) ? blank
                : km < reach && km < BaseKm ? null
                : MendsIt(-at.Lon, at.Lat) || MendsIt(at.Lon, -at.Lat) || MendsIt(-at.Lon, -at.Lat) ? unsigned
                : km >= reach && (sites.Contains(place.Id) || km > BaseKm && bases.Contains(place.Id)) ? far
                : null;
            kind?.Add(Invariant($"'{place.Id}' ({km:0} km from '{middle.Id}')"));
        }
        if (swapped.Count > 0)
            remarks.Warn(file, $"Latitude and longitude seem to be swapped for {Remarks.Some(swapped)}.");
        Tell(blank, "0, 0 is what programs write for a missing position. Give the true one.");
        Tell(unsigned, "A minus sign, or the letter of a hemisphere, seems to be wrong.");
        Tell(far, "Check the coordinates.");

        void Tell(List<string> named, string advice)
        {
            if (named.Count > 0)
            {
                remarks.Warn(file,
                    $"{Remarks.Some(named)} {(named.Count == 1 ? "lies" : "lie")} far from all the rest. {advice}");
            }
        }
    }
}
