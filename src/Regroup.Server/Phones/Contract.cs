namespace Regroup.Server;

/// <param name="Addresses">Where phones may reach this server, the likeliest first. None on loopback.</param>
internal sealed record LinksView(IReadOnlyList<string> Addresses, IReadOnlyList<LinkView> Links);

/// <param name="Key">The team's page is at /phone#KEY. Null once it is revoked.</param>
internal sealed record LinkView(string Team, string? Key);

/// <summary>One team's orders in the plan in force. Times are worded by the mission's clock.</summary>
/// <param name="Time">By the server's clock, so that a phone can correct its own.</param>
/// <param name="Minute">The mission's present minute or, without a clock, that of the last report.</param>
/// <param name="Speed">Minutes of the mission in a real one. Null without a clock.</param>
/// <param name="Edition">Names these orders in an acknowledgement. Null until a plan is adopted.</param>
/// <param name="IsNew">The team has not been told of them.</param>
/// <param name="Down">Set while the team is out of service, such as "until 11:00".</param>
/// <param name="Jobs">Those that are still open, the next first.</param>
/// <param name="Breaks">The rests and the ways home among them.</param>
/// <param name="Change">What is new in them, as it would be said on the radio.</param>
internal sealed record PhoneOrders(
    string? Mission, string Team, DateTimeOffset Time, int Minute, string When, double? Speed, string? Edition,
    bool IsNew, string? Instructions, string? Down, IReadOnlyList<PhoneJob> Jobs, IReadOnlyList<PhoneBreak> Breaks,
    string? Change)
{
    /// <summary>The road blocks that would stop the team, in words.</summary>
    public IReadOnlyList<string> Blocks { get; init; } = [];
}

/// <summary>One visit to a task.</summary>
/// <param name="Start">Its first minute.</param>
/// <param name="Day">A night shift belongs, whole, to the day on which it begins.</param>
/// <param name="Way">Such as "Drive to north at 09:40", until the team has arrived.</param>
/// <param name="Partners">The rest of the crew, in words.</param>
/// <param name="PausesAt">The percentage at which the visit is planned to leave the task unfinished.</param>
/// <param name="IsOverdue">It was to have ended by now.</param>
internal sealed record PhoneJob(
    string Task, string Skill, int Start, int Day, string From, string Until, string? Place, string? Degrees,
    string? Mgrs, string? Way, string Partners, string? Instructions, int? PausesAt, bool HasArrived, bool IsOverdue)
{
    /// <summary>Until the team has arrived, where the mission has roads.</summary>
    public PhoneWay? Sketch { get; init; }
}

/// <summary>The way to a job, to be drawn.</summary>
/// <param name="From">The place where it begins.</param>
/// <param name="Metres">Its length.</param>
/// <param name="East">For each of its points, the metres from where it begins.</param>
/// <param name="North">Likewise.</param>
/// <param name="Attribution">Plain text that must be shown with it.</param>
internal sealed record PhoneWay(
    string From, int Metres, IReadOnlyList<int> East, IReadOnlyList<int> North, string Attribution);

internal sealed record PhoneBreak(string Title, int Start, int Day, string From, string Until);

/// <param name="Id">Of the phone's own choice. A report that is sent again under it is applied once.</param>
/// <param name="Time">When it was made, by the server's clock. Without it, now.</param>
/// <param name="Minute">The mission's, as the phone reckons it. Used only if the clock has been set since.</param>
/// <param name="Task">That of the job on the screen.</param>
/// <param name="Start">That of the job on the screen, which tells the visits of one task apart.</param>
/// <param name="Edition">The orders that are acknowledged.</param>
internal sealed record PhoneReport(
    string Id, PhoneReportKind Kind, DateTimeOffset? Time = null, int? Minute = null, string? Task = null,
    int? Start = null, int? Percent = null, int? Minutes = null, string? Edition = null);

/// <summary>docs/developer/api.md says what each needs.</summary>
internal enum PhoneReportKind
{
    Arrived,
    Done,
    DoneOnTime,
    DoneForNow,
    Progress,
    Delayed,
    HeldUp,
    Blocked,
    Down,
    Back,
    Acknowledged,
}

/// <param name="When">The time from which the report counts.</param>
/// <param name="Orders">As they are after it.</param>
internal sealed record PhoneReceipt(string When, PhoneOrders Orders);
