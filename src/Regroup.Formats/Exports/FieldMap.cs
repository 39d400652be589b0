namespace Regroup.Formats;

/// <summary>
/// What a receiver is loaded with: a waypoint for each place, a route for each team and day, and the areas' outlines.
/// Unlike the <see cref="OrdersMap"/>, it has each place once, and nothing without coordinates.
/// </summary>
internal sealed class FieldMap
{
    public const string Waypoint = "waypoint", Outline = "outline";

    /// <summary>As many letters as older handheld receivers keep.</summary>
    private const int LongestName = 14;

    private readonly Orders orders;
    private readonly ShortNames waypointNames = new(LongestName, "Place"), routeNames = new(LongestName, "Route");
    private readonly Dictionary<string, string> nameOf = [];

    private FieldMap(Orders orders) => this.orders = orders;

    /// <exception cref="InputException">No place has coordinates.</exception>
    public static List<Mark> Of(Orders orders)
    {
        OrdersMap.NeedCoordinates(orders);
        return new FieldMap(orders).Marks();
    }

    /// <summary>The edition, and what has no place on this map.</summary>
    public static IEnumerable<string> Notes(Orders orders) =>
    [
        orders.Edition,
        .. orders.Team is { } team ? Briefing.Of(orders.TeamNamed(team)) : [],
        .. orders.Teams.Where(each => each.StandsBy).Select(each => $"{Orders.StandBy}: {each.Team}"),
        .. Shortfalls.Unserved(orders.Plan, orders.Clock).Select(passage => $"{Orders.Unserved}: {passage}"),
        .. OrdersMap.RoadNotes(orders),
    ];

    private List<Mark> Marks()
    {
        var steps = orders.Teams.SelectMany(team => team.Steps).OrderBy(step => step.From).ToList();
        var work = steps.Where(step => step.Work is not null).DistinctBy(step => (step.Task, step.From))
            .ToLookup(step => step.Place?.Id);
        var based = orders.Teams.ToLookup(team => team.Base?.Id, team => team.Team);
        var places = orders.Teams.Select(team => team.Base)
            .Concat(steps.Where(step => !step.IsBrokenOff).SelectMany(step => new[] { step.Origin, step.Place }))
            .OfType<Place>().Where(place => place.Point is not null).DistinctBy(place => place.Id).ToList();
        var waypoints = places.ConvertAll(place => WaypointOf(place, [.. work[place.Id]], [.. based[place.Id]]));
        return
        [
            .. waypoints,
            .. Routes().Where(route => route.Points.Count > 0),
            .. from each in places.Zip(waypoints)
               where each.First.Shape is not null && work.Contains(each.First.Id)
               select each.Second with
               {
                   Kind = Outline,
                   Layer = $"{Outline}s",
                   Shape = OrdersMap.Wound(each.First.Shape!),
               },
        ];
    }

    private Mark WaypointOf(Place place, List<Step> work, List<string> based)
    {
        string name = nameOf[place.Id] = waypointNames.For(place.Id);
        var next = work.Find(step => step.To > orders.Now) ?? work.LastOrDefault();
        string[] lines =
        [
            .. name == place.Id ? [] : new[] { place.Id },
            .. based is [] ? [] : new[] { $"Base of {string.Join(", ", based)}" },
            .. work.GroupBy(step => step.Task!).SelectMany(visits => visits
                .Select(step => $"{visits.Key}: {OrdersMap.Describe(orders, step.Work!)}")
                .Concat(Briefing.Of(orders.TaskOf(visits.First())?.Task))),
            .. Briefing.Of(place),
        ];
        string colour = next is null ? OrdersMap.Black : OrdersMap.ColourOf(orders.Standing(next));
        return new(Waypoint, name, colour, lines,
            [("place", place.Id), ("mgrs", place.GridReference), .. OrdersMap.Times(orders, next?.From, next?.To)])
        {
            Points = [place.Point!.Value],
            Minute = next?.From,
        };
    }

    /// <summary>The day leads the name, as a receiver cuts off its end.</summary>
    private IEnumerable<Mark> Routes() =>
        from day in orders.Days()
        from team in day.Teams.Index()
        let first = team.Item.Steps.FirstOrDefault(step => step.IsActive)
        where first is not null
        let route = OrdersMap.RouteOf(orders, team.Item, first.Origin, team.Index)
        select route with
        {
            Name = routeNames.For($"D{day.Day} {team.Item.Team}"),
            Lines = [$"{team.Item.Team}, {day.Name}", .. route.Lines],
            Fields = [("team", team.Item.Team), ("day", day.Day), .. route.Fields],
            Stops = [.. route.Stops.Select(stop => nameOf.GetValueOrDefault(stop, stop))],
        };
}
