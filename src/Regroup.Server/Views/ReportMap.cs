using Regroup.Atlas;

namespace Regroup.Server;

/// <summary>The light map of a report: the tiles around its places, as close up as fits.</summary>
internal static class ReportMap
{
    /// <summary>A third more in base 64.</summary>
    public const int MostBytes = 300_000;

    private const int MostTilesOfAZoom = 150;

    /// <returns>Null if the extract has nothing there, or even the coarsest tiles take too much room.</returns>
    public static EmbeddedMap? Of(Mission mission, ExtractMap map, int mostBytes = MostBytes)
    {
        var places = Imports.PositionsOf(mission);
        var (view, core) = (MapArea.Around(places, 0.5), MapArea.Around(places, 0.1));
        int first = Enumerable.Range(0, ExtractMap.MaxZoom).LastOrDefault(zoom => Tile.Over(view, zoom).Take(3).Count() < 3);
        Dictionary<string, string> tiles = [];
        int last = first - 1;
        for (int zoom = first; zoom < ExtractMap.MaxZoom; last = zoom++)
        {
            // The page draws a coarser tile where it lacks one, so the outskirts need not be close up.
            var wanted = Tile.Over(zoom < first + 3 ? view : core, zoom).Take(MostTilesOfAZoom + 1).ToList();
            if (wanted.Count > MostTilesOfAZoom || Level(map, wanted, ref mostBytes) is not { } level)
                break;
            level.ForEach(tile => tiles[$"{tile.At}"] = Convert.ToBase64String(tile.Bytes));
        }
        return tiles.Count == 0 ? null : new(new("{z}/{x}/{y}", Region.Attribution, true, first, last), tiles);
    }

    public static EmbeddedMap? Of(Mission mission, Extract extract) =>
        MapArea.Of(mission) is { } area ? Of(mission, new ExtractMap(extract, area)) : null;

    private static List<(Tile At, byte[] Bytes)>? Level(ExtractMap map, List<Tile> tiles, ref int room)
    {
        List<(Tile, byte[])> level = [];
        foreach (var tile in tiles)
        {
            if (map.Read(tile) is not { } bytes)
                continue;
            if ((room -= bytes.Length) < 0)
                return null;
            level.Add((tile, bytes));
        }
        return level;
    }
}
