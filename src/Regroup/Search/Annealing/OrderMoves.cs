namespace Regroup.Search;

/// <summary>Changes which of two jobs with a team in common goes first.</summary>
internal sealed class OrderMoves(Problem problem, Chain chain)
{
    private const int Reach = 8;

    private readonly int[] followsLifted = new int[problem.Jobs.Length];

    // For sorting: by position, and by node of the paths.
    private readonly float[] keys = new float[problem.Jobs.Length];
    private readonly float[] keyOf = new float[problem.Jobs.Length + problem.TeamCount + 1];

    /// <summary>
    /// Carries the job at the cursor some way on, and leaves it at the best place if that is acceptable.
    /// </summary>
    public void Postpone(int position)
    {
        var (paths, order) = (chain.Paths, chain.Draft.Order);
        int job = order[position], duration = chain.Draft.Efforts.At(job).Duration;
        var crew = chain.Draft.CrewOf(job);
        int[] followers = paths.JobsThatFollow(job);
        int end = position + 1, farthest = Math.Min(order.Length, end + 1 + chain.Rng.Next(Reach));
        foreach (int follower in followers)
            followsLifted.At(follower) = 1;
        while (end < farthest && followsLifted.At(order[end]) == 0)
            end++;
        foreach (int follower in followers)
            followsLifted.At(follower) = 0;
        if (end == position + 1)
            return;

        double total = paths.Total, least = chain.Allowance();
        var bestFit = paths.Lift(job);
        double without = Paths.Less(total, bestFit.Through);
        foreach (var seat in crew)
            without += paths.Bypass(seat.Team);
        int best = position;
        bool isChanged = false;
        for (int next = position + 1; next < end; next++)
        {
            bool meets = false;
            foreach (var seat in crew)
                meets |= paths.NextJobOf(seat.Team) == order[next];
            paths.Advance(order[next]);
            if (!meets)
            {
                best = best == next - 1 && isChanged ? next : best;
                continue;
            }
            var fit = paths.Measure(job, crew, duration);
            double lost = 0;
            foreach (var seat in crew)
                lost += paths.Bypass(seat.Team);
            // Where a detour beats the direct leg, both can be so large that their difference is rounding error.
            if (lost > 100 * total)
                continue;
            double newTotal = Paths.Less(without, lost) + fit.Through;
            if (chain.Rise(total, newTotal) is var rise && rise < least)
                (least, best, bestFit, paths.Total, isChanged) = (rise, next, fit, newTotal, true);
        }

        for (int next = end - 1; next > best; next--)
            paths.Retreat(order[next]);
        paths.Drop(job, bestFit);
        Array.Copy(order, position + 1, order, position, best - position);
        order[best] = job;
        for (int next = best; next >= position; next--)
            paths.Retreat(order[next]);
    }

    /// <summary>
    /// Readies the order for the way back: reversed, and sorted by time so that the cursor meets jobs that run at once.
    /// </summary>
    public void Reverse()
    {
        int[] order = chain.Draft.Order;
        // The time to sort by lies anywhere between a job's start and its finish, which varies who meets whom.
        float share = (float)(chain.Rng.NextDouble() / chain.Paths.Softness);
        for (int position = 0; position < order.Length; position++)
        {
            int job = order[position], place = position;
            float key = FastMath.RoughLog(chain.Paths.WeightOf(job)) - share * chain.Draft.Efforts.At(job).Duration;
            key = float.MaxNative(key, chain.Paths.LatestKeyBefore(job, keyOf));
            keyOf.At(job) = key;
            for (; place > 0 && keys.At(place - 1) > key; place--)
                (keys.At(place), order.At(place)) = (keys.At(place - 1), order.At(place - 1));
            (keys.At(place), order.At(place)) = (key, job);
        }
        Array.Reverse(order);
    }
}
