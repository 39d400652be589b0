using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>The row of tags that the Humanitarian Exchange Language (HXL) puts below a header.</summary>
internal static partial class Hashtags
{
    /// <summary>A tag with the attributes that it must have, and its column. The first that fits counts.</summary>
    private static readonly (string Tag, string Title)[] Meanings =
    [
        ("#activity+name", "Task"), ("#activity", "Task"), ("#org+name", "Team"), ("#org", "Team"),
        ("#loc+name", "Name"), ("#loc", "Name"), ("#loc+name", "Place"), ("#loc", "Place"),
        ("#geo+lat", "Latitude"), ("#geo+lon", "Longitude"), ("#geo+bounds", "Shape"), ("#geo+coord", "Coordinates"),
        ("#sector", "Skill"), ("#subsector", "Skill"), ("#capacity", "Rate"),
        ("#indicator+num", "Work"), ("#targeted", "Work"), ("#inneed", "Work"),
        ("#date+start", "Not before"), ("#date+start", "Available from"),
        ("#date+due", "Due"), ("#date+end", "Due"), ("#date+end", "Available until"),
        ("#contact+name", "Leader"), ("#contact+phone", "Phone"),
    ];

    private static readonly Column[] FoundLater = [new("Coordinates"), Column.Lat, Column.Lon];

    /// <summary>One tag alone could be a name, unless it has an attribute.</summary>
    public static bool AreIn(IReadOnlyList<Cell> row) => row.Any(cell => cell.Text.Contains('#'))
        && row.Where(cell => !cell.IsEmpty).Select(cell => Spaces.Tidy(cell.Text)).ToList() is var tags
        && tags.TrueForAll(Tag().IsMatch) && (tags.Count > 1 || tags[0].Contains('+'));

    /// <summary>The titles that tags give to the columns whose own headers are unknown.</summary>
    public static Dictionary<int, string> Titles(IReadOnlyList<Cell> tags, Func<int, string> header, Column[] columns)
    {
        Column[] known = [.. columns, .. FoundLater, .. columns.Contains(Column.Rate) ? ProseColumns.OfTeams : []];
        string[] titles = [.. tags.Select((_, position) => header(position) is ['#', ..] ? "" : header(position))];
        var parts = tags.Select(tag => Parts(tag.Text)).ToList();
        var ownNames = parts.Where(tag => tag.Length > 0).Select(tag => (tag[0], Array.Find(known,
            column => column.IsNamed(tag[0]) && Column.Key(tag[0]) == column.Keys[0])?.Title ?? ""));
        Dictionary<int, string> given = [];
        foreach (var (tag, title) in ownNames.Concat(Meanings))
        {
            if (Array.Find(known, column => column.IsNamed(title)) is not { } column || titles.Any(column.IsNamed))
                continue;
            foreach (int position in Enumerable.Range(0, titles.Length).Where(position =>
                    !Parts(tag).Except(parts[position]).Any() && !known.Any(other => other.IsNamed(titles[position]))
                    && (header(position) is not ['#', ..] || header(position) == Spaces.Tidy(tags[position].Text)))
                .Take(1))
                titles[position] = given[position] = column.Title;
        }
        return given;
    }

    private static string[] Parts(string tag) =>
        tag.ToLowerInvariant().Split('+', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"^#[a-zA-Z]\w*(?: ?\+ ?[a-zA-Z]\w*)*$")]
    private static partial Regex Tag();
}
