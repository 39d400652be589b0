namespace Regroup.Search;

/// <summary>The jobs nearest to each job, found when first asked for. Safe across threads.</summary>
internal sealed class Neighbours(Problem problem)
{
    private const int Most = 24;

    private readonly int[]?[] known = new int[problem.Jobs.Length][];

    /// <summary>Nearest first. Empty where distance does not set jobs apart.</summary>
    public int[] Of(int job) => known[job] ??= Find(problem.Jobs[job]);

    private int[] Find(Job job)
    {
        if (job.Site == Legs.Nowhere)
            return [];
        var (jobs, legs) = (problem.Jobs, problem.Legs);
        Span<long> nearest = stackalloc long[Most];
        int count = 0;
        Dictionary<Roster, bool> sharesTeam = [];
        bool MayShareTeam(Job other)
        {
            foreach (var (_, _, _, roster) in other.Needs)
            {
                if (!sharesTeam.TryGetValue(roster, out bool shares))
                    sharesTeam[roster] = shares = HasTeamFor(roster, job);
                if (shares)
                    return true;
            }
            return false;
        }
        // Jobs that are equally far take turns, so that not all have the same neighbours.
        for (int turn = 1; turn < jobs.Length; turn++)
        {
            var other = jobs[(job.Index + turn) % jobs.Length];
            if (other.Site == Legs.Nowhere || other.Needs.Length == 0)
                continue;
            long key = ((long)legs[other.Site, job.Site] << 32) | (uint)turn;
            if ((count == nearest.Length && key > nearest[^1]) || !MayShareTeam(other))
                continue;
            int position = count < nearest.Length ? count++ : count - 1;
            for (; position > 0 && nearest[position - 1] > key; position--)
                nearest[position] = nearest[position - 1];
            nearest[position] = key;
        }
        var found = new int[count];
        for (int i = 0; i < count; i++)
            found[i] = (job.Index + (int)nearest[i]) % jobs.Length;
        return found;
    }

    private static bool HasTeamFor(Roster roster, Job job) =>
        Array.Exists(job.Needs, need => Array.Exists(roster.Teams, team => need.Roster.Rate[team] > 0));
}
