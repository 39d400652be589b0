using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Brings a layer's features to WGS 84, and refuses figures that do not fit its system.</summary>
internal sealed class Georeference(string file, Remarks remarks)
{
    /// <summary>About a centimetre.</summary>
    private const int Decimals = 7;

    /// <summary>No operation spans more degrees of latitude, but a site plan in metres does.</summary>
    private const int TallestLayer = 20;

    /// <param name="stated">The coordinate system, as the file gives it.</param>
    public IEnumerable<Feature> From(string stated, IEnumerable<Feature> features)
    {
        try
        {
            var system = CoordinateSystem.Parse(stated);
            return system.IsPlain ? features : Converted(system, features);
        }
        catch (FormatException refused)
        {
            throw FileError.At(file, null, refused.Message);
        }
    }

    /// <summary>GeoJSON is in degrees by its standard, and programs that convert it often leave its old name.</summary>
    /// <param name="features">May be read twice.</param>
    public IEnumerable<Feature> FromJson(string stated, IEnumerable<Feature> features)
    {
        if (CoordinateSystem.IsOfDegrees(stated) || !features.All(feature => feature.Positions.All(MayBeDegrees)))
            return From(stated, features);
        remarks.Warn(file, $"The file names the coordinate system '{FileError.Excerpt(stated)}'. "
            + "Its coordinates were taken as WGS 84 degrees, longitude first.");
        return features;
    }

    /// <summary>For a file that should name its system, and does not.</summary>
    /// <param name="lack">Says what is missing.</param>
    /// <param name="fix">Says how to supply it.</param>
    public IEnumerable<Feature> Unstated(string lack, string fix, IEnumerable<Feature> features)
    {
        double south = 90, north = -90;
        foreach (var feature in features)
        {
            foreach (var at in feature.Positions)
            {
                (south, north) = (Math.Min(south, at.Lat), Math.Max(north, at.Lat));
                if (PlaceValidator.Objection(at) is not null || north - south > TallestLayer)
                    throw FileError.At(file, null, $"{lack}, and figures such as {Shown(at)} are no degrees. {fix}");
            }
            yield return feature;
        }
        remarks.Warn(file, $"{lack}. Its figures were taken as WGS 84 degrees: check where they lie on the map.");
    }

    private static string Shown(Position at) => Invariant($"{at.Lon:G9}, {at.Lat:G9}");

    private static bool MayBeDegrees(Position at) => Math.Abs(at.Lon) <= 180 && Math.Abs(at.Lat) <= 90;

    private IEnumerable<Feature> Converted(CoordinateSystem system, IEnumerable<Feature> features)
    {
        string name = FileError.Excerpt(system.Name);
        bool? areAllDegrees = null;
        foreach (var feature in features)
        {
            foreach (var path in feature.Polygons.SelectMany(rings => rings).Concat(feature.Lines))
                Convert(path, feature);
            Convert(CollectionsMarshal.AsSpan(feature.Points), feature);
            yield return feature;
        }
        if (areAllDegrees is true && system.Projection is not null)
        {
            throw FileError.At(file, null, $"The file names the coordinate system '{name}', but all its figures "
                + "look like degrees. If they are, assign it WGS 84 (EPSG:4326) in QGIS, or with ogr2ogr -a_srs.");
        }
        remarks.Note(file, $"Converted from '{name}' to WGS 84.");

        void Convert(Span<Position> path, Feature feature)
        {
            foreach (ref var figures in path)
            {
                areAllDegrees = areAllDegrees is not false && MayBeDegrees(figures);
                var at = system.ToWgs84(figures) ?? throw FileError.At(file, feature.Line,
                    $"In {feature.Label}, the position {Shown(figures)} is outside the area in which the coordinate "
                    + $"system '{name}' converts to within 10 m. {Advice(system, figures)}");
                figures = new(Math.Round(at.Lon, Decimals), Math.Round(at.Lat, Decimals));
            }
        }
    }

    private static string Advice(CoordinateSystem system, Position figures) =>
        system.Projection is not null && MayBeDegrees(figures)
            ? "These look like degrees. If they are, assign the layer WGS 84 (EPSG:4326) in QGIS."
        : system.ToWgs84(new(figures.Lat, figures.Lon)) is not null
            ? "The figures may be swapped: maps give the easting or longitude first."
        : $"Check that it is the layer's true system. {CoordinateSystem.Fix}";
}
