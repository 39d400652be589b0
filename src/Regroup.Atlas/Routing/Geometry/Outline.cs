namespace Regroup.Atlas.Routing;

/// <summary>The rings of a polygon, or some lines, indexed to find what they cut out of edges.</summary>
internal sealed class Outline
{
    private readonly (Position A, Position B)[] sides;
    private readonly BoxTree tree;

    public Outline(IEnumerable<IReadOnlyList<Position>> lines)
    {
        sides = [.. lines.SelectMany(line => line.Zip(line.Skip(1)))];
        var frames = Array.ConvertAll(sides, side => Frame.Of(side.A, side.B));
        tree = new(frames);
        Frame = frames.DefaultIfEmpty().Aggregate((all, frame) => all.With(frame));
    }

    public Frame Frame { get; }

    /// <summary>The shares at which an edge crosses the outline, in rising order.</summary>
    public List<double> Crossings(EdgeLine line)
    {
        List<double> shares = [];
        for (int i = 0; i < line.Count - 1; i++)
        {
            Position from = line[i], to = line[i + 1];
            foreach (int side in tree.Meeting(Frame.Of(from, to)))
            {
                var (a, b) = sides[side];
                double before = LeftOf(a, b, from), after = LeftOf(a, b, to);
                if (before != after && before * after <= 0 && LeftOf(from, to, a) * LeftOf(from, to, b) <= 0)
                {
                    shares.Add(line.ShareAt(i, before / (before - after)));
                }
            }
        }
        shares.Sort();
        return shares;
    }

    public List<(double From, double To)> Inside(EdgeLine line)
    {
        List<(double From, double To)> parts = [];
        double from = 0;
        foreach (double to in Crossings(line).Append(1))
        {
            if (to > from && Holds(line.At((from + to) / 2)))
            {
                if (parts.Count > 0 && parts[^1].To == from) parts[^1] = (parts[^1].From, to);
                else parts.Add((from, to));
            }
            from = to;
        }
        return parts;
    }

    /// <summary>A point is inside if a ray to the east crosses an odd number of sides.</summary>
    private bool Holds(Position at)
    {
        bool inside = false;
        foreach (int side in tree.Meeting(Frame.Of(at) with { East = double.PositiveInfinity }))
        {
            var (a, b) = sides[side];
            inside ^= a.Lat > at.Lat != b.Lat > at.Lat && LeftOf(a, b, at) > 0 == b.Lat > a.Lat;
        }
        return inside;
    }

    private static double LeftOf(Position a, Position b, Position at) =>
        (b.Lon - a.Lon) * (at.Lat - a.Lat) - (b.Lat - a.Lat) * (at.Lon - a.Lon);
}
