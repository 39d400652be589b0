using System.Buffers;
using System.Runtime.Intrinsics;

namespace Regroup.Search.Bounding;

/// <summary>
/// The least total value of so many teams, taken from a position of a list onwards, by the sum of their rates.
/// Rates are rounded to whole units and questions are widened to match, so an answer is never too high.
/// </summary>
internal sealed class Knapsack : IDisposable
{
    /// <summary>Larger crews share one more row, which holds the best for any number of teams.</summary>
    private const int MostCounted = 20;

    /// <summary>Keeps 0.3 at three units of 0.1. Callers widen their limits by more than this.</summary>
    private const double Snap = 1e-14;

    private readonly double[] cells;
    private readonly int rows, columns;
    private readonly double unitsPerRate, mostRoundedOff;
    private readonly bool exactly;

    /// <param name="values">By team, like the roster's figures.</param>
    /// <param name="seats">The most teams that will be asked for.</param>
    /// <param name="room">About how many cells the table may have.</param>
    /// <param name="exactly">A column holds crews of just its rate, and otherwise of its rate or more.</param>
    public Knapsack(Roster roster, int[] teams, double[] values, int seats, int room, bool exactly)
    {
        this.exactly = exactly;
        rows = Math.Min(seats, MostCounted + 1) + 1;
        double highest = 0;
        for (int i = 0; i < Math.Min(seats, MostCounted); i++)
            highest += roster.Rate[roster.Teams[i]];
        int affordable = Math.Clamp(room / (rows * (teams.Length + 1)), 4, 64 * rows);
        unitsPerRate = Math.Min(1 / CommonUnit(roster), affordable / highest);
        columns = (int)(highest * unitsPerRate) + 2;

        int layer = rows * columns;
        cells = ArrayPool<double>.Shared.Rent(layer * (teams.Length + 1));
        var none = cells.AsSpan(layer * teams.Length, layer);
        none.Fill(double.PositiveInfinity);
        none[0] = 0;
        if (seats > MostCounted)
            none[..columns].CopyTo(none[^columns..]);

        for (int i = teams.Length - 1; i >= 0; i--)
        {
            double units = roster.Rate[teams[i]] * unitsPerRate;
            int weight = (int)(exactly ? units * (1 + Snap) : Math.Ceiling(units * (1 - Snap)));
            mostRoundedOff = Math.Max(mostRoundedOff, units - weight);
            Row(i + 1, 0).CopyTo(Row(i, 0));
            for (int row = 1; row < rows; row++)
            {
                var smaller = Row(i + 1, row > MostCounted ? row : row - 1);
                Extend(Row(i, row), Row(i + 1, row), smaller, weight, values[teams[i]]);
            }
        }
    }

    /// <summary>For a table of "or more". Infinity if no such teams exist.</summary>
    public double Least(int position, int count, double lowRate) =>
        cells[Start(position, count) + ColumnAbove(lowRate * unitsPerRate)];

    /// <summary>For a table of exact rates. Minus infinity if the limits reach beyond it.</summary>
    public double Least(int position, int count, double lowRate, double highRate)
    {
        if (highRate * unitsPerRate >= columns)
            return double.NegativeInfinity;
        int start = Start(position, count), last = double.ConvertToIntegerNative<int>(highRate * unitsPerRate);
        double least = double.PositiveInfinity;
        for (int column = ColumnAbove(lowRate * unitsPerRate - count * mostRoundedOff); column <= last; column++)
            least = double.MinNative(least, cells[start + column]);
        return least;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(cells);

    private int ColumnAbove(double units) =>
        double.ConvertToIntegerNative<int>(Math.Ceiling(double.ClampNative(units, 0, columns - 1)));

    private int Start(int position, int count) => (position * rows + Math.Min(count, rows - 1)) * columns;

    private Span<double> Row(int position, int count) => cells.AsSpan(Start(position, count), columns);

    /// <summary>The better of leaving a team out, and of adding it to a crew one smaller.</summary>
    /// <remarks>Vectors of a fixed width can be compiled ahead of time, which matters in so short a run.</remarks>
    private void Extend(Span<double> best, Span<double> without, Span<double> smaller, int weight, double value)
    {
        double alone = exactly ? double.PositiveInfinity : smaller[0] + value;
        int column = 0;
        for (; column < weight; column++)
            best[column] = double.MinNative(without[column], alone);
        for (; column <= best.Length - Vector128<double>.Count; column += Vector128<double>.Count)
        {
            var with = Vector128.Create<double>(smaller[(column - weight)..]) + Vector128.Create(value);
            Vector128.MinNative(Vector128.Create<double>(without[column..]), with).CopyTo(best[column..]);
        }
        for (; column < best.Length; column++)
            best[column] = double.MinNative(without[column], smaller[column - weight] + value);
    }

    /// <summary>Rates of up to three decimals are whole multiples of this, and so lose nothing to rounding.</summary>
    private static double CommonUnit(Roster roster)
    {
        long divisor = 0;
        foreach (int team in roster.Teams)
        {
            for (long rest = (long)Math.Round(1000 * roster.Rate[team]); rest > 0;)
                (divisor, rest) = (rest, divisor % rest);
        }
        return divisor / 1000.0;
    }
}
