using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>What pointing at a road closes: the road, with its other carriageway and its pavements.</summary>
internal static class Crossing
{
    /// <summary>A click, or a position read out over the radio, may miss its road by this much.</summary>
    public const double PointingMetres = 150;

    private const double WidthMetres = 20;

    /// <summary>The cosine of the widest angle at which a road still runs alongside.</summary>
    private const double Alongside = 0.9;

    public static IReadOnlyList<Stretch> At(RoadNetwork network, Position pointed, Vehicle[] stopped)
    {
        if (Meant(network, pointed, stopped) is not { } spot)
            return [];
        var graph = network.Graph;
        int[] ends = [graph.From[spot.Edge], graph.To[spot.Edge]];
        var near = network.Within(Disc(spot.Point));
        var own = near.Where(part => part.Edge == spot.Edge).DefaultIfEmpty(new(spot.Edge, 0, 1)).First();
        var (east, north) = Heading(network.Line(own));

        // A road that goes on from a junction close by is not the one that was meant.
        bool RunsAlongside(Stretch part) => part.Edge != spot.Edge
            && ends.Contains(graph.From[part.Edge]) == ends.Contains(graph.To[part.Edge])
            && Heading(network.Line(part)) is var (x, y) && Math.Abs(x * east + y * north) > Alongside;
        return
        [
            new(spot.Edge, spot.Share, spot.Share),
            .. near.Where(RunsAlongside).Select(part => Abreast(part, network, spot.Point, east, north))
                .OfType<Stretch>(),
        ];
    }

    /// <summary>The nearest road, passing over one that none of these vehicles could use anyway.</summary>
    private static Spot? Meant(RoadNetwork network, Position pointed, Vehicle[] stopped)
    {
        bool Uses(Vehicle vehicle, int edge) => network.Graph.Passabilities[(int)vehicle] is var use
            && Math.Max(use.Forward[edge], use.Backward[edge]) != Passability.Closed;
        var nearest = network.Nearest(pointed, PointingMetres);
        if (nearest is not { } spot || stopped is [] || stopped.Any(vehicle => Uses(vehicle, spot.Edge)))
            return nearest;
        return network.Snap(pointed, stopped[0]) is { OffRoadMetres: <= PointingMetres } road
            ? new Spot(road.Edge, road.Share, road.Point, road.OffRoadMetres)
            : null;
    }

    /// <summary>The point of a stretch that is level with the one pointed at, if it reaches that far.</summary>
    private static Stretch? Abreast(Stretch part, RoadNetwork network, Position at, double east, double north)
    {
        double Along(Position point) => Offset(at, point) is var (x, y) ? x * east + y * north : 0;
        var line = network.Line(part);
        var (first, last) = (Along(line[0]), Along(line[^1]));
        double share = part.From + (part.To - part.From) * first / (first - last);
        return first * last <= 0 && first != last ? new(part.Edge, share, share) : null;
    }

    private static (double East, double North) Offset(Position from, Position to) =>
        ((to.Lon - from.Lon) * double.CosPi(from.Lat / 180), to.Lat - from.Lat);

    private static (double East, double North) Heading(IReadOnlyList<Position> line)
    {
        var (east, north) = Offset(line[0], line[^1]);
        return double.Hypot(east, north) is > 0 and var length ? (east / length, north / length) : (0, 0);
    }

    private static Shape Disc(Position centre)
    {
        const int Corners = 8;
        const double Radius = WidthMetres / Globe.MetresPerDegree;
        Position Corner(int i) => new(
            centre.Lon + Radius * double.CosPi(2.0 * (i % Corners) / Corners) / double.CosPi(centre.Lat / 180),
            centre.Lat + Radius * double.SinPi(2.0 * (i % Corners) / Corners));
        return new([[[.. Enumerable.Range(0, Corners + 1).Select(Corner)]]]);
    }
}
