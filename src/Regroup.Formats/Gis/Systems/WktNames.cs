namespace Regroup.Formats;

/// <summary>What Esri, OGC and EPSG call each projection and term.</summary>
internal static class WktNames
{
    public static Method? MethodOf(string name) => Wkt.Key(name) switch
    {
        "transversemercator" or "gausskruger" => Method.TransverseMercator,
        "transversemercatorsouthorientated" => Method.SouthOriented,
        "lambertconformalconic" or "lambertconformalconic1sp" or "lambertconformalconic2sp"
            or "lambertconicconformal1sp" or "lambertconicconformal2sp" => Method.Lambert,
        "albers" or "albersconicequalarea" or "albersequalarea" => Method.Albers,
        "mercator" or "mercator1sp" or "mercator2sp" or "mercatorvarianta" or "mercatorvariantb" => Method.Mercator,
        "mercatorauxiliarysphere" or "popularvisualisationpseudomercator" => Method.WebMercator,
        "lambertazimuthalequalarea" => Method.Azimuthal,
        "doublestereographic" or "obliquestereographic" => Method.Stereographic,
        "polarstereographic" or "polarstereographicvarianta" or "polarstereographicvariantb"
            or "stereographicnorthpole" or "stereographicsouthpole" => Method.Polar,
        "hotineobliquemercator" or "hotineobliquemercatorvarianta" or "hotineobliquemercatorazimuthnaturalorigin"
            or "rectifiedskeworthomorphicnaturalorigin" => Method.Hotine,
        "hotineobliquemercatorazimuthcenter" or "hotineobliquemercatorvariantb" or "rectifiedskeworthomorphiccenter"
            => Method.HotineCentre,
        "krovak" or "krovaknorthorientated" => Method.Krovak,
        _ => null,
    };

    public static Term? TermOf(string name) => Wkt.Key(name) switch
    {
        "latitudeoforigin" or "latitudeofcenter" or "latitudeofnaturalorigin" or "latitudeoffalseorigin"
            or "latitudeofprojectioncentre" => Term.Lat,
        "centralmeridian" or "longitudeofcenter" or "longitudeoforigin" or "longitudeofnaturalorigin"
            or "longitudeoffalseorigin" or "longitudeofprojectioncentre" => Term.Lon,
        "standardparallel1" or "pseudostandardparallel1" or "latitudeof1ststandardparallel"
            or "latitudeofstandardparallel" or "latitudeofpseudostandardparallel" => Term.Parallel,
        "standardparallel2" or "latitudeof2ndstandardparallel" => Term.SecondParallel,
        "azimuth" or "azimuthofinitialline" or "azimuthatprojectioncentre" or "colatitudeofconeaxis" => Term.Azimuth,
        "rectifiedgridangle" or "xyplanerotation" or "anglefromrectifiedtoskewgrid" => Term.Skew,
        "scalefactor" or "scalefactoratnaturalorigin" or "scalefactoroninitialline" or "scalefactoratprojectioncentre"
            or "scalefactoronpseudostandardparallel" => Term.Scale,
        "falseeasting" or "eastingatfalseorigin" or "eastingatprojectioncentre" => Term.East,
        "falsenorthing" or "northingatfalseorigin" or "northingatprojectioncentre" => Term.North,
        _ => null,
    };

    /// <summary>The terms that a projection heeds, besides its meridian, scale and false origin.</summary>
    public static Term[] TermsOf(Method method) => method switch
    {
        Method.Lambert or Method.Albers => [Term.Lat, Term.Parallel, Term.SecondParallel],
        Method.Mercator => [Term.Parallel],
        Method.WebMercator => [],
        Method.Polar => [Term.Lat, Term.Parallel],
        Method.Hotine or Method.HotineCentre => [Term.Lat, Term.Azimuth, Term.Skew],
        Method.Krovak => [Term.Lat, Term.Parallel, Term.Azimuth],
        _ => [Term.Lat],
    };
}
