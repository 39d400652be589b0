namespace Regroup.Atlas;

/// <summary>Collects the assumptions of a survey, from whichever step makes them.</summary>
internal sealed class Ledger
{
    public List<Assumption> Assumptions { get; } = [];

    public void Add(string name, string value, string option, string why) =>
        Assumptions.Add(new(name, value, option, why));
}
