using System.Globalization;

namespace Regroup.Formats;

/// <summary>Leaves out what has its default.</summary>
internal static class MissionWriter
{
    public const string ClockFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz";

    public static void Mission(this JsonOutput json, Mission mission)
    {
        using var fields = json.Object(onLines: true);
        json.Field("format", DocumentKind.Mission.Format);
        json.Field("name", mission.Name);
        json.Field("start", mission.Start?.ToString(ClockFormat, CultureInfo.InvariantCulture));
        json.Field("timeZone", mission.TimeZone);
        json.Field("workUnit", mission.WorkUnit);
        if (mission.Places.Count > 0)
            json.Name("places").List(mission.Places, Place, onLines: true);
        if (mission.Travel is { } travel)
            json.Name("travel").Travel(travel);
        json.Name("teams").List(mission.Teams, Team, onLines: true);
        json.Name("tasks").List(mission.Tasks, Task, onLines: true);
    }

    public static void Work(this JsonOutput json, IReadOnlyDictionary<string, double> work) =>
        json.Name("work").Map(work, static (json, amount) => json.Value(amount));

    private static void Place(JsonOutput json, Place place)
    {
        using var fields = json.Object();
        json.Field("id", place.Id);
        json.Field("lat", place.Lat);
        json.Field("lon", place.Lon);
        if (place.Shape is { } shape)
            json.Name("shape").Shape(shape);
    }

    private static void Travel(this JsonOutput json, Travel travel)
    {
        using var fields = json.Object();
        if (travel is TravelMatrix matrix)
        {
            json.Name("minutes").List(matrix.Minutes, Row, onLines: true);
        }
        else if (travel is TravelSpeed speed)
        {
            json.Field("speedKmh", speed.SpeedKmh);
            json.Field("detour", Unless(1, speed.Detour));
        }
    }

    private static void Row(JsonOutput json, IReadOnlyList<double?> legs) =>
        json.List(legs, static (json, leg) => json.Value(leg));

    private static void Team(JsonOutput json, Team team)
    {
        using var fields = json.Object();
        json.Field("id", team.Id);
        json.Field("base", team.Base);
        json.Field("availableFrom", Unless(0, team.AvailableFrom));
        json.Name("skills").Map(team.Skills, Ability);
    }

    private static void Ability(JsonOutput json, Ability ability)
    {
        using var fields = json.Object();
        json.Field("rate", ability.Rate);
        json.Field("cost", Unless(0, ability.Cost));
        json.Field("quality", Unless(1, ability.Quality));
    }

    private static void Task(JsonOutput json, MissionTask task)
    {
        using var fields = json.Object();
        json.Field("id", task.Id);
        json.Field("place", task.Place);
        if (task.Work.Count > 0)
            json.Work(task.Work);
        json.Field("prep", Unless(0, task.Prep));
        json.Field("maxDuration", task.MaxDuration);
        json.Field("maxTeams", task.MaxTeams);
        if (task.After.Count > 0)
            json.Name("after").Texts(task.After);
        if (task.Overrides.Count > 0)
            json.Name("overrides").List(task.Overrides, Override);
    }

    private static void Override(JsonOutput json, AbilityOverride change)
    {
        using var fields = json.Object();
        json.Field("team", change.Team);
        json.Field("skill", change.Skill);
        json.Field("rate", change.Rate);
        json.Field("cost", change.Cost);
        json.Field("quality", change.Quality);
    }

    private static double? Unless(double usual, double value) => value == usual ? null : value;
}
