namespace Regroup.Cli.Terminal;

/// <summary>Where views write. Colour only repeats what the text says, and no text commands the terminal.</summary>
/// <param name="paint">Sets the colour of what is written next; null for plain text.</param>
internal sealed class Page(TextWriter writer, int width, Action<ConsoleColor?>? paint = null)
{
    public const ConsoleColor Accent = ConsoleColor.DarkCyan;
    public const ConsoleColor Warning = ConsoleColor.DarkYellow;
    public const ConsoleColor Alarm = ConsoleColor.Red;

    public int Width => width;

    public void Write(string text, ConsoleColor? color = null)
    {
        if (color is not null)
            paint?.Invoke(color);
        writer.Write(Cells.Printable(text));
        if (color is not null)
            paint?.Invoke(null);
    }

    /// <summary>Never wrapped, so that it can be copied or searched whole.</summary>
    public void Line(string text = "", ConsoleColor? color = null)
    {
        Write(text, color);
        writer.WriteLine();
    }

    /// <param name="isList">Breaks after commas where it can, which keeps names whole.</param>
    public void Paragraph(string text, ConsoleColor? color = null, bool isList = false)
    {
        foreach (string line in Cells.Wrap(text, width, isList))
            Line(line, color);
    }

    public void Bullet(string text)
    {
        string mark = "  - ";
        foreach (string line in Cells.Wrap(text, width - mark.Length))
        {
            Line(mark + line);
            mark = Cells.Spaces(mark.Length);
        }
    }
}
