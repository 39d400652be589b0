using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>The fields of a mission, which is validated as it is read.</summary>
internal static class MissionJson
{
    public static readonly Record<PlanLimits> PlanLimits = new Record<PlanLimits>(new())
    {
        Definition = new("mission", "limits", "The most that a plan may take of each objective.", OrNull: true),
    }
        .Optional("makespan", Time, it => it.Makespan, (it, most) => it with { Makespan = most })
        .Optional("cost", Total, it => it.Cost, (it, most) => it with { Cost = most })
        .Optional("qualityLoss", Total, it => it.QualityLoss, (it, most) => it with { QualityLoss = most })
        .Optional("wait", new NumberForm(Limits.Moment), it => it.Wait, (it, most) => it with { Wait = most });

    private static readonly Record<Mission> Unchecked = new Record<Mission>(new() { Teams = [], Tasks = [] })
    {
        Definition = new("mission", "",
            "Teams, tasks and the ways between them. Times are whole minutes from the mission's start."),
        OnLines = true,
        ReadFirst = "timeZone",
        Timed = (it, timing) => timing with { Clock = new(it) },
    }
        .Document(DocumentKind.Mission)
        .Optional("name", Text, it => it.Name, (it, name) => it with { Name = name })
        .Optional("start", new StartForm(), it => it.Start, (it, start) => it with { Start = start },
            "The clock time of minute 0, as in 2026-03-01T06:00:00+01:00. With a timeZone, the offset may be left out.")
        .Optional("timeZone", Text, it => it.TimeZone, (it, zone) => it with { TimeZone = zone },
            "An IANA name, such as Asia/Tokyo.")
        .Optional("workUnit", Text, it => it.WorkUnit, (it, unit) => it with { WorkUnit = unit },
            "A label for work and rates, such as km2.")
        .Optional("objectives", Objectives, it => it.Objectives, (it, chosen) => it with { Objectives = chosen },
            "What its plans trade off. If absent, makespan, cost and quality.")
        .Optional("limits", PlanLimits, it => it.Limits, (it, limits) => it with { Limits = limits })
        .Optional("places", Lines(PlaceJson.Place, Limits.Places, "places"),
            it => it.Places, (it, places) => it with { Places = places })
        .Optional("travel", PlaceJson.Travel, it => it.Travel, (it, travel) => it with { Travel = travel })
        .Optional("roads", RoadJson.Source, it => it.Roads, (it, source) => it with { Roads = source })
        .Required("teams", Lines(TeamJson.Team, Limits.Teams, "teams"),
            it => it.Teams, (it, teams) => it with { Teams = teams })
        .Required("tasks", Lines(TaskJson.Task, Limits.Tasks, "tasks"),
            it => it.Tasks, (it, tasks) => it with { Tasks = tasks });

    public static readonly Form<Mission> Mission = new ConvertedForm<Mission, Mission>(Unchecked, Checked, it => it);

    public static Mission Read(Node node) => Mission.Read(node, Timing.None);

    /// <param name="travelFollows">Its travel is about to be replaced, so teams may name modes that it lacks.</param>
    public static Mission Read(Node node, Remarks remarks, bool travelFollows = false)
    {
        var mission = Unchecked.Read(node, Timing.None with { Remarks = remarks });
        if (travelFollows && mission.Teams.Any(team => team.Mode is not null))
            mission = TravelModes.WithCopies(mission with { Travel = mission.Travel ?? new TravelSpeed(30) });
        return Checked(mission, node);
    }

    private static ListForm<T> Lines<T>(Form<T> item, int most, string things) =>
        new(item, new(most, things, " Split the mission.")) { OnLines = true };

    private static Mission Checked(Mission mission, Node node)
    {
        if (node.IsObject && MissionValidator.Validate(mission) is { Count: > 0 } errors)
            ReportMeaning(node, errors);
        return mission;
    }

    private static void ReportMeaning(Node mission, IReadOnlyList<InputError> errors)
    {
        string prefix = mission.Path;
        var doubtful = mission.Source.Doubtful.Where(path => path.StartsWith(prefix, StringComparison.Ordinal));
        if (doubtful.Any(path => DefinesNames(path[prefix.Length..])))
            return;
        foreach (var error in errors)
            mission.Source.ReportUnlessRelated(error with { Path = JsonLocator.Join(prefix, error.Path) });
    }

    /// <summary>Where such a value is unreadable, every mention of its names would be an error too.</summary>
    private static bool DefinesNames(string path) =>
        path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            is ["places" or "teams" or "tasks", .. [] or [_] or [_, "id" or "skills"]];
}
