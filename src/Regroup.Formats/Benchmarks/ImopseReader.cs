using System.Globalization;

namespace Regroup.Formats;

/// <summary>Reads iMOPSE's <c>.def</c>: one resource per task, with a skill at or above the level asked for.</summary>
internal sealed class ImopseReader(BenchmarkSource source)
{
    private readonly HashSet<(string Type, int Level)> askedFor = [];

    public static Mission Read(BenchmarkSource source)
    {
        var rows = source.Rows();
        var (resources, tasks) = (source.Section(rows, "ResourceID"), source.Section(rows, "TaskID"));
        source.StopOnErrors();
        foreach (var (label, listed) in new[] { ("Resources", resources.Count), ("Tasks", tasks.Count) })
        {
            if (source.Stated(rows, label + ":") is { } stated && stated != listed)
                source.Report(null, $"The header says '{label}: {stated}', but {listed} are listed. Is it cut short?");
        }

        var reader = new ImopseReader(source);
        tasks.ForEach(reader.ReadTask);
        resources.ForEach(reader.ReadResource);
        return source.ToMission();
    }

    private void ReadTask(Row row)
    {
        if (row.Words is not [var id, var duration, var type, var level, .. var predecessors] || !IsSkillType(type))
        {
            source.ReportUnexpected(row, "a task like '7  20  Q1: 2  3 5'");
            return;
        }
        var skill = (type.ToUpperInvariant(), source.Count(level, row.Line, "the skill's level"));
        int work = source.Count(duration, row.Line, "the duration");
        askedFor.Add(skill);
        source.Add(new MissionTask($"{source.Count(id, row.Line, "the task's id")}")
        {
            Work = new Dictionary<string, double> { [NameOf(skill)] = work },
            MaxTeams = 1,
            After = [.. predecessors.Select(word => $"{source.Count(word, row.Line, "a predecessor")}").Distinct()],
        }, row.Line);
    }

    private void ReadResource(Row row)
    {
        if (row.Words is not [var id, var pay, .. var pairs]
            || !pairs.Chunk(2).All(pair => pair is [var type, _] && IsSkillType(type)))
        {
            source.ReportUnexpected(row, "a resource like '3  27.5  Q0: 1  Q4: 0'");
            return;
        }
        if (!double.TryParse(pay, NumberStyles.Float, CultureInfo.InvariantCulture, out double salary))
            source.ReportUnexpected(row with { Text = pay }, "a salary with a decimal point");
        var levels = pairs.Chunk(2).ToLookup(
            pair => pair[0].ToUpperInvariant(), pair => source.Count(pair[1], row.Line, "the skill's level"));
        source.Add(new Team($"R{source.Count(id, row.Line, "the resource's id")}")
        {
            Skills = askedFor.Where(skill => levels[skill.Type].Any(level => level >= skill.Level))
                .Select(NameOf).Order(StringComparer.Ordinal).ToDictionary(name => name, _ => new Ability(1, salary)),
        }, row.Line);
    }

    private static bool IsSkillType(string word) => char.IsLetter(word[0]);

    private static string NameOf((string Type, int Level) skill) => $"{skill.Type}:{skill.Level}";
}
