using Regroup.Search;

namespace Regroup.Tests;

internal static class Problems
{
    /// <summary>What the search sees of a mission that has not begun.</summary>
    public static Problem ToProblem(this Mission mission) => new ProblemBuilder(Replay.Of(mission, [])).Problem;
}
