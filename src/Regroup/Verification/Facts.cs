using System.Collections.Concurrent;

namespace Regroup;

/// <summary>What holds for every plan of one situation, worked out once. Safe across threads.</summary>
internal sealed class Facts
{
    private readonly ConcurrentDictionary<TaskFacts, bool> hopeless = [];
    private readonly Lazy<StandingOrders> orders;

    public Facts(Situation situation)
    {
        Situation = situation;
        orders = new(() => new StandingOrders(situation));
        var skills = SkillTable.Of(situation.Mission.Teams);
        Tasks = new TaskFacts[situation.Tasks.Count];
        for (int task = 0; task < Tasks.Length; task++)
        {
            Tasks[task] = new TaskFacts(situation, task, skills);
            PastCost += Tasks[task].PastCost;
            if (situation.PartsOf(task) is [.., var last])
                PastMakespan = Math.Max(PastMakespan, last.Finish);
        }
    }

    public Situation Situation { get; }

    public TaskFacts[] Tasks { get; }

    public StandingOrders Orders => orders.Value;

    public int PastMakespan { get; }

    public double PastCost { get; }

    /// <summary>The ids of a crew that could do the task, if a bounded search finds one.</summary>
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
