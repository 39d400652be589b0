using NetTopologySuite.Geometries;

namespace Regroup.Atlas;

/// <summary>Numbers the sectors of each place, so that neighbours have neighbouring numbers.</summary>
internal static class SectorNames
{
    public const string Nameless = "Sector";

    /// <param name="taken">The names in use. Those that are given are added.</param>
    /// <returns>The index and the name of each, by place and number.</returns>
    public static IEnumerable<(int Index, string Name)> Of(
        IReadOnlyList<(string? Place, Position At)> sectors, HashSet<string> taken)
    {
        foreach (var place in sectors.Index()
            .GroupBy(sector => sector.Item.Place ?? Nameless, StringComparer.OrdinalIgnoreCase)
            .OrderBy(place => place.Key, StringComparer.OrdinalIgnoreCase))
        {
            var origin = place.First().Item.At;
            // "Route 9 2" would be heard as "Route 92".
            string stem = char.IsDigit(place.Key[^1]) ? $"{place.Key} sector" : place.Key;
            int number = 0;
            foreach (int index in Winding([.. place.Select(each => (each.Index, Nearby.Metres(origin, each.Item.At)))]))
            {
                while (!taken.Add($"{stem} {++number}"))
                    continue;
                yield return (index, $"{stem} {number}");
            }
        }
    }

    /// <summary>To the east or to the south, whichever is longer, in strips that turn at their ends.</summary>
    private static IEnumerable<int> Winding((int Index, Coordinate At)[] spots)
    {
        var box = new Envelope(spots.Select(spot => spot.At));
        double Along(Coordinate at) => box.Width >= box.Height ? at.X : -at.Y;
        double Across(Coordinate at) => box.Width >= box.Height ? -at.Y : at.X;
        int abreast = (int)Math.Max(1, Math.Round(Math.Sqrt(spots.Length * box.MinExtent / (box.MaxExtent + 1))));
        return spots.OrderBy(spot => Along(spot.At)).Chunk(abreast)
            .SelectMany((strip, row) => strip.OrderBy(spot => Across(spot.At) * (row % 2 == 0 ? 1 : -1)))
            .Select(spot => spot.Index);
    }
}
