using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Tells town from country by how dense the streets are, since few roads are tagged as either.</summary>
internal sealed class Towns
{
    /// <summary>About 550 m from south to north.</summary>
    private const int Cell = 50_000;

    private const double LeastKmPerSquareKm = 12;
    private static readonly double CellKm = Globe.KmPerDegree * Cell / RoadGraph.PerDegree;

    private readonly bool[] inTown;

    public Towns(RoadLayout layout)
    {
        Dictionary<long, double> streetKm = [];
        foreach (var edge in layout.Edges)
        {
            var road = layout.Roads[edge.Road];
            if (road.Class.Rank < RoadClass.Street)
                continue;
            for (int at = edge.First; at < edge.Last; at++)
            {
                long cell = CellOf(road.Nodes[at], 0, 0);
                streetKm[cell] = streetKm.GetValueOrDefault(cell) + edge.Metres / 1000 / (edge.Last - edge.First);
            }
        }
        inTown = Array.ConvertAll(layout.Roads, road =>
        {
            int middle = road.Nodes[road.Nodes.Length / 2];
            double km = 0;
            for (int near = 0; near < 9; near++)
                km += streetKm.GetValueOrDefault(CellOf(middle, near / 3 - 1, near % 3 - 1));
            return km > LeastKmPerSquareKm * 9 * CellKm * CellKm * double.CosPi(layout.Nodes.PointAt(middle).Lat / 180);
        });

        long CellOf(int node, int north, int east) =>
            ((layout.Nodes.Lat[node] + 900_000_000L) / Cell + north) * 100_000
            + (layout.Nodes.Lon[node] + 1_800_000_000L) / Cell + east;
    }

    public bool Contain(int road) => inTown[road];
}
