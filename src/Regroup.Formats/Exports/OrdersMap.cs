using System.Globalization;

namespace Regroup.Formats;

/// <summary>One thing on the map of the orders.</summary>
/// <param name="Colour">Red, green and blue, in six hexadecimal digits.</param>
/// <param name="Lines">What people read when they click on it.</param>
/// <param name="Fields">What programs read: text, whole numbers, or null where a field does not apply.</param>
internal sealed record Mark(
    string Kind, string Name, string Colour, IReadOnlyList<string> Lines, (string Name, object? Value)[] Fields)
{
    /// <summary>Outlines turn anticlockwise and holes clockwise, as GeoJSON and KML ask.</summary>
    public Shape? Shape { get; init; }

    /// <summary>Without a shape: a point, a line, or nothing for what has no coordinates.</summary>
    public IReadOnlyList<Position> Points { get; init; } = [];
}

/// <summary>What the map exports show: an area for each task, a route for each team, and the bases.</summary>
internal static class OrdersMap
{
    public const string Area = "area", Route = "route", Base = "base";

    /// <summary>Okabe and Ito's colours, which the colour-blind can tell apart.</summary>
    private const string Blue = "0072b2", Green = "009e73", Orange = "e69f00", Red = "d55e00", Black = "000000";

    private const string Grey = "999999";

    private static readonly string[] RouteColours = [Blue, Red, Green, "cc79a7", Orange, "56b4e9", Black];

    /// <exception cref="InputException">No place has coordinates.</exception>
    public static List<Mark> Of(Orders orders)
    {
        if (orders.Mission.Places.All(place => PointOf(place) is null))
        {
            throw new InputException("mission.places", "A map needs coordinates, and no place has any. "
                + "Give the places 'lat' and 'lon', or export .xlsx or .csv.");
        }
        return
        [
            .. orders.Tasks.Select(task => AreaOf(orders, task)),
            .. orders.Teams.Select((team, index) => RouteOf(orders, team, RouteColours[index % RouteColours.Length])),
            .. orders.Teams.Where(team => team.Base is not null).GroupBy(team => team.Base!, team => team.Team)
                .Select(BaseOf),
        ];
    }

    private static Mark AreaOf(Orders orders, TaskOrders task)
    {
        string status = orders.StatusOf(task);
        var current = task.Final;
        string[] parts =
        [
            .. task.Parts.Select(work =>
                $"{orders.Span(work.Start, work.Finish)} ({orders.StatusOf(work)}) {Phrases.Crew(work)}".TrimEnd()),
        ];
        string[] earlier = current is null ? parts : parts[..^1];
        string colour = task.Reason is not null ? Red : task.IsCancelled ? Grey
            : status switch { Orders.Done => Green, Orders.Planned => Blue, _ => Orange };
        string verdict = task switch
        {
            { Reason: { } reason } => $"{Orders.Unserved}: {reason}",
            { IsCancelled: true } => "Cancelled",
            { DoneAt: { } minute } => $"Reported done at {orders.Clock.Short(minute)}",
            _ => "",
        };
        string[] lines = [.. parts.Prepend(verdict).Append(orders.Deadline(task)).Where(line => line.Length > 0)];
        return new(Area, task.Task.Id, colour, lines,
        [
            ("place", task.Place?.Id),
            ("status", status),
            ("crew", current is null ? null : Phrases.Crew(current)),
            .. Times(orders, current?.Start, current?.Finish ?? task.DoneAt),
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

    private static Mark RouteOf(Orders orders, TeamOrders team, string colour)
    {
        var active = team.Steps.Where(step => step.Duty is not (Duty.Down or Duty.Rest)).ToList();
        var stops = active.Where(step => !step.IsBrokenOff).Select(step => step.Place).Prepend(team.Base)
            .OfType<Place>().ToList();
        stops = [.. stops.Where((stop, index) => index == 0 || stop.Id != stops[index - 1].Id)];
        var lines = team.Steps.Select(step =>
            $"{orders.Span(step.From, step.To)}: {step.Title}"
            + (step.Partners is "" ? "" : $", with {step.Partners}")
            + (orders.StatusOf(step) is not Orders.Planned and var status && !step.IsEndless ? $" [{status}]" : ""));
        return new(Route, team.Team, colour, [.. team.StandsBy ? lines.Prepend(Orders.StandBy) : lines],
        [
            ("stops", string.Join(" → ", stops.Select(stop => stop.Id))),
            .. Times(orders, active.FirstOrDefault()?.From, active.LastOrDefault()?.To),
            ("newOrders", orders.HasNewOrders(team.Team) ? "yes" : null),
        ])
        { Points = PointsOf(stops) };
    }

    private static Mark BaseOf(IGrouping<Place, string> teams) =>
        new(Base, teams.Key.Id, Black, [$"Base of {string.Join(", ", teams)}"], []) { Points = PointsOf([teams.Key]) };

    private static (string, object?)[] Times(Orders orders, int? start, int? finish) =>
    [
        ("start", ByClock(orders, start)), ("finish", ByClock(orders, finish)),
        ("startMinute", start), ("finishMinute", finish),
    ];

    private static string? ByClock(Orders orders, int? minute) => minute is not null && orders.Clock.IsSet
        ? orders.Clock.Local(minute.Value).ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture)
        : null;

    private static Position[] PointsOf(IEnumerable<Place?> places) => [.. places.Select(PointOf).OfType<Position>()];

    /// <summary>A place that has only a shape is met at its first corner, which is sure to belong to it.</summary>
    private static Position? PointOf(Place? place) =>
        place is { Lat: { } lat, Lon: { } lon } ? new Position(lon, lat) : place?.Shape?.Polygons[0][0][0];

    private static Shape Wound(Shape shape) => new(
    [
        .. shape.Polygons.Select(rings => rings
            .Select((ring, index) => IsClockwise(ring) == index > 0 ? ring : [.. ring.Reverse()])
            .ToList()),
    ]);

    private static bool IsClockwise(IReadOnlyList<Position> ring) =>
        ring.Zip(ring.Skip(1), (a, b) => (b.Lon - a.Lon) * (b.Lat + a.Lat)).Sum() > 0;
}
