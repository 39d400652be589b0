namespace Regroup.Server;

internal sealed record Health(string Status);

/// <param name="Tiles">A map server's address with placeholders such as {z}, {x} and {y}, if one was given.</param>
/// <param name="MaxBodyBytes">The largest request that is read.</param>
/// <param name="TilesAttribution">Plain text that the map shows with the tiles.</param>
internal sealed record ServerInfo(string Version, string? Tiles, long MaxBodyBytes, string? TilesAttribution);

/// <summary>RFC 9457 problem details. The detail is a sentence for the user.</summary>
/// <param name="Errors">For bad input, all that is wrong with it.</param>
internal sealed record Problem(
    string Title, int Status, string Detail, IReadOnlyList<InputError> Errors, IReadOnlyList<string> Remarks);

/// <param name="Changed">When the newest entry of its history was made.</param>
internal sealed record MissionSummary(
    string Id, string? Name, int Teams, int Tasks, int Disruptions, DateTimeOffset Changed);

/// <param name="Revision">Rises with each edit, and must be named by the next.</param>
/// <param name="Given">As it was uploaded or last edited.</param>
/// <param name="Present">With what disruptions have added and changed, and without its travel.</param>
/// <param name="Now">The minute of the last disruption, or 0.</param>
/// <param name="Disruptions">How many reports and withdrawals there have been.</param>
/// <param name="PlanSet">The id of the newest plan set, unless an edit has outdated it.</param>
/// <param name="Choice">The plan adopted since the last disruption. Without one, teams follow least-change.</param>
/// <param name="Job">The search that is queued or running.</param>
/// <param name="Remarks">What was guessed in reading it, and likely mistakes that are no errors.</param>
/// <param name="Hours">Those of the present mission.</param>
/// <param name="Created">Tells it from a mission with the same id in another data folder.</param>
internal sealed record MissionView(
    string Id, int Revision, bool Editable, Mission Given, Mission Present, int Now, int Disruptions,
    string? PlanSet, Choice? Choice, JobView? Job, IReadOnlyList<string> Remarks, HoursView Hours,
    DateTimeOffset Created);

/// <summary>Each distinct list of windows in a mission, as people type it. The text may be sent in its place.</summary>
/// <param name="Windows">The teams' shifts and the tasks' open hours.</param>
internal sealed record HoursView(IReadOnlyList<WordedWindows> Windows, IReadOnlyList<WordedWindows> Rests);

internal sealed record WordedWindows(IReadOnlyList<Window> Windows, string Text);

/// <summary>One plan of one plan set.</summary>
internal sealed record Choice(string PlanSet, int Plan);

/// <param name="Report">The number of the report that was made or withdrawn.</param>
/// <param name="Team">The team whose phone it came from.</param>
internal sealed record HistoryEntry(
    DateTimeOffset Time, HistoryKind Kind, string Text, string? PlanSet, int? Plan, int? Report, string? Team);

internal enum HistoryKind
{
    Created,
    Edited,
    Planned,
    Adopted,
    Disrupted,
    Withdrawn,

    /// <summary>A team sent a report that could not be taken.</summary>
    Refused,
}
