namespace Regroup.Search;

/// <summary>
/// Fills a number of seats per need with distinct teams, moving seated teams aside where that makes room.
/// </summary>
internal sealed class Matching(int teamCount)
{
    private readonly Seat[] seats = new Seat[teamCount];
    private int[] open = [];
    private long[] visitedIn = [];
    private long attempt;
    private Need[] needs = [];
    private int count;

    public int OpenSeats { get; private set; }

    public ReadOnlySpan<Seat> Crew => seats.AsSpan(0, count);

    public void Begin(Job job, ReadOnlySpan<int> headcounts)
    {
        needs = job.Needs;
        if (open.Length < needs.Length)
            (open, visitedIn) = (new int[needs.Length], new long[needs.Length]);
        count = OpenSeats = 0;
        for (int need = 0; need < headcounts.Length; need++)
            OpenSeats += open[need] = headcounts[need];
    }

    /// <summary>
    /// Seats a team that is not yet in the crew, if there is any way to. A seated team is never dropped, so offering
    /// teams in order of preference gives the most preferred crew.
    /// </summary>
    public bool Offer(int team)
    {
        attempt++;
        int need = RoomFor(team);
        if (need < 0)
            return false;
        seats[count++] = new Seat(team, need);
        OpenSeats--;
        return true;
    }

    private int RoomFor(int team)
    {
        for (int need = 0; need < needs.Length; need++)
        {
            if (open[need] > 0 && needs[need].Roster.Rate[team] > 0)
            {
                open[need]--;
                return need;
            }
        }
        for (int need = 0; need < needs.Length; need++)
        {
            if (visitedIn[need] == attempt || needs[need].Roster.Rate[team] == 0)
                continue;
            visitedIn[need] = attempt;
            for (int i = 0; i < count; i++)
            {
                if (seats[i].Need == need && RoomFor(seats[i].Team) is >= 0 and var other)
                {
                    seats[i] = seats[i] with { Need = other };
                    return need;
                }
            }
        }
        return -1;
    }
}
