using System.Globalization;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Imports an extract's roads once for each region, and keeps them in a folder. Safe across threads.</summary>
internal sealed class Imports(string folder)
{
    /// <summary>A way between two places may lead well outside them: by this much, or half of their spread.</summary>
    private const double LeastMarginKm = 40, MostMarginKm = 150;

    /// <summary>A kept region serves if it reaches this share of the margin.</summary>
    private const double Enough = 0.5;

    private const string Ending = ".roads";

    private readonly Lock importing = new();
    private (string Path, Region Region)? last;

    public static string UsualFolder => Environment.GetEnvironmentVariable("REGROUP_ROADS") is { Length: > 0 } named
        ? named
        : Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify), "regroup", "roads");

    /// <summary>Is told if an import could not be kept, which only costs time.</summary>
    public Remarks Remarks { get; init; } = Remarks.Unheard;

    public static Position[] PositionsOf(Mission mission) =>
        [.. mission.Places.Select(Globe.PositionOf).OfType<Position>()];

    /// <exception cref="InputException">The extract is damaged or too large.</exception>
    public Region Open(
        Extract extract, IEnumerable<Position> around, Action<double>? progress = null,
        CancellationToken cancellation = default)
    {
        Position[] places = [.. around];
        if (places is [])
            throw FileError.At(extract.Name, null, "Roads need places with positions, and the mission has none.");
        lock (importing)
        {
            if (Kept(extract.Name, extract.Fingerprint, places) is { } kept)
                return kept;
            var clip = Box.Around(places, MarginKm(places));
            var network = new RoadNetwork(extract.ReadRoads(clip, progress, cancellation));
            string sides = string.Create(CultureInfo.InvariantCulture,
                $"{clip.West:0.###}_{clip.South:0.###}_{clip.East:0.###}_{clip.North:0.###}");
            string path = Path.Join(folder, $"{extract.Fingerprint}_{sides}{Ending}");
            Keep(path, network);
            return (last = (path, new Region(network, extract.Name, extract.Fingerprint))).Value.Region;
        }
    }

    /// <summary>The roads that the mission was planned on, if their import is still kept.</summary>
    public Region? Find(Mission mission)
    {
        lock (importing)
        {
            return mission.Roads is { } source && PositionsOf(mission) is [_, ..] places
                ? Kept(source.File, source.Fingerprint, places)
                : null;
        }
    }

    private static double MarginKm(Position[] places)
    {
        var box = Box.Around(places, 0);
        double spread = Globe.Kilometres(new(box.West, box.South), new(box.East, box.North));
        return Math.Clamp(spread / 2, LeastMarginKm, MostMarginKm);
    }

    /// <summary>An import's name holds its extract's fingerprint, and the box that it was clipped to.</summary>
    private static bool Serves(string path, string fingerprint, Box needed)
    {
        static double Degrees(string text) =>
            double.TryParse(text, CultureInfo.InvariantCulture, out double degrees) ? degrees : double.NaN;
        return Path.GetFileNameWithoutExtension(path).Split('_')
            is [var print, var west, var south, var east, var north]
            && print == fingerprint
            && new Box(Degrees(west), Degrees(south), Degrees(east), Degrees(north)).Contains(needed);
    }

    private Region? Kept(string file, string fingerprint, Position[] places)
    {
        var needed = Box.Around(places, Enough * MarginKm(places));
        if (last is var (known, region) && Serves(known, fingerprint, needed))
            return region;
        foreach (string path in Directory.Exists(folder) ? Directory.GetFiles(folder, $"*{Ending}") : [])
        {
            if (!Serves(path, fingerprint, needed))
                continue;
            try
            {
                using var stream = File.OpenRead(path);
                return (last = (path, new Region(RoadNetwork.Load(stream), file, fingerprint))).Value.Region;
            }
            catch (Exception failure)
                when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
            {
                // It is damaged or of another version, and is imported anew.
            }
        }
        return null;
    }

    private void Keep(string path, RoadNetwork network)
    {
        try
        {
            Directory.CreateDirectory(folder);
            OutputFile.Write(path, network.Save);
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            Remarks.Warn(folder, "The imported roads cannot be kept here, so they are imported anew each time.");
        }
    }
}
