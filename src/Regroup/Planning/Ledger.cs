using Regroup.Search;

namespace Regroup;

/// <summary>
/// What a situation's fixed past has cost and gathered, and the yardstick by which quality is counted.
/// </summary>
internal sealed class Ledger(Situation situation)
{
    private readonly Dictionary<string, double> usualSlowest = [];

    /// <summary>The task's limit or, without one, the longest that any crew could take over its whole work.</summary>
    public int HorizonOf(int index)
    {
        var task = situation.Tasks[index];
        if (task.MaxDuration is { } limit)
            return limit;
        double longest = 0;
        foreach (var (skill, work) in task.Work)
        {
            double slowest = task.Overrides.Count > 0 ? SlowestRate(index, skill)
                : usualSlowest.TryGetValue(skill, out double known) ? known
                : usualSlowest[skill] = SlowestRate(index, skill);
            longest = Math.Max(longest, work / slowest);
        }
        return task.Prep + Minutes.RoundUp(longest);
    }

    private double SlowestRate(int task, string skill) =>
        situation.Teams.Select((_, team) => situation.AbilityOf(team, skill, task)?.Rate).Min()
            ?? double.PositiveInfinity;

    public double PastQuality(int task, string skill) => situation.PartsOf(task)
        .Sum(part => part.Cut == Cut.Lost ? 0 : Gathered(part, task, skill, ability => ability.Quality));

    private double Gathered(Assignment part, int task, string skill, Func<Ability, double> perMinute) =>
        (part.Finish - part.Start) * (part.Crew.GetValueOrDefault(skill) ?? [])
            .Sum(team => perMinute(situation.AbilityOf(situation.TeamIndex[team], skill, task)!));

    /// <param name="settledAt">By task.</param>
    public Score ScorePast(Job[] jobs, int?[] settledAt)
    {
        var openNeeds = jobs.ToDictionary(job => job.Task, job => job.Needs);
        var (makespan, cost, loss, lateness) = (0, 0.0, 0.0, 0.0);
        for (int task = 0; task < settledAt.Length; task++)
        {
            foreach (var part in situation.PartsOf(task))
            {
                makespan = Math.Max(makespan, part.Finish);
                cost += part.Crew.Keys.Sum(skill => Gathered(part, task, skill, ability => ability.Cost));
            }
            lateness += situation.Tasks[task].Priority * Math.Max(0, settledAt[task] - situation.Tasks[task].Due ?? 0);
            if (!openNeeds.TryGetValue(task, out var open) && settledAt[task] is null)
                continue;
            foreach (var (skill, work) in situation.Tasks[task].Work)
            {
                bool isDone = work > 0 && !Array.Exists(open ?? [], need => need.Skill == skill);
                if (isDone && PastQuality(task, skill) is > 0 and var quality)
                    loss += HorizonOf(task) / quality;
            }
        }
        return new Score(makespan, cost, loss) { Breach = new(0, 0, lateness, 0) };
    }
}
