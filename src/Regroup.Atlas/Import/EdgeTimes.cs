namespace Regroup.Atlas;

/// <summary>Times every edge for one vehicle. A delay counts on the edge that leads up to it.</summary>
internal sealed class EdgeTimes
{
    /// <summary>A day, so that no tag can make a sum overflow.</summary>
    private const double MostSeconds = 86_400;

    private readonly RoadLayout layout;
    private readonly Profile profile;
    private readonly (double Forward, double Backward)[] speeds;
    private readonly Dictionary<int, double> ferryMetres = [];

    /// <summary>By junction, the three highest ranks among the arms that the vehicle may use, each plus one.</summary>
    private readonly (byte First, byte Second, byte Third)[] ranks;

    private EdgeTimes(RoadLayout layout, Towns towns, Profile profile)
    {
        (this.layout, this.profile) = (layout, profile);
        speeds = new (double, double)[layout.Roads.Length];
        for (int road = 0; road < speeds.Length; road++)
            speeds[road] = profile.Speeds(layout.Roads[road], towns.Contain(road));
        ranks = new (byte, byte, byte)[layout.Junctions];
        foreach (var edge in layout.Edges)
        {
            if (speeds[edge.Road] is (0, 0))
                continue;
            AddArm(edge.From, layout.Roads[edge.Road]);
            AddArm(edge.To, layout.Roads[edge.Road]);
            if (layout.Roads[edge.Road].IsFerry)
                ferryMetres[edge.Road] = ferryMetres.GetValueOrDefault(edge.Road) + edge.Metres;
        }
    }

    public static Passability Of(RoadLayout layout, Towns towns, Profile profile)
    {
        var times = new EdgeTimes(layout, towns, profile);
        int[] forward = new int[layout.Edges.Count], backward = new int[layout.Edges.Count];
        for (int edge = 0; edge < forward.Length; edge++)
            (forward[edge], backward[edge]) = (times.Milliseconds(edge, true), times.Milliseconds(edge, false));
        return new(forward, backward, []);
    }

    private void AddArm(int junction, Road road)
    {
        var (first, second, third) = ranks[junction];
        byte rank = (byte)(road.Class.Rank + 1);
        ranks[junction] = rank > first ? (rank, first, second)
            : rank > second ? (first, rank, second)
            : (first, second, Math.Max(rank, third));
    }

    private int Milliseconds(int index, bool forward)
    {
        var edge = layout.Edges[index];
        var road = layout.Roads[edge.Road];
        double kmh = forward ? speeds[edge.Road].Forward : speeds[edge.Road].Backward;
        if (kmh == 0)
            return Passability.Closed;
        double seconds = road.IsFerry ? Crossing(edge, kmh, forward) : 3.6 * edge.Metres / kmh;
        for (int at = edge.First; at <= edge.Last; at++)
        {
            if (!layout.HasTags(road.Nodes[at], out var tags))
                continue;
            if (layout.Obstructs(road.Nodes[at], edge))
                seconds += profile.Obstacle(tags);
            if (at != (forward ? edge.First : edge.Last))
                seconds += profile.Control(tags, forward);
        }
        var arms = ranks[forward ? edge.To : edge.From];
        var (highest, rival) = (arms.First - 1, arms.Third - 1);
        // Nobody stops where a motorway's lanes merge or part.
        if (rival >= 0 && highest < RoadClass.Motorway)
            seconds += profile.Junction(road.Class.Rank, rival, highest);
        return seconds == Profile.Never
            ? Passability.Closed
            : Math.Max(1, (int)Math.Round(1000 * Math.Min(seconds, MostSeconds)));
    }

    /// <summary>A ferry's stated duration is shared among its edges, and one boards at its ends.</summary>
    private double Crossing(RoadEdge edge, double kmh, bool forward)
    {
        var ferry = layout.Roads[edge.Road];
        double boarding = (forward ? edge.First == 0 : edge.Last == ferry.Nodes.Length - 1) ? profile.Boarding : 0;
        if (!ferry.IsWhole || Quantities.Seconds(ferry.Tags["duration"]) is not { } duration)
            return boarding + 3.6 * edge.Metres / kmh;
        return boarding + duration * edge.Metres / Math.Max(1, ferryMetres[edge.Road]);
    }
}
