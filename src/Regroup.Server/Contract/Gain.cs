using Regroup.Advice;
using Regroup.Formats;

namespace Regroup.Server;

// The two parts of what `gain` prints with --json.

/// <param name="Sections">One for each curve.</param>
internal sealed record CoverageView(int Plan, IReadOnlyList<Curve> Curves, IReadOnlyList<Section> Sections)
{
    public static CoverageView Of(Replayed plans, Plan plan)
    {
        var curves = Coverage.Of(plans.Situation, plan);
        return new(plan.Id, curves, new CoverageFormatter(plans.Set, plan).Tell(curves).Sections);
    }
}

internal sealed record ReinforcementsView(
    int Plan, IReadOnlyList<Objective> Holds, Outcome Floor, int Margin, IReadOnlyList<Reinforcement> Kinds,
    int Untried, bool IsRough, IReadOnlyList<Section> Sections)
{
    public static ReinforcementsView Of(Replayed plans, Plan plan, CancellationToken cancellation)
    {
        var it = new Reinforcing(plans.Situation, plans.Set, plan).Try(cancellation);
        return new(plan.Id, it.Holds, it.Floor, it.Margin, it.Kinds, it.Untried, it.IsRough,
            new ReinforcementFormatter(plans.Set, plan, it).Tell().Sections);
    }
}
