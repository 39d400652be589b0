using Regroup.Atlas;

namespace Regroup.Benchmarks;

/// <summary>
/// An invented road network of a million junctions, 300 km square. Some hundred towns, from a city of 80,000 junctions
/// down to villages, have a corner about every 100 m, with gaps, one-way streets and turn bans. Between them are lanes
/// every kilometre, with gaps too, main roads every 6 km and trunk roads every 30 km. Only the last two bridge the six
/// rivers.
/// </summary>
internal static class Province
{
    private const int Junctions = 1_000_000, Side = 3000, LaneEvery = 10, MainEvery = 60, TrunkEvery = 300;
    private const int RiverEvery = 1000, Metres = 100, UnitsPerStep = 9000;

    public static RoadGraph Of(int seed)
    {
        var random = new Random(seed);
        var (junctionAt, lat, lon) = Settle(random);
        List<int> from = [], to = [], forward = [], backward = [];
        List<float> metres = [];
        List<TurnBan> bans = [];
        var arriving = new int[lat.Count];
        foreach (bool northwards in (bool[])[false, true])
        {
            for (int line = 0; line < Side; line++)
            {
                int At(int step) => (northwards ? junctionAt[line, step] : junctionAt[step, line]) - 1;
                int Bank(int step) => northwards ? BankOf(line, step) : BankOf(step, line);
                int speed = line % TrunkEvery == 0 ? 100 : line % MainEvery == 0 ? 70 : line % LaneEvery == 0 ? 45 : 25;
                int[] steps = [.. Enumerable.Range(0, Side).Where(step => At(step) >= 0)];
                foreach (var (a, b) in steps.Zip(steps.Skip(1)))
                {
                    bool street = line % LaneEvery != 0, minor = line % MainEvery != 0;
                    if (street && b > a + 1 || minor && (Bank(a) != Bank(b) || random.Next(4) == 0)) continue;
                    if (!northwards) arriving[At(b)] = from.Count;
                    else if (arriving[At(a)] > 0 && random.Next(50) == 0)
                        bans.Add(new(arriving[At(a)], At(a), from.Count));
                    from.Add(At(a));
                    to.Add(At(b));
                    metres.Add((b - a) * Metres * (1 + random.NextSingle() / 4));
                    int time = (int)(metres[^1] * 3600 / speed), oneWay = street ? random.Next(16) : -1;
                    forward.Add(oneWay == 0 ? Passability.Closed : time);
                    backward.Add(oneWay == 1 ? Passability.Closed : time);
                }
            }
        }

        int[] ends = [.. from.Zip(to).SelectMany(edge => (int[])[edge.First, edge.Second])];
        return new()
        {
            Junctions = lat.Count,
            From = [.. from],
            To = [.. to],
            FirstPoint = [.. Enumerable.Range(0, from.Count + 1).Select(edge => 2 * edge)],
            Lat = Array.ConvertAll(ends, junction => lat[junction]),
            Lon = Array.ConvertAll(ends, junction => lon[junction]),
            Metres = [.. metres],
            Traits = new RoadTraits[from.Count],
            Name = new int[from.Count],
            Names = [""],
            Passabilities = [new([.. forward], [.. backward], [.. bans])],
        };
    }

    /// <summary>By point of a lattice, its junction plus one, or 0. And where the junctions lie.</summary>
    private static (int[,] JunctionAt, List<int> Lat, List<int> Lon) Settle(Random random)
    {
        var junctionAt = new int[Side, Side];
        List<int> lat = [], lon = [];
        for (int x = 0; x < Side; x += LaneEvery)
        {
            for (int y = 0; y < Side; y += LaneEvery) Add(x, y);
        }
        for (int town = 1; lat.Count < Junctions; town++)
        {
            int radius = (int)(160 / Math.Pow(town, 0.4));
            int east = random.Next(radius, Side - radius), north = random.Next(radius, Side - radius);
            for (int x = -radius; x <= radius; x++)
            {
                int half = (int)Math.Sqrt(radius * radius - x * x);
                for (int y = -half; y <= half; y++) Add(east + x, north + y);
            }
        }
        return (junctionAt, lat, lon);

        void Add(int x, int y)
        {
            if (junctionAt[x, y] > 0 || lat.Count == Junctions) return;
            lon.Add(x * UnitsPerStep + random.Next(UnitsPerStep * 2 / 3));
            lat.Add(y * UnitsPerStep + random.Next(UnitsPerStep * 2 / 3));
            junctionAt[x, y] = lat.Count;
        }
    }

    /// <summary>Differs on the two banks of a river.</summary>
    private static int BankOf(int x, int y) => Rivers(x, y) * Side + Rivers(y, x);

    private static int Rivers(int across, int along) =>
        (int)((across + RiverEvery / 2 + 150 * Math.Sin(along / 170.0)) / RiverEvery);
}
