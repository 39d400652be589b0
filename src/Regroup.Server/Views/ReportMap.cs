using Regroup.Atlas;

namespace Regroup.Server;

/// <summary>The light map of a report: the tiles around its places, as close up as fits.</summary>
internal static class ReportMap
{
    /// <summary>A third more in base 64.</summary>
    public const int MostBytes = 300_000;

    private const int MostTilesOfAZoom = 150;

    /// <returns>Null if the extract has nothing there.</returns>
    public static EmbeddedMap? Of(Mission mission, ExtractMap map, int mostBytes = MostBytes)
    {
        var places = Imports.PositionsOf(mission);
        var (view, core) = (MapArea.Around(places, 0.5), MapArea.Around(places, 0.1));
        // In a city, even the tile or two that show all may be too much.
        return Enumerable.Range(0, ExtractMap.MaxZoom).Where(zoom => !Tile.Over(view, zoom).Skip(2).Any()).Reverse()
            .Select(From).FirstOrDefault(embedded => embedded.Tiles.Count > 0);

        EmbeddedMap From(int first)
        {
            Dictionary<string, string> tiles = [];
            var (zoom, room) = (first, mostBytes);
            // The page draws a coarser tile where it lacks one, so the outskirts need not be close up.
            for (var box = view; zoom < ExtractMap.MaxZoom && Level(map, box, zoom, ref room) is { } level; zoom++)
            {
                level.ForEach(tile => tiles[$"{tile.At}"] = Convert.ToBase64String(tile.Bytes));
                box = core;
            }
            return new(new("{z}/{x}/{y}", Region.Attribution, true, first, zoom - 1), tiles);
        }
    }

    public static EmbeddedMap? Of(Mission mission, Extract extract) =>
        MapArea.Of(mission) is { } area ? Of(mission, new ExtractMap(extract, area)) : null;

    private static List<(Tile At, byte[] Bytes)>? Level(ExtractMap map, Box box, int zoom, ref int room)
    {
        if (Tile.Over(box, zoom).Skip(MostTilesOfAZoom).Any())
            return null;
        List<(Tile, byte[])> level = [];
        foreach (var tile in Tile.Over(box, zoom))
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
