using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Regroup.Atlas;

/// <summary>Puts the ways of a multipolygon together. They come in any order and direction.</summary>
internal static class Rings
{
    /// <returns>The ids of each ring's nodes. A ring stays open where the extract lacks a way.</returns>
    public static List<long[]> Join(List<OsmWay> ways)
    {
        var pieces = ways.Select(way => way.Nodes).Where(piece => piece.Length > 1).ToList();
        var byEnd = pieces.SelectMany(piece => new[] { (End: piece[0], piece), (End: piece[^1], piece) })
            .ToLookup(end => end.End, end => end.piece);
        HashSet<long[]> used = [];
        List<long[]> rings = [];
        foreach (long[] first in pieces.Where(used.Add))
        {
            List<long> ring = [.. first];
            for (int end = 0; end < 2; end++, ring.Reverse())
            {
                while (ring[0] != ring[^1] && byEnd[ring[^1]].FirstOrDefault(used.Add) is { } next)
                    ring.AddRange((next[0] == ring[^1] ? next : Enumerable.Reverse(next)).Skip(1));
            }
            rings.Add([.. ring]);
        }
        return rings;
    }

    /// <summary>Gives each outer ring the holes that lie in it.</summary>
    public static IEnumerable<Figure> Nest(Look look, List<Position[]> outer, List<Position[]> inner) =>
        outer.Select(ring =>
        {
            Coordinate[] shore = inner is [] ? [] : Figure.CoordinatesOf(ring);
            var holes = inner.Where(hole => PointLocation.IsInRing(new(hole[0].Lon, hole[0].Lat), shore));
            return new Figure(look, [ring, .. holes]);
        });
}
