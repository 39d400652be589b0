using Regroup.Advice;

namespace Regroup.Formats;

/// <summary>How much of the mission a plan has covered, over time.</summary>
internal sealed record PlanCoverage(IReadOnlyList<Curve> Curves);

/// <summary>Tells when a plan has covered how much, in a section for each curve.</summary>
internal sealed class CoverageFormatter(PlanSet set, Plan plan)
    : AdviceFormatter(set, plan, set.OnOffer.Max(other => other.Makespan))
{
    public Account Tell(IReadOnlyList<Curve> curves) => new(Plan, new PlanCoverage(curves), [.. curves.Select(Tell)]);

    /// <summary>Such as "nine in ten", which only what can be counted is.</summary>
    public static string NameOf(Milestone milestone, Curve curve) => milestone.Share switch
    {
        0.5 => "half",
        0.9 when curve is { Measure: Measure.Tasks } or { Unit: Coverage.Buildings } => "nine in ten",
        1 => "all",
        var share => Percent(share),
    };

    private Section Tell(Curve curve)
    {
        var (heading, whole) = curve switch
        {
            { Measure: Measure.Priority } => ("Priority", "the priority"),
            { Measure: Measure.Tasks } => ("Tasks", "the tasks"),
            { Unit: Coverage.Buildings } => ("Buildings", $"the {Amount(curve.Total)} buildings"),
            { Unit: { } unit } => ("Work", $"the work ({Amount(curve.Total)} {unit})"),
            _ => ("Work", "the work"),
        };
        string[] reached =
        [
            .. curve.Milestones.Where(milestone => milestone.Minute is not null).Select((milestone, index) =>
                $"{NameOf(milestone, curve)}{(index == 0 ? $" of {whole}" : "")} by {At(milestone.Minute!.Value)}"),
        ];
        double most = curve.Points[^1].Share;
        return new($"{heading} covered over time", Prose(
            $"{Title} covers {(reached is [] ? $"{Percent(most)} of {whole}" : Listed(reached))}.",
            reached.Length < curve.Milestones.Count
                ? $"It leaves {Count(Plan.Unserved.Count, "task")} undone, so {Percent(1 - most)} is never covered."
                : null), []);
    }
}
