using System.Globalization;

namespace Regroup.Formats;

/// <summary>The datums that can be shifted well enough, and the EPSG codes of systems on them.</summary>
internal static class Registry
{
    /// <summary>In place of a method, it marks the systems of degrees whose datums are not in the table.</summary>
    public const string Unshifted = "Unshifted";

    private static readonly Lazy<string[][]> Datums = new(() => Rows("datums.tsv"));
    private static readonly Lazy<string[][]> Codes = new(() => Rows("codes.tsv"));

    /// <summary>By EPSG's name or Esri's.</summary>
    public static Datum? DatumNamed(string name)
    {
        static string Plain(string name) =>
            Wkt.Key(name.StartsWith("D_", StringComparison.OrdinalIgnoreCase) ? name[2..] : name)
                .Replace("ensemble", "");
        string wanted = Plain(name);
        return Array.Find(Datums.Value, row => row[1].Split('|').Any(known => Plain(known) == wanted)) is { } found
            ? DatumOf(found)
            : null;
    }

    public static CoordinateSystem? SystemOf(string code)
    {
        foreach (string[] row in Codes.Value)
        {
            if (Array.Find(row[2].Split(' '), use => use.StartsWith($"{code}:", StringComparison.Ordinal))
                    ?.Split(':') is not [_, var datumCode, .. var unit])
                continue;
            var datum = DatumOf(Datums.Value.First(known => known[0] == datumCode));
            var method = Enum.Parse<Method>(row[0]);
            var terms = row[1].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(term => term.Split('='))
                .ToDictionary(term => Enum.Parse<Term>(term[0]), term => Number(term[1]));
            return new($"EPSG:{code}", datum)
            {
                Projection = method == Method.Degrees ? null : new(method, terms, datum.Ellipsoid),
                Unit = unit is [var metres] ? Number(metres) : 1,
            };
        }
        return null;
    }

    /// <summary>Whether the code is one of degrees, on any datum.</summary>
    public static bool IsOfDegrees(string code) => Codes.Value.Any(row =>
        row[0] is Unshifted or nameof(Method.Degrees) && row[2].Split(' ').Any(use => use.Split(':')[0] == code));

    private static Datum DatumOf(string[] row)
    {
        double[][] figures = [.. row[2..].Select(cell => Array.ConvertAll(cell.Split(' '), Number))];
        return new(row[1].Split('|')[0], Ellipsoid.Of(figures[0][0], figures[0][1]),
            Array.ConvertAll(figures[1..], shift => new Shift(shift[0], shift[1], shift[2], shift[3], shift[4..])));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string[][] Rows(string table)
    {
        using var text = new StreamReader(typeof(Registry).Assembly.GetManifestResourceStream(table)!);
        string[] lines = text.ReadToEnd().Split(['\r', '\n']);
        return [.. lines.Where(line => line is [not '#', ..]).Select(row => row.Split('\t'))];
    }
}
