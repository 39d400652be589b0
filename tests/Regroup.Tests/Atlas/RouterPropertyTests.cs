using Regroup.Atlas;

namespace Regroup.Tests.Atlas;

using Stretch = Regroup.Atlas.Stretch;

public class RouterPropertyTests
{
    private const double Never = double.PositiveInfinity;

    [Theory]
    [InlineData(2, 150)]
    [InlineData(5, 100)]
    [InlineData(12, 15)]
    [InlineData(55, 1)]
    public void Times_and_ways_are_those_of_plain_Dijkstra(int side, int networks)
    {
        int ways = 0, cutOff = 0, changed = 0;
        for (int seed = 0; seed < networks; seed++)
        {
            var random = new Random(1000 * side + seed);
            var graph = RandomRoads(random, side);
            var network = new RoadNetwork(graph);
            double Share() => Math.Clamp(random.Next(-1, 10) / 8.0, 0, 1);
            int[] edges = [.. Enumerable.Range(0, 12).Select(_ => random.Next(graph.Edges))];
            Access[] sites = [.. edges.Concat(edges[..5]).Select(edge => new Access(edge, Share(), default, 0))];
            var open = network.For(Vehicle.Car, []).Seconds(sites, sites);
            List<Stretch> blocked = [];
            for (int round = 0; round < 3; round++)
            {
                var (router, plain) = (network.For(Vehicle.Car, blocked), new Plain(graph, [.. blocked]));
                var seconds = router.Seconds(sites, sites);
                List<int> used = [.. edges];
                foreach (var (i, from) in sites.Index())
                {
                    var arrivals = plain.Arrivals(from);
                    foreach (var (j, to) in sites.Index())
                    {
                        double expected = plain.Milliseconds(from, arrivals, to);
                        Assert.Equal((seed, round, i, j, (float)expected / 1000), (seed, round, i, j, seconds[i][j]));
                        var way = router.Way(from, to);
                        Assert.Equal(expected, way is null ? Never : plain.Follow(way, from, to));
                        (ways, cutOff) = way is null ? (ways, cutOff + 1) : (ways + 1, cutOff);
                        changed += seconds[i][j] != open[i][j] ? 1 : 0;
                        if (i == j + 1) used.AddRange(way?.Stretches.Select(stretch => stretch.Edge) ?? []);
                    }
                }
                foreach (int edge in random.GetItems(used.ToArray(), 1 + side / 3).Append(edges[round]))
                {
                    double share = Share();
                    blocked.Add(new(edge, share, random.Next(2) == 0 ? share : Share()));
                }
            }
        }
        Assert.All([ways, cutOff, changed], count => Assert.True(count > 20));
    }

    /// <summary>A torn grid with one-way streets, parallel edges, loops, far links, instant edges and bans.</summary>
    private static RoadGraph RandomRoads(Random random, int side)
    {
        var sketch = new RoadSketch();
        int count = side * side;
        bool onOneSpot = side < 20 && random.Next(8) == 0;
        for (int i = 0; i < count; i++) sketch.Junction(onOneSpot ? 0 : i % side, onOneSpot ? 0 : i / side);
        List<(int Junction, int Edge)> ends = [];
        int Time() => random.Next(8) switch { 0 => RoadSketch.Closed, 1 => 0, _ => 800 * random.Next(1, 30) };
        void Join(int a, int b)
        {
            int edge = sketch.Road(a, b, Time(), Time());
            ends.AddRange((a, edge), (b, edge));
        }

        Join(0, 1);
        for (int i = 0; i < count; i++)
        {
            if (i % side > 0 && random.Next(6) > 0) Join(i, i - 1);
            if (i >= side && random.Next(6) > 0) Join(i - side, i);
            if (i % side > 0 && random.Next(10) == 0) Join(i - 1, i);
            if (random.Next(15) == 0) Join(i, i);
            if (random.Next(10 * side) == 0) Join(i, random.Next(count));
        }
        var edgesAt = ends.ToLookup(end => end.Junction, end => end.Edge);
        foreach (var (junction, edge) in random.GetItems(ends.ToArray(), random.Next(count)))
        {
            sketch.Bans.Add(new(edge, junction, random.GetItems(edgesAt[junction].ToArray(), 1)[0]));
        }
        return sketch.Graph();
    }

    /// <summary>An edge in one direction.</summary>
    private sealed record Drive(int Edge, int Start, int End, double Enters, double Time)
    {
        public double Leaves => 1 - Enters;
    }

    /// <summary>Dijkstra's algorithm from edge to edge, which needs no split junctions.</summary>
    private sealed class Plain
    {
        private const double TurningRound = 30_000;

