namespace Regroup.Formats;

/// <summary>What a server knows of the orders before these, and a plan set does not.</summary>
/// <param name="Turn">How many searches and adoptions lie between the last report and this plan.</param>
/// <param name="Adopted">The plans that were adopted before, the latest first. Only a calendar asks for them.</param>
internal sealed record Lineage(int Turn, IEnumerable<Orders> Adopted);
