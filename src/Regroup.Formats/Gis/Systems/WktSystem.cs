using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>
/// Makes a coordinate system of Esri's WKT, OGC's WKT 1 or WKT 2. Whatever could move a position and is not understood
/// gets a <see cref="FormatException"/>.
/// </summary>
internal sealed class WktSystem(Wkt root)
{
    private const double Degree = Math.PI / 180;

    private static readonly string[] Geographic =
        ["GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"];

    /// <summary>Older programs write Web Mercator as the true Mercator, 20 km off, and only its name tells.</summary>
    private static readonly string[] WebNames = ["pseudomercator", "webmercator", "googlemaps", "popularvisuali"];

    private bool HasWebName => WebNames.Any(Wkt.Key(root.Name).Contains);

    public static CoordinateSystem Read(Wkt wkt) => wkt switch
    {
        { Keyword: "COMPD_CS" or "COMPOUNDCRS" or "BOUNDCRS" or "SOURCECRS", Parts: [var level, ..] } => Read(level),
        _ => new WktSystem(wkt).Read(),
    };

    private CoordinateSystem Read()
    {
        bool isGrid = root.Keyword is "PROJCS" or "PROJCRS" or "PROJECTEDCRS";
        var globe = isGrid ? root.Find(Geographic) : Geographic.Contains(root.Keyword) ? root : null;
        if (globe?.Find("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE") is not { } stated)
            throw Refused("is not tied to the Earth by a datum");
        var datum = DatumOf(stated);
        double unit = UnitOf(root) ?? UnitOf(root.Find("AXIS")) ?? throw Refused("has no unit");
        double meridian = MeridianOf(globe);
        if (isGrid)
            return new(root.Name, datum) { Projection = ProjectionOf(globe, datum, unit, meridian), Unit = unit };
        if (root.Find("CS") is { } axes && Wkt.Key(axes.Name) != "ellipsoidal")
            throw Refused("counts from the Earth's centre");
        CheckAxes();
        return new(root.Name, datum) { Unit = InDegrees(unit), Meridian = meridian };
    }

    private Datum DatumOf(Wkt stated)
    {
        if (stated.Find("SPHEROID", "ELLIPSOID") is not { Numbers: [var radius, var inverse] } shape)
            throw Refused("has no ellipsoid");
        var figure = Ellipsoid.Of(radius * (UnitOf(shape) ?? 1), inverse);
        bool Fits(Ellipsoid other) => Math.Abs(figure.Radius - other.Radius) < 3
            && Math.Abs(figure.Flattening - other.Flattening) * other.Radius < 1;
        if (HasWebName && figure == new Ellipsoid(Globe.EquatorMetres, 0))
            return CoordinateSystem.Wgs84.Datum;

        // A file's own shift does not say how good it is, or where. That it needs none can be believed.
        var shift = stated.Find("TOWGS84")?.Numbers;
        bool? isLevel = shift is [_, _, _, ..] ? shift.TrueForAll(part => Math.Abs(part) < 3) : null;
        string name = FileError.Excerpt(stated.Name);
        var datum = Registry.DatumNamed(stated.Name)
            ?? (shift is [0, 0, 0] or [0, 0, 0, 0, 0, 0, 0] && Fits(Ellipsoid.Wgs84)
                ? CoordinateSystem.Wgs84.Datum
                : throw Refused($"is on the datum '{name}', for which no shift is known that is right to 10 m"));
        return Fits(datum.Ellipsoid) && !(datum.IsLevel && isLevel is false)
            ? datum
            : throw Refused($"gives the datum '{name}' an ellipsoid or a shift that is not its own");
    }

