using Regroup.Search.Bounding;

namespace Regroup.Advice;

/// <summary>For the plans that advice makes on the side: with another crew, a team lost or one team more.</summary>
internal static class WhatIf
{
    /// <summary>
    /// Completes a plan that is no part of a set, and verifies it by itself. No bounds are worked out for it, so the
    /// reasons for its lateness are not for users.
    /// </summary>
    public static Plan Verified(Plan plan, Situation situation, ProblemBuilder builder)
    {
        var problem = builder.Problem;
        var deadlines = new Deadlines(problem, new CriticalPath(problem, new int[problem.Jobs.Length]));
        plan = new Annotator(situation, builder, deadlines).AddTo(plan with { Id = 1 });
        var alone = new PlanSet { Mission = situation.Mission, Plans = [plan] };
        return Verifier.Verify(alone, situation) is [var fault, ..]
            ? throw new InvalidOperationException($"The advisor made a faulty plan, which is a bug: {fault}")
            : plan;
    }
}
