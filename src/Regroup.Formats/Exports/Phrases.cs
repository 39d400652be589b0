using System.Text;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>The words that screens and exports share.</summary>
internal static class Phrases
{
    public static string Name(Plan plan) =>
        plan.Labels.Count > 0 ? $"{plan.Id} ({string.Join(", ", plan.Labels)})" : $"{plan.Id}";

    public static string Crew(Assignment work) =>
        string.Join("; ", work.Crew.Select(skill => $"{skill.Key}: {string.Join(", ", skill.Value)}"));

    /// <param name="clock">One that reaches the disruption's <see cref="LastMinute"/>.</param>
    public static string Event(MissionEvent happening, Mission mission, Clock clock) => happening switch
    {
        TeamDown { Until: { } until } down => $"{down.Team} is down until {clock.Describe(until)}.",
        TeamDown down => $"{down.Team} is down for good.",
        WorkChanged change => $"The work of {change.Task} is now {Amounts(change, mission.WorkUnit)}.",
        Hazard hazard => $"{hazard.Task ?? hazard.Place} is closed until {clock.Describe(hazard.Until)}.",
        _ => happening.ToString(),
    };

    /// <summary>The latest minute that the disruption names.</summary>
    public static int LastMinute(Disruption disruption) => disruption.Events
        .Select(happening => (happening as TeamDown)?.Until ?? (happening as Hazard)?.Until)
        .Append(disruption.At).Max() ?? 0;

    /// <summary>One line that XML and iCalendar can hold: a space stands for each character that they cannot.</summary>
    public static string Plain(string text) => string.Concat(text.EnumerateRunes()
        .Select(rune => Rune.IsControl(rune) || rune.Value is 0x2028 or 0x2029 or 0xFFFE or 0xFFFF ? new(' ') : rune));

    private static string Amounts(WorkChanged change, string? unit) =>
        string.Join(", ", change.Work.Select(work => Invariant($"{work.Value} {unit}").TrimEnd() + $" {work.Key}"));
}
