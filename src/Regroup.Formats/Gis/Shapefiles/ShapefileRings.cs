using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace Regroup.Formats;

/// <summary>A Shapefile lists rings in any order: outlines clockwise, and holes the other way.</summary>
internal static class ShapefileRings
{
    /// <summary>Gives each hole to the smallest outline around it. One without was only drawn backwards.</summary>
    public static IEnumerable<Position[][]> Nest(List<Position[]> paths)
    {
        if (paths is [var only])
            return [[only]];
        if (!paths.TrueForAll(path => Array.TrueForAll(path, at => double.IsFinite(at.Lon + at.Lat))))
            throw new InvalidDataException();
        Ring[] rings = [.. paths.Where(path => path.Length >= 3).Select(path => new Ring(path))];
        // The largest ring is an outline, whichever way its program turns.
        bool? outward = rings.MaxBy(ring => ring.Size)?.IsClockwise;
        var outlines = new STRtree<Ring>();
        foreach (var ring in rings.Where(ring => ring.IsClockwise == outward))
            outlines.Insert(ring.Box, ring);
        List<Ring> kept = [];
        foreach (var ring in rings)
        {
            var around = ring.IsClockwise == outward ? null : outlines.Query(ring.Box)
                .Where(outline => outline.Box.Covers(ring.Box))
                .OrderBy(outline => outline.Size).FirstOrDefault(ring.IsIn);
            (around?.Holes ?? kept).Add(ring);
        }
        return kept.Select(Position[][] (outline) => [outline.Path, .. outline.Holes.Select(hole => hole.Path)]);
    }

    private sealed class Ring
    {
        private readonly LinearRing closed;

        public Ring(Position[] path)
        {
            Path = path;
            closed = new([.. path.Append(path[0]).Select(at => new Coordinate(at.Lon, at.Lat))]);
            double signed = NetTopologySuite.Algorithm.Area.OfRingSigned(closed.Coordinates);
            (Size, IsClockwise) = (Math.Abs(signed), signed > 0);
        }

        public Position[] Path { get; }

        public double Size { get; }

        public bool IsClockwise { get; }

        public List<Ring> Holes { get; } = [];

        public Envelope Box => closed.EnvelopeInternal;

        private IndexedPointInAreaLocator Locator => field ??= new(closed);

        /// <summary>A hole may touch its outline, so the first corner that does not decides.</summary>
        public bool IsIn(Ring outline) => closed.Coordinates.Select(outline.Locator.Locate)
            .FirstOrDefault(where => where != Location.Boundary, Location.Interior) == Location.Interior;
    }
}
