namespace Regroup;

/// <summary>Why a plan takes as long as it does, and how it uses the teams.</summary>
/// <param name="Chain">What sets the makespan, without a gap from minute 0 to the last finish.</param>
/// <param name="Skills">Those with planned work that has not begun, the scarcest first.</param>
public sealed record Explanation(
    IReadOnlyList<ChainLink> Chain, IReadOnlyList<SkillLoad> Skills, IReadOnlyList<TeamTime> Teams)
{
    /// <summary>Each served task's share of the wait, the largest first. Empty unless it is an objective.</summary>
    public IReadOnlyList<TaskShare> Waits { get; init; } = [];
}

/// <param name="Task">The task that is worked on, or that the link leads up to.</param>
/// <param name="Team">The team that drives, rests or is away. For work, the one that the chain came by, if any.</param>
public sealed record ChainLink(LinkKind Kind, int From, int To, string Task, string? Team = null);

public enum LinkKind
{
    Work,
    Drive,
    Rest,

    /// <summary>The visit no longer fits before the team's rest.</summary>
    BeforeRest,

    /// <summary>The team is down, or not yet available.</summary>
    Unavailable,

    /// <summary>A hazard closes the task.</summary>
    Closed,
    NotBefore,
    Pinned,

    /// <summary>The task had no assignment, and was reported done at the link's end.</summary>
    Reported,

    /// <summary>An earlier plan was followed, up to a disruption.</summary>
    EarlierPlan,

    /// <summary>The plan waits, though no rule makes it.</summary>
    Held,

    /// <summary>The team is between two shifts.</summary>
    OffShift,

    /// <summary>The visit no longer fits into what is left of the team's shift.</summary>
    BeforeShiftEnd,

    /// <summary>The team drives to its base.</summary>
    WayHome,

    /// <summary>The task's site is outside its open hours.</summary>
    OutsideHours,

    /// <summary>The visit no longer fits before the site closes.</summary>
    BeforeClosing,
}

/// <param name="Teams">Those in service that have the skill.</param>
/// <param name="Minutes">How long all of them together would take over its work, with nothing else to do.</param>
public sealed record SkillLoad(string Skill, int Teams, double Minutes);

/// <summary>A team's minutes from the last disruption, or the start, to the plan's last finish.</summary>
/// <param name="Unavailable">Down, not yet available, or no longer.</param>
public sealed record TeamTime(string Team, int Working, int Driving, int Resting, int Unavailable, int Idle)
{
    /// <summary>Between its shifts. None of the other figures holds these minutes.</summary>
    public int OffShift { get; init; }
}

/// <param name="Assignment">The task's last one. Null if it is unserved, cancelled, or was done without one.</param>
/// <param name="WaitsFor">
/// The links that lead up to its next start, or else its last, from the work before it if there is such work.
/// </param>
/// <param name="Slack">
/// The minutes by which that start can slip with no later makespan and no more lateness. Null if no visit is to come.
/// </param>
/// <param name="NextBest">Null if no visit is to come, its crew is pinned, or no other crew was found.</param>
public sealed record TaskExplanation(
    string Task, Assignment? Assignment, IReadOnlyList<ChainLink> WaitsFor, int? Slack, OtherCrew? NextBest)
{
    /// <summary>All of the task's assignments, in order of time.</summary>
    public IReadOnlyList<Assignment> Visits { get; init; } = [];

    /// <summary>By visit: the share of the task that is done when it ends.</summary>
    internal IReadOnlyList<double> Done { get; init; } = [];
}

/// <param name="Figures">Those of the whole plan with that <paramref name="Assignment"/>, which is verified.</param>
public sealed record OtherCrew(Assignment Assignment, PlanFigures Figures)
{
    /// <summary>All that are to come, of which <see cref="Assignment"/> is the last.</summary>
    internal IReadOnlyList<Assignment> Visits { get; init; } = [];
}
