using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <param name="Amount">The rate of a team, or the work of a task, as <paramref name="Source"/> gives it.</param>
internal sealed record SkillEntry(string Name, double Amount, Entry Source, Entry Cost, Entry Quality);

/// <summary>Finds the skills in a table: named in the cells of one column, or in the headers of several.</summary>
internal sealed partial class SkillColumns
{
    private readonly Column amount;
    private readonly NameIndex skills;
    private readonly OrderedDictionary<(string Skill, Column Figure), int> wide = [];

    /// <param name="amount">Rate or Work.</param>
    public SkillColumns(HeadedTable table, Column amount, NameIndex skills)
    {
        (this.amount, this.skills) = (amount, skills);
        if (!table.Has(Column.Skill) && !table.Has(amount))
            table.Unclaimed.ForEach(position => ReadHeader(table, position));
        AreGiven = table.Has(Column.Skill) || wide.Count > 0;
    }

    public bool AreGiven { get; }

    /// <summary>Set where work may be given as a time.</summary>
    public ProjectTable? Project { get; init; }

    /// <inheritdoc cref="RowScope.SoleSkill"/>
    public string? SoleSkill { get; init; }

    public List<SkillEntry> Read(TableRow row)
    {
        var (named, figure) = (row[Column.Skill], row[amount]);
        if (wide.Count > 0)
            return [.. wide.Keys.Where(key => key.Figure == amount).SelectMany(key => ReadWide(row, key.Skill))];
        if (named.IsEmpty)
        {
            if (figure.IsNone)
                return [];
            if ((Project?.SoleSkill ?? (AreGiven ? null : SoleSkill)) is { } skill)
                return [Entry(skill, AmountIn(figure) ?? 1, figure)];
            named.Refuse($"Name the skill that the number under '{TitleIn(row.Table)}' is for, in a column Skill.");
            return [];
        }
        if (figure.IsEmpty)
            return named.Names(text => ReadInline(named, text)) ?? [];

        // A stand-in keeps an unreadable number from making further errors.
        double value = AmountIn(figure) ?? 1;
        if (figure.IsNone)
            figure.Refuse("A number is needed here.");
        return named.Names(Label.ParseList)?.ConvertAll(skill => Entry(skills.Define(skill), value, figure)) ?? [];
    }

    private double? AmountIn(Entry entry) =>
        amount.IsPerTime ? entry.PerMinute() : Project is null || wide.Count > 0 ? entry.Number() : Project.Work(entry);

    private string TitleIn(HeadedTable table) =>
        table.PositionOf(amount) is { } position ? table.Title(position) : amount.Title;

    /// <summary>As in "urban: 5; terrain: 4".</summary>
    private List<SkillEntry> ReadInline(Entry named, string text)
    {
        List<SkillEntry> found = [];
        foreach (string item in InlineSeparator().Split(text).Select(Spaces.Tidy).Where(item => item != ""))
        {
            var pair = Inline().Match(item);
            var (table, figure) = (named.Row.Table, pair.Groups[2].Value);
            if (!pair.Success)
                throw new FormatException($"'{FileError.Excerpt(item)}' needs a number under '{TitleIn(table)}'.");
            double value = amount.IsPerTime
                ? PerHour.Parse(figure, table.DecimalMarks, table.IsHourly(table.PositionOf(amount)))
                : Numbers.Parse(figure, table.DecimalMarks);
            found.Add(Entry(skills.Define(Label.Parse(pair.Groups[1].Value)), value, named));
        }
        return found;
    }

    /// <summary>In a column for each skill, 0 is as good as an empty cell.</summary>
    private IEnumerable<SkillEntry> ReadWide(TableRow row, string skill) =>
        row[wide[(skill, amount)]] is var source && AmountIn(source) is { } value and not 0
            ? [Entry(skill, value, source)]
            : [];

    private SkillEntry Entry(string skill, double value, Entry source)
    {
        return new SkillEntry(skill, value, source, Figure(Column.Cost), Figure(Column.Quality));

        Entry Figure(Column figure) => wide.TryGetValue((skill, figure), out int own) && !source.Row[own].IsEmpty
            ? source.Row[own]
            : source.Row[figure];
    }

    /// <summary>"urban rate", "Rate: urban" or, over numbers, "urban" alone.</summary>
    private void ReadHeader(HeadedTable table, int position)
    {
        string title = table.Title(position).Split('(', '[', '（')[0].Trim();
        if (amount.IsPerTime)
            title = PerHour.Without(title);
        Column[] figures = amount == Column.Rate ? [Column.Rate, Column.Cost, Column.Quality] : [amount];
        var match = Header().Match(title);
        var figure = Array.Find(figures, known => known.IsNamed(match.Groups["figure"].Value));
        var skill = Label.Parse(figure is null ? title : match.Groups["skill"].Value);
        if (figure is null && skills.Find(skill) is null)
        {
            if (title == "" || table.Meant(position) is not null
                || !table.Rows.Exists(row => Numbers.IsNumber(PerHour.Without(row[position].Cell.Text))))
                return;
            if (amount == Column.Work)
            {
                table.RefuseHeader(position, $"No team has the skill '{title}'. "
                    + $"If this column holds work, name it '{title} work'. If not, put # before its header.");
            }
            else
            {
                table.Findings.Remarks.Note(table.Grid.File, $"The column '{title}' is read as the rates of a skill.");
            }
        }
        table.Claim(position, isFigure: true);
        table.CheckUnit(position, figure ?? amount);
        if (!wide.TryAdd((skills.Define(skill), figure ?? amount), position))
            table.RefuseHeader(position, "An earlier column holds the same. Keep one.");
    }

    [GeneratedRegex("^(?<figure>rate|cost|quality|work)[ :._-]+(?<skill>.+)$|^(?<skill>.+?)[ :._-]+(?<figure>[a-z]+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Header();

    [GeneratedRegex(@"[;\r\n]|,(?![0-9])")]
    private static partial Regex InlineSeparator();

    [GeneratedRegex(@"^(.+?) ?[:=] ?([0-9][0-9.,]*(?: ?(?:/|per ) ?[a-z]+)?)$")]
    private static partial Regex Inline();
}
