namespace Regroup.Atlas;

/// <summary>Who may pass, as it concerns responders. They heed one-way streets and closed roads like anyone.</summary>
internal enum Permission
{
    Unstated,
    Open,

    /// <summary>For those with business there, as a team has. It is no short cut.</summary>
    Local,

    /// <summary>An owner would let a team through, but the way is unknown and may have to be asked for.</summary>
    Private,
    Closed,
}

/// <summary>How one kind of vehicle reads the tags.</summary>
internal abstract class Profile
{
    /// <summary>The seconds that it takes to pass what cannot be passed.</summary>
    public const double Never = double.PositiveInfinity;

    /// <summary>By <see cref="Vehicle"/>.</summary>
    public static readonly Profile[] All = [Driving.Car, Driving.Truck, new Walking()];

    /// <summary>OpenStreetMap's names for this traffic, from the narrowest to the widest.</summary>
    protected abstract string[] Modes { get; }

    /// <returns>The km/h along the way and against it; 0 where it is closed.</returns>
    public abstract (double Forward, double Backward) Speeds(Road road, bool inTown);

    /// <summary>The seconds lost at a node that stands in the way, such as a gate or a ford.</summary>
    public abstract double Obstacle(Tags node);

    /// <summary>The seconds lost at signals and signs.</summary>
    public abstract double Control(Tags node, bool forward);

    /// <summary>The seconds lost on coming to a junction of three or more roads.</summary>
    /// <param name="rank">Of the road that one comes by.</param>
    /// <param name="rival">The third highest rank among its arms: that of the road that joins or crosses.</param>
    public abstract double Junction(int rank, int rival, int highest);

    /// <summary>The seconds of waiting for a ferry and boarding it.</summary>
    public abstract double Boarding { get; }

    /// <summary>What a turn restriction tells this vehicle, such as "no_left_turn".</summary>
    public abstract string? Restriction(Tags relation);

    protected Permission PermissionOf(Tags tags)
    {
        var stated = Permission.Unstated;
        foreach (string mode in Modes)
        {
            if ((stated = Read(tags[mode])) != Permission.Unstated)
                break;
        }
        return stated == Permission.Closed && IsForResponders(tags) ? Permission.Private : stated;
    }

    /// <summary>Whether a tag opens it to this traffic by name, which a mere <c>access=yes</c> does not.</summary>
    protected bool IsInvited(Tags tags) =>
        Read(tags.First(Modes.AsSpan(..^1))) is not (Permission.Unstated or Permission.Closed);

    protected static bool IsForResponders(Tags tags) =>
        tags["emergency"] is "yes" or "designated" or "official" || tags["service"] == "emergency_access";

    /// <summary>Of a list, such as "delivery;private", the most generous counts.</summary>
    private static Permission Read(string? value) => value switch
    {
        null => Permission.Unstated,
        "yes" or "designated" or "permissive" or "official" or "public" => Permission.Open,
        "destination" or "delivery" or "customers" or "residents" or "discouraged" => Permission.Local,
        "private" or "permit" or "agricultural" or "forestry" or "emergency" => Permission.Private,
        "no" or "military" or "psv" or "bus" => Permission.Closed,
        _ when value.Contains(';') => value.Split(';', StringSplitOptions.TrimEntries).Min(Read),
        _ => Permission.Unstated,
    };
}
