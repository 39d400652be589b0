using System.Globalization;
using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Finds each mission the background of its map, and keeps those in use in memory.</summary>
/// <param name="file">That of <c>--map</c>.</param>
internal sealed class BaseMaps(RoadShelf shelf, TileFile? file)
{
    private const string FileTiles = "/api/tiles/{z}/{x}/{y}";

    private readonly LruCache<Lazy<ExtractMap>> maps = new(2);

    public TileFile? File => file;

    /// <summary>The file, unless it shows another part of the world and an extract shows this one.</summary>
    public BaseMapView? Of(Mission mission)
    {
        bool isElsewhere = file?.Bounds is { } box && !Array.Exists(Imports.PositionsOf(mission), box.Contains);
        if ((file is null || isElsewhere) && shelf.ExtractOf(mission) is { } extract && MapArea.Of(mission) is { } area)
        {
            string sides = FormattableString.Invariant($"{area.West},{area.South},{area.East},{area.North}");
            return new($"/api/roads/{extract.Fingerprint}/tiles/{{z}}/{{x}}/{{y}}?area={sides}", Region.Attribution,
                true, 0, ExtractMap.MaxZoom);
        }
        return file is null ? null : new(
            FileTiles, file.Attribution, file.MediaType == TileFile.Vector, file.MinZoom, file.MaxZoom);
    }

    /// <summary>The mission's own map if that shows the position, since it is likely to be in memory.</summary>
    /// <param name="at">Without one: the mission's first place, or else the middle of the first map at hand.</param>
    public Backdrop? Near(Mission mission, Position? at)
    {
        var first = file?.Bounds ?? shelf.Extracts.All.Select(it => it.Bounds).FirstOrDefault(box => box is not null);
        at ??= Imports.PositionsOf(mission) is [var place, ..] ? place : first?.Middle();
        if (at is { } spot && MapArea.Of(mission)?.Contains(spot) is not true)
            mission = mission with { Roads = null, Places = [new("") { Lat = spot.Lat, Lon = spot.Lon }] };
        if (Of(mission) is not { } map)
            return null;
        var shown = map.Address == FileTiles
            ? file!.Bounds
            : Within(MapArea.Of(mission)!.Value, shelf.ExtractOf(mission)!.Bounds);
        return new(map, shown is { } box ? [box.West, box.South, box.East, box.North] : null);

        static Box Within(Box area, Box? bounds) => bounds is { } box && box.West < box.East && area.West < area.East
            ? new(Math.Max(area.West, box.West), Math.Max(area.South, box.South), Math.Min(area.East, box.East),
                Math.Min(area.North, box.North))
            : area;
    }

    /// <exception cref="InputException">The area is none, or the extract is damaged or too large.</exception>
    public ExtractMap Drawn(string fingerprint, string? area)
    {
        var extract = shelf.Extracts.Find(fingerprint) ?? throw Refusal.Missing("extract", fingerprint);
        double[] sides = [.. (area ?? "").Split(',')
            .Select(side => double.TryParse(side, CultureInfo.InvariantCulture, out double at) ? at : double.NaN)];
        return sides is [>= -180 and <= 180, >= -90, >= -180 and <= 180, <= 90] && sides[1] < sides[3]
            ? Drawn(extract, new Box(sides[0], sides[1], sides[2], sides[3]))
            : throw new InputException("area", "Write west, south, east and north in degrees: 1.4,42.4,1.8,42.7.");
    }

    /// <summary>A report goes out without a map rather than not at all.</summary>
    public EmbeddedMap? ForReport(Mission mission)
    {
        try
        {
            return shelf.ExtractOf(mission) is { } extract && MapArea.Of(mission) is { } area
                ? ReportMap.Of(mission, Drawn(extract, area))
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A page asks for many tiles at once, and all of them wait for one reading.</summary>
    private ExtractMap Drawn(Extract extract, Box area)
    {
        string key = $"{extract.Fingerprint} {area}";
        Lazy<ExtractMap> map;
        lock (maps)
            map = maps.Find(key) ?? maps.Keep(key, new(() => new(extract, area)));
        try
        {
            return map.Value;
        }
        catch (InputException bad)
        {
            throw FileError.Named(bad, extract.Name);
        }
        finally
        {
            // The cause may pass, as when a drive is plugged in again.
            if (!map.IsValueCreated)
                maps.Forget(key, map);
        }
    }
}
