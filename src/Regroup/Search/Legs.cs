namespace Regroup.Search;

/// <summary>Travel minutes between the sites that a problem uses, laid out for reading by row and by column.</summary>
internal sealed class Legs
{
    /// <summary>The site of a job without a place, and of every job where travel takes no time.</summary>
    public const int Nowhere = 0;

    private readonly Func<double, Legs> atSpeed;

    /// <param name="places">The mission's place for each site.</param>
    /// <param name="speedFactor">That of the teams for which the legs hold.</param>
    public Legs(TravelTimes travel, IReadOnlyList<int> places, double speedFactor = 1)
    {
        int[] sites = [.. places];
        atSpeed = factor => new Legs(travel, sites, factor);
        From = [.. sites.Select(_ => new int[sites.Length])];
        bool symmetric = true;
        for (int from = 0; from < sites.Length; from++)
        {
            for (int to = 0; to < sites.Length; to++)
            {
                // Rosters keep teams off the legs that do not exist, so their value is never used.
                int minutes = Minutes.AtSpeed(travel.Between(sites[from], sites[to]), speedFactor);
                Longest = Math.Max(Longest, From[from][to] = minutes == Minutes.Never ? 0 : minutes);
                symmetric &= to >= from || From[from][to] == From[to][from];
            }
        }
        To = symmetric ? From : [.. From.Select((_, to) => Array.ConvertAll(From, row => row[to]))];
    }

    /// <summary>Indexed [from][to].</summary>
    public int[][] From { get; }

    /// <summary>Indexed [to][from].</summary>
    public int[][] To { get; }

    public int Longest { get; }

    public Legs AtSpeed(double factor) => factor == 1 ? this : atSpeed(factor);
}
