namespace Regroup.Formats;

/// <summary>Finds the team table that belongs to a map.</summary>
internal static class TeamsBeside
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".xlsx"];

    /// <summary>For areas.kml: areas.teams, areas-teams or areas_teams, and failing those teams, in any case.</summary>
    public static string? Find(string map)
    {
        string folder = Path.GetDirectoryName(map) ?? "", stem = Path.GetFileNameWithoutExtension(map);
        var tables = Directory.EnumerateFiles(folder == "" ? "." : folder, "*teams.*",
                new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .Where(path => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            .Select(path => Path.Join(folder, Path.GetFileName(path)))
            .Order(StringComparer.Ordinal)
            .ToList();

        string? Named(params string[] names) => tables.FindAll(path =>
            names.Contains(Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase)) switch
        {
            [] => null,
            [var only] => only,
            var several => throw FileError.At(map, null,
                $"The teams could be in {string.Join(" or ", several)}. Choose with --teams."),
        };
        return Named($"{stem}.teams", $"{stem}-teams", $"{stem}_teams", $"{stem} teams") ?? Named("teams");
    }
}
