namespace Regroup.Formats;

/// <param name="Sheet">The only one in which it holds, if so.</param>
internal sealed record DefinedName(string Name, int? Sheet, string Formula);

/// <summary>Works out the formulas for which a workbook has no value to trust, as where a script wrote it.</summary>
internal static class Recalculation
{
    /// <param name="isStale">Whether the workbook says that its values are not up to date.</param>
    public static bool IsNeeded(List<Worksheet> sheets, bool isStale) => Doubted(sheets, isStale).Count > 0;

    public static void Run(WorkbookPackage package, List<Worksheet> sheets, List<DefinedName> names, bool isStale)
    {
        var doubted = Doubted(sheets, isStale);
        foreach (string text in sheets.SelectMany(sheet => sheet.Formulas).Select(formula => formula.Text)
            .Concat(names.Select(name => name.Formula)))
            CheckSize(package, text);
        package.Limit(doubted.Sum(each => each.Formula.Range.Size), FileLimits.Cells, "cells", "Use JSON.");

        using var calculator = new Calculator(sheets, names);
        calculator.Enter(doubted, (sheet, formula) => Trusted(sheet[formula.Row, formula.Column]));
        foreach (var (sheet, formula) in doubted)
        {
            foreach (var (row, column) in formula.Range.Cells())
            {
                var (stored, found) = (sheet[row, column], calculator.ValueAt(sheet, row, column, formula.Format));
                // This error may be the library's own, and a value that was stored is then the better one.
                if (found?.Value is null or StoredCell.Failure { Text: "#VALUE!" } && Trusted(stored))
                    continue;
                sheet[row, column] = found ?? new(new StoredCell.Failure($"={sheet.Source(formula).Text}"));
            }
        }

        bool Trusted(StoredCell stored) => stored.Value is not null && !(isStale && stored.MayBePlaceholder);
    }

    /// <summary>Where every formula gives 0 or nothing, none may have been worked out.</summary>
    private static List<(Worksheet Sheet, Formula Formula)> Doubted(List<Worksheet> sheets, bool isStale)
    {
        List<(Worksheet Sheet, Formula Formula)> all =
            [.. sheets.SelectMany(sheet => sheet.Formulas.Select(formula => (sheet, formula)))];
        return isStale || all.TrueForAll(each => Stored(each).MayBePlaceholder)
            ? all
            : all.FindAll(each => Stored(each).Value is null);

        static StoredCell Stored((Worksheet Sheet, Formula Formula) each) =>
            each.Sheet[each.Formula.Row, each.Formula.Column];
    }

    /// <summary>The library parses formulas by recursion, and nothing can catch a stack that overflows.</summary>
    private static void CheckSize(WorkbookPackage package, string formula)
    {
        const string Advice = "Replace it with its value.";
        package.Limit(formula.Length, FileLimits.FormulaLength, "characters in a formula", Advice);
        int depth = 0;
        foreach (char sign in formula)
        {
            depth += sign switch { '(' => 1, ')' => -1, _ => 0 };
            package.Limit(depth, FileLimits.FormulaNesting, "levels of brackets in a formula", Advice);
        }
    }
}
