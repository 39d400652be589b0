using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Shares the work among kinds of move, by how far each has lately moved the energy for the work that it took.
/// </summary>
internal sealed class MoveMix
{
    private const int Slots = 256;

    /// <summary>Of the work, shared evenly, so that a kind that has fallen out of use can come back.</summary>
    private const double EvenShare = 0.15;

    /// <summary>The power of a kind's gain per work by which it shares in the rest.</summary>
    private const double Greed = 0.7;

    /// <summary>What is left of the records after each update.</summary>
    private const double Memory = 0.9;

    private readonly (double Tries, double Work, double Gain)[] records;
    private readonly byte[] slots = new byte[Slots];
    private readonly double[] rates;

    public MoveMix(int kinds) => (records, rates) = (new (double, double, double)[kinds], new double[kinds]);

    public void Reset()
    {
        Array.Fill(records, (1, 1, 1e-9));
        Update();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Draw(ref Rng rng) => slots.At(rng.Next(Slots));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Record(int kind, long work, double gain)
    {
        ref var record = ref records.At(kind);
        (record.Tries, record.Work, record.Gain) = (record.Tries + 1, record.Work + work, record.Gain + gain);
    }

    public void Update()
    {
        double yield = 1e-300, tries = 0;
        foreach (var record in records)
            yield += Math.Pow(record.Gain / record.Work, Greed);
        for (int kind = 0; kind < records.Length; kind++)
        {
            var (tried, work, gain) = records[kind];
            double share = EvenShare / records.Length + (1 - EvenShare) * Math.Pow(gain / work, Greed) / yield;
            tries += rates[kind] = share * tried / work;
            records[kind] = (Memory * tried, Memory * work, Memory * gain);
        }
        // Each kind keeps a slot.
        int slot = 0;
        double reached = 0;
        for (int kind = 0; kind < records.Length; kind++)
        {
            reached += 1 + (Slots - records.Length) * rates[kind] / tries;
            for (; slot < Math.Min(Slots, reached + 1e-6); slot++)
                slots[slot] = (byte)kind;
        }
    }
}
