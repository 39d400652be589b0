namespace Regroup.Formats;

/// <param name="Steps">In order of time.</param>
internal sealed record TeamOrders(string Team, Place? Base, IReadOnlyList<Step> Steps)
{
    /// <summary>The plan does not use the team.</summary>
    public bool StandsBy => Steps.All(step => step.IsBreak || step.Duty == Duty.Seen);
}

/// <param name="Teams">Every team, with the steps of this day alone.</param>
internal sealed record DayOrders(int Day, string Name, IReadOnlyList<TeamOrders> Teams)
{
    public IEnumerable<Step> Active => Teams.SelectMany(team => team.Steps).Where(step => step.IsActive);
}
