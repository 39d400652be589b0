namespace Regroup.Atlas;

/// <summary>Turns the relations that restrict turns into bans between edges. A faulty one is passed over.</summary>
internal sealed class TurnRestrictions
{
    private readonly RoadLayout layout;
    private readonly List<OsmRelation> relations;
    private readonly Dictionary<long, List<int>> edgesOfWay = [];

    /// <summary>The edges at each junction of the ways that restrictions name.</summary>
    private readonly Dictionary<int, List<int>> arms = [];

    public TurnRestrictions(RoadLayout layout, IEnumerable<OsmRelation> all)
    {
        (this.layout, relations) = (layout, [.. all]);
        foreach (var member in relations.SelectMany(relation => relation.Members))
        {
            if (member.Kind == OsmKinds.Ways)
                edgesOfWay.TryAdd(member.Id, []);
        }
        for (int index = 0; index < layout.Edges.Count; index++)
        {
            var edge = layout.Edges[index];
            if (!edgesOfWay.TryGetValue(layout.Roads[edge.Road].Id, out var edges))
                continue;
            edges.Add(index);
            arms.TryAdd(edge.From, []);
            arms.TryAdd(edge.To, []);
        }
        for (int index = 0; index < layout.Edges.Count; index++)
        {
            arms.GetValueOrDefault(layout.Edges[index].From)?.Add(index);
            arms.GetValueOrDefault(layout.Edges[index].To)?.Add(index);
        }
    }

    public static bool IsOne(Tags relation) =>
        relation["type"]?.StartsWith("restriction", StringComparison.Ordinal) == true;

    public TurnBan[] Bans(Profile profile, Passability times)
    {
        HashSet<TurnBan> bans = [];
        foreach (var relation in relations)
        {
            // What holds only while a light is red bans nothing.
            if (profile.Restriction(relation.Tags)?.Split('_') is not [("no" or "only") and var kind, .., not "red"])
                continue;
            List<TurnBan[]> manoeuvres = [.. Manoeuvres(relation, times)];
            foreach (var turns in manoeuvres)
                bans.UnionWith(kind == "no" ? Forbid(turns, times) : Oblige(turns, manoeuvres, times));
        }
        return [.. bans];
    }

    /// <summary>
    /// A ban holds for one junction. So a manoeuvre over several is banned only at a turn that all who make it must
    /// have come to by the turns before, and must leave by the turns after.
    /// </summary>
    private IEnumerable<TurnBan> Forbid(TurnBan[] turns, Passability times) => turns
        .Where((_, at) => turns[..at].All(turn => Others(turn, times, arriving: true).Count == 0)
            && turns[(at + 1)..].All(turn => Others(turn, times, arriving: false).Count == 0))
        .Take(1);

    /// <summary>All other turns are banned, for as long as no other traffic has joined.</summary>
    private IEnumerable<TurnBan> Oblige(TurnBan[] turns, List<TurnBan[]> allowed, Passability times) => turns
        .TakeWhile((_, at) => at == 0 || Others(turns[at - 1], times, arriving: true).Count == 0)
        .SelectMany(turn => arms[turn.Junction]
            .Where(arm => IsOpen(arm, turn.Junction, times, arriving: false))
            .Select(arm => turn with { ToEdge = arm }))
        .Where(other => !allowed.Exists(manoeuvre => manoeuvre.Contains(other)));

    /// <summary>The further edges by which one can come to the turn's junction, or leave it.</summary>
    private List<int> Others(TurnBan turn, Passability times, bool arriving) => arms[turn.Junction]
        .FindAll(arm => arm != turn.FromEdge && arm != turn.ToEdge && IsOpen(arm, turn.Junction, times, arriving));

    /// <summary>Each row of turns that the relation describes, and that the vehicle could make.</summary>
    private IEnumerable<TurnBan[]> Manoeuvres(OsmRelation relation, Passability times)
    {
        List<int> from = EdgesOf(relation, "from"), via = EdgesOf(relation, "via"), to = EdgesOf(relation, "to");
        var node = Array.Find(relation.Members, member => member is { Role: "via", Kind: OsmKinds.Nodes });
        if (node is null && via.Count == 0)
            yield break;
        foreach (int first in from)
        {
            int[] starts = node is null
                ? [layout.Edges[first].From, layout.Edges[first].To]
                : [layout.JunctionOf(node.Id)];
            foreach (int start in starts)
            {
                if (!IsOpen(first, start, times, arriving: true))
                    continue;
                List<TurnBan> turns = [];
                HashSet<int> left = [.. via];
                var (edge, junction) = (first, start);
                while (arms[junction].FindIndex(left.Contains) is >= 0 and var arm)
                {
                    turns.Add(new(edge, junction, edge = arms[junction][arm]));
                    left.Remove(edge);
                    junction = layout.Edges[edge].From + layout.Edges[edge].To - junction;
                }
                foreach (int last in to)
                {
                    // Of a way that runs through the junction, only a U-turn is meant, and not going straight on.
                    if (left.Count == 0 && IsOpen(last, junction, times, arriving: false)
                        && (last == edge || layout.Edges[last].Road != layout.Edges[edge].Road))
                    {
                        yield return [.. turns, new(edge, junction, last)];
                    }
                }
            }
        }
    }

    private List<int> EdgesOf(OsmRelation relation, string role) =>
    [
        .. relation.Members.Where(member => member.Kind == OsmKinds.Ways && member.Role == role)
            .SelectMany(member => edgesOfWay[member.Id]),
    ];

    private bool IsOpen(int edge, int junction, Passability times, bool arriving) =>
        layout.Edges[edge].To == junction && (arriving ? times.Forward : times.Backward)[edge] != Passability.Closed
        || layout.Edges[edge].From == junction
        && (arriving ? times.Backward : times.Forward)[edge] != Passability.Closed;
}
