using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>What is harmed, and what lies around it: a source, read and held against its footprint.</summary>
internal sealed class Scene
{
    /// <summary>A village lends its name this far beyond what is harmed.</summary>
    private const double MarginKm = 3;

    private readonly string source;
    private readonly SurveyOptions options;
    private readonly Footprint? footprint;

    /// <exception cref="InputException">A file cannot be read, or nothing is harmed.</exception>
    public Scene(string source, SurveyOptions options, Ledger ledger, Remarks remarks, CancellationToken cancel)
    {
        (this.source, this.options) = (source, options);
        footprint = options.Footprint is { } file ? new FootprintFile(file, options, ledger, remarks).Read()
            : options.Within is { } area ? Zones.Of(area) : null;
        List<Item> all;
        if (IsOfExtract)
        {
            Extract = Extract.Open(source);
            Locality = LocalityImport.Read(Extract, footprint is null ? null : Box.Around(Struck(), MarginKm), cancel);
            (all, LeftOut) = (Locality.Buildings.ConvertAll(at => new Item(at)), Locality.Beyond);
        }
        else
        {
            var layer = new LayerImport(source, options, ledger, remarks);
            (all, Spots) = (layer.Read(cancel), layer.Spots);
            Extract = options.Roads is { } roads ? Extract.Open(roads) : null;
        }
        IsGround = all is [{ Ground: not null }, ..];
        Triage = new(footprint, all.Exists(item => item.Grade is not null), options);
        // Ground is held against the footprint once it is cut.
        var reached = IsGround ? all : all.FindAll(item => Triage.Reaches(item.At));
        if (reached is [])
            throw Missed([.. all.Select(item => item.At)]);
        Items = reached.FindAll(Triage.IsDamaged);
        if (Items is [])
            throw FileError.At(source, null, "Nothing here is graded as damaged enough. Lower --min-damage.");
        if (Items.Count > Cutter.MostBuildings)
        {
            throw FileError.At(source, null,
                FileLimits.Exceeded(Cutter.MostBuildings, "buildings", "Narrow them down with --footprint."));
        }
        LeftOut += all.Count - Items.Count;
        static bool IsHarmed(Item item) => item.Grade >= Grade.Damaged;
        if (all.Count(IsHarmed) - reached.Count(IsHarmed) is > 0 and var lost)
            remarks.Warn(source, $"The footprint leaves out {Numerals.Count(lost, "building")} known to be damaged.");
        Locality ??= Extract is null ? new() : LocalityImport.Read(Extract, Box.Around(Corners(), MarginKm), cancel);
        Triage.Explain(ledger, remarks, IsGround ? "hectare" : "building");
    }

    /// <summary>The buildings that are harmed, or the polygons of ground.</summary>
    public List<Item> Items { get; }

    public bool IsGround { get; }

    public int LeftOut { get; }

    public Triage Triage { get; }

    public Extract? Extract { get; }

    public Locality Locality { get; }

    /// <summary>Places that the source names, for bases.</summary>
    public List<Place> Spots { get; } = [];

    public bool IsOfExtract => Survey.IsExtract(source);

    public bool HasFootprint => footprint is not null;

    /// <summary>Says why nothing at these positions is harmed.</summary>
    public InputException Missed(IReadOnlyList<Position> spots)
    {
        if (spots is [] && (footprint is null || Extract?.Bounds is { } box && Struck().Any(box.Contains)))
        {
            return FileError.At(source, null, $"The extract has no buildings{(HasFootprint ? " there" : "")}."
                + " Take a layer of buildings, or a polygon to cut by area, and give this file to --roads.");
        }
        if (footprint!.HasIntensity && spots.Max(footprint.At) is { } highest)
        {
            return FileError.At(options.Footprint, null, $"In {Path.GetFileName(source)}, the intensity reaches "
                + $"{Numerals.Of(Math.Floor(highest * 10) / 10)} at most. To plan anyway, lower --min-intensity.");
        }
        var here = spots is [] ? Somewhere(Extract!) : Middle(spots);
        var there = Middle(Struck());
        bool isSwapped = Math.Abs(there.Lon) <= 90
            && Globe.Kilometres(here, new(there.Lat, there.Lon)) < Globe.Kilometres(here, there) / 10;
        return FileError.At(options.Footprint, null, $"The footprint covers nothing of {Path.GetFileName(source)}. "
            + $"It lies around {Numerals.Of(there)}, and that file around {Numerals.Of(here)}, "
            + $"{Numerals.Of(Globe.Kilometres(here, there))} km away. "
            + (isSwapped ? "Latitude and longitude seem to be swapped." : "Check that both are of the same region."));
    }

    private static Position Middle(IEnumerable<Position> spots) => Box.Around(spots, 0).Middle();

    private static Position Somewhere(Extract extract) => extract.Bounds?.Middle() ?? Middle(extract
        .Scan(OsmKinds.Nodes, block => block.Nodes(null, _ => false) is { Ids: [_, ..] } nodes
            ? new[] { new OsmNode(0, nodes.Lat[0], nodes.Lon[0], default).Position } : [], null, default)
        .SelectMany(first => first).DefaultIfEmpty());

    private List<Position> Struck()
    {
        double least = Triage.LeastIntensity(options);
        return footprint!.Extent(least).ToList() is [_, ..] corners ? corners
            : throw FileError.At(options.Footprint, null, footprint.HasIntensity
                ? $"The intensity is below {Numerals.Of(least)} everywhere. To plan anyway, lower --min-intensity."
                : "The footprint encloses no ground.");
    }

    private IEnumerable<Position> Corners() => IsGround
        ? Items.SelectMany(item => item.Ground!.Shape.Polygons).SelectMany(rings => rings[0])
        : Items.Select(item => item.At);
}
