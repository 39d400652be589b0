namespace Regroup.Formats;

/// <summary>The areas and points of a drawing that a mission can use.</summary>
internal sealed class Layout
{
    private readonly string file;

    /// <exception cref="InputException">A position is off the globe, or there is no area.</exception>
    public Layout(Drawing drawing, Remarks remarks)
    {
        file = drawing.File;
        if (drawing.Features.Count(feature => feature.IsArea) is > Limits.Tasks and var count)
            throw FileError.At(file, null, $"There are {count} areas; the limit is {Limits.Tasks}. Split the map.");
        var outlines = drawing.Features.SelectMany(feature => feature.Polygons).SelectMany(polygon => polygon);
        if (outlines.Sum(ring => ring.Length) > FileLimits.Corners)
            throw Drawing.TooMany(file, "corners", FileLimits.Corners);
        CheckPositions(drawing, remarks);

        List<string> skipped = [];
        foreach (var feature in drawing.Features)
        {
            if (feature.IsPoint)
                Points.Add(feature);
            else if (feature.IsArea && Area.Measure(feature.Polygons) is { } area)
                Areas.Add((feature, area));
            else
                skipped.Add($"{feature.Label} ({Lack(feature)})");
        }
        if (skipped.Count > 0)
            remarks.Note(file, $"Skipped {Remarks.Some(skipped)}.");
        if (Areas.Count == 0)
            throw FileError.At(file, null, "The map has no areas. Draw each as a polygon, not as a line or a point.");
        if (Areas.FindAll(drawn => drawn.Area.IsTangled) is [var first, ..] tangled)
        {
            remarks.Warn(file, $"The outline of {Remarks.Some(tangled.ConvertAll(drawn => drawn.Feature.Label))} "
                + "crosses itself, or its parts overlap. The ground within counts once.", first.Feature.Line);
        }
    }

    public List<(Feature Feature, Area Area)> Areas { get; } = [];

    public List<Feature> Points { get; } = [];

    private static string Lack(Feature feature) => feature switch
    {
        { IsArea: true } => "encloses no ground",
        { HasOthers: true } => "a line",
        { Points.Count: > 1 } => "several points",
        _ => "no geometry",
    };

    private void CheckPositions(Drawing drawing, Remarks remarks)
    {
        string? foreign = drawing.Crs is { } crs && !crs.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase)
            && !crs.EndsWith(":4326", StringComparison.Ordinal)
                ? $"The file names the coordinate system '{FileError.Excerpt(crs)}'."
                : null;
        List<(Feature Feature, string Objection)> faults = [];
        foreach (var feature in drawing.Features.Where(feature => feature.IsArea || feature.IsPoint))
        {
            var positions = feature.Polygons.SelectMany(rings => rings.SelectMany(ring => ring)).Concat(feature.Points);
            if (positions.Select(PlaceValidator.Objection).FirstOrDefault(fault => fault is not null) is { } objection)
                faults.Add((feature, objection));
        }
        // A whole map tends to share one cause.
        if (faults is [var (first, why), ..])
        {
            string others = Remarks.Some([.. faults.Skip(1).Select(fault => fault.Feature.Label)]);
            throw FileError.At(file, first.Line, $"In {first.Label}, {why} "
                + (foreign ?? "Maps give the longitude first.")
                + (others == "" ? "" : $" Also off the globe: {others}."));
        }
        if (foreign is not null)
            remarks.Warn(file, $"{foreign} Its coordinates were taken as WGS 84 degrees, longitude first.");
    }
}
