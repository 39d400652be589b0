using System.IO.Compression;
using System.Text.RegularExpressions;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Tells what kind of footprint a file is, and reads it.</summary>
internal sealed partial class FootprintFile(string path, SurveyOptions options, Ledger ledger, Remarks remarks)
{
    private const string TakeIntensity = "Take the ShakeMap's intensities: cont_mmi.json, grid.xml or mi.shp.";

    /// <summary>A flood that a satellite has seen comes in far more pieces than a mission's map.</summary>
    private const int MostFeatures = 500_000, MostCorners = 10_000_000;

    private static readonly string[] Intensities = ["mmi", "intensity", "mi", "paramvalue"];

    /// <summary>The properties in which agencies say what a polygon shows.</summary>
    private static readonly string[] Kinds =
        ["event_type", "notation", "obj_desc", "water_class", "water_clas", "class", "type", "kind", "category"];

    /// <exception cref="InputException">It cannot be read, or tells neither an area nor intensities.</exception>
    public Footprint Read()
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (extension is not (".xml" or ".zip") || options.FootprintLayer is not null)
            return FromMap(options.FootprintLayer);
        using var stream = InputFile.Open(path);
        if (extension == ".xml")
            return ShakeGrid.Read(path, stream);
        try
        {
            using var zip = new ZipArchive(stream);
            ZipArchiveEntry? Find(Func<string, bool> isIt) =>
                zip.Entries.FirstOrDefault(entry => entry.Name is not ['.', ..] && isIt(entry.Name.ToLowerInvariant()));
            if (Find(name => name.EndsWith("grid.xml", StringComparison.Ordinal)) is { } grid)
                return ShakeGrid.Read(path, grid.Open());
            // A ShakeMap's Shapefiles all name their figure alike, so only their own names tell which it is.
            if (Find(name => name is "mi.shp" or "mmi.shp") is { } layer)
                return FromMap(Path.GetFileNameWithoutExtension(layer.Name));
            if (Find(name => name.EndsWith(".shp", StringComparison.Ordinal) && Motion().IsMatch(name)) is { } other)
                throw NoIntensity(other.Name);
            return FromMap(layer: null);
        }
        catch (InvalidDataException)
        {
            throw FileError.At(path, null, "The archive is damaged, cut short or encrypted. Download it again.");
        }
    }

    private Footprint FromMap(string? layer)
    {
        var features = Drawn(layer);
        if (features is [])
            throw FileError.At(path, null, "A footprint is made of polygons or contours, and this map has none.");
        if (IntensityProperty(features, layer ?? Path.GetFileName(path)) is { } property)
            return WithIntensity(features.FindAll(feature => feature[property] is not null), property);

        var areas = features.FindAll(feature => feature.IsArea || feature.IsLoop);
        if (areas is [])
        {
            throw FileError.At(path, null, "These lines enclose no ground, and have no intensity. "
                + "If they are contours, name their property with --intensity-property.");
        }
        return new Zones(OfHarmfulKinds(areas).SelectMany(PolygonsOf).Select(rings => (rings, 0.0)));
    }

    private List<Feature> Drawn(string? layer)
    {
        try
        {
            var drawn = MapFile.Stream(path, remarks, layer)
                .Where(feature => feature.IsArea || feature.Lines.Exists(line => line.Length > 1));
            return MapFile.Held(path, drawn, MostFeatures, MostCorners);
        }
        catch (InputException refusal)
        {
            throw new InputException([.. refusal.Errors.Select(error =>
                error with { Message = error.Message.Replace("--layer", "--footprint-layer") })]);
        }
    }

    private static IEnumerable<IReadOnlyList<IReadOnlyList<Position>>> PolygonsOf(Feature feature) =>
        feature.IsArea ? feature.Polygons : feature.Lines.Select(ring => new[] { ring });

    private string? IntensityProperty(List<Feature> features, string name)
    {
        bool Has(string key) => features.Exists(feature => feature[key] is not null);
        if (options.IntensityProperty is "none")
            return null;
        MapMission.RefuseUnknown("--intensity-property", options.IntensityProperty, features, "footprint");
        string[] units = [.. features.Select(feature => feature["units"] ?? feature["unit"]).OfType<string>()];
        if (options.IntensityProperty is null && Array.Find(Intensities[..^1], Has) is { } plain)
            return plain;
        if (Array.Find(units, unit => MotionUnit().IsMatch(unit)) is { } motion && !Has(Intensities[0]))
            throw NoIntensity(motion);
        bool saysSo = Array.Exists(units, unit => Intensities.Contains(unit, StringComparer.OrdinalIgnoreCase));
        if (options.IntensityProperty is null && !saysSo && Motion().IsMatch(name))
            throw NoIntensity(name);
        // The value of a polygon may as well be a depth of water.
        bool isShaking = saysSo || (units is [] && !features.Exists(feature => feature.IsArea));
        return options.IntensityProperty ?? Array.Find(isShaking ? [.. Intensities, "value"] : Intensities, Has);
    }

    private Footprint WithIntensity(List<Feature> features, string property)
    {
        double Of(Feature feature) => Mercalli.Parse(feature[property]!) ?? throw FileError.At(path, feature.Line,
            $"In {feature.Label}, the {property} '{FileError.Excerpt(feature[property]!)}' is no intensity from "
            + $"{Mercalli.Lowest} to {Mercalli.Highest}. {TakeIntensity} For a plain area: --intensity-property none.");
        ledger.Add("Intensity", $"The property '{property}'", "--intensity-property",
            "It is read on the Modified Mercalli scale.");
        return features.Exists(feature => feature.IsArea)
            ? new Zones(features.Where(feature => feature.IsArea)
                .SelectMany(PolygonsOf, (feature, rings) => (rings, Of(feature))))
            : new Contours([.. features.SelectMany(
                feature => feature.Lines.Where(line => line.Length > 1), (feature, line) => (line, Of(feature)))]);
    }

    /// <summary>A map of a flood may also show the lakes, the clouds, and the ground that was looked at.</summary>
    private List<Feature> OfHarmfulKinds(List<Feature> areas)
    {
        const string Flag = "--footprint-kinds";
        if (options.FootprintKinds is ["all"])
            return areas;
        var all = areas.ToLookup(area => options.FootprintKinds is { } kinds
            ? area.Properties.Values.Intersect(kinds, StringComparer.OrdinalIgnoreCase).Any()
            : KindsOf(area).Any(Flood().IsMatch) && !KindsOf(area).Any(Dry().IsMatch));
        string Named(IEnumerable<Feature> some) => Remarks.Some([.. some.Select(area =>
            $"'{FileError.Excerpt(area["notation"] ?? KindsOf(area).FirstOrDefault() ?? area.Label.Trim('\''))}'")
            .Distinct()]);
        if (!all.Contains(true) && options.FootprintKinds is not null)
            throw new InputException(Flag, $"No polygon of the footprint is of these kinds. It has {Named(areas)}.");
        if (!all.Contains(true) || !all.Contains(false))
            return areas;
        ledger.Add("Footprint's kinds", Named(all[true]), Flag, $"Left out: {Named(all[false])}.");
        return [.. all[true]];
    }

    private static IEnumerable<string> KindsOf(Feature area) => Kinds.Select(key => area[key]).OfType<string>();

    private InputException NoIntensity(string sign) => FileError.At(path, null,
        $"This is a map of ground motion ('{FileError.Excerpt(sign)}'), and not of intensity. {TakeIntensity}");

    [GeneratedRegex(@"(?<![a-z])(pga|pgv|psa)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Motion();

    [GeneratedRegex(@"^(pctg|% ?g|g|gal|c?ms|c?m/s.*|pga|pgv|psa.*|ln\(.*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MotionUnit();

    [GeneratedRegex("flood|inundat", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Flood();

    [GeneratedRegex(@"\b(pre|non|not|no|un)[ _-]?(flood|inundat)|permanent|not analy",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Dry();
}
