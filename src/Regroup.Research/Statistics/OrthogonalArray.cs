namespace Regroup.Research;

internal static class OrthogonalArray
{
    public const int Levels = 3;

    /// <summary>
    /// Rows of levels from 0 to 2, in which any two factors show each pair of levels equally often: Taguchi's L9 for up
    /// to 4 factors, L27 for up to 13, and so on.
    /// </summary>
    public static int[][] Of(int factors)
    {
        int rows = Levels;
        while ((rows - 1) / (Levels - 1) < factors)
            rows *= Levels;

        // Rows and columns are vectors modulo 3, and a cell is their product. No column is a multiple of another.
        // Columns that mix many digits come before those that mix two, which would mask two factors' interaction.
        int[] columns = [.. Enumerable.Range(1, rows - 1)
            .Where(column => Digits(column).Last() == 1)
            .OrderBy(column => Digits(column).Count(digit => digit > 0) == 2)
            .Take(factors)];
        return [.. Enumerable.Range(0, rows).Select(row =>
            Array.ConvertAll(columns, column => Digits(row).Zip(Digits(column), (a, b) => a * b).Sum() % Levels))];
    }

    private static IEnumerable<int> Digits(int number)
    {
        for (; number > 0; number /= Levels)
            yield return number % Levels;
    }
}
