using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>The fields of each kind of event.</summary>
internal static class EventKinds
{
    private static readonly TimeForm
        Ahead = new(TimeForm.Ahead) { Definition = EventJson.Times },
        Until = new((text, timing) => timing.Clock.Until(text, timing.Now)) { Definition = EventJson.Times },
        Past = new((text, timing) => timing.Clock.Past(text, timing.Now)) { Definition = EventJson.Times };

    public static readonly Kind[] All =
    [
        Of(Names.TeamDown, new TeamDown(""), "The team is out until the given minute, or for good.", fields => fields
            .Required("team", Text, it => it.Team, (it, team) => it with { Team = team })
            .Optional("until", Until, it => it.Until, (it, until) => it with { Until = until })),

        Of(Names.TeamBack, new TeamBack(""), "A team that was down is in service again.", fields => fields
            .Required("team", Text, it => it.Team, (it, team) => it with { Team = team })),

        Of(Names.TeamMoved, new TeamMoved("", ""), "The team is at this place now.", fields => fields
            .Required("team", Text, it => it.Team, (it, team) => it with { Team = team })
            .Required("place", Text, it => it.Place, (it, place) => it with { Place = place })),

        Of(Names.TeamAdded, new TeamAdded(new("")), "The mission gains a team.", fields => fields
            .Required("team", TeamJson.Team, it => it.Team, (it, team) => it with { Team = team })),

        Of(Names.ShiftChanged, new ShiftChanged("", []), "Replaces the team's shifts from now on.", fields => fields
            .Required("team", Text, it => it.Team, (it, team) => it with { Team = team })
            .Required("shifts", Shifts, it => it.Shifts, (it, shifts) => it with { Shifts = shifts },
                "With none, it can always work.")),

        Of(Names.WorkChanged, new WorkChanged("", new Dictionary<string, double>()),
            "The task's new total work, for the skills named.", fields => fields
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Required("work", Work, it => it.Work, (it, work) => it with { Work = work })),

        Of(Names.Hazard, new Hazard(0),
            "Either one task, or every task at one place, cannot start before the given minute.", fields => fields
            .Optional("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Optional("place", Text, it => it.Place, (it, place) => it with { Place = place })
            .Required("until", Until, it => it.Until, (it, until) => it with { Until = until })
            .OneOf("A hazard names either a 'task' or a 'place'.", ["task"], ["place"])),

        Of(Names.HoursChanged, new HoursChanged([]),
            "Replaces the open hours of one task, or of every task at one place.", fields => fields
            .Optional("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Optional("place", Text, it => it.Place, (it, place) => it with { Place = place })
            .Required("open", OpenHours, it => it.Open, (it, open) => it with { Open = open },
                "With none, it is always open.")
            .OneOf("A change of hours names either a 'task' or a 'place'.", ["task"], ["place"])),

        Of(Names.TaskAdded, new TaskAdded(new("")), "The mission gains a task.", fields => fields
            .Required("task", TaskJson.Task, it => it.Task, (it, task) => it with { Task = task })),

        Of(Names.TaskCancelled, new TaskCancelled(""), "The task is dropped.", fields => fields
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })),

        Of(Names.TaskDone, new TaskDone(""),
            "The task ended at the given minute, or at that of the disruption.", fields => fields
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Optional("finish", Past, it => it.Finish, (it, finish) => it with { Finish = finish })),

        Of(Names.TaskProgress, new TaskProgress(""),
            "How far the task has come: a percentage, the work done so far, or the expected finish.", fields => fields
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Optional("percent", new NumberForm(Limits.Percent),
                it => it.Percent, (it, percent) => it with { Percent = percent })
            .Optional("done", Work, it => it.Done, (it, done) => it with { Done = done })
            .Optional("finish", Ahead, it => it.Finish, (it, finish) => it with { Finish = finish })
            .OneOf("Give exactly one of 'percent', 'done' and 'finish'.", ["percent"], ["done"], ["finish"])),

        Of(Names.TaskPinned, new TaskPinned("", new()),
            "Replaces the task's pin. With the task alone, it releases the pin.", fields => fields
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Optional("crew", Crew, it => it.Pin.Crew, (it, crew) => it with { Pin = it.Pin with { Crew = crew } })
            .Optional("start", Ahead, it => it.Pin.Start, (it, at) => it with { Pin = it.Pin with { Start = at } })
            .Optional("without", new ListForm<string>(Text) { Definition = new("mission", "pin/properties/without") },
                it => it.Pin.Without, (it, teams) => it with { Pin = it.Pin with { Without = teams } })
            .Optional("add", Flag, it => it.Adds, (it, adds) => it with { Adds = adds },
                "Adds to the task's pin, and keeps the rest of that.")),

        Of(Names.PrecedenceAdded, new PrecedenceAdded("", ""),
            "The task must wait until the other has finished.", fields => fields
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Required("after", Text, it => it.After, (it, other) => it with { After = other })),

        Of(Names.PlaceAdded, new PlaceAdded(new("")),
            "The mission gains a place. With a matrix, it needs a road-changed to be reached.", fields => fields
            .Required("place", PlaceJson.Place, it => it.Place, (it, place) => it with { Place = place })),

        Road(Names.RoadChanged, "The direct way between two places now takes this long.", isOpen: true),
        Road(Names.RoadClosed, "There is no direct way between two places any more.", isOpen: false),

        Of(Names.RoadBlocked, new RoadBlocked(""),
            "Closes the road at a point, or all roads in an area.", fields => fields
            .Optional("name", Text, it => it.Name, (it, name) => it with { Name = name }, "Default: the road's own.")
            .Optional("lat", new NumberForm(Limits.Latitude), it => it.Lat, (it, lat) => it with { Lat = lat })
            .Optional("lon", new NumberForm(Limits.Longitude), it => it.Lon, (it, lon) => it with { Lon = lon })
            .Optional("position", new PositionForm(), _ => null, (it, at) => it with { Lat = at.Lat, Lon = at.Lon },
                "In place of lat and lon, as for a place.")
            .Optional("shape", new ShapeForm { Definition = new("mission", "shape", OrNull: true) },
                it => it.Shape, (it, shape) => it with { Shape = shape })
            .Optional("modes", Texts, it => it.Modes, (it, modes) => it with { Modes = modes },
                "Any of car, truck and foot. Default: all three.")),

        Of(Names.RoadReopened, new RoadReopened(""), "Lifts the block of this name.", fields => fields
            .Required("name", Text, it => it.Name, (it, name) => it with { Name = name })),
    ];

