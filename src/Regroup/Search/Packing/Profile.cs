using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Regroup.Search;

/// <summary>
/// How many teams of each pool are on duty and have no job, over time: a linked list of steps, from step 0.
/// A step keeps its number and its first minute when it is cut in two.
/// </summary>
internal sealed class Profile(Pools pools)
{
    // Each job cuts at most two. The last is only there to follow the step that never ends.
    private readonly Step[] steps = new Step[pools.OnDuty.Length + 2 + 2 * pools.Loads.Length];
    private int count;

    /// <summary>The steps that were laid out or read so far, as a measure of time.</summary>
    public long Work { get; set; }

    /// <summary>Lays out the hours up to a minute, or backwards from it. Beyond that, all teams are idle.</summary>
    public void Clear(int horizon, bool forward)
    {
        var onDuty = pools.OnDuty;
        int known = 0;
        while (known < onDuty.Length && onDuty[known].From < horizon)
            known++;
        for (int index = 0; index < known; index++)
        {
            var (from, until) = (onDuty[index].From, index + 1 < known ? onDuty[index + 1].From : horizon);
            int step = forward ? index : known - 1 - index;
            (from, until) = forward ? (from, until) : (horizon - until, horizon - from);
            steps[step] = new(onDuty[index].Teams, from, until, Previous: step - 1, Next: step + 1);
        }
        steps[known] = new(pools.Sizes, horizon, Minutes.Never, Previous: known - 1, Next: steps.Length - 1);
        Work += count = known + 1;
    }

    /// <summary>Moves the start on to the first at which the teams that stay idle may be enough.</summary>
    /// <param name="step">One that begins no later than the start. Afterwards, the one that holds it.</param>
    /// <returns>The teams that are idle throughout.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<byte> Find(Load load, ref int start, ref int step)
    {
        var (from, first, read) = (start, step, 0);
        for (; steps.At(first).Until <= from; read++)
            first = steps.At(first).Next;
        var available = pools.Sizes;
        for (int last = first; ; last = steps.At(last).Next, read++)
        {
            available = Vector512.Min(available, steps.At(last).Idle);
            if (!load.MayFit(available))
            {
                // Keep as much of the window's end as leaves enough teams.
                int blocking = last;
                for (available = pools.Sizes; ; blocking = steps.At(blocking).Previous, read++)
                {
                    var fewer = Vector512.Min(available, steps.At(blocking).Idle);
                    if (!load.MayFit(fewer))
                        break;
                    available = fewer;
                }
                (from, first) = (steps.At(blocking).Until, steps.At(blocking).Next);
            }
            if (steps.At(last).Until - from >= load.Duration)
                break;
        }
        (start, step, Work) = (from, first, Work + read);
        return available;
    }

    /// <param name="step">One that begins no later than the minute.</param>
    public int StepAt(int minute, int step)
    {
        while (steps[step].Until <= minute)
            step = steps[step].Next;
        return step;
    }

    public int EndOf(int step) => steps.At(step).Until;

    /// <param name="step">The one that holds the start.</param>
    /// <returns>The last step that the job covers.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take(Vector512<byte> teams, int start, int finish, int step)
    {
        if (steps.At(step).From < start)
            step = Cut(step, start);
        for (; steps.At(step).Until < finish; step = steps.At(step).Next)
            steps.At(step).Idle -= teams;
        if (steps.At(step).Until > finish)
            Cut(step, finish);
        steps.At(step).Idle -= teams;
        return step;
    }

    /// <returns>The later part.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Cut(int step, int minute)
    {
        ref var earlier = ref steps.At(step);
        steps.At(count) = new(earlier.Idle, minute, earlier.Until, step, earlier.Next);
        steps.At(earlier.Next).Previous = count;
        (earlier.Until, earlier.Next) = (minute, count);
        return count++;
    }

    private record struct Step(Vector512<byte> Idle, int From, int Until, int Previous, int Next);
}
