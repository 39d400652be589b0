using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using FormulaConverter = ClosedXML.Parser.FormulaConverter;

namespace Regroup.Formats;

/// <summary>
/// ClosedXML's formula engine. It gets a copy of the values, since it cannot load every workbook that is read here.
/// It has no exception of its own for what it cannot do, so any counts as that.
/// </summary>
internal sealed partial class Calculator : IDisposable
{
    /// <summary>After each exception, as at a circle of formulas, the library starts over.</summary>
    private const int MostFailures = 20;

    private readonly XLWorkbook workbook = new();
    private readonly Dictionary<Worksheet, IXLWorksheet> copies = [];
    private readonly Dictionary<string, Worksheet> tables = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, bool> functions = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> lostNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<(Worksheet, int, int)> unknown = [];
    private int failures;

    public Calculator(List<Worksheet> sheets, List<DefinedName> names)
    {
        foreach (var sheet in sheets)
        {
            Try(() => copies[sheet] = workbook.AddWorksheet(sheet.Name));
            if (!copies.TryGetValue(sheet, out var copy))
                continue;
            foreach (var (row, column, cell) in sheet.Cells())
                copy.Cell(row + 1, column + 1).Value = ValueOf(cell);
            foreach (var (name, range) in sheet.Tables)
            {
                tables[name] = sheet;
                Try(() => RangeOf(copy, range).CreateTable(name));
            }
        }
        var defined = names.Select(name => name.Name).Concat(tables.Keys).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, sheet, formula) in names)
        {
            // Names that stand for each other would overflow the stack.
            if (Words(formula).Any(defined.Contains) || !IsUnderstood(formula) || !Try(() =>
                (sheet is { } own ? copies[sheets[own]].DefinedNames : workbook.DefinedNames).Add(name, formula)))
                lostNames.Add(name);
        }
    }

    /// <param name="mayStay">Whether the stored value serves other formulas, if this one cannot be worked out.</param>
    public void Enter(List<(Worksheet Sheet, Formula Formula)> formulas, Func<Worksheet, Formula, bool> mayStay)
    {
        var understood = formulas.Select(each => each.Sheet.Source(each.Formula).Text).Distinct()
            .Where(IsUnderstood).ToHashSet();
        // IFERROR and its kin would hide that a formula which they depend on has no value.
        if (formulas.Exists(each => !IsWorkable(each.Sheet, each.Formula) && !mayStay(each.Sheet, each.Formula)))
            understood.RemoveWhere(text => Words(text).Any(word => word is "IFERROR(" or ['I', 'S', .., '(']));
        foreach (var (sheet, formula) in formulas)
        {
            if (IsWorkable(sheet, formula) && Try(() => Enter(sheet, formula)))
                continue;
            unknown.UnionWith(formula.Range.Cells().Select(cell => (sheet, cell.Row, cell.Column)));
            if (!mayStay(sheet, formula))
                Try(() => RangeOf(copies[sheet], formula.Range).Value = XLError.NameNotRecognized);
        }

        // For a table on another sheet, the library takes the same cells of the formula's own.
        bool IsWorkable(Worksheet sheet, Formula formula) => sheet.Source(formula).Text is var text
            && understood.Contains(text)
            && (tables.Count == 0 || Words(text).All(word => tables.GetValueOrDefault(word, sheet) == sheet));
    }

    /// <returns>Null if it cannot be worked out.</returns>
    public StoredCell? ValueAt(Worksheet sheet, int row, int column, NumberFormat format)
    {
        XLCellValue value = default;
        if (unknown.Contains((sheet, row, column)) || failures > MostFailures)
            return null;
        if (!Try(() => value = Evaluate(copies[sheet].Cell(row + 1, column + 1))))
        {
            failures++;
            return null;
        }
        return value.Type switch
        {
            XLDataType.Blank => new StoredCell(format, 0),
            XLDataType.Text => new(value.GetText()),
            XLDataType.Boolean => new(value.GetBoolean()),
            XLDataType.Error when value.GetError() == XLError.NameNotRecognized => null,
            XLDataType.Error => new(new StoredCell.Failure(value.ToString(CultureInfo.InvariantCulture))),
            _ => new(format, value.GetUnifiedNumber()),
        };
    }

    public void Dispose() => workbook.Dispose();

    /// <summary>
    /// A cell's own value has the library sort all formulas, which takes twenty times as long as to work them out.
    /// Taken one by one, only those that depend on a later one come to that.
    /// </summary>
    private static XLCellValue Evaluate(IXLCell cell)
    {
        if (!cell.NeedsRecalculation || cell.HasArrayFormula)
            return cell.Value;
        var value = cell.Worksheet.Evaluate(cell.FormulaA1, cell.Address.ToStringRelative());
        if (cell.NeedsRecalculation)
            cell.Value = value.IsText ? ValueOf(new(value.GetText())) : value.IsBlank ? 0 : value;
        return value;
    }

    private void Enter(Worksheet sheet, Formula formula)
    {
        var (copy, source) = (copies[sheet], sheet.Source(formula));
        var cell = copy.Cell(formula.Row + 1, formula.Column + 1);
        if (formula.Array is { } array)
        {
            RangeOf(copy, array).FormulaArrayA1 = formula.Text;
        }
        else if (ReferenceEquals(source, formula))
        {
            cell.FormulaA1 = formula.Text;
        }
        else
        {
            string relative = FormulaConverter.ToR1C1(source.Text, source.Row + 1, source.Column + 1);
            cell.FormulaA1 = FormulaConverter.ToA1(relative, formula.Row + 1, formula.Column + 1);
        }
    }

    /// <summary>Not so with bad syntax, another workbook's cells, or a function that the library lacks.</summary>
    private bool IsUnderstood(string formula) => formula != "" && !OtherWorkbook().IsMatch(formula)
        && Words(formula).All(word => word is [.., '('] ? IsFunction(word) : !lostNames.Contains(word))
        && Try(() => FormulaConverter.ToR1C1(formula, 1, 1));

    /// <summary>Called with nothing, a function that exists gives a value or misses its arguments.</summary>
    private bool IsFunction(string call)
    {
        if (!functions.TryGetValue(call, out bool exists))
        {
            XLCellValue value = default;
            functions[call] = exists = !Try(() => value = workbook.Evaluate($"{call.ToLowerInvariant()})"))
                || !value.IsError || value.GetError() != XLError.NameNotRecognized;
        }
        return exists;
    }

    /// <summary>The names in a formula, in capitals. That of a function ends in its bracket.</summary>
    private static IEnumerable<string> Words(string formula) => Word().Matches(formula)
        .Select(word => word.Groups[1].Value.ToUpperInvariant()).Where(word => word != "");

    private static XLCellValue ValueOf(StoredCell cell) => cell.Value switch
    {
        NumberFormat => cell.Number,
        bool truth => truth,
        // The library takes one leading apostrophe as the mark of text.
        string { Length: < Cell.LongestText } text => text is ['\'', ..] ? $"'{text}" : text,
        StoredCell.Failure { Text: "#N/A" } => XLError.NoValueAvailable,
        _ => XLError.IncompatibleValue,
    };

    private static IXLRange RangeOf(IXLWorksheet sheet, CellRange range) =>
        sheet.Range(range.Top + 1, range.Left + 1, range.Bottom + 1, range.Right + 1);

    private static bool Try(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return false;
        }
    }

    [GeneratedRegex("""
        "[^"]*"|'[^']*'|\[[^\]]*\]|[\w.]+!|([\p{L}_\\][\w.]*\(?)
        """)]
    private static partial Regex Word();

    [GeneratedRegex(@"\[[0-9]+\]")]
    private static partial Regex OtherWorkbook();
}
