namespace Regroup.Formats;

/// <summary>A team or a task takes one row for each of its skills, all under the same name.</summary>
internal static class RowGroups
{
    public static IEnumerable<IGrouping<string, TableRow>> Of(
        HeadedTable table, Column name, NameIndex names, string kind, int limit)
    {
        HashSet<string> ids = [];
        return table.Rows.Select(row => (Id: Counted(row[name]), Row: row))
            .Where(named => named.Id is not null).ToLookup(named => named.Id!, named => named.Row);

        string? Counted(Entry entry) => Id(entry, names, kind) is var id && id is not null && ids.Add(id)
            && ids.Count > limit ? throw TooMany(entry, kind, limit) : id;
    }

    /// <param name="name">The first that is past the limit.</param>
    public static InputException TooMany(Entry name, string kind, int limit) =>
        name.Row.Table.Findings.Stop(name.Error(FileLimits.Exceeded(limit, $"{kind}s", "Split the mission.")));

    public static string? Id(Entry name, NameIndex names, string kind)
    {
        if (name.Cell.Text.TrimStart() is not ['"', ..] && Label.IsTotal(name.Cell.Text))
        {
            name.Refuse($"This looks like a row of sums. Remove it, or if it is a {kind}, put its name in quotes.");
            return null;
        }
        if (name.IsEmpty && SideRows.HasOnlyNumbers(name.Row))
            name.Refuse($"The {kind} has no name. Give it one or, if this is a row of sums, remove the row.");
        else if (name.IsEmpty)
            name.Refuse($"The {kind} has no name. Give it in every row.");
        if (name.Name() is not { } label)
            return null;
        if (!label.IsExact && Label.MayBeTotal(label.Text))
            name.Doubt($"'{label.Text}' counts as a {kind}. If so, put its name in quotes; if it sums up, remove it.");
        string bare = label.Text.TrimEnd('.', ',', ';');
        if (!names.Has(label.Text) && (names.Has(bare) || names.Has($"{bare}.")))
            name.Row.Table.Findings.Warn(name.Error($"'{label.Text}' counts as a new {kind}, by its last sign alone."));
        return names.Define(label);
    }

    /// <summary>A value of the whole group, which any of its rows may give, and in which they must agree.</summary>
    public static T? Shared<T>(this IGrouping<string, TableRow> rows, Column column, string path, Func<Entry, T?> read)
    {
        var (source, shared) = (rows.First()[column], default(T));
        foreach (var entry in rows.Select(row => row[column]))
        {
            if (read(entry) is not { } value)
                continue;
            if (shared is null)
                (source, shared) = (entry, value);
            else if (!value.Equals(shared))
                entry.Refuse($"Row {source.Row.Number} gives '{rows.Key}' another value. Align or rename them.");
        }
        source.Row.Table.Findings.Trace(path, source);
        return shared;
    }

    /// <summary>A list of the whole group. Its rows may each add to it, or repeat it.</summary>
    public static List<T> Listed<T>(
        this IEnumerable<TableRow> rows, Column column, string path, Func<Entry, List<T>?> read)
    {
        List<T> items = [];
        foreach (var entry in rows.Select(row => row[column]).DistinctBy(entry => entry.Cell.Text))
        {
            foreach (var item in read(entry) ?? [])
            {
                entry.Row.Table.Findings.Trace(path, entry);
                entry.Row.Table.Findings.Trace($"{path}[{items.Count}]", entry);
                items.Add(item);
            }
        }
        return items;
    }

    /// <summary>Each skill once. A second row that adds none is a second thing of the same name.</summary>
    public static IEnumerable<SkillEntry> Skills(
        this IGrouping<string, TableRow> rows, SkillColumns columns, Column name)
    {
        Dictionary<string, TableRow> seen = [];
        foreach (var row in rows)
        {
            var skills = columns.Read(row);
            if (skills.Count == 0 && row != rows.First() && row[Column.Skill].IsEmpty)
                row[name].Refuse($"'{rows.Key}' is also in row {rows.First().Number}. Rename one.");
            else if (HeadedTable.IsTitle(row.Table.Grid.Rows[row.Index]) && skills.Count == 0 && columns.AreGiven)
                row.Table.Findings.Warn(row[name].Error($"'{FileError.Excerpt(rows.Key)}' has nothing but a name."));
            foreach (var skill in skills)
            {
                if (seen.TryAdd(skill.Name, row))
                    yield return skill;
                else
                    row[name].Refuse($"'{rows.Key}' is also in row {seen[skill.Name].Number}, with the same skill "
                        + $"'{skill.Name}'. Rename one, or remove it.");
            }
        }
    }
}
