namespace Regroup.Formats;

/// <summary>When and where a mission starts, and how teams work and travel, in place of what its file says.</summary>
internal sealed record Setting
{
    public DateTimeOffset? Start { get; init; }

    public string? TimeZone { get; init; }

    /// <summary>For the teams that have none: a place of the mission or, with coordinates, a new one.</summary>
    public Place? Base { get; init; }

    public double? SpeedKmh { get; init; }

    public double? Detour { get; init; }

    /// <summary>The path of a saved OSRM table.</summary>
    public string? Routes { get; init; }

    /// <summary>Gives a mission the travel times of real roads.</summary>
    public Func<Mission, Remarks, Mission>? Roads { get; init; }

    /// <summary>The shifts of all teams, as they were typed.</summary>
    public string? Shift { get; init; }

    public bool ReturnToBase { get; init; }

    public bool GivesTravel => SpeedKmh is not null || Routes is not null || Roads is not null;

    /// <summary>Reads a place's name, a position, or NAME=POSITION.</summary>
    /// <exception cref="FormatException">The position is wrong or ambiguous.</exception>
    public static Place BaseOf(string typed)
    {
        // A position may have an equals sign of its own, and so may a name.
        for (int split = -1; split < typed.Length; split++)
        {
            if (split >= 0 && typed[split] != '=')
                continue;
            string text = typed[(split + 1)..], name = typed[..Math.Max(split, 0)].Trim();
            if (PositionText.IsMeant(text) || text.Split(',') is [var lat, var lon]
                && Numbers.IsNumber(lat) && Numbers.IsNumber(lon))
            {
                var at = PositionText.Parse(text);
                return new(name == "" ? "Base" : name) { Lat = at.Lat, Lon = at.Lon };
            }
        }
        return new(typed);
    }

    /// <returns>The id of the mission's place that was meant.</returns>
    /// <param name="likely">The places to suggest, if there is none.</param>
    public static string FindBase(string typed, Mission mission, IEnumerable<Place> likely) =>
        new NameIndex(mission.Places.Select(place => place.Id)).FindLoosely(new(typed, IsExact: false))
        ?? throw new InputException("--base", $"There is no place '{typed}'."
            + Spelling.Suggest(typed, likely.Select(place => place.Id))
            + " For a new one, give its latitude and longitude, as in 47.26,11.39.");

    /// <summary>Sets what a team table may refer to: the clock and the base.</summary>
    public Mission Frame(Mission mission)
    {
        mission = mission with { Start = Start ?? mission.Start, TimeZone = TimeZone ?? mission.TimeZone };
        if (Base?.Lat is null || mission.Places.Contains(Base))
            return mission;
        if (mission.Places.Any(place => place.Id == Base.Id))
            throw new InputException("--base", $"'{Base.Id}' is taken. Write NAME=LAT,LON with a new name.");
        if (mission.Travel is TravelMatrix && !GivesTravel)
            throw new InputException("--base", "The travel table has no legs for a new place. Name one of its places.");
        return mission with { Places = [.. mission.Places, Base] };
    }

    /// <returns>A mission that is yet to be validated.</returns>
    public Mission ApplyTo(Mission mission, Remarks remarks)
    {
        mission = HourOptions.KeepDailyHours(Frame(mission), before: new(mission), remarks);
        if (Base is not null)
        {
            string id = FindBase(Base.Id, mission, mission.Places);
            mission = mission with { Teams = [.. mission.Teams.Select(team => team with { Base = team.Base ?? id })] };
        }
        if (Shift is not null)
            mission = HourOptions.WithShifts(mission, Shift, remarks);
        if (ReturnToBase)
            mission = HourOptions.Returning(mission);
        return TravelModes.WithCopies(WithTravel(mission, remarks));
    }

    private Mission WithTravel(Mission mission, Remarks remarks)
    {
        if (Roads is not null)
            return Roads(mission, remarks);
        mission = GivesTravel ? mission with { Roads = null } : mission;
        if (Routes is not null)
            return OsrmTable.Read(Routes).ApplyTo(mission, remarks);
        if ((SpeedKmh, Detour) is (null, null))
            return mission;
        var before = mission.Travel as TravelSpeed;
        double speed = SpeedKmh ?? before?.SpeedKmh
            ?? throw new InputException("--detour", "The mission does not travel by speed. Add --speed.");
        var travel = new TravelSpeed(speed, Detour ?? before?.Detour ?? 1);
        return mission with { Travel = TravelModes.Replace(mission.Travel, travel) };
    }
}
