namespace Regroup;

/// <summary>Whole minutes between a valid mission's places, by their positions. Safe across threads.</summary>
internal sealed class TravelTimes
{
    /// <summary>The position of a team without a base, and of a task without a place.</summary>
    public const int Nowhere = -1;

    public const double EarthRadiusKm = 6371.0088;

    private readonly int[][]? legs;
    private readonly int[]?[] chains, lastStops;
    private readonly Dictionary<(int From, int To), int>? changed;
    private readonly (double X, double Y, double Z)[]? points;
    private readonly double minutesPerRadian;

    /// <param name="changes">The legs that events have changed or closed. Of two for one leg, the later holds.</param>
    public TravelTimes(Mission mission, KeyValuePair<(int From, int To), int>[]? changes = null)
    {
        (chains, lastStops) = (new int[mission.Places.Count][], new int[mission.Places.Count][]);
        foreach (var (leg, minutes) in changes ?? [])
            (changed ??= [])[leg] = minutes;
        if (mission.Travel is TravelMatrix matrix)
        {
            legs = [.. chains.Select((_, from) =>
                RoundUp(matrix.Minutes.ElementAtOrDefault(from) ?? [], chains.Length))];
            foreach (var ((from, to), minutes) in Changes)
                legs[from][to] = minutes;
        }
        else if (mission.Travel is TravelSpeed speed)
        {
            points = [.. mission.Places.Select(OnUnitSphere)];
            minutesPerRadian = 60 * EarthRadiusKm * speed.Detour / speed.SpeedKmh;
        }
    }

    public KeyValuePair<(int From, int To), int>[] Changes => changed is null ? [] : [.. changed];

    /// <returns><see cref="Minutes.Never"/> where there is no way.</returns>
    public int Between(int from, int to) => from == to || from == Nowhere || to == Nowhere ? 0
        : Direct(from, to) is not Minutes.Never and var minutes ? minutes
        : (chains[from] ??= ShortestChains(from))[to];

    /// <summary>The places on the way round a leg that an event has closed. None for any other leg.</summary>
    public int[] Detour(int from, int to)
    {
        if (changed?.GetValueOrDefault((from, to)) != Minutes.Never || Between(from, to) is 0 or Minutes.Never)
            return [];
        int[] before = lastStops[from] ??= LastStops(from);
        Stack<int> stops = [];
        for (int stop = before[to]; stop != from; stop = before[stop])
            stops.Push(stop);
        return [.. stops];
    }

    /// <summary>Whether there is a way both there and back.</summary>
    public bool Connects(int a, int b) => Between(a, b) != Minutes.Never && Between(b, a) != Minutes.Never;

    /// <summary>No way that exists takes longer. Quick, as it works out no chain.</summary>
    public double Ceiling()
    {
        if (legs is null)
        {
            // On a sphere, no way is longer than the two that join its ends to the first place.
            double leg = 0, hops = 1;
            for (int place = 1; place < chains.Length; place++)
                leg = Math.Max(leg, 2.0 * GreatCircle(0, place));
            foreach (var (_, minutes) in Changes)
                (leg, hops) = minutes == Minutes.Never ? (leg, hops + 1) : (Math.Max(leg, minutes), hops);
            return leg * hops;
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
                if (Between(from, to) is not Minutes.Never and var minutes)
                    longest = Math.Max(longest, minutes);
            }
        }
        return longest;
    }

    private int Direct(int from, int to) => legs is not null ? legs[from][to]
        : changed is not null && changed.TryGetValue((from, to), out int minutes) ? minutes
        : GreatCircle(from, to);

    private int GreatCircle(int from, int to)
    {
        if (points is null)
            return 0;
        var (a, b) = (points[from], points[to]);
        double chord = Math.Sqrt((a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y) + (a.Z - b.Z) * (a.Z - b.Z));
        // Up to some 60 km, the start of its series gives the arc as exactly as a double holds it, and sooner.
        double square = chord * chord;
        double arc = chord < 0.01
            ? chord * (1 + square * (1.0 / 24 + square * (3.0 / 640)))
            : 2 * Math.Asin(Math.Min(1, chord / 2));
        return Math.Min(Minutes.Never - 1, Minutes.RoundUp(minutesPerRadian * arc));
    }

    /// <summary>A row is short of the places that events have added.</summary>
    private static int[] RoundUp(IReadOnlyList<double?> row, int places)
    {
        var rounded = new int[places];
        for (int to = 0; to < places; to++)
            rounded[to] = to < row.Count && row[to] is { } minutes ? Minutes.RoundUp(minutes) : Minutes.Never;
        return rounded;
    }

    private static (double, double, double) OnUnitSphere(Place place)
    {
        var (sinLat, cosLat) = Math.SinCos(double.DegreesToRadians(place.Lat ?? 0));
        var (sinLon, cosLon) = Math.SinCos(double.DegreesToRadians(place.Lon ?? 0));
        return (cosLat * cosLon, cosLat * sinLon, sinLat);
    }

    /// <summary>For each place, the one before it on the shortest chain from the origin.</summary>
    private int[] LastStops(int origin)
    {
        var before = new int[chains.Length];
        ShortestChains(origin, before);
        return before;
    }

    private int[] ShortestChains(int origin, int[]? before = null)
    {
        var best = new int[chains.Length];
        Array.Fill(best, Minutes.Never);
        var frontier = new PriorityQueue<int, int>();
        frontier.Enqueue(origin, best[origin] = 0);
        while (frontier.TryDequeue(out int place, out int minutes))
        {
            if (minutes > best[place])
                continue;
            for (int to = 0; to < best.Length; to++)
            {
                if (best[to] > minutes && (long)minutes + Direct(place, to) is var arrival && arrival < best[to])
                {
                    frontier.Enqueue(to, best[to] = (int)arrival);
                    before?[to] = place;
                }
            }
        }
        return best;
    }
}
