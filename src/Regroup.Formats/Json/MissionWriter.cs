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
        if (mission.Objectives is { } objectives)
            json.Name("objectives").List(objectives, static (json, each) => json.Value(Names.Objectives[each]));
        json.LimitsField(mission.Limits);
        if (mission.Places.Count > 0)
            json.Name("places").List(mission.Places, Place, onLines: true);
        if (mission.Travel is { } travel)
            json.Name("travel").Travel(travel);
        json.Name("teams").List(mission.Teams, Team, onLines: true);
        json.Name("tasks").List(mission.Tasks, Task, onLines: true);
    }

    public static void Work(this JsonOutput json, IReadOnlyDictionary<string, double> work) =>
        json.Map(work, static (json, amount) => json.Value(amount));

    public static void Crew(this JsonOutput json, IReadOnlyDictionary<string, IReadOnlyList<string>> crew) =>
        json.Map(crew, static (json, teams) => json.Texts(teams));

    public static void LimitsField(this JsonOutput json, PlanLimits? limits)
    {
        if (limits is null or { Makespan: null, Cost: null, QualityLoss: null, Wait: null })
            return;
        using var fields = json.Name("limits").Object();
        json.Figures(limits.Makespan, limits.Cost, limits.QualityLoss);
        json.Field("wait", limits.Wait);
    }

    public static void Figures(this JsonOutput json, int? makespan, double? cost, double? qualityLoss)
    {
        json.Field("makespan", makespan);
        json.Field("cost", cost);
        json.Field("qualityLoss", qualityLoss);
    }

    public static void PinFields(this JsonOutput json, Pin pin)
    {
        if (pin.Crew is not null)
            json.Name("crew").Crew(pin.Crew);
        json.Field("start", pin.Start);
        if (pin.Without.Count > 0)
            json.Name("without").Texts(pin.Without);
    }

    public static void Place(this JsonOutput json, Place place)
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
        if (travel.Modes.Count > 0)
            json.Name("modes").Map(travel.Modes, Travel);
    }

    private static void Row(JsonOutput json, IReadOnlyList<double?> legs) =>
        json.List(legs, static (json, leg) => json.Value(leg));

    public static void Team(this JsonOutput json, Team team)
    {
        using var fields = json.Object();
        json.Field("id", team.Id);
        json.Field("base", team.Base);
        json.Field("availableFrom", Unless(0, team.AvailableFrom));
        json.Name("skills").Map(team.Skills, Ability);
        if (team.Rests.Count > 0)
            json.Name("rests").List(team.Rests, static (json, rest) => Window(json, rest.AsWindow()));
        json.Field("speedFactor", Unless(1, team.SpeedFactor));
        json.Field("availableUntil", team.AvailableUntil);
        if (team.Shifts.Count > 0)
            json.Name("shifts").List(team.Shifts, Window);
        json.Flag("returnToBase", team.ReturnToBase);
        json.Field("travelCost", Unless(0, team.TravelCost));
        json.Field("mode", team.Mode);
    }

    public static void Window(JsonOutput json, Window rest)
    {
        using var fields = json.Object();
        json.Field("from", rest.From);
        json.Field("until", rest.Until);
        json.Field("every", rest.Every);
    }

    private static void Ability(JsonOutput json, Ability ability)
    {
        using var fields = json.Object();
        json.Field("rate", ability.Rate);
        json.Field("cost", Unless(0, ability.Cost));
        json.Field("quality", Unless(1, ability.Quality));
    }

    public static void Task(this JsonOutput json, MissionTask task)
    {
        using var fields = json.Object();
        json.Field("id", task.Id);
        json.Field("place", task.Place);
        if (task.Work.Count > 0)
            json.Name("work").Work(task.Work);
        json.Field("prep", Unless(0, task.Prep));
        json.Field("maxDuration", task.MaxDuration);
        json.Field("maxTeams", task.MaxTeams);
        if (task.After.Count > 0)
            json.Name("after").Texts(task.After);
        if (task.Overrides.Count > 0)
            json.Name("overrides").List(task.Overrides, Override);
        json.Field("notBefore", Unless(0, task.NotBefore));
        json.Field("due", task.Due);
        json.Field("priority", Unless(1, task.Priority));
        if (task.Open.Count > 0)
            json.Name("open").List(task.Open, Window);
        if (task.Split is { } split)
            json.Name("split").Value(split);
        if (task.Pin is not (null or { Crew: null, Start: null, Without: [] }))
        {
            using var pin = json.Name("pin").Object();
            json.PinFields(task.Pin);
        }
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
