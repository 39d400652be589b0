using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Finds each place's row or column in a routing table, whose waypoints have no names.</summary>
internal sealed class WaypointMatcher(string file, Mission mission)
{
    /// <summary>Out of order, a waypoint must be this near. In order, one that is farther gets a warning.</summary>
    private const double NearKm = 1;

    /// <summary>A table with a waypoint this far off is for another mission.</summary>
    private const double FarKm = 25;

    /// <summary>Two waypoints fit a place equally well if they differ by less.</summary>
    private const double SlackKm = 0.02;

    private readonly HashSet<string?> used =
        [.. mission.Teams.Select(team => team.Base), .. mission.Tasks.Select(task => task.Place)];

    private readonly List<string> distant = [], sharing = [];
    private bool isByPosition;

    /// <returns>Per place, the number of its waypoint. Null for a place that has none and needs none.</returns>
    public int?[] Match(IReadOnlyList<Place> places, Waypoint[]? waypoints, int count, string kind)
    {
        int?[] inOrder = [.. places.Select((_, i) => (int?)i)];
        if (waypoints is null)
            return count == places.Count ? inOrder : throw Miscounted(count, kind, "It has no locations to go by.");

        int?[] matches = [.. places.Select(place => Nearest(place, waypoints))];
        bool FitsOwn(Place place, int i) => matches[i] is not { } nearest
            || Misfit(place, waypoints[i]) <= Math.Min(FarKm, Misfit(place, waypoints[nearest]) + SlackKm);
        if (count == places.Count && places.Select(FitsOwn).All(fits => fits))
            matches = inOrder;
        else if (places.FirstOrDefault(place => place.Lat is null && used.Contains(place.Id)) is { } unknown)
            throw Miscounted(count, kind, $"To match them by position, '{unknown.Id}' needs 'lat' and 'lon'.");
        else
            KeepNear(places, waypoints, matches, kind);

        foreach (var (place, match) in places.Zip(matches).Where(pair => used.Contains(pair.First.Id)))
        {
            var road = waypoints[match!.Value];
            double km = Globe.PositionOf(place) is { } at ? Globe.Kilometres(at, road.At) : road.MovedKm;
            if (km > NearKm)
                distant.Add(Invariant($"'{place.Id}' ({km:0.#} km)"));
        }
        return matches;
    }

    public void Explain(Remarks remarks)
    {
        remarks.Note(file, "Travel comes from this table. Its waypoints were matched to the places "
            + (isByPosition ? "by position." : "in their order."));
        if (distant.Count > 0)
        {
            remarks.Warn(file, $"The routes end far from {Remarks.Some([.. distant.Distinct()])}. "
                + "The rest of the way is not counted: add it to the tasks' prep.");
        }
        if (sharing.Count > 0)
            remarks.Warn(file, $"One waypoint stands for each of these: {Remarks.Some([.. sharing.Distinct()])}.");
    }

    private void KeepNear(IReadOnlyList<Place> places, Waypoint[] waypoints, int?[] matches, string kind)
    {
        isByPosition = true;
        List<InputError> errors = [];
        Dictionary<int, Place> owners = [];
        foreach (var (i, place) in places.Index())
        {
            if (matches[i] is not { } nearest)
                continue;
            if (Misfit(place, waypoints[nearest]) > NearKm)
            {
                matches[i] = null;
                if (used.Contains(place.Id))
                    errors.Add(new InputError("", Unmatched(place, waypoints, nearest, kind)) { File = file });
            }
            else if (used.Contains(place.Id) && !owners.TryAdd(nearest, place))
            {
                sharing.Add($"'{owners[nearest].Id}' with '{place.Id}'");
            }
        }
        if (errors.Count > 0)
            throw FileError.Of(file, errors);
    }

    private static string Unmatched(Place place, Waypoint[] waypoints, int nearest, string kind)
    {
        var swapped = place with { Lat = place.Lon, Lon = place.Lat };
        double km = Globe.Kilometres(Globe.PositionOf(place)!.Value, waypoints[nearest].At);
        return Invariant($"No {kind} is at '{place.Id}': the nearest is {km:0.#} km away. ")
            + (waypoints.Any(waypoint => Misfit(swapped, waypoint) <= NearKm)
                ? "Latitude and longitude seem to be swapped. OSRM takes the longitude first."
                : Invariant($"Request the table again, with {place.Lon},{place.Lat} among its {kind}s."));
    }

    private static int? Nearest(Place place, Waypoint[] waypoints) => Globe.PositionOf(place) is { } at
        ? Enumerable.Range(0, waypoints.Length)
            .MinBy(i => (Math.Max(SlackKm, Misfit(place, waypoints[i])), Unexplained(at, waypoints[i])))
        : null;

    /// <summary>The part of the distance that the move to the road cannot account for.</summary>
    private static double Misfit(Place place, Waypoint waypoint) =>
        Math.Max(0, Globe.Kilometres(Globe.PositionOf(place)!.Value, waypoint.At) - waypoint.MovedKm);

    /// <summary>Near 0 for the position that was asked for, and for the waypoint's own.</summary>
    private static double Unexplained(Position at, Waypoint waypoint)
    {
        double km = Globe.Kilometres(at, waypoint.At);
        return Math.Min(km, Math.Abs(km - waypoint.MovedKm));
    }

    private InputException Miscounted(int count, string kind, string why) => FileError.At(file, null,
        $"The table's {kind}s ({count}) are not the mission's places ({mission.Places.Count}) in their order. {why}");
}
