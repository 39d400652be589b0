using static System.FormattableString;

namespace Regroup;

/// <summary>Puts reasons into words. Nothing else does, and nothing reads the words back.</summary>
internal sealed class ReasonText(IReadOnlyList<Reason> why, Func<int, string> moment)
{
    /// <summary>As a plan holds it, with plain minutes.</summary>
    public static string Of(IReadOnlyList<Reason> why) => Of(why, "", minute => Invariant($"minute {minute}"));

    /// <param name="written">Stands in where there are no codes, or unknown ones, as in a plan made elsewhere.</param>
    /// <param name="moment">Words a minute of the mission.</param>
    public static string Of(IReadOnlyList<Reason> why, string written, Func<int, string> moment) =>
        new ReasonText(why, moment).Sentences() ?? written;

    private string? Sentences()
    {
        string text = "";
        string? previous = null;
        foreach (var reason in why.Where(reason => reason.Code != ReasonCode.AlsoPinned))
        {
            if ((Unserved(reason) ?? OutOfTime(reason) ?? Late(reason) ?? OffPin(reason)) is { } sentence)
                text += previous is null ? sentence : $". {sentence}";
            else if (previous is not null && Obstacle(reason) is { } obstacle)
                text += $": {obstacle}";
            else if (previous is not null && Remedy(reason) is { } remedy)
                text += previous == reason.Code ? $" or {remedy}" : $"; {remedy}";
            else
                return null;
            previous = reason.Code;
            if (ReferenceEquals(reason, why.LastOrDefault(other => other.Code == ReasonCode.Enough)))
                text += " would be enough";
        }
        return previous is null ? null : text.EndsWith('?') ? text : $"{text}.";
    }

    private static string? Unserved(Reason reason) => reason switch
    {
        { Code: ReasonCode.AfterUnserved, Task: { } task } => $"It comes after '{task}', which is unserved",
        { Code: ReasonCode.NoSkill, Skills: [var skill] } => $"No team has the skill '{skill}'",
        { Code: ReasonCode.NearSkill, Skills: [var skill] } => $"Did you mean '{skill}'?",
        { Code: ReasonCode.SkillDown, Skills: [var skill] } => $"Every team with the skill '{skill}' is down",
        { Code: ReasonCode.SkillBarred, Skills: [var skill] } => $"No team with the skill '{skill}' may join it",
        { Code: ReasonCode.Unreachable, Place: { } place, Skills: [var skill] } =>
            $"'{place}' is unreachable: no team with the skill '{skill}' has a way there and back",
        { Code: ReasonCode.TooFewTeams, Skills: [_, ..] skills } =>
            $"Its skills ({Quoted(skills)}) each need a team of their own, and too few teams can come",
        { Code: ReasonCode.LimitsTooTight } => "No crew"
            + (reason.Count is { } most ? Invariant($" of at most {most} team{(most == 1 ? "" : "s")}") : "")
            + " can do it" + (reason.Minutes is { } limit ? Invariant($" within {limit} minutes") : ""),
        { Code: ReasonCode.PinBars, Teams: [_, ..] teams } => $"Its pin keeps off {Quoted(teams)}",
        _ => null,
    };

    private string? OutOfTime(Reason reason) => reason switch
    {
        { Code: ReasonCode.HoursRunOut, At: { } end } =>
            $"Its site's hours run out at {moment(end)}, before it can be done",
        { Code: ReasonCode.ShiftsRunOut, Skills: [var skill], At: { } end } =>
            $"The shifts of the teams with the skill '{skill}' run out at {moment(end)}, before it can be done",
        { Code: ReasonCode.OffDutyWhileOpen, Skills: [var skill] } =>
            $"No team with the skill '{skill}' is on duty while its site is open",
        { Code: ReasonCode.TooFar, Place: { } place, Skills: [var skill] } =>
            $"'{place}' is too far: no team with the skill '{skill}' can get there, work and be home within a shift",
        { Code: ReasonCode.NeverTogether, Skills: [_, ..] skills } =>
            $"Its skills ({Quoted(skills)}) are needed together, and their teams can never be there at the same time",
        { Code: ReasonCode.FitsNowhere, Minutes: { } needed, Count: { } longest } => Invariant(
            $"It may not be split and takes {needed} minutes or more, but no crew can stay for more than {longest}"),
        { Code: ReasonCode.PrepTooLong, Minutes: { } prep, Count: { } longest } =>
            Invariant($"It takes {prep} minutes to prepare, and no crew can stay for more than {longest}"),
        { Code: ReasonCode.CrowdedOut } => "Other work takes the time in which it could be done",
        _ => null,
    };

