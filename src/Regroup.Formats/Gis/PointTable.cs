using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Regroup.Formats;

/// <summary>A CSV table with a point in each row, of any length.</summary>
internal sealed class PointTable(string file, Remarks remarks)
{
    private const int HeadLength = 1 << 16, MostTitleRows = 10;

    public IEnumerable<Feature> Read()
    {
        using var content = InputFile.OpenChecked(file);
        var head = new byte[HeadLength];
        head = head[..content.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        content.Position = 0;
        using var text = new StreamReader(content, EncodingOf(head), true, HeadLength);
        using var start = new StreamReader(new MemoryStream(head));
        char separator = CsvFile.SeparatorOf(start.ReadToEnd());

        string[] headers = [];
        int lat = -1, lon = -1, line = 0, number = 0, blank = 0;
        foreach (string[] row in CsvFile.Records(text, separator, null))
        {
            line++;
            if (lat < 0 || lon < 0)
            {
                (headers, lat, lon) = (row, ColumnOf(row, Column.Lat, "y"), ColumnOf(row, Column.Lon, "x"));
                if (line > MostTitleRows)
                    break;
            }
            else if (row.ElementAtOrDefault(lat) is null or "" && row.ElementAtOrDefault(lon) is null or "")
            {
                blank += Array.TrueForAll(row, Spaces.IsBlank) ? 0 : 1;
            }
            else
            {
                var feature = new Feature(++number, line) { Points = { new(Degrees(row, lon), Degrees(row, lat)) } };
                for (int i = 0; i < Math.Min(row.Length, headers.Length); i++)
                    feature.Add(i == lat || i == lon ? null : headers[i], row[i]);
                yield return feature;
            }
        }
        if (lat < 0 || lon < 0)
            throw FileError.At(file, 1, "A table of points needs the columns Latitude and Longitude, in WGS 84.");
        if (blank > 0)
            remarks.Warn(file, $"Rows without a position are left out: {blank}.");

        double Degrees(string[] row, int column) => (row.ElementAtOrDefault(column) ?? "") is var cell
            && double.TryParse(Spaces.Tidy(cell).Replace(',', '.').Replace('−', '-'), NumberStyles.Float,
                CultureInfo.InvariantCulture, out double degrees)
            ? degrees
            : throw FileError.At(file, line,
                $"The {headers[column]} is '{FileError.Excerpt(cell)}'. Give decimal degrees, such as 47.26.");
    }

    private static int ColumnOf(string[] headers, Column column, string axis) =>
        Array.FindIndex(headers, column.IsNamed) is >= 0 and var named
            ? named
            : Array.FindIndex(headers, header => header.Equals(axis, StringComparison.OrdinalIgnoreCase));

    private Encoding EncodingOf(ReadOnlySpan<byte> head)
    {
        var lines = head.Length < HeadLength ? head : head[..(head.LastIndexOf((byte)'\n') + 1)];
        if (Utf8.IsValid(lines) || lines.Contains((byte)0))
            return Encoding.UTF8;
        string name = CodePages.Guess(lines)?.Name ?? "Windows-1252";
        remarks.Warn(file, $"The file is not UTF-8, and was read as {name}. If names look wrong, save it as UTF-8.");
        return CodePagesEncodingProvider.Instance.GetEncoding(name.Replace(' ', '_'))!;
    }
}
