using static System.Math;

namespace Regroup.Formats;

internal enum Method
{
    Degrees,
    TransverseMercator,
    SouthOriented,
    Lambert,
    Albers,
    Mercator,
    WebMercator,
    Azimuthal,
    Stereographic,
    Polar,
    Hotine,
    HotineCentre,
    Krovak,
}

/// <summary>What sets a projection up: angles in degrees, and the false easting and northing in metres.</summary>
internal enum Term
{
    Lat,
    Lon,
    Parallel,
    SecondParallel,
    Azimuth,
    Skew,
    Scale,
    East,
    North,
}

/// <summary>Takes a grid's metres back to degrees on its own datum, after IOGP Guidance Note 7-2.</summary>
internal sealed class Projection
{
    /// <summary>How far from its origin a grid can be meant: for a strip or a country, and a continent.</summary>
    private const double Narrow = 1_500_000, Wide = 12_000_000;

    private static readonly (double, double) Nowhere = (double.NaN, double.NaN);

    private readonly Ellipsoid earth;
    private readonly Dictionary<Term, double> terms;
    private readonly double origin, scale, falseEast, falseNorth, meridian;
    private readonly Inverse inverse;

    public Projection(Method method, Dictionary<Term, double> terms, Ellipsoid earth)
    {
        (this.earth, this.terms) = (earth, terms);
        (origin, scale) = (Angle(Term.Lat), terms.GetValueOrDefault(Term.Scale, 1));
        (falseEast, falseNorth) = (terms.GetValueOrDefault(Term.East), terms.GetValueOrDefault(Term.North));
        meridian = terms.GetValueOrDefault(Term.Lon);
        inverse = method switch
        {
            Method.TransverseMercator => Transverse(1),
            Method.SouthOriented => Transverse(-1),
            Method.Lambert => Within(Wide, Lambert()),
            Method.Albers => Within(Wide, Albers()),
            Method.Mercator => Mercator(earth),
            Method.WebMercator => Mercator(new(earth.Radius, 0)),
            Method.Azimuthal => Within(Wide, Azimuthal()),
            Method.Stereographic => Within(Narrow, Stereographic()),
            Method.Polar => Within(Wide, Polar()),
            Method.Hotine => Within(Wide, Hotine(fromEquator: true)),
            Method.HotineCentre => Within(Narrow, Hotine(fromEquator: false)),
            Method.Krovak => Within(2 * Narrow, Krovak()),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
    }

    /// <summary>From metres at true scale from the origin, to radians from its meridian and the equator.</summary>
    private delegate (double Lon, double Lat) Inverse(double x, double y);

    /// <returns>Null for a point far outside the grid.</returns>
    public Position? ToDegrees(double east, double north)
    {
        var (lon, lat) = inverse((east - falseEast) / scale, (north - falseNorth) / scale);
        return Abs(lon) <= Tau && Abs(lat) <= PI / 2
            ? new(IEEERemainder(meridian + double.RadiansToDegrees(lon), 360), double.RadiansToDegrees(lat))
            : null;
    }

    private static Inverse Within(double metres, Inverse inverse) =>
        (x, y) => double.Hypot(x, y) <= metres ? inverse(x, y) : Nowhere;

    /// <summary>Where a great circle from a point on the central meridian leads.</summary>
    private static (double Lon, double Lat) Away(double lat, double arc, double bearing)
    {
        double north = Sin(arc) * Cos(bearing), east = Sin(arc) * Sin(bearing);
        double front = Cos(lat) * Cos(arc) - Sin(lat) * north;
        return (Atan2(east, front), Atan2(Sin(lat) * Cos(arc) + Cos(lat) * north, double.Hypot(east, front)));
    }

    /// <summary>A point on an unrolled cone: its longitude, and how far it is from the apex.</summary>
    private static (double Lon, double Radius) OnCone(double cone, double east, double belowApex)
    {
        double side = CopySign(1, cone), lon = Atan2(side * east, side * belowApex) / cone;
        return (Abs(lon) <= PI ? lon : double.NaN, side * double.Hypot(east, belowApex));
    }

    private double Angle(Term term, double otherwise = 0) =>
        terms.TryGetValue(term, out double degrees) ? double.DegreesToRadians(degrees) : otherwise;

    private Inverse Transverse(int sense)
    {
        var series = new TransverseMercator(earth);
        double start = series.ToGrid(0, origin).North, pole = series.ToGrid(0, PI / 2).North;
        return (x, y) => Abs(x) <= Narrow && Abs(start + sense * y) <= pole
            ? series.FromGrid(sense * x, start + sense * y)
            : Nowhere;
    }

    private Inverse Lambert()
    {
        double first = Angle(Term.Parallel, origin), second = Angle(Term.SecondParallel, first);
        double level = earth.Isometric(first), cone = Abs(first - second) < 1e-9
            ? Sin(first)
            : Log(earth.Parallel(first) / earth.Parallel(second)) / (earth.Isometric(second) - level);
        double standard = earth.Parallel(first) / cone;
        double apex = standard * Exp(cone * (level - earth.Isometric(origin)));
        return (x, y) =>
        {
            var (lon, radius) = OnCone(cone, x, apex - y);
            return (lon, earth.FromIsometric(level - Log(radius / standard) / cone));
        };
    }

    private Inverse Albers()
    {
        double Squared(double metres) => Pow(metres / earth.Radius, 2);
        double first = Angle(Term.Parallel, origin), second = Angle(Term.SecondParallel, first);
        double girth = Squared(earth.Parallel(first)), cone = Abs(first - second) < 1e-9
            ? Sin(first)
            : (girth - Squared(earth.Parallel(second))) / (earth.Zone(second) - earth.Zone(first));
        double whole = girth + cone * earth.Zone(first), pole = earth.Zone(PI / 2);
        double apex = earth.Radius * Sqrt(whole - cone * earth.Zone(origin)) / cone;
        return (x, y) =>
        {
            var (lon, radius) = OnCone(cone, x, apex - y);
            return (lon, earth.FromAuthalic(Asin((whole - Squared(radius * cone)) / cone / pole)));
        };
    }

    private Inverse Mercator(Ellipsoid figure)
    {
        double radius = figure.Parallel(Angle(Term.Parallel));
        return (x, y) => Abs(y) <= PI * radius ? (x / radius, figure.FromIsometric(y / radius)) : Nowhere;
    }

    /// <summary>Lambert's azimuthal projection of equal areas.</summary>
    private Inverse Azimuthal()
    {
        double radius = earth.Radius * Sqrt(earth.Zone(PI / 2) / 2), centre = earth.Authalic(origin);
        double stretch = Cos(origin) < 1e-9 ? 1 : earth.Parallel(origin) / (radius * Cos(centre));
        return (x, y) =>
        {
            (x, y) = (x / stretch, y * stretch);
            var (lon, lat) = Away(centre, 2 * Asin(double.Hypot(x, y) / (2 * radius)), Atan2(x, y));
            return (lon, earth.FromAuthalic(lat));
        };
    }

    private Inverse Polar()
    {
        double standard = Angle(Term.Parallel, origin), side = CopySign(1, standard), e = earth.E;
        double equator = Cos(standard) < 1e-9
            ? 2 * earth.Radius / Sqrt(Pow(1 + e, 1 + e) * Pow(1 - e, 1 - e))
            : earth.Parallel(standard) * Exp(earth.Isometric(Abs(standard)));
        return (x, y) => (Atan2(x, -side * y), side * earth.FromIsometric(Log(equator / double.Hypot(x, y))));
    }

    private Inverse Stereographic()
    {
        var sphere = new GaussSphere(earth, origin);
        return (x, y) =>
            sphere.ToEllipsoid(Away(sphere.Centre, 2 * Atan(double.Hypot(x, y) / (2 * sphere.Radius)), Atan2(x, y)));
    }

    /// <summary>Mercator's projection along a slanting great circle. That of the Swiss runs due east.</summary>
    private Inverse Hotine(bool fromEquator)
    {
        var sphere = new GaussSphere(earth, origin);
        double azimuth = Angle(Term.Azimuth), start = fromEquator ? Atan(Tan(sphere.Centre) / Abs(Cos(azimuth))) : 0;
        var (sin, cos) = SinCos(Angle(Term.Skew, azimuth));
        return (x, y) =>
        {
            double along = (y * cos + x * sin) / sphere.Radius - start;
            double aside = Sinh((x * cos - y * sin) / sphere.Radius);
            double arc = Atan2(double.Hypot(aside, Sin(along)), Cos(along));
            return sphere.ToEllipsoid(Away(sphere.Centre, arc, azimuth + Atan2(aside, Sin(along))));
        };
    }

    /// <summary>A conformal cone whose axis leans, with figures that grow to the east and north.</summary>
    private Inverse Krovak()
    {
        var sphere = new GaussSphere(earth, origin);
        double parallel = Angle(Term.Parallel), cone = Sin(parallel), standard = sphere.Radius / Tan(parallel);
        double axis = PI / 2 - Angle(Term.Azimuth);
        return (x, y) =>
        {
            var (turn, radius) = OnCone(cone, x, -y);
            double arc = 2 * Atan(Pow(radius / standard, 1 / cone) * Tan(PI / 4 - parallel / 2));
            return sphere.ToEllipsoid(Away(axis, arc, PI - turn));
        };
    }

    /// <summary>The sphere that fits the ellipsoid best at a latitude, and keeps its angles.</summary>
    private sealed class GaussSphere
    {
        private readonly Ellipsoid earth;
        private readonly double ratio, offset;

        public GaussSphere(Ellipsoid earth, double lat)
        {
            double e2 = earth.E * earth.E;
            this.earth = earth;
            ratio = Sqrt(1 + e2 * Pow(Cos(lat), 4) / (1 - e2));
            Radius = earth.Radius * Sqrt(1 - e2) / (1 - e2 * Pow(Sin(lat), 2));
            Centre = Asin(Sin(lat) / ratio);
            offset = Atanh(Sin(Centre)) - ratio * earth.Isometric(lat);
        }

        public double Radius { get; }

        public double Centre { get; }

        public (double Lon, double Lat) ToEllipsoid((double Lon, double Lat) at) =>
            (at.Lon / ratio, earth.FromIsometric((Atanh(Sin(at.Lat)) - offset) / ratio));
    }
}
