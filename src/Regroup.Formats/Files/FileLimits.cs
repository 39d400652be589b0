using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>How large a file may be, so that reading or refusing it is quick. See docs/developer/formats.md.</summary>
internal static class FileLimits
{
    public const int JsonMegabytes = 256, JsonNesting = 32;

    /// <summary>Names, values and brackets. However short, each takes memory when it is parsed.</summary>
    public const int JsonTokens = 20_000_000;

    public const int Plans = 20_000;

    public const int TableMegabytes = 32, Columns = 16_384, CsvCellLength = 1_000_000;

    /// <summary>Per file, counting the empty cells before a row's last value.</summary>
    public const int Cells = 2_000_000;

    public const int WorkbookUnpackedMegabytes = 128, WorkbookParts = 3_000, SheetRows = 50_000;

    public const int FormulaLength = 8_192, FormulaNesting = 100;

    public const int WorkbookStyles = 100_000;

    /// <summary>XML takes many times its size in memory, and a small KMZ can unpack to any size.</summary>
    public const int KmlMegabytes = 64, KmlElements = 2_000_000, XmlNesting = 100;

    public const int Features = 50_000, Corners = 2_000_000;

    /// <summary>For a layer that is read one feature at a time, and for each part of a zipped Shapefile.</summary>
    public const int LayerFeatures = 5_000_000, LayerMegabytes = 2_048;

    /// <summary>A matrix of more would leave a plan set no room for its plans.</summary>
    public const int MatrixPlaces = 4_000;

    public const int BenchmarkMegabytes = 4;

    /// <summary>For where counting has stopped at the limit.</summary>
    public static string Exceeded(int limit, string things, string advice = "") =>
        Invariant($"There are more {things} than the limit of {limit:N0}. {advice}").TrimEnd();

    /// <summary>Comes before a matrix is made of a shorter list.</summary>
    public static void CheckMatrix(string? file, int places)
    {
        if (places > MatrixPlaces)
        {
            throw FileError.At(file, null,
                Limits.TooMany(places, "places with travel times", MatrixPlaces) + " Give coordinates and a speed.");
        }
    }
}
