namespace Regroup;

/// <summary>The most that a plan may take of each objective. The search spends its time within them.</summary>
public sealed record PlanLimits
{
    public int? Makespan { get; init; }

    public double? Cost { get; init; }

    public double? QualityLoss { get; init; }

    public double? Wait { get; init; }

    /// <summary>Forgives the rounding of written figures.</summary>
    public bool Admit(Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return !(plan.Makespan > Makespan || plan.Cost > Cost * (1 + 1e-6)
            || plan.QualityLoss > QualityLoss * (1 + 1e-6) || plan.Wait > Wait * (1 + 1e-6));
    }

    /// <summary>These limits, and the others' where these set none.</summary>
    internal PlanLimits Or(PlanLimits? others) => new()
    {
        Makespan = Makespan ?? others?.Makespan,
        Cost = Cost ?? others?.Cost,
        QualityLoss = QualityLoss ?? others?.QualityLoss,
        Wait = Wait ?? others?.Wait,
    };

    internal void Check(Field field)
    {
        field["makespan"].IsWithin(Limits.Moment, Makespan);
        field["cost"].IsWithin(Limits.Total, Cost);
        field["qualityLoss"].IsWithin(Limits.Total, QualityLoss);
        field["wait"].IsWithin(Limits.Moment, Wait);
    }
}