        private readonly Drive[] drives;
        private readonly ILookup<int, Drive> leaving, entering;
        private readonly ILookup<int, Stretch> blocks;
        private readonly HashSet<TurnBan> bans;
        private readonly Dictionary<int, double> sinceBan;

        public Plain(RoadGraph graph, Stretch[] blocked)
        {
            var (forward, backward, banned) = graph.Passabilities[0];
            (bans, blocks) = ([.. banned], blocked.ToLookup(block => block.Edge));
            drives = [.. Enumerable.Range(0, graph.Edges).SelectMany(edge => new Drive[]
            {
                new(edge, graph.From[edge], graph.To[edge], 0, forward[edge] < 0 ? Never : forward[edge]),
                new(edge, graph.To[edge], graph.From[edge], 1, backward[edge] < 0 ? Never : backward[edge]),
            })];
            (leaving, entering) = (drives.ToLookup(drive => drive.Start), drives.ToLookup(drive => drive.End));
            sinceBan = Search(bans.Select(ban => (ban.Junction, 0.0)),
                junction => leaving[junction].Select(drive => (drive.End, drive.Time)));
        }

        public Dictionary<Drive, double> Arrivals(Access from) => Search(
            Both(from.Edge).Select(drive => (drive, Part(drive, from.Share, drive.Leaves))),
            drive => leaving[drive.End].Select(next => (next, Turn(drive, next) + Part(next, 0, 1))));

        public double Milliseconds(Access from, Dictionary<Drive, double> arrivals, Access to) => Both(to.Edge)
            .SelectMany(last => entering[last.Start].Select(before =>
                arrivals.GetValueOrDefault(before, Never) + Turn(before, last) + Part(last, last.Enters, to.Share)))
            .Append(Direct(from, to)).Min();

        /// <summary>The time of a way by the rules, which is infinite if it has a gap or breaks one.</summary>
        public double Follow(Way way, Access from, Access to)
        {
            var (first, last) = (way.Stretches[0], way.Stretches[^1]);
            Assert.Equal((from.Edge, from.Share, to.Edge, to.Share), (first.Edge, first.From, last.Edge, last.To));
            double time = way.Stretches.Count == 1 ? Direct(from, to) : 0;
            Drive? before = null;
            foreach (var (i, (edge, start, end)) in way.Stretches.Count == 1 ? [] : way.Stretches.Index())
            {
                var drive = Both(edge).Single(it => i == 0 ? it.Leaves == end : it.Enters == start);
                Assert.True(i == way.Stretches.Count - 1 || end == drive.Leaves);
                time += (before is null ? 0 : Turn(before, drive)) + Part(drive, start, end);
                before = drive;
            }
            Assert.Equal(time / 1000, way.Seconds.Sum(), 0.01);
            return time;
        }

        private static Dictionary<T, double> Search<T>(
            IEnumerable<(T, double)> starts, Func<T, IEnumerable<(T, double)>> steps) where T : notnull
        {
            Dictionary<T, double> settled = [];
            var queue = new PriorityQueue<T, double>(starts);
            while (queue.TryDequeue(out var at, out double time) && time < Never)
            {
                if (!settled.TryAdd(at, time)) continue;
                foreach (var (next, more) in steps(at)) queue.Enqueue(next, time + more);
            }
            return settled;
        }

        private Drive[] Both(int edge) => drives[(2 * edge)..(2 * edge + 2)];

        private double Direct(Access from, Access to) =>
            from.Edge != to.Edge ? Never
            : from.Share == to.Share ? 0
            : Part(Both(from.Edge)[from.Share < to.Share ? 0 : 1], from.Share, to.Share);

        private double Turn(Drive from, Drive into)
        {
            bool mayBan = from.Time < Never;
            if (from.End != into.Start || mayBan && bans.Contains(new(from.Edge, from.End, into.Edge))) return Never;
            bool turnsRound = from.Edge == into.Edge && from != into && into.Time < Never;
            bool nearBan = sinceBan.GetValueOrDefault(from.Start, Never) + from.Time < TurningRound / 2;
            return turnsRound && nearBan ? TurningRound : 0;
        }

        private double Part(Drive drive, double a, double b)
        {
            var own = blocks[drive.Edge];
            bool Clear(Stretch block) => Math.Max(block.From, block.To) < Math.Min(a, b)
                || Math.Min(block.From, block.To) > Math.Max(a, b);
            double whole = drive.Time == Never && own.Any() ? Both(drive.Edge).Min(it => it.Time) : drive.Time;
            return whole < Never && own.All(Clear) ? whole * Math.Abs(a - b) : Never;
        }
    }
}
