namespace Regroup.Formats;

/// <summary>Names the properties on a map that look as if they would shape the plan, and do not.</summary>
internal static class UnreadProperties
{
    private static readonly Column[] OfTasks =
    [
        Column.Priority, Column.Due, Column.NotBefore, Column.Instructions, Column.Prep, Column.MaxDuration,
        Column.MaxTeams, Column.After, Column.Open, Column.PinnedCrew, new("Duration"),
    ];

    public static void Warn(string file, Site[] sites, MapOptions options, Remarks remarks)
    {
        var comparer = StringComparer.OrdinalIgnoreCase;
        string[] unread = [.. sites.SelectMany(site => site.Feature.Properties.Keys).Distinct(comparer)
            .Except([options.NameProperty ?? "", options.SkillProperty ?? ""], comparer)
            .Where(key => Array.Exists(OfTasks, column => column.IsNamed(key))).Select(key => $"'{key}'")];
        if (unread.Length > 0)
        {
            remarks.Warn(file, $"These properties are not read: {string.Join(", ", unread)}. "
                + "Convert the map to a workbook, and give them on its sheet Tasks.");
        }
        Feature[] measured = [.. sites.Where(site => site.Figure != Figure.Point && site.Feature["work"] is not null)
            .Select(site => site.Feature)];
        if (measured.Length > 0)
        {
            remarks.Warn(file, $"The property 'work' of {Layout.Labels(measured)} is not read, as the work of an area "
                + "or a line is its size. To change it, convert the map to a workbook.");
        }
    }
}
