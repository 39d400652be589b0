namespace Regroup.Search;

/// <summary>
/// Finds legal crews without listing them. The question is NP-hard, so the search is a depth-first one that prunes by
/// the fewest teams each need could still do with, and gives up after a fixed number of steps. One per thread.
/// </summary>
internal sealed class Staffing(int teamCount)
{
    private const int StepsToDecide = 200_000, StepsToPrefer = 500, Ranked = 80;

    private readonly bool[] seated = new bool[teamCount];
    private readonly List<Seat> crew = [];
    private readonly Matching matching = new(teamCount);
    private readonly List<(int[] Teams, int[] RankOf)> rankings = [];
    private readonly long[] keys = new long[teamCount];
    private Job job = null!;
    private int steps;

    /// <summary>Some legal crew, or null if none was found.</summary>
    public Seat[]? Any(Job job)
    {
        this.job = job;
        if (job.Horizon < job.Prep)
            return null;
        int[] headcounts = Headcounts(job);
        if (headcounts.Sum(count => (long)count) > job.MaxTeams)
            return null;

        // Seating the least headcounts is necessary for any crew, and enough where the rates on a need are equal.
        matching.Begin(job, headcounts);
        for (int team = 0; team < teamCount && matching.OpenSeats > 0; team++)
            matching.Offer(team);
        if (matching.OpenSeats > 0)
            return null;
        return job.EffortOf(matching.Crew) is not null
            ? matching.Crew.ToArray()
            : Search(job, (_, _) => 0, StepsToDecide);
    }

    /// <summary>A legal crew of the teams with the lowest marks, as far as the rules allow.</summary>
    /// <param name="mark">Takes a team and a need. Of two equal marks, the faster team's comes first.</param>
    /// <param name="rough">By team. Of very many teams, only those that are low in this get a mark.</param>
    public Seat[] Preferred(Job job, Func<int, int, int> mark, int[]? rough = null) =>
        Search(job, mark, StepsToPrefer, rough) ?? job.KnownCrew;

    /// <summary>Per need, the fewest teams that could do it in time; more than there are if all are too slow.</summary>
    public int[] Headcounts(Job job)
    {
        this.job = job;
        var headcounts = new int[job.Needs.Length];
        for (int need = 0; need < headcounts.Length; need++)
            headcounts[need] = Fewest(need, 0, 0);
        return headcounts;
    }

    private Seat[]? Search(Job job, Func<int, int, int> mark, int stepLimit, int[]? rough = null)
    {
        (this.job, steps) = (job, stepLimit);
        for (int need = 0; need < job.Needs.Length; need++)
            Rank(need, mark, rough);
        var found = Fill(0, 0, 0) ? crew.ToArray() : null;
        foreach (var seat in crew)
            seated[seat.Team] = false;
        crew.Clear();
        return found;
    }

    private void Rank(int need, Func<int, int, int> mark, int[]? rough)
    {
        if (rankings.Count == need)
            rankings.Add((new int[teamCount], new int[teamCount]));
        int[] able = job.Needs[need].Roster.Teams;
        for (int i = 0; i < able.Length; i++)
            keys[i] = ((long)(rough?[able[i]] ?? 0) << 32) | (uint)i;
        int marked = rough is null ? able.Length : MoveLeastToFront(keys.AsSpan(0, able.Length));
        for (int i = 0; i < marked; i++)
            keys[i] = ((long)mark(able[(int)keys[i]], need) << 32) | (uint)keys[i];
        Array.Sort(keys, 0, marked);
        var (teams, rankOf) = rankings[need];
        for (int rank = 0; rank < able.Length; rank++)
            rankOf[teams[rank] = able[(int)keys[rank]]] = rank;
    }

    /// <summary>
    /// Halves the keys around a pivot until few are left. The order of the others hardly ever matters.
    /// </summary>
    /// <returns>How many are in front.</returns>
    private static int MoveLeastToFront(Span<long> keys)
    {
        while (keys.Length > 2 * Ranked)
        {
            var (a, b, c) = (keys[0], keys[keys.Length / 2], keys[^1]);
            long pivot = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
            int count = 0;
            for (int i = 0; i < keys.Length; i++)
            {
                (keys[i], keys[count]) = (keys[count], keys[i]);
                count += keys[count] <= pivot ? 1 : 0;
            }
            if (count < Ranked / 2)
                break;
            keys = keys[..count];
        }
        return keys.Length;
    }

    /// <summary>Completes the crew, drawing for the given need on the teams from the given rank on.</summary>
    private bool Fill(int need, double rate, int firstRank)
    {
        if (need == job.Needs.Length)
            return true;
        if (IsEnough(need, rate))
            return Fill(need + 1, 0, 0);

        long taken = crew.Count;
        for (int later = need + 1; later < job.Needs.Length; later++)
            taken += Fewest(later, 0, 0);
        var roster = job.Needs[need].Roster;
        for (int rank = firstRank, failed = -1; rank < roster.Teams.Length && steps > 0; rank++)
        {
            int team = rankings[need].Teams[rank];
            if (seated[team] || (failed >= 0 && AreAlike(team, failed)))
                continue;
            if (taken + Fewest(need, rate, rank) > job.MaxTeams)
                return false;
            steps--;
            seated[team] = true;
            crew.Add(new Seat(team, need));
            if (Fill(need, rate + roster.Rate[team], rank + 1))
                return true;
            crew.RemoveAt(crew.Count - 1);
            seated[failed = team] = false;
        }
        return false;
    }

    private int Fewest(int need, double rate, int firstRank)
    {
        var roster = job.Needs[need].Roster;
        int count = 0;
        foreach (int team in roster.Teams)
        {
            if (seated[team] || (firstRank > 0 && rankings[need].RankOf[team] < firstRank))
                continue;
            count++;
            if (IsEnough(need, rate += roster.Rate[team]))
                return count;
        }
        return teamCount + 1;
    }

    private bool IsEnough(int need, double rate) =>
        job.Needs[need].Work / rate - Minutes.Tolerance <= job.Horizon - job.Prep;

    private bool AreAlike(int a, int b)
    {
        foreach (var need in job.Needs)
        {
            if (need.Roster.Rate[a] != need.Roster.Rate[b])
                return false;
        }
        return true;
    }
}
