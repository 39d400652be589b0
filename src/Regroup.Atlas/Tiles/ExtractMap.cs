using NetTopologySuite.Algorithm;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.IO.VectorTiles;
using NetTopologySuite.IO.VectorTiles.Mapbox;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using TileIndex = NetTopologySuite.IO.VectorTiles.Tiles.Tile;

namespace Regroup.Atlas;

/// <summary>Cuts vector tiles from a part of an extract, as they are asked for. It is safe across threads.</summary>
internal sealed class ExtractMap
{
    /// <summary>Closer views are drawn from these tiles, which are exact to 30 cm.</summary>
    public const int MaxZoom = 15;

    /// <summary>Tiles before this zoom hold no bridges, and no names of roads and rivers.</summary>
    private const int DetailZoom = 12;

    /// <summary>In pixels: how far a tile reaches into the next, what a line may stray, and the least area.</summary>
    private const double Overlap = 12, Tolerance = 0.5, LeastSide = 3;

    private readonly STRtree<Figure>[] byFirstZoom =
        [.. Enumerable.Range(0, MaxZoom + 1).Select(_ => new STRtree<Figure>())];

    /// <exception cref="InputException">The extract is damaged, or holds too much inside the box.</exception>
    public ExtractMap(Extract extract, Box box)
    {
        foreach (var figure in MapImport.Read(extract, box))
            byFirstZoom[FirstZoomOf(figure)].Insert(figure.Envelope, figure);
        Array.ForEach(byFirstZoom, index => index.Build());
    }

    /// <returns>Null if nothing lies there.</returns>
    public byte[]? Read(Tile tile)
    {
        var frame = tile.Envelope;
        double tolerance = Tolerance * Tile.PixelAt(frame.Centre.Y, tile.Zoom);
        frame.ExpandBy(frame.Width * Overlap / Tile.Pixels, frame.Height * Overlap / Tile.Pixels);
        var features = byFirstZoom.Take(tile.Zoom + 1).SelectMany(index => index.Query(frame))
            .GroupBy(figure => Seen(figure.Look, tile.Zoom))
            .Select(alike => (Look: alike.Key, Geometry: Cut(alike.Key.Dimension, alike, frame, tolerance)))
            .Where(feature => !feature.Geometry.IsEmpty);

        var cut = new VectorTile { TileId = new TileIndex(tile.X, tile.Y, tile.Zoom).Id };
        foreach (var group in features.GroupBy(feature => feature.Look.Layer))
        {
            cut.Layers.Add(new() { Name = group.Key });
            foreach (var (look, geometry) in group)
                cut.Layers[^1].Features.Add(new Feature(geometry, AttributesOf(look)));
        }
        if (cut.Layers.Count == 0)
            return null;
        using var bytes = new MemoryStream();
        cut.Write(bytes, MapboxTileWriter.DefaultMinLinealExtent, MapboxTileWriter.DefaultMinPolygonalExtent);
        return bytes.ToArray();
    }

    /// <summary>An area waits until it is large enough to be seen.</summary>
    private static int FirstZoomOf(Figure figure)
    {
        var (zoom, extent) = (figure.Look.MinZoom, figure.Envelope);
        while (figure.Look.Dimension == Dimension.Surface && zoom < Look.Building.MinZoom
            && extent.MaxExtent < LeastSide * Tile.PixelAt(extent.MinY, zoom))
            zoom++;
        return zoom;
    }

    /// <summary>Without what tells them apart, many short ways become one long line, which takes less room.</summary>
    private static Look Seen(Look look, int zoom) => look.Dimension == Dimension.Curve && zoom < DetailZoom
        ? look with { MinZoom = 0, Name = null, Brunnel = look.Brunnel == "tunnel" ? look.Brunnel : null }
        : look;

    private static AttributesTable AttributesOf(Look look)
    {
        var attributes = new AttributesTable { { "class", look.Class } };
        if (look.Name is not null)
            attributes.Add("name", look.Name);
        if (look.Brunnel is not null)
            attributes.Add("brunnel", look.Brunnel);
        if (look.Layer == Look.Border.Layer)
            attributes.Add("admin_level", look.Class == Look.Border.Class ? 2 : 4);
        return attributes;
    }

    private static Geometry Cut(Dimension dimension, IEnumerable<Figure> figures, Envelope frame, double tolerance)
    {
        var parts = figures.Select(figure => Array.ConvertAll(figure.Parts, Figure.CoordinatesOf));
        Coordinate[] Simple(Coordinate[] line) => DouglasPeuckerLineSimplifier.Simplify(line, tolerance, true);
        if (dimension == Dimension.Point)
            return new MultiPoint([.. parts.Select(part => new Point(part[0][0]))]);
        if (dimension == Dimension.Curve)
        {
            var merger = new LineMerger();
            foreach (var piece in parts.SelectMany(part => new LineLimiter(frame).Limit(part[0])))
                merger.Add(new LineString(piece));
            return new MultiLineString(
                [.. merger.GetMergedLineStrings().Select(line => new LineString(Simple(line.Coordinates)))]);
        }

        // Unlike an intersection, this takes the rings that cross themselves, of which there are always some.
        LinearRing? Clipped(Coordinate[] ring) =>
            new RingClipper(frame).Clip(ring) is { Length: > 3 } inside && Simple(inside) is { Length: > 3 } simple
            && Area.OfRing(simple) > 4 * tolerance * tolerance ? new(simple) : null;
        return new MultiPolygon([.. parts.Select(rings => Array.ConvertAll(rings, Clipped))
            .Where(rings => rings[0] is not null)
            .Select(rings => new Polygon(rings[0], [.. rings.Skip(1).OfType<LinearRing>()]))]);
    }
}
