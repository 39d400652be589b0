using System.IO.Compression;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>
/// A plan set's own part, compressed. Its mission and its log, which it shares with other sets, are kept apart.
/// </summary>
/// <param name="Spare">The plans without a label, which can be given up once the set is outdated.</param>
internal sealed record PackedPlanSet(byte[] File, byte[]? Spare)
{
    /// <summary>The quickest level that still finds the likeness between plans.</summary>
    private const int Quality = 2;

    private static readonly Mission Elsewhere = new() { Teams = [], Tasks = [] };
    private static readonly ListForm<Plan> Plans = new(PlanJson.Plan);

    public static PackedPlanSet Of(PlanSet set)
    {
        Plan[] spare = [.. set.Plans.Where(plan => plan.Labels.Count == 0)];
        // A set that was made elsewhere may have no labels, or its plans in an order of its own.
        if (spare.Length == set.Plans.Count || !set.Plans.SequenceEqual(set.Plans.OrderBy(plan => plan.Id)))
            spare = [];
        var kept = spare is [] ? set.Plans : [.. set.Plans.Where(plan => plan.Labels.Count > 0)];
        var own = set with { Mission = Elsewhere, Log = [], Plans = kept };
        return new(Pack(PlanSetJson.PlanSet, own), spare is [] ? null : Pack(Plans, spare));
    }

    public static byte[] Pack(Form form, object value)
    {
        using var packed = new MemoryStream();
        using (var text = new BrotliStream(packed, new BrotliCompressionOptions { Quality = Quality }))
            JsonOutput.Write(text, json => form.Write(json, value));
        return packed.ToArray();
    }

    /// <exception cref="InputException">The bytes are damaged.</exception>
    public static T Unpack<T>(Form<T> form, byte[] packed)
    {
        using var text = new MemoryStream();
        try
        {
            using var source = new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);
            source.CopyTo(text);
        }
        catch (InvalidOperationException)
        {
            throw new InputException("", Repository.Damaged);
        }
        return JsonSource.Read(null, text.ToArray(), node => form.Read(node, Timing.None));
    }

    public PlanSet Unpack(Mission mission, IReadOnlyList<LogEntry> log)
    {
        var own = Unpack(PlanSetJson.PlanSet, File) with { Mission = mission, Log = log };
        return Spare is null
            ? own
            : own with { Plans = [.. own.Plans.Concat(Unpack(Plans, Spare)).OrderBy(it => it.Id)] };
    }
}
