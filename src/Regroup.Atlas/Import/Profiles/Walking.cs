namespace Regroup.Atlas;

/// <summary>A team with its gear. An extract has no heights, so a path's grade stands in for its climb.</summary>
internal sealed class Walking : Profile
{
    private const double Kmh = 5;

    public override double Boarding => 300;

    protected override string[] Modes { get; } = ["foot", "access"];

    public override (double Forward, double Backward) Speeds(Road road, bool inTown)
    {
        var tags = road.Tags;
        var permission = PermissionOf(tags);
        if (permission == Permission.Closed || (!road.Class.ForFeet || tags.Has("motorroad")) && !IsInvited(tags))
            return (0, 0);
        double kmh = road.IsFerry ? road.Class.Country : GroundKmh(tags) * (permission == Permission.Private ? 0.7 : 1);
        return tags["oneway:foot"] switch
        {
            "yes" => (kmh, 0),
            "-1" => (0, kmh),
            _ => (kmh, kmh),
        };
    }

    public override double Obstacle(Tags node) => node["barrier"] switch
    {
        null => node.Has("ford") ? 30 : 0,
        _ when PermissionOf(node) == Permission.Closed => Never,
        "wall" or "fence" or "hedge" or "retaining_wall" when !IsInvited(node) => Never,
        "border_control" => 120,
        _ => node["locked"] == "yes" ? 300 : PermissionOf(node) == Permission.Private ? 60 : 0,
    };

    public override double Control(Tags node, bool forward) => 0;

    public override double Junction(int rank, int rival, int highest) => 0;

    public override string? Restriction(Tags relation) => null;

    private static double GroundKmh(Tags tags) => tags["sac_scale"] switch
    {
        // From here on one needs hands, or a rope.
        "alpine_hiking" or "demanding_alpine_hiking" or "difficult_alpine_hiking" => 0,
        "demanding_mountain_hiking" => 1.5,
        "mountain_hiking" => 2.5,
        _ when tags["highway"] == "steps" || tags.Has("ford") => 2.5,
        _ when tags["surface"] is "mud" or "sand" or "snow" or "rock" or "scree" => 3.5,
        "hiking" => 4.5,
        _ => Kmh,
    };
}
