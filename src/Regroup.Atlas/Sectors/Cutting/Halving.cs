using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Regroup.Atlas.Cutting;

/// <summary>A straight cut that gives way to barriers: a face that lies mostly on one side goes there whole.</summary>
/// <param name="Shares">By face, how much of it lies before the cut.</param>
/// <param name="Parts">How many the ground before the cut is to make.</param>
internal sealed record Halving(Vector Across, double At, double[] Shares, bool IsStraight, int Parts, double Cost)
{
    /// <summary>How many straight cuts, and how many others, are made to see if they leave scraps or wind.</summary>
    private const int Tries = 3;

    /// <summary>By what share a part may miss its even size, to have a barrier for its border.</summary>
    private const double Leeway = 0.2;

    /// <summary>A face goes whole to the side with this share of it. The last is the plain straight cut.</summary>
    private static readonly double[] Majorities = [0.5, 0.7, 0.85, 0.97, 1];

    /// <param name="aim">The square metres of a part, had all cuts been even.</param>
    /// <returns>The two sides, and how many parts the first is to make.</returns>
    public static (Tract First, Tract Second, int Parts) Best(
        Tract tract, int parts, double aim, CancellationToken cancel)
    {
        var faces = tract.Faces;
        var cuts = Vector.Directions(12).SelectMany(across => Candidates(faces, across, parts, aim))
            .OrderBy(cut => cut.Cost).GroupBy(cut => cut.IsStraight).SelectMany(alike => alike.Take(Tries))
            .OrderBy(cut => cut.Cost);
        var (least, best) = (double.PositiveInfinity, (tract, tract, 0));
        var whole = new MultiPolygon(tract.Outline);
        foreach (var cut in cuts.TakeWhile(cut => cut.Cost < least))
        {
            cancel.ThrowIfCancellationRequested();
            var first = cut.Side(faces, 1, OverlayNG.INTERSECTION);
            var second = cut.Side(faces, 0, OverlayNG.DIFFERENCE);
            (first, second) = Cede(first, second, aim);
            (second, first) = Cede(second, first, aim);
            Polygon[] pieces = [.. first.Outline, .. second.Outline];
            double border = (pieces.Sum(piece => piece.Length) - whole.Length) / 2 / Math.Sqrt(whole.Area);
            double cost = cut.Cost * (1 + 0.3 * Math.Clamp(pieces.Length - whole.Count - 1, 0, 3))
                * (1 + 0.25 * Math.Max(0, border - 1.3));
            if (cost < least) (least, best) = (cost, (first, second, cut.Parts));
        }
        return best;
    }

    private static IEnumerable<Halving> Candidates(Face[] faces, Vector across, int parts, double aim)
    {
        var all = Moments.Sum(faces.Select(face => face.Whole));
        int fewest = parts / 2 - (parts is 6 or 10 ? 1 : 0); // These make squares only from unequal halves.
        for (int half = fewest; half <= parts - fewest; half++)
        {
            double at = Balance(faces, across, all.Area * half / parts);
            var before = Array.ConvertAll(faces, face => face.Before(across, at));
            foreach (double majority in Majorities)
            {
                double[] shares = [.. faces.Select((face, i) => before[i].Area / face.Whole.Area)
                    .Select(share => share >= majority ? 1 : share <= 1 - majority ? 0 : share)];
                var first = Moments.Sum(
                    faces.Select((face, i) => shares[i] switch { 1 => face.Whole, 0 => default, _ => before[i] }));
                var second = all - first;
                int some = Math.Clamp((int)Math.Round(parts * first.Area / all.Area), 1, parts - 1);
                double uneven = Math.Max(
                    Math.Abs(first.Area / some / aim - 1), Math.Abs(second.Area / (parts - some) / aim - 1));
                if (uneven > Leeway && majority < 1) continue;
                double severed = faces.Where((_, i) => shares[i] is > 0 and < 1).Sum(it => Math.Sqrt(it.Whole.Area));
                double cost = (first.Sprawl(some) + second.Sprawl(parts - some))
                    * (1 + 0.4 * Math.Min(1, severed / Math.Sqrt(all.Area))) * (1 + uneven);
                yield return new(across, at, shares, majority == 1, some, cost);
            }
        }
    }

    /// <summary>Where a straight cut has so much ground before it.</summary>
    private static double Balance(Face[] faces, Vector across, double ground)
    {
        var (low, high) = (faces.Min(face => face.Span(across).Low), faces.Max(face => face.Span(across).High));
        for (int step = 0; step < 24; step++)
        {
            double middle = (low + high) / 2;
            if (faces.Sum(face => face.Before(across, middle).Area) < ground) low = middle;
            else high = middle;
        }
        return (low + high) / 2;
    }

    /// <summary>Hands over the scraps that a cut has parted from their own side, where they touch the other.</summary>
    private static (Tract From, Tract To) Cede(Tract from, Tract to, double aim)
    {
        var other = PreparedGeometryFactory.Prepare(new MultiPolygon([.. to.Faces.Select(face => face.Ground)]));
        Polygon[] scraps = [.. from.Outline.OrderByDescending(it => it.Area).Skip(1)
            .Where(it => it.Area < Leeway / 4 * aim && other.Intersects(it.Buffer(100 * Face.Hair, 1)))];
        if (scraps is []) return (from, to);
        var ceded = PreparedGeometryFactory.Prepare(new MultiPolygon(scraps));
        var goes = from.Faces.ToLookup(face => ceded.Intersects(face.Ground.InteriorPoint));
        return (new([.. goes[false]]), new([.. to.Faces, .. goes[true]]));
    }

    /// <param name="share">That of the faces which lie wholly on this side.</param>
    private Tract Side(Face[] faces, int share, SpatialFunction keep) => new([.. faces.SelectMany((face, i) =>
        Shares[i] == share ? [face] : Shares[i] == 1 - share ? [] : face.Cut(Before(face), keep))]);

    /// <summary>As much of the half-plane before the cut as covers a face.</summary>
    private Polygon Before(Face face)
    {
        var box = face.Ground.EnvelopeInternal;
        Vector middle = new(box.Centre.X, box.Centre.Y), back = Across * (-2 * box.Diameter);
        Vector foot = middle + Across * (At - middle.Dot(Across)), aside = new(-back.Y, back.X);
        Vector[] corners = [aside, aside + back, back - aside, aside * -1, aside];
        return new(new(Array.ConvertAll(corners, corner => (foot + corner).Coordinate)));
    }
}
