namespace Regroup.Atlas;

/// <summary>A value of <c>highway</c>.</summary>
/// <param name="Rank">Who gives way to whom, from 0 for paths.</param>
/// <param name="Country">A car's usual km/h between junctions, where no limit is mapped.</param>
/// <param name="ForCars">Whether they may use it where no tag says so.</param>
internal sealed record RoadClass(int Rank, double Country, double Town, bool ForCars = true, bool ForFeet = true)
{
    public const int Street = 3, Main = 6, Motorway = 8;

    public static readonly RoadClass Ferry = new(0, 15, 15);

    private static readonly Dictionary<string, RoadClass> Known = new()
    {
        ["motorway"] = new(Motorway, 105, 90, ForFeet: false),
        ["motorway_link"] = new(7, 80, 70, ForFeet: false),
        ["trunk"] = new(7, 90, 70),
        ["trunk_link"] = new(6, 70, 60),
        ["primary"] = new(6, 75, 60),
        ["primary_link"] = new(5, 55, 50),
        ["secondary"] = new(5, 60, 45),
        ["secondary_link"] = new(4, 50, 40),
        ["tertiary"] = new(4, 50, 35),
        ["tertiary_link"] = new(Street, 40, 35),
        ["unclassified"] = new(Street, 40, 30),
        ["residential"] = new(Street, 30, 25),
        ["road"] = new(Street, 30, 25),
        ["living_street"] = new(2, 15, 15),
        ["service"] = new(2, 20, 15),
        ["track"] = new(1, 20, 15),
        ["busway"] = new(2, 30, 25, ForCars: false, ForFeet: false),
        ["pedestrian"] = new(0, 8, 8, ForCars: false),
        ["footway"] = new(0, 5, 5, ForCars: false),
        ["path"] = new(0, 5, 5, ForCars: false),
        ["cycleway"] = new(0, 8, 8, ForCars: false),
        ["bridleway"] = new(0, 5, 5, ForCars: false),
        ["platform"] = new(0, 0, 0, ForCars: false),
        ["corridor"] = new(0, 0, 0, ForCars: false),
        ["steps"] = new(0, 0, 0, ForCars: false),
    };

    /// <returns>Null for what is no road, or not yet or no longer one.</returns>
    public static RoadClass? Of(Tags tags) =>
        tags["highway"] is { } highway && Known.TryGetValue(highway, out var known) ? known
        : tags["route"] is "ferry" or "shuttle_train" ? Ferry
        : null;
}

/// <summary>A way, or one of its pieces inside the box.</summary>
/// <param name="Nodes">Indexes into the <see cref="NodeTable"/>.</param>
/// <param name="IsWhole">Whether nothing was cut from the way.</param>
internal sealed record Road(long Id, int[] Nodes, Tags Tags, RoadClass Class, bool IsWhole)
{
    public bool IsFerry => ReferenceEquals(Class, RoadClass.Ferry);

    public string Name => Tags.First("bridge:name", "tunnel:name", "name", "ref") ?? "";

    public RoadTraits Traits =>
        (Tags.Has("bridge") ? RoadTraits.Bridge : 0)
        | (Tags["tunnel"] is not (null or "no" or "building_passage") ? RoadTraits.Tunnel : 0)
        | (IsFerry ? RoadTraits.Ferry : 0)
        | (Tags["highway"] is "motorway" or "motorway_link" || Tags.Has("motorroad") ? RoadTraits.NoStopping : 0);
}
