namespace Regroup.Search;

/// <summary>
/// Names the teams for one pool's seats. Each seat follows an earlier one from which a team gets there in time, and
/// none is followed twice: a bipartite matching, whose chains are the teams' routes.
/// </summary>
internal sealed class Relay
{
    private const int None = -1;

    /// <summary>Only so many of the latest seats are handed to other teams to make room for a new one.</summary>
    private const int MostRearranged = 1000;

    private readonly Pool pool;

    // The teams' origins, and then the seats by start.
    private readonly List<Link> links;

    // The links that none follows yet, one per team.
    private readonly Link[] ends;

    public Relay(Pool pool, Problem problem)
    {
        this.pool = pool;
        links = [.. pool.Teams.Select(team => problem.Units[team].First)
            .Select(first => new Link(None, None, first.Site, None, first.Free))];
        ends = [.. links];
    }

    /// <summary>Whether every seat has a team that is there in time.</summary>
    public bool IsOnTime { get; private set; } = true;

    /// <summary>Seats come in the order of their starts.</summary>
    public void Add(Job job, int need, int start, int finish)
    {
        var seat = new Link(job.Index, need, job.Site, start, finish);
        int end = NearestEnd(seat);
        if (end != None)
        {
            ends[end].Next = seat;
        }
        else if (!IsOnTime || (end = Rearrange(seat)) == None)
        {
            (IsOnTime, end) = (false, FirstEnd(seat));
            ends[end].Next = seat;
        }
        ends[end] = seat;
        links.Add(seat);
    }

    /// <summary>Puts each team in the crews of the jobs on its route.</summary>
    public void Fill(List<Seat>[] crews)
    {
        foreach (var (team, origin) in pool.Teams.Zip(links))
        {
            for (var seat = origin.Next; seat is not null; seat = seat.Next)
                crews[seat.Job].Add(new Seat(team, seat.Need));
        }
    }

    /// <summary>Of the ends from which a team is in time, the nearest, and then the one idle for longest.</summary>
    private int NearestEnd(Link seat)
    {
        var (nearest, least) = (None, long.MaxValue);
        for (int end = 0; end < ends.Length; end++)
        {
            long distance = ((long)Leg(ends[end], seat) << 32) + ends[end].Finish;
            if (distance < least && Arrival(ends[end], seat) <= seat.Start)
                (nearest, least) = (end, distance);
        }
        return nearest;
    }

    /// <summary>The end from which a team is least late, other than those on the same job.</summary>
    private int FirstEnd(Link seat) =>
        Enumerable.Range(0, ends.Length).Where(end => ends[end].Job != seat.Job).MinBy(end => Arrival(ends[end], seat));

    /// <summary>Searches breadth first for seats to pass their teams on, the last of which takes an end.</summary>
    /// <returns>That end.</returns>
    private int Rearrange(Link seat)
    {
        // For each seat that would lose its team: the link that it follows, and the seat that would get the team.
        Dictionary<Link, (Link From, Link To)> losses = [];
        HashSet<int> asked = [seat.Job];
        for (var asking = new Queue<Link>([seat]); asking.TryDequeue(out var taker);)
        {
            for (int index = links.Count - 1; index >= Math.Max(0, links.Count - MostRearranged); index--)
            {
                var link = links[index];
                if (link.Next is not { } loser || Arrival(link, taker) > taker.Start || !asked.Add(loser.Job))
                    continue;
                losses[loser] = (link, taker);
                asking.Enqueue(loser);
                if (NearestEnd(loser) is not None and var end)
                {
                    for (ends[end].Next = loser; loser != seat; loser = losses[loser].To)
                        losses[loser].From.Next = losses[loser].To;
                    return end;
                }
            }
        }
        return None;
    }

    private int Leg(Link from, Link to) => pool.Legs.To[to.Site][from.Site];

    private int Arrival(Link from, Link to) => pool.Arrival(from.Finish, Leg(from, to));

    private sealed class Link(int job, int need, int site, int start, int finish)
    {
        public readonly int Job = job, Need = need, Site = site, Start = start, Finish = finish;
        public Link? Next;
    }
}
