using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Something to mind on one day of a team's orders.</summary>
/// <param name="Until">Null if it holds until further notice.</param>
internal sealed record Caution(int Day, string Text, int? Until);

/// <summary>
/// The reports that still hold and that a team's steps do not show: closed sites, and changed or blocked roads. Any
/// other report is already worked into the steps, or is over.
/// </summary>
internal sealed class Cautions
{
    private readonly Orders orders;
    private readonly Hazard[] hazards;
    private readonly RoadChanged[] roads;

    public Cautions(Orders orders)
    {
        this.orders = orders;
        var newestFirst = orders.Set.Log.SelectMany(entry => entry.Disruption.Events).Reverse().ToList();
        var latest = newestFirst.OfType<Hazard>().DistinctBy(hazard => (hazard.Task, hazard.Place));
        hazards = [.. latest.Where(hazard => hazard.Until > orders.Now)];
        roads = [.. newestFirst.OfType<RoadChanged>().DistinctBy(road => (Ends(road), road.Mode))];
    }

    public IEnumerable<Caution> For(TeamOrders team) => team.Steps
        .Where(step => step.IsActive && step.To > orders.Now)
        .SelectMany(On, (step, happening) =>
            new Caution(orders.DayOf(step), Words(orders, happening), (happening as Hazard)?.Until))
        .Distinct();

    /// <summary>
    /// All the blocks in force that would stop the team, or any team. Its way avoids them, but a driver who knows the
    /// roads would not.
    /// </summary>
    public static IEnumerable<string> Blocks(Orders orders, string? team) =>
        BlocksOf(orders, team).Select(block => Words(orders, block));

    private static IEnumerable<RoadBlocked> BlocksOf(Orders orders, string? team) =>
        orders.Situation.Blocks.Values.Where(block => team is null || Concerns(block, orders.TeamNamed(team).Mode));

    /// <summary>A car's crew hears of a block for trucks too, whose sentence says whom it is for.</summary>
    private static bool Concerns(RoadBlocked block, string? mode) => ModeNames.Likely(mode) switch
    {
        { } means and (Means.Air or Means.Foot) => block.Stops(means),
        _ => block.Stops(Means.Car) || block.Stops(Means.Truck),
    };

    private static string Words(Orders orders, MissionEvent happening) =>
        Phrases.Event(happening, orders.Mission, orders.Clock)
        + (happening is RoadBlocked { Lat: { } lat, Lon: { } lon } ? Invariant($" At {lat:F5}, {lon:F5}.") : "");

    private static (string, string) Ends(RoadChanged road) =>
        road.OneWay || string.CompareOrdinal(road.From, road.To) < 0 ? (road.From, road.To) : (road.To, road.From);

    private IEnumerable<MissionEvent> On(Step step) => step.Work is not null
        ? hazards.Where(hazard => hazard.Task is null ? hazard.Place == step.Place?.Id : hazard.Task == step.Task)
        : roads.Where(road => road.Mode == orders.TeamNamed(step.Team).Mode && Takes(step, road))
            .Concat<MissionEvent>(BlocksOf(orders, step.Team));

    private static bool Takes(Step drive, RoadChanged road) => (drive.Origin?.Id, drive.Place?.Id) is var way
        && (way == (road.From, road.To) || (!road.OneWay && way == (road.To, road.From)));
}
