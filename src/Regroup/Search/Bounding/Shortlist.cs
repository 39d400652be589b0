namespace Regroup.Search.Bounding;

/// <summary>
/// A roster's teams by rising value, with bounds on what the rest of a crew can add. Safe across threads.
/// </summary>
internal sealed class Shortlist : IDisposable
{
    private readonly Knapsack fastEnough;
    private readonly Knapsack? byExactRate;

    // Running totals and the least value per unit of rate, which stay exact where the tables round.
    private readonly double[] totalValue, fastest, slowest;
    private readonly double bestPerRate = double.MaxValue;

    /// <param name="byQuality">Values a team at minus its quality, and otherwise at its cost.</param>
    public Shortlist(Roster roster, bool byQuality, int seats, int room)
    {
        int count = roster.Teams.Length;
        Values = byQuality ? Array.ConvertAll(roster.Quality, quality => -quality) : roster.Cost;
        Teams = [.. roster.Teams];
        Array.Sort(Teams, (a, b) => Values[a] != Values[b] ? Values[a].CompareTo(Values[b]) : a - b);
        (totalValue, fastest, slowest) = (new double[count + 1], new double[count + 1], new double[count + 1]);
        for (int i = 0; i < count; i++)
        {
            totalValue[i + 1] = totalValue[i] + Values[Teams[i]];
            bestPerRate = Math.Min(bestPerRate, Values[Teams[i]] / roster.Rate[Teams[i]]);
            fastest[i + 1] = fastest[i] + roster.Rate[roster.Teams[i]];
            slowest[i + 1] = slowest[i] + roster.Rate[roster.Teams[count - 1 - i]];
        }
        seats = Math.Min(seats, count);
        fastEnough = new Knapsack(roster, Teams, Values, seats, room, exactly: false);
        byExactRate = byQuality ? new Knapsack(roster, Teams, Values, seats, room, exactly: true) : null;
    }

    public int[] Teams { get; }

    /// <summary>By team.</summary>
    public double[] Values { get; }

    /// <summary>
    /// A lower bound on the value of so many teams, from a position on, with a total rate between the limits.
    /// </summary>
    public double Least(int position, int count, double lowRate, double highRate)
    {
        if (position + count > Teams.Length || fastest[count] < lowRate || slowest[count] > highRate)
            return double.PositiveInfinity;
        double least = totalValue[position + count] - totalValue[position];
        if (highRate < fastest[count] && byExactRate is not null)
        {
            least = double.MaxNative(least, bestPerRate * highRate);
            return double.MaxNative(least, byExactRate.Least(position, count, lowRate, highRate));
        }
        if (bestPerRate > 0)
            least = double.MaxNative(least, bestPerRate * lowRate);
        return double.MaxNative(least, fastEnough.Least(position, count, lowRate));
    }

    public void Dispose()
    {
        fastEnough.Dispose();
        byExactRate?.Dispose();
    }
}
