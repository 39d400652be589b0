using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>A building of a source, or one of its large polygons.</summary>
/// <param name="Place">The name of where it is, if the source says.</param>
internal readonly record struct Item(Position At, Grade? Grade = null, string? Place = null, Area? Ground = null);

/// <summary>Reads a layer of buildings as points or outlines, or of ground that is to be cut.</summary>
internal sealed class LayerImport(string path, SurveyOptions options, Ledger ledger, Remarks remarks)
{
    /// <summary>In square metres. Few buildings cover a hectare, and none is as large as a district.</summary>
    private const double LeastGround = 10_000, LargestBuilding = 500_000;

    /// <summary>Beside polygons, fewer points than this mark bases and the like.</summary>
    private const int FewPoints = 20;

    private static readonly string[] PlaceProperties =
    [
        "neighbourhood", "neighborhood", "addr:suburb", "suburb", "locality", "village", "settlement", "place", "town",
        "addr:city", "city", "municipality", "district", "addr:street", "street",
    ];

    private readonly List<Item> items = [];
    private readonly List<float> sizes = [];
    private readonly Gradings gradings = new(options);
    private readonly HashSet<string> names = [];

    /// <summary>The first polygons and points, whole, in case that they are ground and its bases.</summary>
    private readonly List<(int Item, Feature Feature)> polygons = [], points = [];

    private string? placeProperty = options.Map.NameProperty;

    /// <summary>The named points beside ground.</summary>
    public List<Place> Spots { get; } = [];

    /// <exception cref="InputException">The layer cannot be read, or has neither points nor polygons.</exception>
    public List<Item> Read(CancellationToken cancel)
    {
        int skipped = 0;
        foreach (var feature in MapFile.Stream(path, remarks, options.Map.Layer))
        {
            cancel.ThrowIfCancellationRequested();
            skipped += Add(feature) ? 0 : 1;
        }
        if (items is [])
            throw FileError.At(path, null, "The layer has no points or polygons, and so nothing to make sectors of.");
        if (skipped > 0)
            remarks.Note(path, $"Skipped {Numerals.Count(skipped, "feature")} with neither a point nor an outline.");
        if (options.Map.NameProperty is { } asked && names.Count == 0)
        {
            MapMission.RefuseUnknown("--name-property", asked,
                [.. polygons.Concat(points).Select(kept => kept.Feature)], "feature");
        }
        if (gradings.Read(items.Count, ledger) is { } grades)
        {
            for (int item = 0; item < items.Count; item++)
                items[item] = items[item] with { Grade = grades[item] };
        }
        return IsGround() ? Ground() : Buildings();
    }

    private bool Add(Feature feature)
    {
        if (!feature.IsArea && feature.IsLoop)
            feature.Polygons.AddRange(feature.Lines.Select(ring => new[] { ring }));
        placeProperty ??= Array.Find(PlaceProperties, key => feature[key] is not null);
        var outlines = feature.Polygons.Where(rings => rings is [[_, ..], ..])
            .Select(rings => Nearby.Measure(rings[0])).ToList();
        if (outlines is [] && feature.Points is [])
            return false;
        if ((outlines is [] ? points : polygons) is { Count: <= Limits.Tasks } kept)
            kept.Add((items.Count, feature));
        if (outlines is [])
            feature.Points.ForEach(point => Add(feature, point, float.NaN));
        else
            Add(feature, outlines.MaxBy(outline => outline.Area).Centre, (float)outlines.Sum(outline => outline.Area));
        return true;
    }

    private void Add(Feature feature, Position at, float size)
    {
        if (items.Count == Cutter.MostBuildings)
            throw FileError.At(path, null, FileLimits.Exceeded(Cutter.MostBuildings, "buildings", "Split the layer."));
        string? place = Naming.NameOf(feature, placeProperty);
        // A million buildings share a few names.
        if (place is not null && !names.Add(place))
            names.TryGetValue(place, out place);
        gradings.Add(items.Count, feature);
        items.Add(new(at, Place: place));
        sizes.Add(size);
    }

    private bool IsGround()
    {
        float[] drawn = [.. sizes.Where(size => size >= 0).Order()];
        if (drawn is [])
        {
            return options.Polygons != PolygonKind.Ground ? false
                : throw new InputException("--polygons", "The layer has no polygons. Its points are buildings.");
        }
        double median = drawn[drawn.Length / 2];
        bool isGround = options.Polygons is { } kind ? kind == PolygonKind.Ground
            : median >= LeastGround && items.Count - drawn.Length < Math.Max(FewPoints, drawn.Length);
        string typical = median < LeastGround ? $"{Numerals.Of(median)} m2" : $"{Numerals.Of(median / 1e4)} ha";
        ledger.Add("Polygons", isGround ? "Ground, cut by area" : "Buildings", "--polygons",
            $"A typical one covers {typical}. From 1 ha, they are taken for ground.");
        return isGround;
    }

    private List<Item> Buildings()
    {
        if (names.Count > 0)
            ledger.Add("Names", $"The property '{placeProperty}'", "--name-property", "The commonest in a sector.");
        if (options.Polygons is not null || sizes.Count(size => size > LargestBuilding) is not (> 0 and var large))
            return items;
        remarks.Note(path, $"Skipped {Numerals.Count(large, "polygon")} too large to be a building (--polygons).");
        return [.. items.Where((_, item) => !(sizes[item] > LargestBuilding))];
    }

    private List<Item> Ground()
    {
        if (polygons.Count > Limits.Tasks)
            throw FileError.At(path, null, FileLimits.Exceeded(Limits.Tasks, "polygons of ground", "Split the layer."));
        string? property = options.Map.NameProperty ?? Naming.Guess([.. polygons.Select(kept => kept.Feature)]);
        if (property is not null)
            ledger.Add("Names", $"The property '{property}'", "--name-property", "Each polygon's parts are numbered.");
        var naming = new Naming();
        foreach (var (item, point) in points.Take(FewPoints))
        {
            if (Naming.NameOf(point, Naming.Guess([point])) is { } name)
                Spots.Add(new(naming.Claim(name)) { Lat = items[item].At.Lat, Lon = items[item].At.Lon });
        }
        List<Item> ground =
        [
            .. from kept in polygons
               let area = Area.Measure(kept.Feature.Polygons)
               where area is not null
               select new Item(area.Inside, items[kept.Item].Grade, Naming.NameOf(kept.Feature, property), area),
        ];
        return ground is [] ? throw FileError.At(path, null, "The polygons enclose no ground.") : ground;
    }
}
