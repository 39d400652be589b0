using System.Globalization;

namespace Regroup.Formats;

/// <summary>A benchmark file while it is read: its lines, the errors so far, and the mission that is growing.</summary>
internal sealed class BenchmarkSource(string file, Memory<byte> bytes)
{
    private readonly List<InputError> errors = [];
    private readonly List<(Team Team, int Line)> teams = [];
    private readonly List<(MissionTask Task, int Line)> tasks = [];

    public string Text { get; } = TextDecoder.ToStringLossy(file, bytes);

    /// <summary>The lines that are not blank.</summary>
    public List<Row> Rows() =>
        [.. Text.Split('\n').Select((text, index) => new Row(index + 1, text.Trim())).Where(row => row.Text != "")];

    public void Report(int? line, string message, string path = "")
    {
        errors.Add(new InputError(path, message) { File = file, Line = line });
        if (errors.Count == FileError.MostPerFile)
            StopOnErrors();
    }

    /// <summary>For where reading on would only add errors that follow from those found.</summary>
    public void StopOnErrors()
    {
        if (errors.Count > 0)
            throw FileError.Of(file, errors.OrderBy(error => error.Line));
    }

    public void ReportUnexpected(Row found, string expected) =>
        Report(found.Line, $"Expected {expected}, but found '{FileError.Excerpt(found.Text)}'.");

    public int Count(string word, int line, string what)
    {
        if (!int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int count))
            ReportUnexpected(new Row(line, word), $"{what}, a whole number from 0");
        return count;
    }

    /// <summary>The number that follows the colon on the line with this label.</summary>
    public int? Stated(List<Row> rows, string label) =>
        rows.Find(row => row.Begins(label) && row.Text.Contains(':')) is { } found
            ? Count(found.Text.Split(':')[1].Trim().Split()[0], found.Line, $"the figure for '{label}'")
            : null;

    /// <summary>The rows from a heading to the next rule.</summary>
    public List<Row> Section(List<Row> rows, string heading)
    {
        int start = rows.FindIndex(row => row.Begins(heading));
        if (start < 0)
        {
            Report(null, $"The section '{heading}' is missing. The file is cut short, or in another format.");
            return [];
        }
        List<Row> section = [.. rows.Skip(start + 1).TakeWhile(row => row.Text[0] is not ('=' or '*'))];
        if (section is [.., var last] && last == rows[^1] && Text.AsSpan().Count('\n') < last.Line)
            Report(last.Line, "The file ends inside this line, so it may be cut short. If it is whole, end the line.");
        return section;
    }

    public void Add(Team team, int line) => teams.Add((team, line));

    public void Add(MissionTask task, int line) => tasks.Add((task, line));

    public Mission ToMission()
    {
        StopOnErrors();
        var mission = new Mission
        {
            Name = Path.GetFileNameWithoutExtension(file),
            Teams = [.. teams.Select(found => found.Team)],
            Tasks = [.. tasks.Select(found => found.Task)],
        };
        foreach (var error in MissionValidator.Validate(mission))
            Report(LineOf(error.Path), error.Message, error.Path);
        StopOnErrors();
        return mission;
    }

    private int? LineOf(string path) => path.Split('[', ']') switch
    {
        ["teams", var index, ..] => teams[int.Parse(index, CultureInfo.InvariantCulture)].Line,
        ["tasks", var index, ..] => tasks[int.Parse(index, CultureInfo.InvariantCulture)].Line,
        _ => null,
    };
}

/// <param name="Line">Counted from 1.</param>
internal sealed record Row(int Line, string Text)
{
    public string[] Words => Text.Replace(':', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Letter case and spacing vary between the programs that write these files.</summary>
    public bool Begins(string label) =>
        string.Concat(Text.Split()).StartsWith(string.Concat(label.Split()), StringComparison.OrdinalIgnoreCase);
}
