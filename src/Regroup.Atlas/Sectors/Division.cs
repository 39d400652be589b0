using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>A sector or a site, before it has its final name.</summary>
/// <param name="Name">That of a site, or of a sector's place.</param>
internal sealed record Job(string? Name, Position At, Shape? Shape, double Work, double Priority, string Instructions);

/// <summary>Has a scene cut into sectors, and weighs and describes each.</summary>
/// <param name="unit">The unit of work and its square metres, for ground.</param>
internal sealed class Division(
    Scene scene, Gazetteer gazetteer, (string Name, double Value)? unit, CancellationToken cancel)
{
    private const double Hectare = 10_000;

    private readonly Triage triage = scene.Triage;

    public double Work => unit is var (_, metres)
        ? scene.Items.Sum(item => item.Ground!.SquareMetres) / metres
        : scene.Items.Count;

    /// <summary>Ground is held against a footprint once it is cut, so less than the work may be left.</summary>
    public bool MayLeaveOut => scene.IsGround && scene.HasFootprint;

    /// <summary>What a unit of the least harmed work adds to a priority.</summary>
    public double PriorityPerWork => unit?.Value / Hectare ?? 1;

    /// <param name="size">The work that each should have.</param>
    public List<Job> Into(double size) => unit is var (name, metres) ? OfGround(size, name, metres) : OfBuildings(size);

    private List<Job> OfBuildings(double size)
    {
        double[] steps = [.. scene.Items.Select(triage.Steps)];
        var (least, most) = (steps.Min(), steps.Max());
        float[]? harm = most > least ? Array.ConvertAll(steps, step => (float)((step - least) / (most - least))) : null;
        var spots = scene.Items.ConvertAll(item => item.At);
        var sectors = Cutter.Cut(spots, (int)size, scene.Locality.Barriers, harm, cancel);
        return [.. sectors.Select(sector =>
        {
            Item[] buildings = [.. sector.Buildings.Select(index => scene.Items[index])];
            string? place = buildings.Select(building => building.Place).OfType<string>().CountBy(name => name)
                .OrderByDescending(name => name.Value).FirstOrDefault().Key;
            return new Job(NameOf(place, sector.Centre), sector.Centre, sector.Outline, buildings.Length,
                sector.Buildings.Sum(index => triage.Weight(steps[index])),
                Numerals.Count(buildings.Length, "building") + triage.Describe(buildings));
        })];
    }

    private List<Job> OfGround(double size, string name, double metres)
    {
        List<Job> jobs = [];
        foreach (var item in scene.Items)
        {
            cancel.ThrowIfCancellationRequested();
            int count = (int)Math.Round(item.Ground!.SquareMetres / metres / size);
            var parts = count < 2 ? [item.Ground] : Cutter
                .CutArea(item.Ground.Shape, count, scene.Locality.Barriers, cancel)
                .Select(part => Area.Measure(part.Polygons.Select(rings => rings.Select(Enumerable.ToArray).ToArray())))
                .OfType<Area>();
            foreach (var part in parts)
            {
                var spots = part.Shape.Polygons.SelectMany(rings => rings[0]).Prepend(part.Inside);
                if (spots.Where(triage.Reaches).Take(1).ToList() is not [var struck])
                    continue;
                var (harmed, work) = (item with { At = struck }, Math.Round(part.SquareMetres) / metres);
                jobs.Add(new(NameOf(item.Place, part.Inside), part.Inside, part.Shape, work,
                    work * PriorityPerWork * triage.Weight(triage.Steps(harmed)),
                    $"{Numerals.Of(work)} {name}{triage.Describe([harmed])}"));
            }
        }
        return jobs is [] ? throw scene.Missed(scene.Items.ConvertAll(item => item.At)) : jobs;
    }

    private string? NameOf(string? own, Position at) =>
        own is not null && Gazetteer.Short(own) is [_, ..] name ? name : gazetteer.NameAt(at);
}