    /// <summary>WKT 1 means degrees, but some programs give Paris in grads.</summary>
    private double MeridianOf(Wkt globe) => globe.Find("PRIMEM", "PRIMEMERIDIAN") switch
    {
        null or { Numbers: [0] } => 0,
        { Numbers: [> 2.5969 and < 2.597] } => 2.33722917,
        { Numbers: [var degrees] } when globe.Keyword == "GEOGCS" => degrees,
        { Numbers: [var angle] } meridian when (UnitOf(meridian) ?? UnitOf(globe)) is { } unit =>
            angle * InDegrees(unit),
        _ => throw Refused("has a prime meridian that is not understood"),
    };

    private Projection ProjectionOf(Wkt globe, Datum datum, double metres, double meridian)
    {
        var conversion = root.Find("CONVERSION") ?? root;
        string name = conversion.Find("PROJECTION", "METHOD")?.Name ?? "";
        var method = WktNames.MethodOf(name)
            ?? throw Refused($"has the projection '{FileError.Excerpt(name)}', which is not supported");
        string? extension = root.Find("EXTENSION")?.Words.LastOrDefault();
        if (method == Method.Mercator && (HasWebName || extension?.Contains("+a=6378137 +b=6378137") is true))
            method = Method.WebMercator;
        else if (extension is not null && method != Method.WebMercator)
            throw Refused("is defined by an extension for PROJ");

        Dictionary<Term, double> terms = [];
        foreach (var parameter in conversion.All("PARAMETER"))
        {
            double value = parameter.Numbers is [var only] ? only : double.NaN;
            if (IsIdle(method, Wkt.Key(parameter.Name), value))
                continue;
            if (WktNames.TermOf(parameter.Name) is not { } term || !double.IsFinite(value) || terms.ContainsKey(term)
                || (term is not (Term.Lon or >= Term.Scale) && value != 0 && !WktNames.TermsOf(method).Contains(term)))
                throw Refused(Invariant($"sets '{FileError.Excerpt(parameter.Name)}' to {value}, which is not read"));
            terms[term] = value * term switch
            {
                Term.Scale => UnitOf(parameter) ?? 1,
                Term.East or Term.North => UnitOf(parameter) ?? metres,
                _ => InDegrees(UnitOf(parameter) ?? UnitOf(globe) ?? Degree),
            };
        }
        if (!terms.ContainsKey(Term.Lon))
            throw Refused("has no central meridian");
        // Programs disagree on which way such a line runs.
        if (double.CosPi(terms.GetValueOrDefault(Term.Azimuth) / 180) < -1e-9)
            throw Refused("has an azimuth that points south");
        if (method is not (Method.Polar or Method.SouthOriented or Method.Azimuthal))
            CheckAxes();
        terms[Term.Lon] += meridian;
        return new(method, terms, datum.Ellipsoid);
    }

    /// <summary>Parameters that only say what the projection does anyway.</summary>
    private static bool IsIdle(Method method, string key, double value) => (method, key, value)
        is (Method.Krovak, "xscale", -1) or (Method.Krovak, "yscale", 1) or (Method.Krovak, "xyplanerotation", 90)
        or (Method.WebMercator, "auxiliaryspheretype", 0) or (Method.WebMercator, "semiminor", Globe.EquatorMetres);

    /// <summary>Their order does not matter: all these formats store the easting first.</summary>
    private void CheckAxes()
    {
        if (root.All("AXIS").Exists(axis => axis.Words is [_, var way, ..] && Wkt.Key(way) is "west" or "south"))
            throw Refused("counts to the west or the south");
    }

    /// <returns>Metres, radians or a ratio.</returns>
    private double? UnitOf(Wkt? owner) => owner?.Find("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT") switch
    {
        null => null,
        { Numbers: [> 0 and < 1e6 and var size] } => size,
        var unit => throw Refused($"does not say how large its unit '{FileError.Excerpt(unit.Name)}' is"),
    };

    /// <summary>Files round a degree's radians, which would otherwise move a point far from Greenwich.</summary>
    private static double InDegrees(double radians) => Math.Abs(radians / Degree - 1) < 1e-5 ? 1 : radians / Degree;

    private FormatException Refused(string why) => CoordinateSystem.Refused(root.Name, why);
}
