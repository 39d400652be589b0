namespace Regroup.Formats;

/// <summary>Road blocks as people name them. Bad text gets a <see cref="FormatException"/>.</summary>
internal static class BlockText
{
    /// <summary>A position that is given to reopen a block may miss it by this much.</summary>
    private const double NearKm = 0.3;

    /// <summary>A position, or a map whose areas are closed, such as a flood's outline.</summary>
    /// <exception cref="InputException">The map cannot be read.</exception>
    public static RoadBlocked Block(string typed, Remarks remarks)
    {
        if (!MapFile.Reads(typed))
        {
            var at = PositionText.Parse(typed);
            return new("") { Lat = at.Lat, Lon = at.Lon };
        }
        if (MapFile.Layers(typed) is [_, _, ..] layers)
            throw LayerChoice.Several(typed, layers, "Save the one that is closed as a file of its own.");
        return new(Path.GetFileNameWithoutExtension(typed)) { Shape = AreaOf(typed, remarks) };
    }

    /// <summary>All the areas of a map, as one.</summary>
    /// <exception cref="InputException">The map cannot be read.</exception>
    public static Shape AreaOf(string path, Remarks remarks, string? layer = null)
    {
        var drawing = MapFile.Read(path, remarks, layer);
        if (drawing.Features.SelectMany(feature => feature.Positions).Select(PlaceValidator.Objection)
            .FirstOrDefault(objection => objection is not null) is { } fault)
            throw new FormatException($"{path}: {fault}");
        var outlines = drawing.Features.SelectMany(feature =>
            feature.IsLoop ? feature.Lines.Select(Position[][] (ring) => [ring]) : feature.Polygons);
        return Area.Measure(outlines)?.Shape
            ?? throw new FormatException($"{path} has no area. To block one road, give its position.");
    }

    /// <summary>A block by its name in any letter case, or by its position.</summary>
    public static RoadReopened Reopened(string typed, IReadOnlyDictionary<string, RoadBlocked> blocks)
    {
        if (new NameIndex(blocks.Keys).Find(new(typed, IsExact: false)) is { } name)
            return new(name);
        if (PositionText.Find(typed) is not { } at)
            return new(typed);
        double Km(RoadBlocked block) =>
            block is { Lat: { } lat, Lon: { } lon } ? Globe.Kilometres(at, new(lon, lat)) : double.MaxValue;
        return new(blocks.Values.Where(block => Km(block) < NearKm).MinBy(Km)?.Name ?? typed);
    }
}
