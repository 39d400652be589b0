namespace Regroup.Formats;

/// <summary>Sorts a drawing into what is work, what is only a place, and what is of no use.</summary>
internal sealed class Layout
{
    private readonly Drawing drawing;
    private readonly List<string> skipped = [], landmarks = [];
    private readonly List<Feature> tangled = [], closed = [];

    /// <param name="isNamed">Whether a line has a name, where the map's areas have theirs.</param>
    /// <exception cref="InputException">A position is off the globe, or there is nothing to do.</exception>
    public Layout(Drawing drawing, Func<Feature, bool> isNamed, Remarks remarks)
    {
        this.drawing = drawing;
        var features = drawing.Features;
        CheckCount(features.Count(feature => feature.IsArea), "areas");
        if (features.Sum(feature => feature.Positions.Count()) > FileLimits.Corners)
            throw Drawing.TooMany(drawing.File, "corners", FileLimits.Corners);

        // Beside areas, people also draw what only helps them find their way.
        bool hasPolygons = features.Any(feature => feature.IsArea);
        bool IsWork(Feature line) =>
            line.IsTask ?? (!hasPolygons || (line.Points is not [_] && !line.IsBackdrop && isNamed(line)));
        var lines = features.Where(feature => feature is { IsArea: false, Lines: [_, ..] } && IsWork(feature))
            .ToHashSet();
        CheckPositions(features.Where(each => each.IsArea || each.Points is [_, ..] || lines.Contains(each)));

        bool hasAreas = hasPolygons || lines.Any(line => line.IsLoop);
        foreach (var feature in features)
        {
            if (feature.IsArea || lines.Contains(feature))
                Measure(feature);
            else if (feature.Points is [_, ..] && (feature.IsTask ?? !hasAreas))
                Sites.AddRange(feature.Points.Distinct().Select(at => Site.Of(feature, at).WithWork(drawing.File)));
            else if (feature.Points is [var point])
                Spots.Add(Site.Of(feature, point));
            else if (feature.Positions.Any())
                landmarks.Add($"{feature.Label} ({(feature.Lines is [] ? "several points" : "a line")})");
            else
                skipped.Add($"{feature.Label} (no geometry)");
        }
        CheckCount(Sites.Count, "areas, lines and points");
        Explain(remarks);
    }

    /// <summary>What is to be done.</summary>
    public List<Site> Sites { get; } = [];

    /// <summary>The points that are only places.</summary>
    public List<Site> Spots { get; } = [];

    public static string Labels(IEnumerable<Feature> features) =>
        Remarks.Some([.. features.Select(feature => feature.Label)]);

    private void Measure(Feature feature)
    {
        var polygons = feature is { IsArea: false, IsLoop: true }
            ? feature.Lines.ConvertAll(ring => new[] { ring })
            : feature.Polygons;
        if (Area.Measure(polygons) is { } area)
        {
            Sites.Add(Site.Of(feature, area));
            if (area.IsTangled)
                tangled.Add(feature);
            if (!feature.IsArea)
                closed.Add(feature);
        }
        else if (!feature.IsArea && Site.Along(feature) is { } line)
        {
            Sites.Add(line);
        }
        else
        {
            skipped.Add($"{feature.Label} ({(feature.IsArea ? "encloses no ground" : "has no length")})");
        }
    }

    private void Explain(Remarks remarks)
    {
        string file = drawing.File;
        if (skipped.Count > 0)
            remarks.Note(file, $"Skipped {Remarks.Some(skipped)}.");
        if (landmarks.Count > 0)
            remarks.Note(file, $"Skipped {Remarks.Some(landmarks)}. To plan one, set its property 'task' to yes.");
        if (Sites.Count == 0)
            throw FileError.At(file, null, "The map has no areas, lines or points to work on.");
        if (Spots.Where(spot => spot.Feature.IsTask is null).ToList() is [_, ..] spots)
        {
            remarks.Note(file, $"Points beside areas are only places: {Labels(spots.Select(spot => spot.Feature))}. "
                + "To plan one, set its property 'task' to yes.");
        }
        if (closed.Count > 0)
        {
            remarks.Note(file, $"A line that ends where it began outlines an area: {Labels(closed)}. "
                + "To work along it instead, leave a gap.");
        }
        if (tangled.Count > 0)
        {
            remarks.Warn(file, $"The outline of {Labels(tangled)} crosses itself, or its parts overlap. "
                + "The ground within counts once.", tangled[0].Line);
        }
    }

    private void CheckCount(int count, string things)
    {
        if (count > Limits.Tasks)
        {
            throw FileError.At(drawing.File, null,
                $"There are {count} {things}; the limit is {Limits.Tasks}. Split the map. "
                + "If they are buildings, cut them into sectors with 'regroup sectors'.");
        }
    }

    private void CheckPositions(IEnumerable<Feature> features)
    {
        List<(Feature Feature, string Objection)> faults = [];
        foreach (var feature in features)
        {
            if (feature.Positions.Select(PlaceValidator.Objection).OfType<string>().FirstOrDefault() is { } objection)
                faults.Add((feature, objection));
        }
        // A whole map tends to share one cause.
        if (faults is [var (first, why), ..])
        {
            string others = Labels(faults.Skip(1).Select(fault => fault.Feature));
            throw FileError.At(drawing.File, first.Line, $"In {first.Label}, {why} "
                + "Maps give the longitude first."
                + (others == "" ? "" : $" Also off the globe: {others}."));
        }
    }
}
