namespace Regroup.Atlas;

/// <summary>A name on the map.</summary>
/// <param name="Kind">As OpenStreetMap's key 'place' has it, or <see cref="Street"/>.</param>
internal sealed record Toponym(string Name, string Kind, Position At)
{
    public const string Street = "street";
}

/// <summary>A hospital, a school or a bridge, or one of the several things that it is mapped as.</summary>
/// <param name="Line">A point, an outline, or the way across a bridge.</param>
/// <param name="Road">The road that a bridge carries.</param>
internal sealed record Landmark(SiteKind Kind, string? Name, Position At, Position[] Line, string? Road = null);

/// <summary>What an extract tells of some ground.</summary>
internal sealed class Locality
{
    public List<Position> Buildings { get; } = [];

    /// <summary>The buildings of the extract that lie beyond this ground.</summary>
    public int Beyond { get; set; }

    public List<Barrier> Barriers { get; } = [];

    public List<Toponym> Names { get; } = [];

    public List<Landmark> Landmarks { get; } = [];

    public void Add(Locality other)
    {
        Buildings.AddRange(other.Buildings);
        Barriers.AddRange(other.Barriers);
        Names.AddRange(other.Names);
        Landmarks.AddRange(other.Landmarks);
        Beyond += other.Beyond;
    }
}
