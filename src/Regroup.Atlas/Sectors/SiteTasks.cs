using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>The hospitals, schools and bridges among what is harmed, as tasks of their own.</summary>
internal sealed class SiteTasks(Scene scene, SurveyOptions options, Ledger ledger, Remarks remarks)
{
    private const double UsualPriority = 5, NearMetres = 300;
    private const int LongestName = 40;

    /// <summary>By default a site takes this share of a sector's time.</summary>
    private const double UsualShare = 0.25;

    private readonly List<Landmark> found = Find(scene);

    public int Count => found.Count(site => options.Sites.Contains(site.Kind));

    /// <param name="perWork">What a unit of the least harmed work adds to a priority.</param>
    public IEnumerable<Job> Jobs(Pace pace, double perWork, Gazetteer gazetteer)
    {
        string counts = string.Join(", ", Enum.GetValues<SiteKind>()
            .Select(kind => Numerals.Count(found.Count(site => site.Kind == kind), NameOf(kind))));
        if (scene.Extract is null && options.Sites.Count > 0)
            remarks.Warn(null, "Hospitals, schools and bridges come from an extract. Name one with --roads.");
        if (scene.Extract is not null)
        {
            ledger.Add("Sites", options.Sites.Count == 0 ? "None" : string.Join(", ", options.Sites.Select(NameOf)),
                "--sites", $"These can be tasks of their own: {counts}.");
        }
        if (Count == 0)
            return [];
        double share = UsualShare * pace.Size;
        double work = options.SiteWork ?? (scene.IsGround ? share : Math.Ceiling(share));
        double urgency = options.SitePriority ?? UsualPriority;
        ledger.Add("Work at a site", pace.Amount(work), "--site-work",
            "A site takes as long as that. Its buildings also stay in their sector.");
        ledger.Add("Priority of a site", $"Times {Numerals.Of(urgency)}", "--site-priority",
            "That of as much work around it, times this. A hospital has twice as much.");
        var triage = scene.Triage;
        return found.Where(site => options.Sites.Contains(site.Kind)).Select(site =>
        {
            var around = triage.IsGraded ? Nearest(site.At) : new(site.At);
            double weight = triage.Weight(triage.Steps(around)) * urgency * (site.Kind == SiteKind.Hospital ? 2 : 1);
            string what = site.Road is { } road ? $"Bridge on {Gazetteer.Short(road, LongestName)}" : $"{site.Kind}";
            return new Job(NameOf(site, gazetteer), site.At, null, work, work * perWork * weight,
                $"{what}.{triage.Shaking([site.At])}");
        }).OrderBy(job => job.Name, StringComparer.OrdinalIgnoreCase);
    }

    private static string NameOf(SiteKind kind) => $"{kind}".ToLowerInvariant();

    private static string NameOf(Landmark site, Gazetteer gazetteer) =>
        !Spaces.IsBlank(site.Name ?? "") ? Gazetteer.Short(site.Name!, LongestName)
        : gazetteer.NameAt(site.At) is { } place ? $"{place} {NameOf(site.Kind)}"
        : $"{site.Kind}";

    private Item Nearest(Position at) => scene.Items.MinBy(item => Nearby.Metres(at, item.At).Distance(new(0, 0)));

    /// <summary>Without a footprint, a layer's own extent tells what is harmed.</summary>
    private static List<Landmark> Find(Scene scene)
    {
        var sites = Landmarks.Merged(scene.Locality.Landmarks).FindAll(site => scene.Triage.Reaches(site.At));
        if (scene.IsGround)
        {
            var ground = Zones.Of(new([.. scene.Items.SelectMany(item => item.Ground!.Shape.Polygons)]));
            return sites.FindAll(site => ground.At(site.At) is not null);
        }
        if (scene.HasFootprint || scene.IsOfExtract)
            return sites;
        (double X, double Y) Cell(Position at)
        {
            var flat = Nearby.Metres(scene.Items[0].At, at);
            return (Math.Floor(flat.X / NearMetres), Math.Floor(flat.Y / NearMetres));
        }
        var built = sites is [] ? [] : scene.Items.Select(item => Cell(item.At)).ToHashSet();
        return sites.FindAll(site => Cell(site.At) is var (x, y)
            && Enumerable.Range(0, 9).Any(near => built.Contains((x + near % 3 - 1, y + near / 3 - 1))));
    }
}
