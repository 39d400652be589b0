namespace Regroup;

/// <summary>Whole minutes between a valid mission's places, by their positions. Safe across threads.</summary>
internal sealed class TravelTimes
{
    /// <summary>The position of a team without a base, and of a task without a place.</summary>
    public const int Nowhere = -1;

    public const double EarthRadiusKm = 6371.0088;

    private readonly int[][]? legs;
    private readonly int[]?[] chains;
    private readonly (double X, double Y, double Z)[]? points;
    private readonly double minutesPerRadian;

    public TravelTimes(Mission mission)
    {
        chains = new int[mission.Places.Count][];
        if (mission.Travel is TravelMatrix matrix)
        {
            legs = [.. matrix.Minutes.Select(RoundUp)];
        }
        else if (mission.Travel is TravelSpeed speed)
        {
            points = [.. mission.Places.Select(OnUnitSphere)];
            minutesPerRadian = 60 * EarthRadiusKm * speed.Detour / speed.SpeedKmh;
        }
    }

    /// <returns><see cref="Minutes.Never"/> where there is no way.</returns>
    public int Between(int from, int to)
    {
        if (from == to || from == Nowhere || to == Nowhere)
            return 0;
        if (legs is not null)
            return legs[from][to] != Minutes.Never ? legs[from][to] : (chains[from] ??= ShortestChains(legs, from))[to];
        if (points is null)
            return 0;
        var (a, b) = (points[from], points[to]);
        double chord = Math.Sqrt((a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y) + (a.Z - b.Z) * (a.Z - b.Z));
        return Minutes.RoundUp(minutesPerRadian * 2 * Math.Asin(Math.Min(1, chord / 2)));
    }

    /// <summary>Whether there is a way both there and back.</summary>
    public bool Connects(int a, int b) => Between(a, b) != Minutes.Never && Between(b, a) != Minutes.Never;

    /// <summary>No way that exists takes longer. Quick, as it works out no chain.</summary>
    public double Ceiling()
    {
        if (legs is null)
        {
            // On a sphere, no way is longer than the two that join its ends to the first place.
            int radius = 0;
            for (int place = 1; place < chains.Length; place++)
                radius = Math.Max(radius, Between(0, place));
            return 2.0 * radius;
        }
        double longest = 0, chain = 0;
        bool gaps = false;
        foreach (int[] row in legs)
        {
            int farthest = 0;
            foreach (int minutes in row)
            {
                gaps |= minutes == Minutes.Never;
                farthest = minutes == Minutes.Never ? farthest : Math.Max(farthest, minutes);
            }
            // A shortest chain leaves each place at most once.
            (longest, chain) = (Math.Max(longest, farthest), chain + farthest);
        }
        return gaps ? chain : longest;
    }

    /// <summary>The longest way that exists. Slow, as it works out every one.</summary>
    public int Longest()
    {
        int longest = 0;
        for (int from = 0; from < chains.Length; from++)
        {
            for (int to = 0; to < chains.Length; to++)
            {
                if (Between(from, to) is var minutes && (legs is null || minutes != Minutes.Never))
                    longest = Math.Max(longest, minutes);
            }
        }
        return longest;
    }

    private static int[] RoundUp(IReadOnlyList<double?> row)
    {
        var rounded = new int[row.Count];
        for (int to = 0; to < rounded.Length; to++)
            rounded[to] = row[to] is { } minutes ? Minutes.RoundUp(minutes) : Minutes.Never;
        return rounded;
    }

    private static (double, double, double) OnUnitSphere(Place place)
    {
        var (sinLat, cosLat) = Math.SinCos(double.DegreesToRadians(place.Lat ?? 0));
        var (sinLon, cosLon) = Math.SinCos(double.DegreesToRadians(place.Lon ?? 0));
        return (cosLat * cosLon, cosLat * sinLon, sinLat);
    }

    private static int[] ShortestChains(int[][] legs, int origin)
    {
        var best = new int[legs.Length];
        Array.Fill(best, Minutes.Never);
        var frontier = new PriorityQueue<int, int>();
        frontier.Enqueue(origin, best[origin] = 0);
        while (frontier.TryDequeue(out int place, out int minutes))
        {
            if (minutes > best[place])
                continue;
            int[] row = legs[place];
            for (int to = 0; to < row.Length; to++)
            {
                if ((long)minutes + row[to] < best[to])
                    frontier.Enqueue(to, best[to] = minutes + row[to]);
            }
        }
        return best;
    }
}
