namespace Regroup.Server;

/// <summary>A plan set that the server has given an id.</summary>
/// <param name="stage">The one that it was made for. For a what-if, the one that it departs from.</param>
internal sealed class CachedPlanSet(string id, Stage stage, Replayed plans, bool isWhatIf = false)
{
    private readonly Lazy<PlanSetView> overview = new(() => Overview.Of(plans));

    public string Id => id;

    public Stage Stage => stage;

    public Replayed Plans => plans;

    public bool IsWhatIf => isWhatIf;

    public PlanSetView ViewAt(Stage present) =>
        overview.Value with { Id = id, MissionId = Stage.Mission, WhatIf = isWhatIf, Outdated = present != Stage };
}
