namespace Regroup.Formats;

/// <summary>One thing on the map of the orders.</summary>
/// <param name="Colour">Red, green and blue, in six hexadecimal digits.</param>
/// <param name="Lines">What people read when they click on it.</param>
/// <param name="Fields">What programs read: text, whole numbers, or null where a field does not apply.</param>
internal sealed record Mark(
    string Kind, string Name, string Colour, IReadOnlyList<string> Lines, (string Name, object? Value)[] Fields)
{
    /// <summary>What is shown and hidden with it: the marks of its kind, or those of its day.</summary>
    public string Layer { get; init; } = $"{Kind}s";

    /// <summary>Outlines turn anticlockwise and holes clockwise, as GeoJSON and KML ask.</summary>
    public Shape? Shape { get; init; }

    /// <summary>Without a shape: a point, a line, or nothing for what has no coordinates.</summary>
    public IReadOnlyList<Position> Points { get; init; } = [];

    /// <summary>A route as it runs on the roads, through its points. Null where none of its ways is known.</summary>
    public IReadOnlyList<Position>? Track { get; init; }

    /// <summary>The names of a route's points.</summary>
    public IReadOnlyList<string> Stops { get; init; } = [];

    /// <summary>When a waypoint's work begins.</summary>
    public int? Minute { get; init; }

    /// <summary>As map programs need it: cut at 180°. A route that is cut becomes a shape of several lines.</summary>
    public Mark Cut() => this switch
    {
        { Shape: { } shape } => this with { Shape = OrdersMap.Wound(Antimeridian.Cut(shape)) },
        { Points.Count: > 1 } => Antimeridian.Cut(Track ?? Points) switch
        {
            [var whole] => this with { Points = whole },
            var parts => this with { Shape = new([]) { Lines = parts } },
        },
        _ => this,
    };
}
