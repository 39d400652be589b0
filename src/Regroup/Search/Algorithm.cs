using Regroup.Search;

namespace Regroup;

/// <summary>A search method. Regroup.Research holds the published ones.</summary>
public abstract record Algorithm
{
    private protected Algorithm() { }

    /// <summary>Adds valid solutions to the run's archive until the run is over.</summary>
    internal abstract void Search(SearchRun run);
}
