using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>The passages that several views share.</summary>
internal static class Notes
{
    private const int MostListed = 20;

    public static void WriteTitle(Page page, Mission mission)
    {
        if (!string.IsNullOrWhiteSpace(mission.Name))
            page.Paragraph(mission.Name, Page.Accent);
    }

    public static void WriteLastDisruption(Page page, PlanSet set)
    {
        var newest = LoggedReport.Newest(set);
        if (set.Withdrawn is [.., var gone] && !(newest?.Number > gone.Number))
        {
            page.Paragraph(new ReportWords(set).Withdrawal(gone));
        }
        else if (newest is var (number, disruption))
        {
            var mode = set.Log.First(entry => ReferenceEquals(entry.Disruption, disruption)).Mode;
            var clock = new Clock(set.Mission, Phrases.LastMinute(disruption));
            page.Paragraph($"Disruption {number} at {clock.Describe(disruption.At)}, in {Wording.Name(mode)} mode"
                + (disruption.Events.Count == 0 ? ", with no event." : ":"));
            WriteList(page, disruption.Events, happening => Phrases.Event(happening, set.Mission, clock));
        }
    }

    public static void WriteLimits(Page page, PlanSet set)
    {
        if (set.Limits is not null && Shortfalls.Limits(set) is { Length: > 0 } limits)
            page.Paragraph($"Limits: {limits}.");
        if (set.MaxChanges is { } most)
            page.Paragraph($"At most {Wording.Count(most, "task")} may get another crew.");
    }

    public static void WriteUnserved(Page page, Plan plan, Clock clock, string where)
    {
        if (plan.Unserved.Count == 0)
            return;
        page.Line();
        page.Paragraph($"{Wording.Count(plan.Unserved.Count, "task")} cannot be served{where}:", Page.Warning);
        WriteList(page, Shortfalls.Unserved(plan, clock), passage => passage);
    }

    /// <summary>After a disruption, the commands take another plan than the recommended one unless told.</summary>
    public static void WriteDefaultPlan(Page page, PlanSet set)
    {
        var kept = ExportFile.DefaultPlan(set);
        if (!kept.Labels.Contains(PlanLabels.LeastChange))
            return;
        page.Line();
        page.Paragraph("Unless told otherwise, export, explain and stress (--plan) and the next replan (--following) "
            + $"take {PlanLabels.LeastChange}.");
        if (set.FewChanges is { } few && Gain(few, kept, set.Log[^1].Disruption.At) is { } gain)
            page.Paragraph($"Consider {PlanLabels.FewChanges}: it {gain}.");
    }

    /// <summary>Where people wait for help, money should not be saved unawares. A tenth is worth a word.</summary>
    public static void WritePriceOfBalance(Page page, PlanSet set)
    {
        var kept = ExportFile.DefaultPlan(set);
        var fastest = set.Plans.FirstOrDefault(plan => plan.Labels.Contains(PlanLabels.Fastest));
        if (set.Log.Count > 0 || !Shortfalls.MindsWait(set) || !(fastest?.Wait < 0.9 * kept.Wait))
            return;
        page.Line();
        page.Paragraph($"Unless told otherwise, orders are those of {PlanLabels.Balanced}, with a mean wait of "
            + $"{Wording.Wait(set, kept)}. Where lives are at stake, add --plan {PlanLabels.Fastest}: "
            + $"its wait is {Wording.Wait(set, fastest)}.", Page.Warning);
    }

    /// <summary>An earlier end is worth a word if it saves a tenth of the time ahead.</summary>
    private static string? Gain(Plan few, Plan kept, int now)
    {
        if (few.Lateness < kept.Lateness)
            return few.Late.Count == 0 ? "has no task late" : "is less late";
        int saved = kept.Makespan - few.Makespan;
        return saved > 0 && saved >= (kept.Makespan - now) / 10 ? $"ends {Wording.Duration(saved)} sooner" : null;
    }

    public static void WriteNext(Page page, string purpose, string command)
    {
        page.Line();
        page.Line($"{purpose}:");
        page.Line($"  {command}", Page.Accent);
    }

    public static void WriteList<T>(Page page, IReadOnlyList<T> items, Func<T, string> describe)
    {
        foreach (var item in items.Take(MostListed))
            page.Bullet(describe(item));
        if (items.Count > MostListed)
            page.Bullet($"and {items.Count - MostListed} more, all listed in the plan file.");
    }
}
