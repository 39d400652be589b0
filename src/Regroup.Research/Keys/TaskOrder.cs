using System.Numerics;
using System.Runtime.InteropServices;
using Regroup.Search;

namespace Regroup.Research;

/// <summary>Decodes the task vector: of the jobs whose predecessors are listed, the lowest key comes next.</summary>
internal sealed class TaskOrder(Job[] jobs)
{
    private readonly int[] order = new int[jobs.Length];
    private readonly int[] waitingFor = new int[jobs.Length];

    // The eligible jobs and their keys. Few are eligible at once, so a vector scan beats a heap.
    private readonly int[] eligible = new int[jobs.Length];
    private readonly float[] eligibleKeys = [.. Enumerable.Repeat(float.MaxValue, jobs.Length + Vector<float>.Count)];
    private int count;

    /// <returns>An array that the next call writes over.</returns>
    public int[] Of(ReadOnlySpan<float> keys)
    {
        for (int job = 0; job < jobs.Length; job++)
        {
            if ((waitingFor[job] = jobs[job].Predecessors.Length) == 0)
                Admit(job, keys[job]);
        }
        for (int position = 0; position < order.Length; position++)
        {
            foreach (int next in jobs[order[position] = TakeLowest()].Successors)
            {
                if (--waitingFor[next] == 0)
                    Admit(next, keys[next]);
            }
        }
        return order;
    }

    private void Admit(int job, float key) => (eligible[count], eligibleKeys[count++]) = (job, key);

    private int TakeLowest()
    {
        var lanes = new Vector<float>(eligibleKeys);
        for (int i = Vector<float>.Count; i < count; i += Vector<float>.Count)
            lanes = Vector.MinNative(lanes, new Vector<float>(eligibleKeys, i));
        float lowest = lanes[0];
        for (int lane = 1; lane < Vector<float>.Count; lane++)
            lowest = float.MinNative(lowest, lanes[lane]);

        // Keys are never negative or NaN, so equal keys have equal bits.
        int index = MemoryMarshal.Cast<float, int>(eligibleKeys.AsSpan())
            .IndexOf(BitConverter.SingleToInt32Bits(lowest));
        int job = eligible[index];
        count--;
        (eligible[index], eligibleKeys[index]) = (eligible[count], eligibleKeys[count]);
        eligibleKeys[count] = float.MaxValue;
        return job;
    }
}
