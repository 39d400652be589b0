using NetTopologySuite.Geometries;

namespace Regroup.Atlas;

/// <summary>Where a disaster struck, and how hard.</summary>
internal abstract class Footprint
{
    /// <summary>Whether it tells intensities. If not, all that lies in it is harmed alike.</summary>
    public abstract bool HasIntensity { get; }

    /// <summary>What it was read as, in a few words.</summary>
    public abstract string Account { get; }

    /// <summary>The intensity on the Modified Mercalli scale, or 0 if it tells none. Null outside it.</summary>
    public abstract double? At(Position at);

    /// <summary>Positions whose box holds all ground of at least this intensity.</summary>
    public abstract IEnumerable<Position> Extent(double least);

    /// <summary>With the middle, which tells which way round the globe the box lies.</summary>
    protected static IEnumerable<Position> Corners(Envelope box) =>
        new Coordinate[] { new(box.MinX, box.MinY), box.Centre, new(box.MaxX, box.MaxY) }
            .Select(at => new Position(Math.IEEERemainder(at.X, 360), Math.Clamp(at.Y, -90, 90)));
}
