namespace Regroup.Atlas;

/// <summary>A responder's vehicle on clear roads. It keeps to the limits, but only slows at red lights.</summary>
/// <param name="pace">Its speed as a share of a car's.</param>
internal sealed class Driving(
    string mode, double tonnes, double height, double width, double length, double pace, double topKmh) : Profile
{
    public static readonly Driving Car = new("motorcar", 2.5, 1.9, 1.9, 5, 1, 130);

    /// <summary>About a fire engine.</summary>
    public static readonly Driving Truck = new("hgv", 16, 3.5, 2.5, 9, 0.85, 85);

    private const double LocalKmh = 20, PrivateKmh = 10, CrawlKmh = 5;

    /// <summary>A generous limit does not widen a small road.</summary>
    private const double MostAboveUsual = 1.4;

    private readonly string ownOneWay = $"oneway:{mode}", ownLimit = $"maxspeed:{mode}";
    private readonly string ownRestriction = $"restriction:{mode}";

    public override double Boarding => 600;

    /// <summary>Mappers use "motorcar" for all vehicles with two tracks, so it binds trucks too.</summary>
    protected override string[] Modes { get; } = [mode, "motorcar", "motor_vehicle", "vehicle", "access"];

    public override (double Forward, double Backward) Speeds(Road road, bool inTown)
    {
        var tags = road.Tags;
        bool isMeant = road.IsFerry
            ? IsInvited(tags) || tags["ferry"] is { } link && link is not ("footway" or "path" or "cycleway" or "yes")
            : road.Class.ForCars || IsInvited(tags) || IsForResponders(tags);
        if (!isMeant || tags["area"] == "yes" || !Fits(tags))
            return (0, 0);
        double most = Math.Min(SurfaceKmh(tags), PermissionOf(tags) switch
        {
            Permission.Closed => 0,
            Permission.Private when !road.IsFerry => PrivateKmh,
            Permission.Local => LocalKmh,
            _ => double.PositiveInfinity,
        });
        double usual = inTown ? road.Class.Town : road.Class.Country;
        if (tags["service"] is "parking_aisle" or "driveway" or "drive-through")
            most = Math.Min(most, PrivateKmh);
        if (IsRoundabout(tags))
            most = Math.Min(most, 30);
        var (along, against) = Directions(tags);
        return (along ? Kmh("maxspeed:forward", "motor_vehicle:forward", "vehicle:forward") : 0,
            against ? Kmh("maxspeed:backward", "motor_vehicle:backward", "vehicle:backward") : 0);

        double Kmh(string limitKey, params ReadOnlySpan<string> accessKeys)
        {
            if (tags.First(accessKeys) == "no")
                return 0;
            if (road.IsFerry)
                return most > 0 ? usual : 0;
            double? limit = Quantities.Kmh(tags.First(ownLimit, limitKey, "maxspeed"))
                ?? Quantities.Kmh(tags.First("maxspeed:type", "zone:maxspeed", "source:maxspeed", "zone:traffic"));
            double free = limit is { } kmh ? Math.Min(kmh, MostAboveUsual * usual) : usual;
            return Math.Min(topKmh, pace * Math.Min(free, most));
        }
    }

    public override double Obstacle(Tags node)
    {
        if (!Fits(node))
            return Never;
        if (node["barrier"] is not { } barrier)
            return node["ford"] == "stepping_stones" ? Never : node.Has("ford") ? 30 : 0;
        var permission = PermissionOf(node);
        return barrier switch
        {
            _ when permission == Permission.Closed => Never,
            "no" or "entrance" or "kerb" or "cattle_grid" or "height_restrictor" or "arch" or "sally_port" => 0,
            "toll_booth" => 30,
            "border_control" => 120,
            "gate" or "lift_gate" or "swing_gate" or "sliding_gate" or "hampshire_gate" or "bump_gate" or "chain"
                or "rope" or "yes" => node["locked"] == "yes" ? 300 : permission == Permission.Private ? 120 : 30,
            _ when IsInvited(node) || node["access"] == "yes" => 30,
            "bollard" when IsForResponders(node) || node["bollard"] is "removable" or "rising" or "foldable" => 300,
            _ => Never,
        };
    }

    public override double Control(Tags node, bool forward) =>
        node.First("traffic_signals:direction", "direction") == (forward ? "backward" : "forward") ? 0
        : node["highway"] switch
        {
            "traffic_signals" or "stop" => 2,
            _ => node["railway"] == "level_crossing" ? 5 : node.Has("traffic_calming") ? 1 : 0,
        };

    public override double Junction(int rank, int rival, int highest) =>
        rank < highest ? 5 : rank == rival && rank < RoadClass.Main ? 2 : 0;

    public override string? Restriction(Tags relation) =>
        relation["except"]?.Split(';', StringSplitOptions.TrimEntries)
            .Any(spared => spared == mode || spared is "motor_vehicle" or "vehicle") == true ? null
        : relation.First(ownRestriction, "restriction:motor_vehicle", "restriction:vehicle")
            ?? (relation["type"] is var type && (type == "restriction" || type == ownRestriction)
                ? relation["restriction"]
                : null);

    private static bool IsRoundabout(Tags tags) => tags["junction"] is "roundabout" or "circular";

    private (bool Along, bool Against) Directions(Tags tags) =>
        tags.First(ownOneWay, "oneway:motor_vehicle", "oneway:vehicle", "oneway") switch
        {
            "yes" or "true" or "1" => (true, false),
            "-1" or "reverse" => (false, true),
            // It changes by the hour, so no plan can count on either.
            "reversible" => (false, false),
            null => (true, !IsRoundabout(tags) && tags["highway"] != "motorway"),
            _ => (true, true),
        };

    private bool Fits(Tags tags) =>
        !(Quantities.Tonnes(tags.First("maxweight", "maxweightrating")) < tonnes
            || Quantities.Metres(tags.First("maxheight:physical", "maxheight")) < height
            || Quantities.Metres(tags.First("maxwidth:physical", "maxwidth")) < width
            || Quantities.Metres(tags["maxlength"]) < length);

    /// <summary>The most that the ground allows.</summary>
    private double SurfaceKmh(Tags tags)
    {
        const double Any = double.PositiveInfinity;
        double surface = tags["surface"] switch
        {
            "compacted" or "fine_gravel" or "paving_stones" => 50,
            "unpaved" or "gravel" or "sett" or "pebblestone" or "wood" => 35,
            "cobblestone" or "unhewn_cobblestone" or "dirt" or "earth" or "ground" => 25,
            "grass" or "sand" or "rock" or "snow" or "ice" => 15,
            "mud" => 8,
            _ => Any,
        };
        double smoothness = tags["smoothness"] switch
        {
            "bad" => 30,
            "very_bad" => 15,
            "horrible" => 8,
            "very_horrible" or "impassable" => 0,
            _ => Any,
        };
        double grade = tags["tracktype"] switch
        {
            "grade2" => 15,
            "grade3" => 12,
            "grade4" => 8,
            "grade5" => this == Truck ? 0 : CrawlKmh,
            // A track of which nothing is known must not pass for a short cut.
            null when tags["highway"] == "track" && tags.First("surface", "smoothness") is null => CrawlKmh,
            _ => Any,
        };
        return Math.Min(Math.Min(surface, smoothness), Math.Min(grade, tags.Has("ford") ? CrawlKmh : Any));
    }
}
