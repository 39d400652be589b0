using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>The sums that a score is made of.</summary>
internal struct Tally
{
    public int Makespan, Changes;
    public long Driving, MissedPins;
    public double Cost, Loss, Lateness;

    /// <summary>Over the served tasks: their finishes times their priorities, and their priorities.</summary>
    public double Waiting, Served;

    /// <summary>The priorities of the jobs that are out of time.</summary>
    public double Undone;

    /// <summary>Counts a booking, or with -1 takes it out again. Makespan and changes are not kept up.</summary>
    /// <param name="isFirst">Whether it is the first of its job; likewise the last.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(Job job, in Timing timing, bool isFirst, bool isLast, int sign = 1)
    {
        if (timing.Kind == Placement.OutOfTime)
        {
            if (isLast)
                (Undone, Loss) = (Undone + sign * job.Priority, Loss - sign * job.PastLoss);
            return;
        }
        (Cost, Loss, Driving) = (Cost + sign * timing.Cost, Loss + sign * timing.Loss, Driving + sign * timing.Driving);
        if (isFirst && timing.Start > job.PinnedStart)
            MissedPins += sign * (timing.Start - job.PinnedStart);
        if (!isLast)
            return;
        double priority = sign * job.Priority;
        (Waiting, Served) = (Waiting + priority * timing.Finish, Served + priority);
        if (timing.Finish > job.Due)
            Lateness += priority * (timing.Finish - job.Due);
    }

    public readonly Score ScoreIn(Problem problem)
    {
        var score = new Score(Makespan, Cost, Loss)
        {
            Wait = Served > 0 ? Waiting / Served : 0,
            Driving = Driving,
            GoesByWait = problem.GoesByWait,
        };
        int changes = Math.Max(0, Changes - problem.MaxChanges ?? 0);
        return score with { Violation = new(changes, Undone, MissedPins, Lateness, problem.Excess(score)) };
    }
}
