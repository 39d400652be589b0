using System.Globalization;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>An element of a coordinate system's well-known text, such as UNIT["metre",1].</summary>
internal sealed partial record Wkt(string Keyword)
{
    private const int DeepestNesting = 20;

    /// <summary>Its texts and bare words.</summary>
    public List<string> Words { get; } = [];

    public List<double> Numbers { get; } = [];

    public List<Wkt> Parts { get; } = [];

    public string Name => Words.FirstOrDefault("");

    /// <summary>A name without what differs between programs: letter case, spaces and punctuation.</summary>
    public static string Key(string name) =>
        string.Concat(name.ToLowerInvariant().Where(letter => char.IsAsciiLetterOrDigit(letter) || letter == '+'));

    /// <returns>The first element, as Esri adds a second for heights. Null if the text is broken.</returns>
    public static Wkt? Parse(string text)
    {
        Stack<Wkt> open = [];
        for (var token = Token().Match(text); token.Success && open.Count < DeepestNesting; token = token.NextMatch())
        {
            string word = token.Groups["word"].Value;
            if (token.Groups["opens"].Success)
            {
                open.Push(new(word.ToUpperInvariant()));
            }
            else if (open.Count == 0)
            {
                break;
            }
            else if (token.Groups["closes"].Success)
            {
                var closed = open.Pop();
                if (open.Count == 0)
                    return closed;
                open.Peek().Parts.Add(closed);
            }
            else if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            {
                open.Peek().Numbers.Add(number);
            }
            else
            {
                open.Peek().Words.Add(word + token.Groups["text"].Value);
            }
        }
        return null;
    }

    public Wkt? Find(params string[] keywords) => Parts.Find(part => keywords.Contains(part.Keyword));

    public List<Wkt> All(string keyword) => Parts.FindAll(part => part.Keyword == keyword);

    [GeneratedRegex("""\G[\s,]*(?:"(?<text>(?>[^"]+|"")*)"|(?<word>[\w.:+-]+)\s*(?<opens>[\[(])?|(?<closes>[\])]))""")]
    private static partial Regex Token();
}