    private static Kind Of<T>(string type, T blank, string about, Func<Record<T>, Record<T>> fields)
        where T : MissionEvent
    {
        string name = type.Split('-') is [var first, var second]
            ? $"{first}{char.ToUpperInvariant(second[0])}{second[1..]}"
            : type;
        var record = fields(new Record<T>(blank) { Definition = new("events", name, about) }.Typed(type));
        return new Kind(type, record, record.Names, record.Read, happening => happening is T);
    }

    private static Kind Road(string type, string about, bool isOpen) => Of(type, new RoadChanged("", "", null), about,
        fields =>
        {
            fields.Required("from", Text, it => it.From, (it, from) => it with { From = from })
                .Required("to", Text, it => it.To, (it, to) => it with { To = to });
            if (isOpen)
                fields.Required("minutes", Leg, it => it.Minutes, (it, minutes) => it with { Minutes = minutes });
            return fields
                .Optional("oneWay", Flag, it => it.OneWay, (it, oneWay) => it with { OneWay = oneWay },
                    "Leaves the way back as it was.")
                .Optional("mode", Text, it => it.Mode, (it, mode) => it with { Mode = mode },
                    "A name in travel.modes. Without it, the change is to the mission's own travel.");
        }) with
    {
        Holds = happening => happening is RoadChanged road && road.Minutes.HasValue == isOpen,
    };

    /// <param name="Holds">Whether an event is of this kind.</param>
    public sealed record Kind(
        string Type, Form Form, string[] Fields, Func<Node, Timing, MissionEvent> Read, Func<object, bool> Holds);
}
