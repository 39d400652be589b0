namespace Regroup;

/// <summary>The values of <see cref="Fault.Rule"/>. Scripts rely on them, so they never change.</summary>
internal static class Rules
{
    public const string Malformed = "malformed";
    public const string UnknownTask = "unknown-task";
    public const string UnknownTeam = "unknown-team";

    public const string TaskMissing = "task-missing";
    public const string TaskRepeated = "task-repeated";
    public const string NeedlesslyUnserved = "needlessly-unserved";

    public const string SkillUncovered = "skill-uncovered";
    public const string SkillUnneeded = "skill-unneeded";
    public const string SkillLacking = "skill-lacking";
    public const string TeamRepeated = "team-repeated";
    public const string MaxTeams = "max-teams";
    public const string Duration = "duration";
    public const string MaxDuration = "max-duration";

    public const string TimeRange = "time-range";
    public const string Precedence = "precedence";
    public const string TeamBusy = "team-busy";
    public const string Travel = "travel";
    public const string Unreachable = "unreachable";

    public const string Shift = "shift";
    public const string WayHome = "way-home";
    public const string OpenHours = "open-hours";
    public const string Split = "split";
    public const string Pause = "pause";
    public const string Undone = "undone";

    public const string Rest = "rest";
    public const string NotBefore = "not-before";
    public const string Pin = "pin";
    public const string Lateness = "lateness";
    public const string Limit = "limit";
    public const string Stability = "stability";

    public const string Log = "log";
    public const string FixedPast = "fixed-past";
    public const string Hazard = "hazard";
    public const string TeamLost = "team-lost";

    public const string Objective = "objective";
    public const string Bound = "bound";
    public const string NoPlan = "no-plan";
    public const string Dominated = "dominated";
    public const string Numbering = "numbering";
    public const string Label = "label";
}
