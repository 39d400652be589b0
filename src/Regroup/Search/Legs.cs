namespace Regroup.Search;

/// <summary>Travel minutes between the sites that a problem uses.</summary>
internal sealed class Legs
{
    /// <summary>The site of a job without a place, and of every job where travel takes no time.</summary>
    public const int Nowhere = 0;

    /// <summary>
    /// A table grows with the square of the sites, so past this many each leg is worked out when asked for.
    /// </summary>
    public const int MostTabled = 1200;

    private const int Zones = 600, Samples = 200;

    private readonly TravelTimes[] modes;
    private readonly int[] places;
    private readonly double speedFactor;

    /// <param name="modes">Each leg is that of the quickest.</param>
    /// <param name="places">The mission's place for each site.</param>
    /// <param name="speedFactor">That of the teams for which the legs hold.</param>
    /// <param name="mayTable">False where other legs have used up the room for tables.</param>
    public Legs(TravelTimes[] modes, int[] places, double speedFactor = 1, bool mayTable = true)
    {
        (this.modes, this.places, this.speedFactor) = (modes, places, speedFactor);
        if (places.Length > MostTabled || !mayTable)
            return;
        int[][] rows = [.. places.Select(_ => new int[places.Length])];
        var (longest, symmetric) = (0, true);
        for (int from = 0; from < places.Length; from++)
        {
            for (int to = 0; to < places.Length; to++)
            {
                longest = Math.Max(longest, rows[from][to] = WorkOut(from, to));
                symmetric &= to >= from || rows[from][to] == rows[to][from];
            }
        }
        int[][] columns = symmetric ? rows : [.. rows.Select((_, to) => Array.ConvertAll(rows, row => row[to]))];
        Table = new LegTable(rows, columns, longest);
    }

    /// <summary>Null where there are too many sites.</summary>
    public LegTable? Table { get; }

    public int this[int from, int to] => Table is null ? WorkOut(from, to) : Table.To[to][from];

    public Legs AtSpeed(double factor) => factor == 1 ? this : new(modes, places, factor);

    /// <summary>
    /// The speed factor at which these legs take about as long as the other's modes, at its own speed.
    /// </summary>
    public double PaceAgainst(Legs other)
    {
        double own = 0, theirs = 0;
        var rng = new Rng(0);
        for (int sample = 0; sample < (other.modes.SequenceEqual(modes) ? 0 : Samples); sample++)
        {
            var (from, to) = (rng.Next(places.Length), rng.Next(places.Length));
            (own, theirs) = (own + Quickest(from, to), theirs + other.Quickest(from, to));
        }
        return own > 0 && theirs > 0 ? own / theirs : 1;
    }

    /// <summary>
    /// Legs between few enough of the sites for a table, and for each site the one of those that is nearest.
    /// </summary>
    public (Legs Legs, int[] ZoneOfSite) InZones()
    {
        int[] centres = [Nowhere, .. Enumerable.Range(0, Zones).Select(zone =>
            1 + (int)((long)zone * (places.Length - 1) / Zones))];
        var zoneOfSite = new int[places.Length];
        for (int site = 1; site < places.Length; site++)
        {
            long least = long.MaxValue;
            for (int zone = 1; zone < centres.Length; zone++)
            {
                if (modes[0].Between(places[centres[zone]], places[site]) is var minutes && minutes < least)
                    (least, zoneOfSite[site]) = (minutes, zone);
            }
        }
        return (new Legs(modes, Array.ConvertAll(centres, site => places[site]), speedFactor), zoneOfSite);
    }

    private int WorkOut(int from, int to) => Minutes.AtSpeed(Quickest(from, to), speedFactor);

    /// <summary>Rosters keep teams off the legs that do not exist, so their value is never used.</summary>
    private int Quickest(int from, int to)
    {
        int least = Minutes.Never;
        foreach (var mode in modes)
            least = Math.Min(least, mode.Between(places[from], places[to]));
        return least == Minutes.Never ? 0 : least;
    }
}

/// <summary>All legs, laid out for reading by row and by column.</summary>
/// <param name="From">Indexed [from][to].</param>
/// <param name="To">Indexed [to][from].</param>
internal sealed record LegTable(int[][] From, int[][] To, int Longest);
