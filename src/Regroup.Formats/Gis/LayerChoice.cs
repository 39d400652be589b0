namespace Regroup.Formats;

internal static class LayerChoice
{
    private const int MostListed = 30;

    /// <summary>The layer that was asked for, in any letter case, or else the only one.</summary>
    public static string Of(string file, IReadOnlyList<string> layers, string? wanted)
    {
        if (wanted is null)
        {
            return layers is [var only] ? only
                : throw Several(file, layers, "Choose one with --layer, or save it as a file of its own.");
        }
        return layers.FirstOrDefault(layer => layer == wanted)
            ?? layers.FirstOrDefault(layer => layer.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? throw FileError.At(file, null,
                $"There is no layer '{FileError.Excerpt(wanted)}'. It has {Listed(layers)}.");
    }

    public static InputException Several(string file, IReadOnlyList<string> layers, string fix) =>
        FileError.At(file, null, $"The file has several layers: {Listed(layers)}. {fix}");

    private static string Listed(IReadOnlyList<string> layers) =>
        string.Join(", ", layers.Take(MostListed).Select(layer => $"'{FileError.Excerpt(layer)}'"))
        + (layers.Count > MostListed ? $" and {layers.Count - MostListed} more" : "");
}
