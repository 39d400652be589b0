using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Guesses from the start of a file what it is good for, so that a client need not ask its user.</summary>
internal static class LayerKinds
{
    /// <summary>Nobody draws so many sites one by one, and few buildings cover more than a hectare.</summary>
    private const int Many = 200, LargestBuilding = 10_000;

    private const int MostLayers = 30;

    /// <summary>Of several layers, buildings decide before a footprint, and that before other areas.</summary>
    /// <returns>With a position in it, if it is a map.</returns>
    public static (LayerKind Kind, Position? At) Of(string path) =>
        OrNone(() => MapFile.Layers(path)).Take(MostLayers).DefaultIfEmpty().Select(layer => Of(path, layer))
            .MinBy(guess => guess.Kind);

    private static (LayerKind Kind, Position? At) Of(string path, string? layer)
    {
        var first = Grid.IsCsv(path) || MapFile.Reads(path)
            ? OrNone(() => MapFile.Stream(path, Remarks.Unheard, layer).Take(Many))
            : [];
        var kind = first switch
        {
            [] when IsGrid(path) => LayerKind.Footprint,
            [_, ..] when Array.TrueForAll(first, IsHazard) => LayerKind.Footprint,
            _ when 2 * first.Count(IsBuilding) > first.Length
                && (first.Length == Many || Array.Exists(first, IsGraded)) => LayerKind.Buildings,
            _ when Array.Exists(first, feature => feature.IsArea) => LayerKind.Areas,
            _ => Grid.IsCsv(path) || Grid.IsWorkbook(path) ? LayerKind.Table : LayerKind.Other,
        };
        return (kind, first.SelectMany(feature => feature.Positions).Cast<Position?>().FirstOrDefault());
    }

    /// <summary>A file tells its faults when it is used.</summary>
    private static T[] OrNone<T>(Func<IEnumerable<T>> read)
    {
        try
        {
            return [.. read()];
        }
        catch (InputException)
        {
            return [];
        }
    }

    private static bool IsGrid(string path)
    {
        using var file = File.OpenRead(path);
        var head = new byte[1024];
        return head.AsSpan(0, file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false))
            .IndexOf("<shakemap_grid"u8) >= 0;
    }

    /// <summary>A ShakeMap's contour or band, or what Copernicus has observed of a flood or a fire.</summary>
    private static bool IsHazard(Feature feature) =>
        (feature["value"] is not null && feature["units"] is not null && feature.Lines.Count > 0)
        || (feature["PARAMVALUE"] ?? feature["event_type"]) is not null
        || ((feature["mmi"] ?? feature["intensity"]) is not null && feature.IsArea && !IsBuilding(feature)
            && !IsTask(feature));

    /// <summary>What names its own skill or work was drawn as a task.</summary>
    private static bool IsTask(Feature feature) =>
        (feature["skill"] ?? feature["skills"] ?? feature["work"] ?? feature["task"]) is not null;

    private static bool IsBuilding(Feature feature) =>
        !IsTask(feature)
        && (feature.Polygons is [[[_, ..] ring, ..], ..]
            ? Nearby.Measure(ring).Area < LargestBuilding
            : feature.Points.Count > 0);

    private static bool IsGraded(Feature feature) => feature.Properties.Keys.Any(Gradings.IsGradeName);
}
