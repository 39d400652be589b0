using System.Globalization;
using System.Xml;
using NetTopologySuite.Geometries;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>A ShakeMap's grid.xml: intensities at the points of a grid, and interpolated between them.</summary>
internal sealed class ShakeGrid : Footprint
{
    private const int MostPoints = 10_000_000, MostCharacters = 256 << 20;
    private const string FetchAgain = "Download it again.";

    private readonly Envelope frame;
    private readonly int columns, rows;
    private readonly float[] intensities;

    private ShakeGrid(Envelope frame, int columns, int rows)
    {
        (this.frame, this.columns, this.rows) = (frame, columns, rows);
        intensities = new float[columns * rows];
        Array.Fill(intensities, float.NaN);
    }

    public override bool HasIntensity => true;

    public override string Account => $"a ShakeMap grid of {columns} by {rows} points";

    /// <exception cref="InputException">It is no grid of intensities, or is damaged.</exception>
    public static ShakeGrid Read(string file, Stream content)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            MaxCharactersInDocument = MostCharacters,
        };
        try
        {
            using var xml = XmlReader.Create(content, settings);
            return Read(file, xml);
        }
        catch (XmlException error)
        {
            throw FileError.At(file, Math.Max(1, error.LineNumber), $"The XML is broken: {error.Message} {FetchAgain}");
        }
    }

    public override double? At(Position at)
    {
        var (x, y) = CellOf(at.Lon, at.Lat);
        if (x < 0 || y < 0 || x > columns - 1 || y > rows - 1)
            return null;
        int column = Math.Min((int)x, columns - 2), row = Math.Min((int)y, rows - 2);
        double Along(int first) => double.Lerp(intensities[first], intensities[first + 1], x - column);
        double value = double.Lerp(Along(row * columns + column), Along((row + 1) * columns + column), y - row);
        // What the file gives as 6.0 must not come out as 5.9999998.
        return double.IsNaN(value) ? null : Math.Round(value, 4);
    }

    public override IEnumerable<Position> Extent(double least)
    {
        var (box, wide, tall) = (new Envelope(), frame.Width / (columns - 1), frame.Height / (rows - 1));
        for (int point = 0; point < intensities.Length; point++)
        {
            if (intensities[point] >= (float)least)
                box.ExpandToInclude(frame.MinX + point % columns * wide, frame.MinY + point / columns * tall);
        }
        box.ExpandBy(wide, tall);
        return box.IsNull ? [] : Corners(box);
    }

    private static ShakeGrid Read(string file, XmlReader xml)
    {
        if (xml.MoveToContent() != XmlNodeType.Element || xml.LocalName != "shakemap_grid")
            throw FileError.At(file, null, "This XML is no ShakeMap grid. Take the event's grid.xml or cont_mmi.json.");
        ShakeGrid? grid = null;
        Dictionary<string, int> fields = new(StringComparer.OrdinalIgnoreCase);
        double Number(string name) => Parse(xml.GetAttribute(name));
        while (xml.Read() && xml is not { NodeType: XmlNodeType.Element, LocalName: "grid_data" })
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "grid_field")
                fields[xml.GetAttribute("name") ?? ""] = Number("index") >= 1 ? (int)Number("index") - 1 : -1;
            if (xml.LocalName != "grid_specification" || grid is not null)
                continue;
            double west = Number("lon_min"), east = Number("lon_max"), south = Number("lat_min");
            double north = Number("lat_max"), columns = Number("nlon"), rows = Number("nlat");
            if (columns >= 2 && rows >= 2 && columns * rows <= MostPoints && south < north
                && Math.Abs(east - west) is > 0 and <= 360)
                grid = new(new(west, east < west ? east + 360 : east, south, north), (int)columns, (int)rows);
        }
        if (grid is null || xml.EOF)
        {
            throw FileError.At(file, null, "The grid needs its grid_data, and a grid_specification of at most "
                + $"{Numerals.Count(MostPoints, "point")}. {FetchAgain}");
        }
        int Field(string name) => fields.TryGetValue(name, out int at) && at >= 0 && at < fields.Count ? at
            : throw FileError.At(file, null, $"The grid has no field {name}, only "
                + $"{Remarks.Some([.. fields.Keys.Select(FileError.Excerpt)])}. Take the event's grid.xml.");
        var (lon, lat, mmi) = (Field("LON"), Field("LAT"), Field("MMI"));
        if (grid.Fill(xml.ReadElementContentAsString(), fields.Count, lon, lat, mmi) is { } fault)
            throw FileError.At(file, null, $"{fault} {FetchAgain}");
        return grid;
    }

    private static double Parse(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    /// <returns>What is wrong with the data, if anything.</returns>
    private string? Fill(string data, int fields, int lon, int lat, int mmi)
    {
        var (row, count) = (new double[fields], 0);
        foreach (var word in data.AsSpan().SplitAny(" \t\r\n"))
        {
            if (word.Start.Equals(word.End))
                continue;
            int field = count++ % fields;
            if (field == lon || field == lat || field == mmi)
                row[field] = Parse(data.AsSpan(word));
            if (field < fields - 1)
                continue;
            var (x, y) = CellOf(row[lon], row[lat]);
            if (!(x > -0.5 && x < columns - 0.5 && y > -0.5 && y < rows - 0.5) || row[mmi] is < 0 or > Mercalli.Highest)
                return $"Point {count / fields} of the grid lies outside it, or its MMI is no intensity.";
            intensities[(int)Math.Round(y) * columns + (int)Math.Round(x)] = (float)row[mmi];
        }
        return count == (long)intensities.Length * fields ? null
            : $"The grid should have {Numerals.Count(intensities.Length, "point")}, and has {count / fields}.";
    }

    private (double X, double Y) CellOf(double lon, double lat) => (
        (Antimeridian.Near(frame.MinX + frame.Width / 2, lon) - frame.MinX) / frame.Width * (columns - 1),
        (lat - frame.MinY) / frame.Height * (rows - 1));
}
