using System.Globalization;

namespace Regroup.Formats;

/// <summary>What the map exports show: the tasks' areas, the teams' routes, whole or by day, and the bases.</summary>
internal static class OrdersMap
{
    public const string Area = "area", Route = "route", Visit = "visit", Base = "base";
    public const string Black = "000000";

    /// <summary>Okabe and Ito's colours, which the colour-blind can tell apart.</summary>
    private const string Blue = "0072b2", Green = "009e73", Orange = "e69f00", Red = "d55e00";

    private const string Grey = "999999", PaleGreen = "a6ddce";

    private static readonly string[] RouteColours = [Blue, Red, Green, "cc79a7", Orange, "56b4e9", Black];

    /// <exception cref="InputException">No place has coordinates.</exception>
    public static List<Mark> Of(Orders orders)
    {
        NeedCoordinates(orders);
        return
        [
            .. orders.Tasks.Select(task => AreaOf(orders, task)),
            .. orders.GoesByDay
                ? orders.Days().SelectMany(day => LayerOf(orders, day))
                : orders.Teams.Select((team, index) => RouteOf(orders, team, team.Base, index)),
            .. orders.Teams.Where(team => team.Base is not null).GroupBy(team => team.Base!, team => team.Team)
                .Select(BaseOf),
        ];
    }

    /// <summary>Whose roads the routes follow, and which of them are blocked.</summary>
    public static IEnumerable<string> RoadNotes(Orders orders) =>
    [
        .. Cautions.Blocks(orders, orders.Team),
        .. orders.Ways is { } ways ? [$"Roads: {ways.Attribution}"] : Array.Empty<string>(),
    ];

    public static void NeedCoordinates(Orders orders)
    {
        if (orders.Mission.Places.All(place => place.Point is null))
        {
            throw new InputException("mission.places", "A map needs coordinates, and no place has any. "
                + "Give the places 'lat' and 'lon', or export .xlsx or .csv.");
        }
    }

    /// <summary>Where each team goes on that day, and the work that is done there.</summary>
    private static IEnumerable<Mark> LayerOf(Orders orders, DayOrders day)
    {
        var routes =
            from team in day.Teams.Index()
            let first = team.Item.Steps.FirstOrDefault(step => step.IsActive)
            where first is not null
            select RouteOf(orders, team.Item, first.Origin, team.Index);
        var visits = day.Active.Where(step => step.Work is not null).DistinctBy(step => (step.Task, step.From))
            .OrderBy(step => step.From).Select(step => VisitOf(orders, step.Work!, step.Place));
        return routes.Concat(visits)
            .Select(mark => mark with { Layer = day.Name, Fields = [("day", day.Day), .. mark.Fields] });
    }

    private static Mark AreaOf(Orders orders, TaskOrders task)
    {
        string status = orders.StatusOf(task);
        List<Assignment> visits = task.Final is null ? [] : [.. task.Visits];
        string[] earlier = [.. task.Parts.Except(visits).Select(work => Describe(orders, work))];
        string colour = task.Reason is not null ? Red : task.IsCancelled ? Grey : ColourOf(orders.Standing(task));
        string verdict = task switch
        {
            { Reason: { } reason } => $"{Orders.Unserved}: {reason}",
            { IsCancelled: true } => "Cancelled",
            { DoneAt: { } minute } => $"Reported done at {orders.Clock.Short(minute)}",
            _ => "",
        };
        string[] lines =
        [
            verdict, .. task.Parts.Select(work => Describe(orders, work)), orders.Deadline(task),
            .. Briefing.Of(task.Task), .. Briefing.Of(task.Place),
        ];
        return new(Area, task.Task.Id, colour, Array.FindAll(lines, line => line.Length > 0),
        [
            ("place", task.Place?.Id),
            ("mgrs", task.Place?.GridReference),
            ("status", status),
            ("confirmed", Orders.YesOrNo(status, orders.IsConfirmed(task))),
            ("crew", visits is [] ? null : string.Join(" | ", visits.Select(Phrases.Crew).Distinct())),
            .. Times(orders, visits.FirstOrDefault()?.Start, task.Final?.Finish ?? task.DoneAt),
            ("visits", visits.Count > 1 ? visits.Count : null),
            ("due", ByClock(orders, task.Task.Due)),
            ("dueMinute", task.Task.Due),
            ("minutesLate", task.Late?.Minutes),
            ("earlier", earlier.Length > 0 ? string.Join(" | ", earlier) : null),
            ("reason", task.Reason),
        ])
        {
            Shape = task.Place?.Shape is { } shape ? Wound(shape) : null,
            Points = PointsOf([task.Place]),
        };
    }

