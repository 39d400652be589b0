using System.Globalization;

namespace Regroup.Formats;

/// <summary>A rectangle of cells, such as <c>B2:C5</c> or <c>B2</c>. Rows and columns count from 0.</summary>
internal readonly record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    public const int SheetHeight = 1 << 20;

    public long Size => (Bottom - Top + 1L) * (Right - Left + 1);

    /// <exception cref="FormatException">It is no part of a sheet.</exception>
    public static CellRange Parse(string? text)
    {
        string[] corners = (text ?? "").Split(':');
        var ((top, left), (bottom, right)) = (Corner(corners[0]), Corner(corners[^1]));
        return new(Math.Min(top, bottom), Math.Min(left, right), Math.Max(top, bottom), Math.Max(left, right));
    }

    public static (int Row, int Column) Corner(string text)
    {
        int column = 0, letters = 0;
        for (; letters < Math.Min(text.Length, 3) && char.IsAsciiLetter(text[letters]); letters++)
            column = column * 26 + char.ToUpperInvariant(text[letters]) - 'A' + 1;
        return Checked(int.Parse(text.AsSpan(letters), CultureInfo.InvariantCulture) - 1, column - 1);
    }

    public static (int Row, int Column) Checked(int row, int column) =>
        row is >= 0 and < SheetHeight && column is >= 0 and < FileLimits.Columns
            ? (row, column)
            : throw new FormatException();

    public IEnumerable<(int Row, int Column)> Cells()
    {
        for (int row = Top; row <= Bottom; row++)
        {
            for (int column = Left; column <= Right; column++)
                yield return (row, column);
        }
    }
}
