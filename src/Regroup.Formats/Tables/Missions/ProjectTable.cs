using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>
/// What a table of tasks has when it comes from a program for project plans: durations in place of work, links by
/// number and kind, and rows that sum up others. It must be made before the table's skills and rows are read.
/// </summary>
internal sealed partial class ProjectTable
{
    private static readonly Column
        Duration = new("Duration", "duration minutes, task duration, estimated duration, original duration"),
        Number = new("ID", "task id, no, nr, number, row"),
        Name = new("Name", "task name, activity name"),
        Dates = new("Start", "finish, start date, finish date, end date, begin date, end"),
        FirstDay = new("Begin date");

    private readonly HeadedTable table;
    private readonly ProjectOutline? outline;
    private readonly int? name, duration;
    private readonly double unit = 1;
    private readonly bool standsIn;

    public ProjectTable(HeadedTable table, List<Team> roster)
    {
        this.table = table;
        string[] skills = [.. roster.SelectMany(team => team.Skills.Keys).Distinct()];
        duration = table.Spare(Duration);
        standsIn = duration is not null && !table.Has(Column.Work) && !GivesWorkElsewhere(skills);
        if (standsIn)
        {
            table.Adopt(Column.Work, duration!.Value);
            double? headed = WorkTime.UnitOf(table.Heading(duration.Value));
            if (headed is null)
                table.CheckUnit(duration.Value);
            // GanttProject counts in days, and does not say so.
            unit = headed ?? (table.Spare(FirstDay) is null ? 1 : WorkTime.Day);
        }
        if (standsIn || table.Rows.Exists(row => WorkTime.IsIn(row[Column.Work].Cell.Text)))
        {
            SoleSkill = skills is [var only] ? only : null;
            TellOfTimes(roster);
        }
        if (!standsIn && (duration is null || !table.Has(Column.After)))
            return;
        name = table.Spare(Name);
        int? number = table.Spare(Number);
        outline = new ProjectOutline(table, number, name ?? table.PositionOf(Column.TaskId)!.Value);
        int[] dates = [.. table.Unclaimed.Where(position => Dates.IsNamed(table.Title(position)))];
        foreach (int position in dates.Concat(new[] { name, number }.OfType<int>()))
            table.Claim(position);
        if (dates.Length > 0)
        {
            table.Findings.Warn(table.At(table.Header, dates[0],
                "The dates are planned anew. For those that must hold, name the columns Not before and Due."));
        }
    }

    /// <summary>The skill of work that is given as a time and names none, if the teams have just one.</summary>
    public string? SoleSkill { get; }

    /// <summary>The name of a task that goes by its number.</summary>
    public string? NameOf(TableRow row) => name is { } position ? row[position].Read(Spaces.Tidy) : null;

    public double? Work(Entry entry)
    {
        if (!WorkTime.IsIn(entry.Cell.Text, standsIn))
            return (standsIn && unit == 1 ? entry.Minutes() : entry.Number()) * unit;
        var (work, length) = (entry.Parse(WorkTime.Parse), new Entry(entry.Row, duration));
        // MS Project gives no work to a task that has nobody assigned yet.
        if (work is not 0 || standsIn || !WorkTime.IsIn(length.Cell.Text) || length.Parse(WorkTime.Parse) is not > 0)
            return work;
        entry.Doubt("Where the work is no time at all, the task's Duration serves in its place.");
        return length.Parse(WorkTime.Parse);
    }

    /// <summary>The rows whose links hold for a task: its own, and those that sum it up.</summary>
    public IEnumerable<TableRow> Linking(IEnumerable<TableRow> rows) =>
        outline is null ? rows : rows.SelectMany(outline.WithSummaries);

    /// <exception cref="FormatException">A link has a lag, or is not from finish to start.</exception>
    public List<string> Links(string text, NameIndex tasks) =>
        [.. tasks.ResolveList(text, "task").SelectMany(link => Targets(link, tasks))];

    private IEnumerable<string> Targets(string typed, NameIndex tasks)
    {
        if (Known(new(typed, IsExact: true)) is { } named)
            return named;
        if (Link().Match(typed) is not { Success: true } link
            || Known(Label.Parse(link.Groups["task"].Value)) is not { } linked)
            return [typed];
        bool isPlain = link.Groups["kind"].Value.ToUpperInvariant() is "" or "FS" or "EA" or "FD" or "FC"
            && !link.Groups["lag"].Value.Any(digit => digit is >= '1' and <= '9');
        return isPlain ? linked : throw new FormatException($"In '{FileError.Excerpt(typed)}', lags and links other "
            + $"than finish to start are not read. Write {link.Groups["task"]} to wait for its end, or remove the "
            + "link. For a later start, give a time under Not before.");

        IEnumerable<string>? Known(Label id) => tasks.Find(id) is { } task
            ? [task]
            : outline?.TasksOf(id.Text)?.Select(row => tasks.Resolve(Label.Parse(row[Column.TaskId].Cell.Text)));
    }

    /// <summary>Beside each skill, or in a column for each.</summary>
    private bool GivesWorkElsewhere(string[] skills) => table.Has(Column.Skill)
        ? table.Rows.Exists(row => row[Column.Skill].Cell.Text.AsSpan().ContainsAny(':', '='))
        : table.Unclaimed.Select(position => Column.Key(table.Title(position))).Any(key => skills.Select(Column.Key)
            .Any(skill => key == skill || key == $"{skill}WORK" || key == $"WORK{skill}"));

    private void TellOfTimes(List<Team> roster)
    {
        bool hasDays = unit >= WorkTime.Day || table.Rows.Exists(row => WorkTime.HasDays(row[Column.Work].Cell.Text));
        var told = table.At(table.Header, table.PositionOf(Column.Work), "These times serve as the work: each is what "
            + "one team with a rate of 1 per minute takes." + (hasDays ? " A day counts as 8 hours of work." : ""));
        if (hasDays || roster.SelectMany(team => team.Skills.Values).Any(ability => ability.Rate != 1))
            table.Findings.Warn(told);
        else
            table.Findings.Note(told);
    }

    /// <summary>Such as 3FS+2 days or 3-SS=P1D, with the kinds in English, German, French and Spanish.</summary>
    [GeneratedRegex("""
        ^(?<task>.+?) (?: [\ -]?(?<kind>[FS]{2}|[EA]{2}|[FD]{2}|[FC]{2}) (?<lag>\ ?[-+=>]\ ?[-P0-9].*)?
        | (?<lag>\ ?[-+]\ ?[0-9.]+\ ?[a-z%]+\??) )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Link();
}
