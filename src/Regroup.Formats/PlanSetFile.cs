using System.Text.Json;

namespace Regroup.Formats;

public static class PlanSetFile
{
    /// <summary>Reads a plan set and validates its mission. Its log and plans are for the verifier to judge.</summary>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static PlanSet Read(string path) =>
        JsonSource.Read(path, InputFile.Read(path), DocumentKind.Plans, PlanSetJson.Read);

    /// <summary>Writes JSON, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written, or would be too large to read again.</exception>
    public static void Write(string path, PlanSet plans)
    {
        if (plans.Plans.Count > FileLimits.Plans)
            throw FileError.At(path, null, Limits.TooMany(plans.Plans.Count, "plans", FileLimits.Plans));
        JsonFile.Readable.Write(path, json => PlanSetJson.PlanSet.Write(json, plans));
    }

    /// <summary>Writes the labelled plans, and as many of the others as can be read again.</summary>
    /// <returns>The set that was written.</returns>
    internal static PlanSet WriteWhatFits(string path, PlanSet plans, JsonFile file)
    {
        // The mission and the log do not shrink with the plans, so one step may not be enough.
        const double Margin = 0.95;
        for (int most = FileLimits.Plans; ;)
        {
            var kept = plans.Plans.Count <= most ? plans : Thinned(plans, most);
            double share = file.TryWrite(path, json => PlanSetJson.PlanSet.Write(json, kept));
            if (share <= 1)
                return kept;
            if (kept.Plans.All(plan => plan.Labels.Count > 0))
                throw file.TooLarge(path);
            most = (int)(Margin * kept.Plans.Count / share);
        }
    }

    /// <summary>Keeps plans at even steps through the set, and numbers them anew.</summary>
    private static PlanSet Thinned(PlanSet set, int most)
    {
        int[] spare = [.. set.Plans.Index().Where(each => each.Item.Labels.Count == 0).Select(each => each.Index)];
        int room = Math.Max(0, most - (set.Plans.Count - spare.Length));
        var chosen = Enumerable.Range(0, room).Select(step => spare[(int)((step + 0.5) * spare.Length / room)])
            .ToHashSet();
        Plan[] kept = [.. set.Plans.Where((plan, index) => plan.Labels.Count > 0 || chosen.Contains(index))];
        return set with
        {
            Plans = [.. kept.Select((plan, index) => plan with { Id = index + 1 })],
            FewChanges = set.FewChanges is { } few ? few with { Id = kept.Length + 1 } : null,
        };
    }

    internal static void Write(Stream stream, PlanSet plans) =>
        JsonOutput.Write(stream, json => PlanSetJson.PlanSet.Write(json, plans));

    internal static void Write(Stream stream, Plan plan) =>
        JsonOutput.Write(stream, json => PlanJson.Plan.Write(json, plan));

    internal static void Write(Utf8JsonWriter writer, PlanSet plans) =>
        JsonOutput.Write(writer, json => PlanSetJson.PlanSet.Write(json, plans));

    internal static void Write(Utf8JsonWriter writer, Plan plan) =>
        JsonOutput.Write(writer, json => PlanJson.Plan.Write(json, plan));
}
