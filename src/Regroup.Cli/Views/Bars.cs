using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>How the timeline draws each step, and the key to what it has drawn.</summary>
internal sealed class Bars
{
    private const char Drive = '·', WayHome = '<', Rest = 'z', Off = '_', Down = '~', GoesOn = '>';

    private static readonly (char Mark, string Meaning)[] Key =
    [
        (GoesOn, "[1==> goes on in a later visit"), (Drive, "··· drive"), (WayHome, "<<< drive home"),
        (Rest, "zzz rest"), (Off, "___ off shift"),
    ];

    private readonly Orders orders;
    private readonly Dictionary<Assignment, int> numbers = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<char> drawn = [Drive];

    public Bars(Orders orders, IEnumerable<Assignment> listed)
    {
        this.orders = orders;
        foreach (var assignment in listed)
            numbers.Add(assignment, numbers.Count + 1);
    }

    /// <summary>Whether a cell can be drawn over with no loss of a name, a number or the end of a bar.</summary>
    public static bool IsFill(string cell) => cell is [' ' or '=' or Drive or WayHome or Rest or Off or Down];

    /// <summary>Work and ways home show even if shorter than a cell, unless other work needs that cell.</summary>
    public (string Text, ConsoleColor? Color) Of(Step step, int width)
    {
        if (step.Work is { } work)
            return (Bar(work, Math.Max(1, width)), IsCutShort(work) ? Page.Warning : ConsoleColor.DarkGreen);
        char mark = step.Duty switch
        {
            Duty.Down => Down,
            Duty.Rest => Rest,
            Duty.Off => step.HasLeft ? ' ' : Off,
            _ => step.IsWayHome ? WayHome : Drive,
        };
        drawn.Add(mark);
        return (new string(mark, step.IsWayHome ? Math.Max(1, width) : width), mark == Down ? Page.Alarm : null);
    }

    public void WriteKey(Page page, bool isDisrupted)
    {
        var entries = Key.Where(entry => drawn.Contains(entry.Mark)).Select(entry => entry.Meaning);
        WriteEntries(page, ["[1==] work, numbered as below", .. entries]);
        if (isDisrupted)
            WriteEntries(page, ["[1//] paused", "[1xx] lost", "~~~ down", "! last disruption"]);
    }

    /// <summary>A line breaks between two entries, and never within one.</summary>
    private static void WriteEntries(Page page, string[] entries)
    {
        string line = entries[0];
        foreach (string entry in entries.Skip(1))
        {
            bool fits = line.Length + 3 + entry.Length <= page.Width;
            if (!fits)
                page.Line(line);
            line = fits ? $"{line}   {entry}" : entry;
        }
        page.Line(line);
    }

    private static bool IsCutShort(Assignment work) => work.Cut is Cut.Paused or Cut.Lost;

    /// <summary>With the number, the name and how far it gets, if they fit. A cut part keeps some fill.</summary>
    private string Bar(Assignment work, int width)
    {
        char fill = work.Cut switch { Cut.Paused => '/', Cut.Lost => 'x', _ => '=' };
        char end = work.Cut == Cut.Planned ? GoesOn : ']';
        drawn.Add(end);
        if (width < 3)
            return width == 2 && !IsCutShort(work) ? $"[{end}" : new string(fill, width);

        int room = width - (IsCutShort(work) ? 3 : 2);
        string number = $"{numbers[work]}", extent = work.Cut == Cut.Planned ? $" {orders.PercentAfter(work)}%" : "";
        string[] labels = [$"{number} {work.Task}{extent}", $"{number} {work.Task}", number + extent, number, ""];
        string label = labels.First(text => Cells.Width(text) <= room);
        return label == "" && !IsCutShort(work) && number.Length == width - 1
            ? $"{number}{(end == GoesOn ? end : fill)}"
            : $"[{label}{new string(fill, width - 2 - Cells.Width(label))}{end}";
    }
}
