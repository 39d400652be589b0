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
    /// <param name="source">The path of an extract, or of a layer of buildings or of large polygons.</param>
    /// <exception cref="InputException">A file cannot be read, or nothing in it is harmed.</exception>
    public static Survey Of(string source, SurveyOptions options, Remarks remarks, CancellationToken cancel = default)
    {
        var locality = LocalityImport.Read(Extract.Open(source), null, cancel);
        var within = options.Within is { } area ? Zones.Of(area) : null;
        var buildings = locality.Buildings.FindAll(at => within is null || within.At(at) is not null);
        int size = options.Size ?? 50;
        var sectors = Cutter.Cut(buildings, size, locality.Barriers, null, cancel);
        var mission = options.Setting.ApplyTo(new Mission
        {
            WorkUnit = "buildings",
            Objectives = [Objective.Wait, Objective.Cost, Objective.Quality],
            Travel = new TravelSpeed(30, 1.3),
            Teams = options.Teams ?? [],
            Places = [.. sectors.Select((sector, index) => new Place($"Sector {index + 1}")
            {
                Lat = sector.Centre.Lat, Lon = sector.Centre.Lon, Shape = sector.Outline,
            })],
            Tasks = [.. sectors.Select((sector, index) => new MissionTask($"Sector {index + 1}")
            {
                Place = $"Sector {index + 1}",
                Work = new Dictionary<string, double> { [options.Map.Skill ?? "survey"] = sector.Buildings.Count },
            })],
        }, remarks);
        return new(mission, [new("Size", Figures.Count(size, "building"), "--size", "About half a shift's work.")],
            buildings.Count, locality.Buildings.Count - buildings.Count);
    }
}
