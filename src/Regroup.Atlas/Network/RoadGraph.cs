using Regroup.Formats;

namespace Regroup.Atlas;

internal enum Vehicle
{
    Car = Means.Car,
    Truck = Means.Truck,
    Foot = Means.Foot,
}

/// <summary>A turn that may not be made, from one edge into another at the junction that they share.</summary>
internal readonly record struct TurnBan(int FromEdge, int Junction, int ToEdge);

/// <summary>How one kind of vehicle may use the edges.</summary>
/// <param name="Forward">By edge, the milliseconds from its start to its end, or <see cref="Closed"/>.</param>
internal sealed record Passability(int[] Forward, int[] Backward, TurnBan[] Bans)
{
    public const int Closed = -1;
}

[Flags]
internal enum RoadTraits : byte
{
    None = 0,
    Bridge = 1,
    Tunnel = 2,
    Ferry = 4,

    /// <summary>One cannot stop on it, as on a motorway.</summary>
    NoStopping = 8,
}

/// <summary>
/// Roads and paths as flat arrays. An edge runs from one junction to the next. Two edges may join the same junctions,
/// and an edge may end where it began.
/// </summary>
internal sealed class RoadGraph
{
    /// <summary>Coordinates are whole numbers, as in OpenStreetMap.</summary>
    public const double PerDegree = 1e7;

    public required int Junctions { get; init; }

    /// <summary>By edge, its first junction.</summary>
    public required int[] From { get; init; }

    public required int[] To { get; init; }

    /// <summary>By edge, where its points begin, and then the number of all points. They include both ends.</summary>
    public required int[] FirstPoint { get; init; }

    public required int[] Lat { get; init; }

    public required int[] Lon { get; init; }

    public required float[] Metres { get; init; }

    public required RoadTraits[] Traits { get; init; }

    /// <summary>By edge, a position in <see cref="Names"/>.</summary>
    public required int[] Name { get; init; }

    /// <summary>Names or road numbers. The first is empty.</summary>
    public required string[] Names { get; init; }

    /// <summary>By <see cref="Vehicle"/>.</summary>
    public required Passability[] Passabilities { get; init; }

    public int Edges => From.Length;

    public Position PointAt(int index) => new(Lon[index] / PerDegree, Lat[index] / PerDegree);
}
