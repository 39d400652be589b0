using System.Globalization;

namespace Regroup.Benchmarks;

/// <summary>Reads a text file word by word, leaving out lines that begin with '#'.</summary>
/// <remarks>Throws <see cref="FormatException"/> where the file holds something else than is asked for.</remarks>
internal sealed class Numbers(string file)
{
    private readonly string[] lines = File.ReadAllLines(file);
    private Queue<string> words = [];

    /// <summary>The one that is being read, from 1.</summary>
    public int Line { get; private set; }

    public string Word()
    {
        while (words.Count == 0)
        {
            if (Line == lines.Length)
                throw new FormatException("The file ends too soon.");
            string text = lines[Line++].TrimStart();
            if (!text.StartsWith('#'))
                words = new(text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
        }
        return words.Dequeue();
    }

    public double Real() => double.Parse(Word(), CultureInfo.InvariantCulture);

    public int Whole() => Word() is var word && int.TryParse(word, NumberStyles.None, null, out int value)
        ? value
        : throw new FormatException($"'{word}' is not a whole number.");

    public int[] Wholes(int count) => Many(count, Whole);

    public void SkipRestOfLine() => words.Clear();

    /// <summary>Goes on at the first line after this heading that begins with a digit.</summary>
    public void SkipTo(string heading)
    {
        int found = Array.FindIndex(lines, Line, text => text.Contains(heading, StringComparison.Ordinal));
        int next = found < 0 ? -1 : Array.FindIndex(lines, found + 1, text => text.Trim() is [>= '0' and <= '9', ..]);
        if (next < 0)
            throw new FormatException($"No numbers follow under '{heading}'.");
        Line = next;
        words.Clear();
    }

    public static T[] Many<T>(int count, Func<T> read) => [.. Enumerable.Range(0, count).Select(_ => read())];
}
