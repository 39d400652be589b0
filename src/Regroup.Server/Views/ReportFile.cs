using System.Text;
using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>A plan set as one page that needs no server: the console's views, with their data inside.</summary>
internal static class ReportFile
{
    public const string Extension = ".html";

    private const string Element = "id=\"data\"", Marker = "__REGROUP_DATA__";

    /// <summary>A seat is one team on one assignment. Each takes some 600 bytes.</summary>
    private const int MostSeats = 12_000;

    /// <param name="extract">What the map is drawn from.</param>
    /// <exception cref="InputException">The set has faults, a team is named, or this build has no page.</exception>
    public static byte[] Render(
        PlanSet set, Plan selected, string? team, Extract? extract = null, Func<Situation, IWays?>? waysOf = null)
    {
        var situation = Faults.Refuse(
            set, null, count => $"A plan set with faults gives no report. 'regroup verify' lists all {count}.");
        var map = extract is null ? null : ReportMap.Of(set.Mission, extract);
        var plans = new Replayed(set, situation) { Ways = waysOf?.Invoke(situation) };
        return Render(plans, selected, team, map, CancellationToken.None);
    }

    /// <exception cref="InputException">A team is named, or this build has no page.</exception>
    public static byte[] Render(
        Replayed plans, Plan selected, string? team, EmbeddedMap? map, CancellationToken cancellation)
    {
        if (team is not null)
            throw new InputException("", "A report covers all teams. Leave the team out, or choose another format.");
        byte[] page = Embedded.Find("report.html")
            ?? throw new InputException("", $"There is no HTML report, as {Embedded.NoNode}");
        var data = DataOf(plans, selected, MostSeats, cancellation) with { Map = map };
        return Encoding.UTF8.GetBytes(Fill(Encoding.UTF8.GetString(page), data));
    }

    public static ReportData DataOf(
        Replayed plans, Plan selected, int mostSeats = MostSeats, CancellationToken cancellation = default)
    {
        var set = plans.Set;
        var featured = set.OnOffer.Where(plan => plan.Labels.Count > 0 || plan.Id == selected.Id).ToList();
        var shown = featured.Concat(Affordable([.. set.Plans.Except(featured)], mostSeats - featured.Sum(Seats)))
            .OrderBy(plan => plan.Id).ToList();
        var trimmed = set with { Plans = shown, FewChanges = null };
        return new(Overview.Of(plans with { Set = trimmed }), selected.Id,
            ById(shown, plan => PlanViews.Of(plans, plan)),
            ById(shown, plan => PlanViews.Explanation(plans, plan)),
            ById(set.Log.Count > 0 ? shown : [], plan => PlanViews.Comparison(plans, plan, against: null)),
            ById(featured, plan => PlanViews.Stress(plans, plan, cancellation)))
        {
            Coverage = ById(shown, plan => CoverageView.Of(plans, plan)),
            Ways = ById(plans.Ways is null ? [] : featured, plan => RoadViews.Ways(plans, plan)),
        };
    }

    public static string Fill(string page, ReportData data)
    {
        // In JSON, "<" occurs only within strings. Without it, no text can end the element or open a comment.
        string json = Wire.Serialize(data).Replace("<", @"\u003c", StringComparison.Ordinal);
        int marker = page.IndexOf(Marker, page.IndexOf(Element, StringComparison.Ordinal), StringComparison.Ordinal);
        return string.Concat(page.AsSpan(0, marker), json, page.AsSpan(marker + Marker.Length));
    }

    /// <summary>As many as fit, evenly spaced.</summary>
    private static IEnumerable<Plan> Affordable(List<Plan> plans, int seats)
    {
        int count = plans is [] ? 0 : (int)Math.Clamp(seats / Math.Max(1, plans.Average(Seats)), 0, plans.Count);
        return Enumerable.Range(0, count).Select(i => plans[(2 * i + 1) * plans.Count / (2 * count)]);
    }

    private static int Seats(Plan plan) => plan.Assignments.Sum(work => Math.Max(1, work.Teams.Count()));

    private static Dictionary<int, T> ById<T>(List<Plan> plans, Func<Plan, T> view) =>
        plans.ToDictionary(plan => plan.Id, view);
}
