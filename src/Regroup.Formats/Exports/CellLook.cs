using DocumentFormat.OpenXml.Spreadsheet;

namespace Regroup.Formats;

/// <summary>How a cell of a <see cref="Printout"/> is dressed. The default is plain.</summary>
internal readonly record struct CellLook(
    bool IsInTable, bool IsHeader, bool IsBold, bool IsLarge, bool IsPast, bool IsRight, bool IsIndented, bool Wraps,
    bool HasRuleAbove, bool IsAssumed, string? Format)
{
    private const string Black = "FF000000", White = "FFFFFFFF";
    private const string Navy = "FF1F3A5F", Grey = "FF696969", Pale = "FFD3D3D3";

    /// <summary>Lower numbers are those of the built-in formats.</summary>
    private const uint FirstOwnFormat = 164;

    /// <summary>A cell names its look by the position in this list, of which the first must be plain.</summary>
    public static Stylesheet Stylesheet(IReadOnlyList<CellLook> looks)
    {
        List<string> formats = [.. looks.Select(look => look.Format).OfType<string>().Distinct()];
        uint IdOf(string? format) => format is null ? 0 : FirstOwnFormat + (uint)formats.IndexOf(format);

        static BottomBorder Thin() => new() { Style = BorderStyleValues.Thin, Color = new() { Rgb = Pale } };
        var thick = new TopBorder { Style = BorderStyleValues.Medium, Color = new() { Rgb = Navy } };
        var navy = new PatternFill { PatternType = PatternValues.Solid, ForegroundColor = new() { Rgb = Navy } };
        var normal = new CellFormat { NumberFormatId = 0, FontId = 0, FillId = 0, BorderId = 0 };
        return new()
        {
            NumberingFormats = formats is []
                ? null
                : new(formats.Select(code => new NumberingFormat { NumberFormatId = IdOf(code), FormatCode = code })),
            Fonts = new(looks.Select(look => look.Font())),
            // Excel takes the first two fills for its own.
            Fills = new(
                new Fill { PatternFill = new() { PatternType = PatternValues.None } },
                new Fill { PatternFill = new() { PatternType = PatternValues.Gray125 } },
                new Fill { PatternFill = navy }),
            Borders = new(
                new Border(),
                new Border { BottomBorder = Thin() },
                new Border { TopBorder = thick, BottomBorder = Thin() }),
            CellStyleFormats = new(normal),
            CellFormats = new(looks.Select((look, font) => look.CellFormat((uint)font, IdOf(look.Format)))),
            CellStyles = new(new CellStyle { Name = "Normal", FormatId = 0, BuiltinId = 0 }),
        };
    }

    private Font Font() => new()
    {
        Bold = IsBold ? new() : null,
        Italic = IsAssumed ? new() : null,
        FontSize = new() { Val = IsLarge ? 16 : 11 },
        Color = new() { Rgb = IsHeader ? White : IsPast ? Grey : Black },
        FontName = new() { Val = "Calibri" },
    };

    private CellFormat CellFormat(uint font, uint format) => new()
    {
        FormatId = 0,
        FontId = font,
        NumberFormatId = format,
        FillId = IsHeader ? 2u : 0,
        BorderId = HasRuleAbove ? 2u : IsInTable ? 1u : 0,
        ApplyFont = true,
        ApplyNumberFormat = true,
        ApplyFill = true,
        ApplyBorder = true,
        ApplyAlignment = true,
        Alignment = !IsInTable ? null : new()
        {
            Horizontal = IsRight ? HorizontalAlignmentValues.Right : HorizontalAlignmentValues.Left,
            Vertical = VerticalAlignmentValues.Top,
            Indent = IsIndented ? 1u : 0,
            WrapText = Wraps,
        },
    };
}
