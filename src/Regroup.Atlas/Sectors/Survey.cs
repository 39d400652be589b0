using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Something that was taken for granted in making sectors.</summary>
/// <param name="Option">The flag that changes it.</param>
internal sealed record Assumption(string Name, string Value, string Option, string Why);

/// <summary>A mission whose tasks are sectors, and how it came about.</summary>
/// <param name="Buildings">Those in its sectors.</param>
/// <param name="LeftOut">The buildings that are unharmed, or outside the footprint.</param>
internal sealed record Survey(Mission Mission, IReadOnlyList<Assumption> Assumptions, int Buildings, int LeftOut)
{
    /// <summary>The work of each sector, in the mission's unit. The tasks that follow these are sites.</summary>
    public IReadOnlyList<double> Sizes { get; init; } = [];

    /// <summary>The work that each sector was meant to have.</summary>
    public double Aim { get; init; }

    /// <summary>Other forms of OpenStreetMap's data count too, so that they are refused with advice.</summary>
    public static bool IsExtract(string path) => Path.GetFileName(path).ToLowerInvariant().Split('.')
        is [_, .., "pbf" or "osm" or "o5m"] or [_, .., "osm", "bz2" or "gz"];

    /// <param name="source">The path of an extract, or of a layer of buildings or of large polygons.</param>
    /// <exception cref="InputException">A file cannot be read, or nothing in it is harmed.</exception>
    public static Survey Of(
        string source, SurveyOptions options, Remarks remarks, CancellationToken cancel = default) =>
        new Surveyor(source, options, remarks, cancel).Run();
}
