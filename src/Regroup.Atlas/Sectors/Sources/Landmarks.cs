using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Makes one site of a campus and its buildings, or of a bridge's several ways.</summary>
internal static class Landmarks
{
    /// <summary>In metres: between the lanes of a bridge, and between the parts of a campus with no outline.</summary>
    private const double Abreast = 30, Adjoining = 60, Namesakes = 300;

    /// <summary>A shorter span is a culvert, whatever its tags say.</summary>
    private const double LeastSpanMetres = 6;

    /// <returns>The largest part of each, with a name if any part has one.</returns>
    public static List<Landmark> Merged(IReadOnlyList<Landmark> parts)
    {
        var tree = new STRtree<Landmark>();
        foreach (var part in parts)
            tree.Insert(Around(part, 0), part);
        HashSet<Landmark> taken = new(ReferenceEqualityComparer.Instance);
        List<Landmark> sites = [];
        foreach (var main in parts.OrderByDescending(Length).Where(taken.Add))
        {
            List<Landmark> site = [main];
            for (int next = 0; next < site.Count; next++)
            {
                var known = site[next];
                string? name = site.Find(part => part.Name is not null)?.Name;
                site.AddRange(tree.Query(Around(known, Namesakes))
                    .Where(other => !taken.Contains(other) && Belong(known, name, other) && taken.Add(other)));
            }
            if (main.Kind != SiteKind.Bridge || site.Sum(Length) >= LeastSpanMetres)
            {
                sites.Add(main with
                {
                    Name = site.Find(part => part.Name is not null)?.Name,
                    Road = site.Find(part => part.Road is not null)?.Road,
                });
            }
        }
        return sites;
    }

    private static bool Belong(Landmark known, string? name, Landmark other)
    {
        if (known.Kind != other.Kind)
            return false;
        if (known.Kind == SiteKind.Bridge)
            return Gap(known, other) <= Abreast;
        return Nearby.Encloses(known.Line, other.At)
            || (name is null || other.Name is null ? Gap(known, other) <= Adjoining
                : name.Equals(other.Name, StringComparison.OrdinalIgnoreCase));
    }

    private static double Gap(Landmark one, Landmark other)
    {
        Geometry Flat(Landmark part) =>
            Array.ConvertAll(part.Line, at => Nearby.Metres(one.At, at)) is var line && line is [var point]
                ? new Point(point)
                : new LineString(line);
        return Flat(one).Distance(Flat(other));
    }

    private static double Length(Landmark part) => part.Line.Zip(part.Line.Skip(1), Globe.Metres).Sum();

    private static Envelope Around(Landmark part, double metres) =>
        part.Line.Aggregate(new Envelope(), (box, at) => box.ExpandedBy(Nearby.Around(at, metres)));
}
