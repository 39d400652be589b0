using Regroup.Formats;

namespace Regroup.Atlas.Routing;

/// <summary>The points of an edge, each with its share of the edge's length.</summary>
internal readonly struct EdgeLine
{
    private readonly RoadGraph graph;
    private readonly int edge;
    private readonly double[] shares;

    public EdgeLine(RoadGraph graph, int edge)
    {
        (this.graph, this.edge) = (graph, edge);
        shares = new double[graph.FirstPoint[edge + 1] - graph.FirstPoint[edge]];
        double narrowing = Narrowing(this[0]);
        for (int i = 1; i < Count; i++) shares[i] = shares[i - 1] + Metres(this[i - 1], this[i], narrowing);
        double length = shares[^1];
        for (int i = 1; i < Count; i++) shares[i] = length > 0 ? shares[i] / length : 1;
    }

    public int Count => shares.Length;

    public Position this[int point] => graph.PointAt(graph.FirstPoint[edge] + point);

    /// <summary>The length of a degree of longitude, in degrees of latitude.</summary>
    public static double Narrowing(Position at) => Math.Cos(double.DegreesToRadians(at.Lat));

    public static double Metres(Position a, Position b, double narrowing)
    {
        double east = (a.Lon - b.Lon) * narrowing, north = a.Lat - b.Lat;
        return Globe.MetresPerDegree * Math.Sqrt(east * east + north * north);
    }

    /// <summary>The share of the edge that lies before a part of the way from a point to the next.</summary>
    public double ShareAt(int point, double part) => double.Lerp(shares[point], shares[point + 1], part);

    public Position At(double share)
    {
        int i = 0;
        while (i < Count - 2 && shares[i + 1] < share) i++;
        double length = shares[i + 1] - shares[i];
        return Between(i, length > 0 ? (share - shares[i]) / length : 0);
    }

    public List<Position> Points(double from, double to)
    {
        var (low, high) = (Math.Min(from, to), Math.Max(from, to));
        List<Position> points = [At(low)];
        for (int i = 1; i < Count - 1; i++)
        {
            if (shares[i] > low && shares[i] < high) points.Add(this[i]);
        }
        points.Add(At(high));
        if (from > to) points.Reverse();
        return points;
    }

    public Spot Nearest(Position at)
    {
        double narrowing = Narrowing(at);
        var best = new Spot(edge, 0, this[0], double.PositiveInfinity);
        for (int i = 0; i < Count - 1; i++)
        {
            Position a = this[i], b = this[i + 1];
            double east = (b.Lon - a.Lon) * narrowing, north = b.Lat - a.Lat, square = east * east + north * north;
            double along = (at.Lon - a.Lon) * narrowing * east + (at.Lat - a.Lat) * north;
            double part = square > 0 ? Math.Clamp(along / square, 0, 1) : 0;
            var point = Between(i, part);
            double metres = Metres(at, point, narrowing);
            if (metres < best.Metres) best = new(edge, ShareAt(i, part), point, metres);
        }
        return best;
    }

    private Position Between(int point, double part) => new(
        double.Lerp(this[point].Lon, this[point + 1].Lon, part),
        double.Lerp(this[point].Lat, this[point + 1].Lat, part));
}
