namespace Regroup.Formats;

/// <summary>How a country's degrees lie against those of WGS 84.</summary>
/// <param name="Shifts">The best first.</param>
internal sealed record Datum(string Name, Ellipsoid Ellipsoid, Shift[] Shifts)
{
    private const double MostMetresOff = 10;

    /// <summary>A level datum does no harm abroad, so its area only shows up figures that are this far off.</summary>
    private const double LevelMargin = 20;

    /// <summary>Whether it is WGS 84 to within a few metres, as those are that satellites have surveyed.</summary>
    public bool IsLevel => Shifts is [{ Helmert: [] }];

    /// <returns>
    /// Null where no shift is known to be good. The boxes of regions overlap, so that is also where two disagree.
    /// </returns>
    public Position? ToWgs84(Position at)
    {
        Position? best = null;
        foreach (var shift in Shifts)
        {
            if (!shift.Covers(at, IsLevel ? LevelMargin : 0))
                continue;
            var shifted = shift.Apply(at, Ellipsoid);
            if (best is { } first && Globe.Metres(first, shifted) > MostMetresOff)
                return null;
            best ??= shifted;
        }
        return best;
    }
}

/// <summary>A shift to WGS 84, and the box of degrees in which it holds.</summary>
/// <param name="Helmert">Three moves in metres, three turns in seconds of arc, and parts per million; or none.</param>
internal sealed record Shift(double West, double South, double East, double North, double[] Helmert)
{
    public bool Covers(Position at, double margin)
    {
        double half = (East - West + (East < West ? 360 : 0)) / 2;
        return at.Lat >= South - margin && at.Lat <= North + margin
            && Math.Abs(Math.IEEERemainder(at.Lon - West - half, 360)) <= half + margin;
    }

    public Position Apply(Position at, Ellipsoid from)
    {
        const double Second = Math.PI / 180 / 3600;
        if (Helmert is not [var dx, var dy, var dz, var rx, var ry, var rz, var ppm])
            return at;
        var (x, y, z) = from.InSpace(at);
        double scale = 1 + ppm / 1e6;
        return Ellipsoid.Wgs84.Under(
            dx + scale * (x + Second * (ry * z - rz * y)),
            dy + scale * (y + Second * (rz * x - rx * z)),
            dz + scale * (z + Second * (rx * y - ry * x)));
    }
}
