namespace Regroup.Server;

/// <param name="Number">From 1, in the order in which the reports came.</param>
/// <param name="When">The minute by the mission's clock.</param>
/// <param name="Team">Set if it came from that team's phone.</param>
/// <param name="Said">What that team said, of which the sentences are the result.</param>
internal sealed record ReportView(
    int Number, int At, string When, IReadOnlyList<string> Sentences, string? Team, bool Withdrawn, string? Said);

/// <summary>What a report would do.</summary>
/// <param name="When">In words, by the mission's clock and against the last report.</param>
/// <param name="Late">It lies before another report.</param>
/// <param name="Sentences">One for each event.</param>
/// <param name="Effects">On the plan in force.</param>
/// <param name="Notes">On repeats, and on clashes that would be accepted.</param>
/// <param name="Question">Set if its time looks wrong. Ask it before sending the report.</param>
/// <param name="Repeats">The number of a report that says the same for the same minute.</param>
/// <param name="Blocks">Those in the report, each with the name and the line of the road that it has hit.</param>
/// <param name="CutOff">The places that it cuts off.</param>
internal sealed record ReportPreview(
    int At, string When, bool Late, IReadOnlyList<string> Sentences, IReadOnlyList<string> Effects,
    IReadOnlyList<string> Notes, string? Question, int? Repeats, IReadOnlyList<BlockView> Blocks,
    IReadOnlyList<CutOffView> CutOff);

/// <param name="Now">The present minute, before which no new plan begins. Default: that of the last report.</param>
/// <param name="Search">For the replan that improves on the repaired plans.</param>
internal sealed record WithdrawalRequest(int? Now = null, SearchRequest? Search = null);
