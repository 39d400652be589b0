using Regroup.Search;

namespace Regroup.Research;

/// <summary>Keys and what they decode to. Its array is written over, so that mutants allocate nothing.</summary>
internal sealed class Individual(int length)
{
    public float[] Keys { get; } = GC.AllocateUninitializedArray<float>(length);

    public Outcome Outcome { get; set; }
}

/// <param name="Violation">C(x): the rate that the crews lack, summed over jobs and needs.</param>
internal readonly record struct Outcome(Score Score, double Violation)
{
    public bool IsFeasible => Violation == 0;
}
