using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>One line on standard error that redraws itself during a search, and is gone afterwards.</summary>
internal sealed class ProgressLine : IProgress<SearchProgress>, IDisposable
{
    private const int BarWidth = 10;

    public ProgressLine() => Draw("Planning...");

    public static string Figures(SearchProgress value)
    {
        string bar = new string('#', (int)(Math.Clamp(value.Fraction, 0, 1) * BarWidth)).PadRight(BarWidth, '.');
        string time = value.GoesByWait ? $"wait {Phrases.Duration(value.Wait)}" : Wording.Duration(value.Makespan);
        return $"[{bar}] {value.Fraction,4:0%}  {Wording.Count(value.Plans, "plan")}  "
            + $"{time}, cost {Wording.Figure(value.Cost)}, loss {Wording.Figure(value.QualityLoss)}";
    }

    public void Report(SearchProgress value)
    {
        string figures = Figures(value);
        string hinted = $"{figures}  Ctrl-C: stop";
        Draw(hinted.Length <= Room ? hinted : figures);
    }

    public void Dispose() => Draw("");

    /// <summary>A line that reaches the last column wraps, and can then not be redrawn.</summary>
    private static int Room => Console.WindowWidth is > 1 and var width ? width - 1 : 79;

    public static void Draw(string text) => Console.Error.Write($"\r{Cells.Head(text.PadRight(Room), Room)}\r");
}
