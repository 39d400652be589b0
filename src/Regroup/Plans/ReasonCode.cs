namespace Regroup;

/// <summary>The values of <see cref="Reason.Code"/>. Files hold them, so none may change.</summary>
internal static class ReasonCode
{
    // No crew can do the task.
    public const string AfterUnserved = "after-unserved";
    public const string NoSkill = "no-skill";
    public const string NearSkill = "near-skill";
    public const string SkillDown = "skill-down";
    public const string SkillBarred = "skill-barred";
    public const string Unreachable = "unreachable";
    public const string TooFewTeams = "too-few-teams";
    public const string LimitsTooTight = "limits-too-tight";
    public const string Enough = "enough";
    public const string PinBars = "pin-bars";

    // It has a crew, but gets no time.
    public const string HoursRunOut = "hours-run-out";
    public const string ShiftsRunOut = "shifts-run-out";
    public const string OffDutyWhileOpen = "off-duty-while-open";
    public const string TooFar = "too-far";
    public const string NeverTogether = "never-together";
    public const string FitsNowhere = "fits-nowhere";
    public const string PrepTooLong = "prep-too-long";
    public const string CrowdedOut = "crowded-out";

    // It is late.
    public const string UnderWay = "under-way";
    public const string AlreadyDone = "already-done";
    public const string DueTooSoon = "due-too-soon";
    public const string OthersLessLate = "others-less-late";
    public const string TooMuchDue = "too-much-due";
    public const string ChangeLimit = "change-limit";
    public const string AllTried = "all-tried";
    public const string NotFound = "not-found";
    public const string DoesNotFit = "does-not-fit";
    public const string HeldUp = "held-up";

    // It is off its pin.
    public const string PinnedCrew = "pinned-crew";
    public const string PinnedStart = "pinned-start";

    // What stands in the way, after the code that says of what.
    public const string Unserved = "unserved";
    public const string SkillUnpinned = "skill-unpinned";
    public const string TeamLost = "team-lost";
    public const string TeamCutOff = "team-cut-off";
    public const string TooSlow = "too-slow";
    public const string RoadsSplit = "roads-split";
    public const string CrewHours = "crew-hours";
    public const string Past = "past";
    public const string Closed = "closed";
    public const string After = "after";
    public const string TeamBusy = "team-busy";
    public const string TeamArrives = "team-arrives";
    public const string TeamRests = "team-rests";
    public const string OnBreak = "on-break";
    public const string OffShift = "off-shift";
    public const string OutsideHours = "outside-hours";
    public const string AlsoPinned = "also-pinned";
}