    private string? Late(Reason reason) => reason switch
    {
        { Code: ReasonCode.UnderWay } => "It is under way, and cannot end sooner",
        { Code: ReasonCode.AlreadyDone } => "It is already done",
        { Code: ReasonCode.DueTooSoon, At: { } earliest } =>
            $"Impossible: even with the fastest teams, it cannot end before {moment(earliest)}",
        { Code: ReasonCode.OthersLessLate } => "Other plans on offer are less late on the whole",
        { Code: ReasonCode.TooMuchDue, At: { } due, Until: { } end } =>
            $"Impossible: all the work due by {moment(due)} takes until {moment(end)} or later",
        { Code: ReasonCode.ChangeLimit, Count: { } most } =>
            Invariant($"No plan on time was found within the limit of {most} on changed crews"),
        { Code: ReasonCode.AllTried } =>
            "Impossible under the mission's other rules: every plan was tried, and none is less late",
        { Code: ReasonCode.NotFound } => "No plan on time was found in the time given. A longer search may find one",
        { Code: ReasonCode.DoesNotFit, Minutes: { } length } =>
            Invariant($"It takes {length} minutes and may not be split, so it waits out a break"),
        { Code: ReasonCode.HeldUp } => "A break holds it up",
        _ => null,
    };

    private string? OffPin(Reason reason) => reason switch
    {
        { Code: ReasonCode.PinnedCrew } => "Its pinned crew cannot be kept",
        { Code: ReasonCode.PinnedStart, At: { } pinned, Until: { } start } =>
            $"It is pinned to {moment(pinned)}, but starts at {moment(start)}",
        { Code: ReasonCode.PinnedStart } => "Its pinned start cannot be kept",
        _ => null,
    };

    /// <summary>What stands in the way. It completes the sentence before it.</summary>
    private string? Obstacle(Reason reason) => reason switch
    {
        { Code: ReasonCode.Unserved } => "the task is unserved",
        { Code: ReasonCode.SkillUnpinned, Skills: [var skill] } => $"it has no team on '{skill}'",
        { Code: ReasonCode.TeamLost, Teams: [var team] } => $"'{team}' is down until further notice",
        { Code: ReasonCode.TeamCutOff, Teams: [var team] } => $"'{team}' has no way there and back",
        { Code: ReasonCode.TooSlow } => "it is now too slow for the task's maxDuration",
        { Code: ReasonCode.RoadsSplit } => "one of its teams serves another part of the split roads",
        { Code: ReasonCode.CrewHours } => "its teams' hours leave no time for it",
        { Code: ReasonCode.Past } => "that minute is past",
        { Code: ReasonCode.Closed } => "it is closed until then",
        { Code: ReasonCode.After, Task: { } task, At: { } end } =>
            $"it comes after {Named(task)}, which ends at {moment(end)}",
        { Code: ReasonCode.TeamBusy, Teams: [var team], Task: { } task, At: { } end } =>
            $"'{team}' is on {Named(task)} until {moment(end)}",
        { Code: ReasonCode.TeamArrives, Teams: [var team], At: { } arrival } =>
            $"'{team}' cannot be there before {moment(arrival)}",
        { Code: ReasonCode.TeamRests } => "a team of its crew rests",
        { Code: ReasonCode.OnBreak, Teams: [var team], At: { } from, Until: { } until } =>
            $"'{team}' rests from {moment(from)} to {moment(until)}",
        { Code: ReasonCode.OffShift, Teams: [var team], At: { } from, Until: { } until } => from == until
            ? $"'{team}' begins a new shift at {moment(until)}"
            : $"'{team}' is off shift from {moment(from)} to {moment(until)}",
        { Code: ReasonCode.OutsideHours, Place: var place, At: { } from, Until: { } until } =>
            (place is null ? "its site" : $"'{place}'") + (from == until
                ? $" opens anew at {moment(until)}"
                : $" is closed from {moment(from)} to {moment(until)}"),
        _ => null,
    };

    private static string? Remedy(Reason reason) => reason switch
    {
        { Code: ReasonCode.Enough, Count: { } teams, Minutes: { } minutes } =>
            Invariant($"a maxTeams of {teams} with a maxDuration of {minutes}"),
        { Code: ReasonCode.Enough, Count: { } teams } => Invariant($"a maxTeams of {teams}"),
        { Code: ReasonCode.Enough, Minutes: { } minutes } => Invariant($"a maxDuration of {minutes}"),
        _ => null,
    };

    private string Named(string task) =>
        why.Any(reason => reason.Code == ReasonCode.AlsoPinned && reason.Task == task)
            ? $"'{task}' (also pinned)"
            : $"'{task}'";

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'"));
}
