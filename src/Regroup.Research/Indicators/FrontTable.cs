using System.Globalization;
using Regroup.Formats;

namespace Regroup.Research;

/// <summary>Reads a point from each row: from the columns named as objectives, or else from all.</summary>
internal static class FrontTable
{
    /// <summary>The indicators take time with the square of this.</summary>
    public const int MostPoints = 20_000;

    /// <summary>Keeps a volume of three such sides finite.</summary>
    private const double Largest = 1e100;

    /// <summary>In the order of <see cref="Objective"/>.</summary>
    private static readonly Column[] Known =
        [new("Makespan", "time, duration"), new("Cost", "costs"), new("Quality loss", "loss, quality")];

    public static FrontFile Read(string path, Remarks remarks)
    {
        var grid = Grid.Read(path, remarks) is [var first, ..]
            ? first
            : throw FileError.At(path, null, "The workbook has no sheet.");
        int[] rows = [.. Enumerable.Range(0, grid.Rows.Count).Where(row => grid.Rows[row].Any(cell => !cell.IsEmpty))];
        int header = HeaderOf(grid, rows);
        rows = Array.FindAll(rows, row => row > header);
        if (rows.Length is 0 or > MostPoints)
            throw Refusal(grid, null, $"There are {rows.Length} rows of figures. Give from 1 to {MostPoints}.");

        int[] used = [.. Filled(grid, header < 0 ? rows[0] : header)];
        var named = header < 0 ? [] : Named(grid, header);
        int[] columns = named.Length > 0 ? [.. named.Select(pair => pair.Column)] : used;
        if (columns.Length > Known.Length)
        {
            throw Refusal(grid, null, $"There are {columns.Length} columns. Keep one to three, or head those that "
                + "count with makespan, cost and qualityLoss.");
        }
        var others = used.Except(columns).Select(column => FileError.Excerpt(grid[header, column].Text)).ToList();
        if (others.Count > 0)
            remarks.Note(path, $"Columns that name no objective are left out: {Remarks.Some(others)}.");

        return new(path, named.Length > 0 ? [.. named.Select(pair => FrontFile.NameOf(pair.Objective))] : null,
            Front.Of(Points(grid, rows, columns, last: used[^1])));
    }

    /// <summary>Of the rows above the first number, the last that names the most objectives, or else −1.</summary>
    private static int HeaderOf(Grid grid, int[] rows) => rows
        .TakeWhile(row => !grid.Rows[row].Any(cell => Parse(cell.Text.Replace(',', '.')) is not null))
        .OrderBy(row => grid.Rows[row].Count(cell => Known.Any(column => column.IsNamed(cell.Text))))
        .LastOrDefault(-1);

    private static (Objective Objective, int Column)[] Named(Grid grid, int header) =>
    [
        .. Known.SelectMany((known, objective) => Filled(grid, header)
            .Where(column => known.IsNamed(grid[header, column].Text))
            .Select((column, earlier) => earlier == 0
                ? ((Objective)objective, column)
                : throw Refusal(grid, header, $"Two columns could be '{known.Title}'. Rename one."))),
    ];

    private static List<double[]> Points(Grid grid, int[] rows, int[] columns, int last)
    {
        bool hasCommas =
            HasDecimalCommas([.. rows.SelectMany(row => columns.Select(column => grid[row, column].Text))]);
        List<InputError> errors = [];
        double Figure(int row, int column)
        {
            string text = Spaces.Tidy(grid[row, column].Text);
            if (Parse(hasCommas ? text.Replace(',', '.') : text) is { } value)
                return value;
            errors.Add(grid.At(row, column, text == "" ? "The cell is empty. Give a number, or remove the row."
                : $"'{FileError.Excerpt(text)}' is not a plain number. "
                    + "Write it like 1234.5, with no unit or separator of thousands."));
            return 0;
        }

        List<double[]> points = [];
        foreach (int row in rows.TakeWhile(_ => errors.Count < FileError.MostPerFile))
        {
            points.Add(Array.ConvertAll(columns, column => Figure(row, column)));
            if (Filled(grid, row).Last() > last)
                errors.Add(grid.At(row, null, "It has more cells than the first row. Is a comma inside a number?"));
        }
        return errors.Count == 0 ? points : throw FileError.Of(grid.File, errors);
    }

    /// <summary>Only where no figure has a point, and some comma cannot be a separator of thousands.</summary>
    private static bool HasDecimalCommas(string[] figures) => !figures.Any(text => text.Contains('.'))
        && figures.Any(text => text.Trim().TrimStart('-').Split(',') is [var whole, var rest]
            && (rest.Length != 3 || whole.Length > 3 || whole == "0"));

    private static double? Parse(string text)
    {
        string plain = Spaces.Tidy(text).Replace('\u2212', '-');
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && Math.Abs(value) <= Largest ? value : null;
    }

    private static IEnumerable<int> Filled(Grid grid, int row) =>
        Enumerable.Range(0, grid.Rows[row].Count).Where(column => !grid[row, column].IsEmpty);

    private static InputException Refusal(Grid grid, int? row, string message) => new([grid.At(row, null, message)]);
}
