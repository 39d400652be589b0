using NetTopologySuite.Geometries;

namespace Regroup.Atlas;

/// <summary>A square of the Web Mercator map. Columns count from 180° west, and rows from the north.</summary>
internal readonly record struct Tile(int Zoom, int X, int Y)
{
    public const int MostZoom = 24;

    /// <summary>Across a vector tile, on the screen.</summary>
    public const int Pixels = 512;

    public bool Exists => Zoom is >= 0 and <= MostZoom && X >> Zoom == 0 && Y >> Zoom == 0;

    /// <summary>In degrees.</summary>
    public Envelope Envelope => new(LonOf(X), LonOf(X + 1), LatOf(Y + 1), LatOf(Y));

    public static Tile At(Position at, int zoom)
    {
        int side = 1 << zoom;
        int Index(double share) => (int)Math.Clamp(share * side, 0, side - 1);
        return new(zoom, Index(at.Lon / 360 + 0.5), Index(0.5 - Math.Atanh(double.SinPi(at.Lat / 180)) / Math.Tau));
    }

    public static IEnumerable<Tile> Over(Box box, int zoom)
    {
        var (first, last) = (At(new(box.West, box.North), zoom), At(new(box.East, box.South), zoom));
        int side = 1 << zoom, columns = Math.Min(side, last.X - first.X + 1 + (box.East < box.West ? side : 0));
        return from y in Enumerable.Range(first.Y, last.Y - first.Y + 1)
               from x in Enumerable.Range(first.X, columns)
               select new Tile(zoom, x % side, y);
    }

    /// <summary>The degrees from south to north that a pixel covers.</summary>
    public static double PixelAt(double lat, int zoom) => 360 * double.CosPi(lat / 180) / Pixels / (1 << zoom);

    public override string ToString() => $"{Zoom}/{X}/{Y}";

    private double LonOf(int x) => 360.0 * x / (1 << Zoom) - 180;

    private double LatOf(int y) =>
        double.RadiansToDegrees(Math.Atan(Math.Sinh(Math.PI - Math.Tau * y / (1 << Zoom))));
}
