using System.Globalization;

namespace Regroup.Benchmarks.Systems;

/// <summary>A row of the database. A cell without a value reads as empty text, or 0.</summary>
internal sealed class Row(Dictionary<string, object> cells)
{
    public string Text(string column) => cells[column] as string ?? "";

    public double Number(string column) =>
        cells[column] is DBNull ? 0 : Convert.ToDouble(cells[column], CultureInfo.InvariantCulture);

    public int Code(string column = "code") => (int)Number(column);
}
