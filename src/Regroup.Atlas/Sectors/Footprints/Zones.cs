using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>A footprint of polygons. Where they overlap, the highest intensity holds.</summary>
internal sealed class Zones : Footprint
{
    private readonly List<(Envelope Envelope, double Intensity)> extents = [];
    private readonly STRtree<(IndexedPointInAreaLocator Area, double Intensity)> tree = new();
    private readonly double meridian;

    public Zones(IEnumerable<(IReadOnlyList<IReadOnlyList<Position>> Rings, double Intensity)> polygons)
    {
        foreach (var (rings, intensity) in polygons.Where(polygon => polygon.Rings is [{ Count: > 2 }, ..]))
        {
            meridian = extents is [] ? rings[0][0].Lon : meridian;
            var polygon = Antimeridian.Flatten(
                rings.Where(ring => ring.Count > 2).Select(ring => (Position[])[.. ring, ring[0]]), meridian);
            tree.Insert(polygon.EnvelopeInternal, (new(polygon), intensity));
            extents.Add((polygon.EnvelopeInternal, intensity));
            HasIntensity |= intensity > 0;
        }
    }

    public override bool HasIntensity { get; }

    public override string Account => Numerals.Count(extents.Count, "polygon") + (HasIntensity ? " of intensity" : "");

    public static Zones Of(Shape area) => new(area.Polygons.Select(rings => (rings, 0.0)));

    public override double? At(Position at)
    {
        var point = new Coordinate(Antimeridian.Near(meridian, at.Lon), at.Lat);
        double? highest = null;
        foreach (var (area, intensity) in tree.Query(new Envelope(point)))
        {
            if (!(intensity <= highest) && area.Locate(point) != Location.Exterior)
                highest = intensity;
        }
        return highest;
    }

    public override IEnumerable<Position> Extent(double least) =>
        extents.Where(zone => !HasIntensity || zone.Intensity >= least).SelectMany(zone => Corners(zone.Envelope));
}
