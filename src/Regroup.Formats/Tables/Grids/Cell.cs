using System.Globalization;

namespace Regroup.Formats;

internal enum CellKind
{
    Text,
    Number,

    /// <summary>A date, a time of day or a span. Its text is ISO 8601, <c>14:30</c> or <c>+25:30</c>.</summary>
    Time,

    /// <summary>A formula that failed.</summary>
    Error,
}

/// <summary>One value of a <see cref="Grid"/>. The default is empty. All that is read from CSV is text.</summary>
internal readonly struct Cell(string? text, CellKind kind = CellKind.Text, double number = 0)
{
    public const int LongestText = 32_767;
    public const string PercentFormat = "0%";

    public string Text => text ?? "";

    public CellKind Kind => kind;

    /// <summary>Of a number; of a date that is to be written, its serial number.</summary>
    public double Number => number;

    /// <summary>How a workbook shows a number or a date, such as <c>0.00</c>.</summary>
    public string? Format { get; init; }

    public bool IsEmpty => Spaces.IsBlank(Text);

    public static implicit operator Cell(string? text) => new(text);

    public static implicit operator Cell(double? number) =>
        number is { } value ? new(value.ToString(CultureInfo.InvariantCulture), CellKind.Number, value) : default;

    public static implicit operator Cell(DateTime time) =>
        new(time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture), CellKind.Time, time.ToOADate())
        {
            Format = "yyyy-mm-dd hh:mm",
        };
}
