namespace Regroup.Formats;

/// <summary>A column, sheet, setting or choice, with the names that people give it.</summary>
/// <param name="synonyms">Parted by commas. Where a table has several of them, the first counts.</param>
internal sealed class Column(string title, string synonyms = "")
{
    public static readonly Column
        TeamId = new("Team", "team id, team name, id, name, call sign, unit, crew, resource, teams"),
        TaskId = new("Task", "task id, task name, id, name, job, activity, assignment, tasks, "
            + "activity id, activity name, site name"),
        PlaceId = new("Place", "place id, place name, id, name, location, site, places"),
        Team = new("Team", "team id, team name, call sign, unit, crew, resource"),
        Task = new("Task", "task id, task name, job, activity"),
        Place = new("Place", "place id, location, site, where"),
        Base = new("Base", "home base, home, depot, station, start place, start location, place, location"),
        Lat = new("Latitude", "lat, base latitude, base lat") { IsFigure = true },
        Lon = new("Longitude", "lon, lng, long, base longitude, base lon") { IsFigure = true },
        AvailableFrom = new("Available from", "available, available at, ready, ready at, ready from, start time"),
        AvailableUntil = new("Available until", "available till, available to, leaves, leaves at, end time"),
        Shift = new("Shift", "shifts, shift times, shift hours, working hours, work hours, duty hours, on duty"),
        ReturnToBase = new("Return to base", "returns to base, back to base, return home, returns home, return, rtb"),
        Mode = new("Mode", "travel mode, mode of travel, transport mode, mode of transport"),
        ModeId = new("Mode", "travel mode, id, name, modes"),
        TravelCost = new("Travel cost", "travel cost per minute, travel cost per hour, travel cost/h, "
            + "hourly travel cost, travel costs, driving cost, driving cost per hour")
        { IsFigure = true, IsPerTime = true },
        Count = new("Count", "number of teams, team count, how many"),
        Skill = new("Skill", "skills, capability, capabilities, skill needed, skills needed, required skill, needs"),
        Rate = new("Rate",
            "rate per minute, work rate, work per minute, rate per hour, rate/h, rate/hour, work per hour")
        { IsFigure = true, IsPerTime = true },
        Cost = new("Cost", "cost per minute, cost per min, costs, price, cost per hour, cost/h, cost/hour, hourly cost")
        { IsFigure = true, IsPerTime = true },
        Quality = new("Quality", "quality per minute") { IsFigure = true },
        Work = new("Work", "total work, new work, workload, amount, area, size, quantity") { IsFigure = true },
        Prep = new("Prep", "prep time, prep minutes, preparation, preparation time, setup, setup time"),
        MaxDuration = new("Max duration", "maximum duration, max time, maximum time, max minutes, time limit"),
        MaxTeams = new("Max teams", "maximum teams, max crew, max crew size, team limit"),
        After = new("After", "depends on, predecessors, predecessor, prerequisites, dependencies, follows"),
        Rests = new("Rests", "rest, breaks, break, rest times, break times, rest periods, off duty, time off"),
        SpeedFactor = new("Speed factor", "relative speed, speed multiplier") { IsFigure = true },
        NotBefore = new("Not before", "earliest start, earliest, no earlier than, release time, opens, opens at"),
        Due = new("Due", "deadline, due by, due at, due date, due time, finish by, done by, latest finish"),
        Priority = new("Priority", "prio, importance, urgency") { IsFigure = true },
        Open = new("Open", "open hours, opening hours, opening times, site hours, access hours, time window"),
        Split = new("Split", "may split, can split, splittable, may pause, can pause"),
        PinnedCrew = new("Pinned crew", "pinned teams, pinned team, pin crew, fixed crew, fixed teams, assigned to"),
        PinnedStart = new("Pinned start", "pin start, fixed start, must start at"),
        KeptOff = new("Kept off", "keep off, teams kept off, without, excluded teams, excluded, exclude"),
        Shape = new("Shape", "wkt, geometry, outline"),
        Speed = new("Speed (km/h)", "speed kmh, travel speed") { IsFigure = true },
        Detour = new("Detour", "detour factor") { IsFigure = true },
        From = new("From", "from to, origin"),
        To = new("To", "destination"),
        Minutes = new("Minutes", "travel time, travel minutes, time, duration, min") { IsFigure = true },
        Setting = new("Setting", "settings, key, field, parameter, property, option"),
        Value = new("Value", "values"),
        At = new("At", "time, when, minute"),
        Event = new("Event", "type, event type, what, kind, events"),
        Until = new("Until", "till, back at, end"),
        For = new("For", "duration"),
        Finish = new("Finish", "finished, finished at, expected finish, eta"),
        Percent = new("Percent", "percent done, percent complete, percentage, progress") { IsFigure = true },
        WorkDone = new("Work done", "done so far") { IsFigure = true },
        OneWay = new("One way"),
        Leader = new("Leader", "team leader, crew leader, leader name, team lead, lead, chief, supervisor, in charge"),
        Radio = new("Radio", "radio channel, channel, talk group, frequency, radio frequency, radio call sign"),
        Phone = new("Phone", "phone number, phone no, telephone, tel, mobile, mobile phone, mobile number, cell, "
            + "cell phone, contact number, sat phone"),
        Instructions = new("Instructions", "instruction, special instructions, briefing"),
        Notes = new("Notes", "note, comment, comments, remark, remarks, description");

    private static readonly HashSet<string> Known =
    [
        .. new[] { TeamId, TaskId, PlaceId, Base, Lat, Lon, Skill, Rate, Work, After, From, Setting, Value, At, Event }
            .SelectMany(column => column.Keys),
    ];

    /// <summary>Likely headers that are one letter from a known one, and yet no slips.</summary>
    private static readonly string[] OwnWords = ["MODEL", "MODELS", "COUNTY", "SHIRT"];

    public string Title => title;

    /// <summary>Whether its cells are numbers, and so tell which decimal mark a table uses.</summary>
    public bool IsFigure { get; init; }

    /// <summary>Whether its numbers go by the minute, unless they say that they go by the hour.</summary>
    public bool IsPerTime { get; init; }

    public string[] Keys { get; } =
        [Key(title), .. synonyms.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Key)];

    public static bool IsKnown(string header) => Known.Contains(Key(header));

    /// <summary>A header's letters and digits in one case, without a unit in brackets.</summary>
    public static string Key(string header) =>
        string.Concat(Letters.Fold(header).TakeWhile(letter => letter is not ('(' or '[')).Where(char.IsLetterOrDigit));

    public bool IsNamed(string header) => Keys.Contains(Key(header));

    /// <summary>Whether the header looks like a slip of the pen for one of its names.</summary>
    public bool Resembles(string header) =>
        Key(header) is { Length: > 2 and < 30 } key && !OwnWords.Contains(key) && Keys.Any(known => IsSlip(key, known));

    private static bool IsSlip(string key, string known) => known.Length > 3 && known[0] == key[0]
        && (Spelling.Distance(key, known) <= (known.Length > 6 ? 2 : 1) || key.Order().SequenceEqual(known.Order()));
}
