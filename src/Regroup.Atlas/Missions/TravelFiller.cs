using Regroup.Formats;
using static System.FormattableString;

namespace Regroup.Atlas;

/// <summary>Gives a mission the travel times of a region's roads, and names the places that they miss.</summary>
internal sealed class TravelFiller(Region region, Mission mission, double slowdown, Remarks remarks)
{
    private const double LongWalkMetres = 500;

    /// <summary>Over all modes. A block may change most of them, and the plan set must have room for that.</summary>
    private const int MostLegs = 3_000_000;

    public static int MostPlaces(Mission mission) => (int)Math.Sqrt(MostLegs / Modes.OnRoads(mission).Count());

    /// <exception cref="InputException">A place in use has no position, or none is on these roads.</exception>
    public Mission Filled()
    {
        var used = mission.Teams.Select(team => team.Base).Concat(mission.Tasks.Select(task => task.Place)).ToHashSet();
        Place[] places = [.. mission.Places.Where(place => used.Contains(place.Id))];
        Check(places);

        var byCar = Matrix(Vehicle.Car);
        var modes = mission.Teams.Select(team => team.Mode).OfType<string>().Concat(mission.Travel?.Modes.Keys ?? [])
            .Distinct().ToDictionary(mode => mode, mode => Modes.VehicleOf(mode) switch
            {
                Vehicle.Car => byCar,
                { } vehicle => Matrix(vehicle),
                null => Modes.OffRoads(mode, mission, byCar, remarks, region.File),
            });
        var filled = mission with { Travel = byCar with { Modes = modes } };
        foreach (var vehicle in mission.Teams.Select(team => Modes.VehicleOf(team.Mode)).OfType<Vehicle>().Distinct())
            WarnOfWalks(places, vehicle);
        return filled;
    }

    private TravelMatrix Matrix(Vehicle vehicle) => new(Legs.Between(region, mission.Places, vehicle, [], slowdown));

    private void Check(Place[] places)
    {
        int most = MostPlaces(mission);
        if (mission.Places.Count > most)
            throw Refusal(Limits.TooMany(mission.Places.Count, "places on roads, with these modes", most));
        if (places.Where(place => place.Lat is null).Select(place => $"'{place.Id}'").ToList() is [_, ..] unplaced)
            throw Refusal($"Roads need to know where {Remarks.Some(unplaced)} is. Give every place its position.");

        string[] outside =
        [
            .. from place in places
               where Enum.GetValues<Vehicle>().All(vehicle => region.AccessOf(place, vehicle) is null)
               select $"'{place.Id}'",
        ];
        if (outside.Length == places.Length)
        {
            throw Refusal(places is [] ? "The mission has no places, and so no use for roads."
                : "No place of the mission lies on these roads. Save an extract of the mission's region, and check "
                    + "that latitude and longitude are not swapped.");
        }
        if (outside.Length > 0)
            remarks.Warn(region.File, $"Outside the extract, and so out of reach by road: {Remarks.Some(outside)}.");
    }

    private void WarnOfWalks(Place[] places, Vehicle vehicle)
    {
        List<string> far = [], cutOff = [];
        foreach (var place in places)
        {
            if (region.AccessOf(place, vehicle) is { OffRoadMetres: > LongWalkMetres } access)
                far.Add(Invariant($"'{place.Id}' ({access.OffRoadMetres / 1000:0.0} km, ")
                    + $"{Phrases.Duration(Legs.WalkMinutes(access))})");
            else if (region.AccessOf(place, vehicle) is null
                && Enum.GetValues<Vehicle>().Any(other => region.AccessOf(place, other) is not null))
                cutOff.Add($"'{place.Id}'");
        }
        string roads = vehicle == Vehicle.Foot ? "path" : $"road that a {$"{vehicle}".ToLowerInvariant()} can reach";
        if (far.Count > 0)
            remarks.Warn(region.File, $"A walk from the nearest {roads} is added for {Remarks.Some(far)}.");
        if (cutOff.Count > 0)
            remarks.Warn(region.File,
                $"Cut off, with no {roads} within {Legs.FarthestWalkMetres / 1000} km: {Remarks.Some(cutOff)}.");
    }

    private InputException Refusal(string message) => FileError.At(region.File, null, message);
}
