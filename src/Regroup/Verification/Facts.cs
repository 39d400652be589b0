using System.Collections.Concurrent;

namespace Regroup;

/// <summary>What holds for every plan of one situation, worked out once. Safe across threads.</summary>
internal sealed class Facts
{
    private readonly ConcurrentDictionary<TaskFacts, bool> hopeless = [];
    private readonly Lazy<StabilityCheck> stability;

    public Facts(Situation situation)
    {
        Situation = situation;
        stability = new(() => new StabilityCheck(situation));
        var skills = SkillTable.Of(situation.Mission.Teams);
        Tasks = new TaskFacts[situation.Tasks.Count];
        List<Demand> demands = [];
        for (int task = 0; task < Tasks.Length; task++)
        {
            Tasks[task] = new TaskFacts(situation, task, skills, demands.Count);
            demands.AddRange(Tasks[task].Demands);
            PastCost += Tasks[task].PastCost;
            if (situation.PartsOf(task) is [.., var last])
                PastMakespan = Math.Max(PastMakespan, last.Finish);
        }
        WorkLeft = [.. demands.Select(demand => demand.Work)];
        Gathered = [.. demands.Select(demand => demand.Gathered)];

        Homes = new int[situation.Teams.Count];
        foreach (var (index, team) in situation.Mission.Teams.Index())
        {
            Homes[index] = situation.HomeOf(index);
            PastCost += team.TravelCost == 0 ? 0 : team.TravelCost * situation.DrivenBy(index);
        }
    }

    public Situation Situation { get; }

    public TaskFacts[] Tasks { get; }

    /// <summary>By <see cref="Demand.Index"/>.</summary>
    public double[] WorkLeft { get; }

    /// <summary>By <see cref="Demand.Index"/>.</summary>
    public double[] Gathered { get; }

    /// <inheritdoc cref="Situation.HomeOf"/>
    public int[] Homes { get; }

    public StabilityCheck Stability => stability.Value;

    public int PastMakespan { get; }

    public double PastCost { get; }

    /// <summary>The ids of a crew without hours that could do the task, if a bounded search finds one.</summary>
    /// <param name="places">
    /// By team, where the plan leaves it. That ties a team without a base to one part of a split road network.
    /// </param>
    public List<string>? FindCrew(TaskFacts task, int[] places)
    {
        // With teams where they stand now, the answer holds for every plan, and "none" is the usual one.
        bool none = hopeless.GetOrAdd(
            task, _ => CrewSearch.Find(Situation, task, team => Situation.Teams[team].Place) is null);
        return none ? null : CrewSearch.Find(Situation, task, team => places[team]);
    }
}
