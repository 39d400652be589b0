using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>The fields of a plan set.</summary>
internal static class PlanSetJson
{
    private static readonly Record<Bounds> Bounds = new Record<Bounds>(new(0, 0, 0))
    {
        Definition = new("plans", "bounds", "Values that no valid plan can beat.", OrNull: true),
    }
        .Required("makespan", Whole, it => it.Makespan, (it, makespan) => it with { Makespan = makespan })
        .Required("cost", Number, it => it.Cost, (it, cost) => it with { Cost = cost })
        .Required("qualityLoss", Number, it => it.QualityLoss, (it, loss) => it with { QualityLoss = loss });

    public static readonly Record<PlanSet> PlanSet =
        new Record<PlanSet>(new() { Mission = new() { Teams = [], Tasks = [] }, Plans = [] })
        {
            Definition = new("plans", "",
                "A mission as it was given, the disruptions since, and the plans on offer now."),
            OnLines = true,
            Timed = (it, timing) => timing with { Clock = new(it.Mission) },
        }
            .Document(DocumentKind.Plans)
            .Required("mission", MissionJson.Mission, it => it.Mission, (it, mission) => it with { Mission = mission })
            .Written("log", LogJson.Log, it => it.Log, (it, log) => it with { Log = log })
            .Optional("withdrawn", LogJson.Withdrawn, it => it.Withdrawn, (it, gone) => it with { Withdrawn = gone },
                "The reports that were taken out of the log.")
            .Written("objectives", Objectives, it => it.Objectives, (it, chosen) => it with { Objectives = chosen },
                "What the plans trade off. If absent, makespan, cost and quality.")
            .Optional("limits", MissionJson.PlanLimits, it => it.Limits, (it, limits) => it with { Limits = limits })
            .Optional("maxChanges", Whole, it => it.MaxChanges, (it, most) => it with { MaxChanges = most },
                "The most tasks that the search was to re-crew.")
            .Optional("bounds", Bounds, it => it.Bounds, (it, bounds) => it with { Bounds = bounds })
            .Required("plans", new ListForm<Plan>(PlanJson.Plan, new(FileLimits.Plans, "plans")) { OnLines = true },
                it => it.Plans, (it, plans) => it with { Plans = plans })
            .Optional("fewChanges", PlanJson.Plan, it => it.FewChanges, (it, plan) => it with { FewChanges = plan },
                "After a disruption: the best plan that gives new orders to few teams, unless that is least-change.");

    public static PlanSet Read(Node node) => PlanSet.Read(node, Timing.None);
}