    private static Mark VisitOf(Orders orders, Assignment work, Place? place)
    {
        string status = orders.StatusOf(work);
        return new(Visit, work.Task, ColourOf(orders.Standing(work)), [Describe(orders, work), .. Briefing.Of(place)],
        [
            ("place", place?.Id),
            ("mgrs", place?.GridReference),
            ("status", status),
            ("confirmed", Orders.YesOrNo(status, orders.IsConfirmed(work))),
            ("crew", Phrases.Crew(work)),
            .. Times(orders, work.Start, work.Finish),
            ("percentDone", orders.PercentAfter(work)),
        ])
        { Points = PointsOf([place]) };
    }

    /// <param name="index">The team's, which keeps its colour from day to day.</param>
    public static Mark RouteOf(Orders orders, TeamOrders team, Place? origin, int index)
    {
        var active = team.Steps.Where(step => step.IsActive || step.Duty == Duty.Seen).ToList();
        var stops = active.Where(step => !step.IsBrokenOff).Select(step => step.Place).Prepend(origin)
            .OfType<Place>().ToList();
        stops = [.. stops.Where((stop, at) => at == 0 || stop.Id != stops[at - 1].Id)];
        var lines = team.Steps.Where(step => step.Duty != Duty.Off).Select(step =>
            $"{orders.Span(step.From, step.To)}: {orders.TitleOf(step)}{orders.Extent(step.Work)}"
            + (step.Partners is "" ? "" : $", with {Briefing.Partners(orders, step)}")
            + (orders.Standing(step) is not Orders.Planned and var status && !step.IsEndless ? $" [{status}]" : ""));
        string colour = RouteColours[index % RouteColours.Length];
        return new(Route, team.Team, colour, [.. team.StandsBy ? lines.Prepend(Orders.StandBy) : lines],
        [
            ("stops", string.Join(" → ", stops.Select(stop => stop.Id))),
            .. Times(orders, active.FirstOrDefault()?.From, active.LastOrDefault()?.To),
            ("newOrders", orders.HasNewOrders(team.Team) ? "yes" : null),
        ])
        {
            Points = PointsOf(stops),
            Track = orders.Ways is { } ways ? TrackOf(ways, origin, active) : null,
            Stops = [.. stops.Where(stop => stop.Point is not null).Select(stop => stop.Id)],
        };
    }

    /// <summary>It is straight where no way is known, as it is from the road to a site that lies off it.</summary>
    private static List<Position>? TrackOf(IWays ways, Place? at, List<Step> steps)
    {
        List<Position> track = [.. PointsOf([at])];
        bool isOnRoads = false;
        foreach (var step in steps.Where(step => !step.IsBrokenOff && step.Place is not null))
        {
            if (step.Duty == Duty.Drive && step.Place!.Id != at?.Id && ways.Of(step) is { } way)
            {
                track.AddRange(way);
                isOnRoads = true;
            }
            track.AddRange(PointsOf([at = step.Place]));
        }
        return isOnRoads ? [.. track.Where((point, index) => index == 0 || point != track[index - 1])] : null;
    }

    public static string Describe(Orders orders, Assignment work) =>
        $"{orders.Span(work.Start, work.Finish)} ({orders.Standing(work)}{orders.Extent(work)}) {Phrases.Crew(work)}"
            .TrimEnd();

    public static string ColourOf(string standing) => standing switch
    {
        Orders.ConfirmedDone => Green,
        Orders.AssumedDone => PaleGreen,
        Orders.Planned => Blue,
        _ => Orange,
    };

    private static Mark BaseOf(IGrouping<Place, string> teams) =>
        new(Base, teams.Key.Id, Black, [$"Base of {string.Join(", ", teams)}"], []) { Points = PointsOf([teams.Key]) };

    public static (string, object?)[] Times(Orders orders, int? start, int? finish) =>
    [
        ("start", ByClock(orders, start)), ("finish", ByClock(orders, finish)),
        ("startMinute", start), ("finishMinute", finish),
    ];

    private static string? ByClock(Orders orders, int? minute) => minute is not null && orders.Clock.IsSet
        ? orders.Clock.Local(minute.Value).ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture)
        : null;

    private static Position[] PointsOf(IEnumerable<Place?> places) =>
        [.. places.Select(place => place?.Point).OfType<Position>()];

    public static Shape Wound(Shape shape) => shape with
    {
        Polygons =
        [
            .. shape.Polygons.Select(rings => rings
                .Select((ring, index) => IsClockwise(ring) == index > 0 ? ring : [.. ring.Reverse()])
                .ToList()),
        ],
    };

    private static bool IsClockwise(IReadOnlyList<Position> ring) =>
        ring.Zip(ring.Skip(1), (a, b) => Antimeridian.Near(0, b.Lon - a.Lon) * (b.Lat + a.Lat)).Sum() > 0;
}
