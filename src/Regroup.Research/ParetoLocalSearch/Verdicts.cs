namespace Regroup.Research;

/// <summary>Counts how much of PPLS's machinery a search has used.</summary>
/// <param name="Penalised">Mutants that met a population with an infeasible member, where Eqs. 28 to 32 decide.</param>
/// <param name="ByCriterion2">Mutants that criterion 2 accepted.</param>
internal readonly record struct Verdicts(long Mutants, long Penalised, long ByCriterion2)
{
    public static Verdicts operator +(Verdicts a, Verdicts b) =>
        new(a.Mutants + b.Mutants, a.Penalised + b.Penalised, a.ByCriterion2 + b.ByCriterion2);
}
