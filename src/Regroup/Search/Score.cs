namespace Regroup.Search;

/// <summary>The three objectives of a solution, the fixed past included.</summary>
internal readonly record struct Score(int Makespan, double Cost, double Loss)
{
    public Breach Breach { get; init; }

    public double this[Objective objective] =>
        objective == Objective.Makespan ? Makespan : objective == Objective.Cost ? Cost : Loss;
}
