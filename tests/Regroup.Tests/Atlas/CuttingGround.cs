using NetTopologySuite.Geometries;
using Regroup.Atlas;
using Barrier = Regroup.Atlas.Barrier;

namespace Regroup.Tests.Atlas;

/// <summary>Invented ground, in metres from an origin, and checks that share nothing with the cutter.</summary>
internal sealed class CuttingGround(double lon = 11, double lat = 47)
{
    private const double MetresPerDegree = 111_200;

    private readonly double metresEast = MetresPerDegree * Math.Cos(lat * Math.PI / 180);

    public Position At(double east, double north) =>
        new(Math.IEEERemainder(lon + east / metresEast, 360), lat + north / MetresPerDegree);

    public (double East, double North) Metres(Position at) =>
        (Math.IEEERemainder(at.Lon - lon, 360) * metresEast, (at.Lat - lat) * MetresPerDegree);

    public Position[] Rows(double east, double north, int across, int up, double apart = 20) =>
        [.. Enumerable.Range(0, across * up).Select(i => At(east + i % across * apart, north + i / across * apart))];

    public Position[] Scatter(
        Random random, int count, double width, double height, double east = 0, double north = 0) =>
    [
        .. Enumerable.Range(0, count)
            .Select(_ => At(east + width * random.NextDouble(), north + height * random.NextDouble())),
    ];

    /// <param name="metres">East and north of each corner in turn.</param>
    public Position[] Path(params double[] metres) => [.. metres.Chunk(2).Select(pair => At(pair[0], pair[1]))];

    public Position[] Box(double west, double south, double east, double north) =>
        Path(west, south, east, south, east, north, west, north, west, south);

    /// <summary>Winding lines of every kind across a square. Some end within it.</summary>
    public Barrier[] Barriers(Random random, double side) => [.. Enumerable.Range(0, random.Next(7)).Select(line =>
    {
        var (offset, phase) = (side * random.NextDouble(), 6 * random.NextDouble());
        return new Barrier([.. Enumerable.Range(-2, random.Next(20, 70)).Select(step =>
        {
            var (along, across) = (side * step / 40, offset + side / 15 * Math.Sin(phase + step / 4.0));
            return line % 2 == 0 ? At(along, across) : At(across, along);
        })], (BarrierKind)random.Next(4));
    })];

    /// <summary>Counts the edges that a ray to the east crosses.</summary>
    public bool Holds(Shape shape, Position at)
    {
        var (x, y) = Metres(at);
        bool isInside = false;
        foreach (var ring in shape.Polygons.SelectMany(rings => rings))
        {
            for (int i = 1; i < ring.Count; i++)
            {
                if (ring[i - 1].Lat > at.Lat == ring[i].Lat > at.Lat) continue;
                var ((ax, ay), (bx, by)) = (Metres(ring[i - 1]), Metres(ring[i]));
                isInside ^= x < ax + (y - ay) / (by - ay) * (bx - ax);
            }
        }
        return isInside;
    }

    public MultiPolygon Drawn(Shape shape)
    {
        LinearRing Ring(IReadOnlyList<Position> ring) =>
            new([.. ring.Select(Metres).Select(at => new Coordinate(at.East, at.North))]);
        return new([.. shape.Polygons.Select(rings => new Polygon(Ring(rings[0]), [.. rings.Skip(1).Select(Ring)]))]);
    }

    /// <summary>Each is valid and on the globe, and no two share as much ground as a hand covers.</summary>
    public void AssertApart(IReadOnlyList<Shape> shapes)
    {
        Assert.All(shapes.SelectMany(it => it.Polygons).SelectMany(rings => rings).SelectMany(ring => ring),
            corner => Assert.True(Math.Abs(corner.Lon) <= 180 && Math.Abs(corner.Lat) <= 90));
        MultiPolygon[] drawn = [.. shapes.Select(Drawn)];
        for (int i = 0; i < drawn.Length; i++)
        {
            Assert.True(drawn[i] is { IsValid: true, IsEmpty: false }, $"{drawn[i]}");
            foreach (var other in drawn[..i].Where(it => it.EnvelopeInternal.Intersects(drawn[i].EnvelopeInternal)))
                Assert.InRange(other.Intersection(drawn[i]).Area, 0, 0.01);
        }
    }

    /// <summary>Cuts, and checks that every building is in exactly one sector, in the lists and on the map.</summary>
    public IReadOnlyList<Sector> Cut(Position[] buildings, int aim, Barrier[]? barriers = null, float[]? harm = null)
    {
        var sectors = Cutter.Cut(buildings, aim, barriers ?? [], harm);
        Assert.Equal(Enumerable.Range(0, buildings.Length), sectors.SelectMany(it => it.Buildings).Order());
        AssertApart([.. sectors.Select(it => it.Outline)]);
        foreach (var sector in sectors)
        {
            Position[] own = [.. sector.Buildings.Select(i => buildings[i])];
            Assert.Contains(sector.Centre, own);
            Assert.All(own, at => Assert.True(Holds(sector.Outline, at)));
            Assert.All(own.Select(at => new Position(Math.Round(at.Lon, 6), Math.Round(at.Lat, 6))),
                at => Assert.True(Holds(sector.Outline, at)));
        }
        return sectors;
    }
}
