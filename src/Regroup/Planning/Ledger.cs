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

    /// <summary>Preparing for a visit that was planned to pause gathers nothing.</summary>
    public double PastQuality(int task, string skill) => situation.PartsOf(task).Sum(part => part.Cut switch
    {
        Cut.Lost => 0,
        Cut.Planned => Math.Max(0, part.Finish - part.Start - situation.PrepOf(task, part)),
        _ => part.Finish - part.Start,
    } * PerMinute(part, task, skill, ability => ability.Quality));

    /// <summary>The quality loss on the task's skills that need no more work.</summary>
    public double PastLoss(int task, Need[] open)
    {
        double loss = 0;
        foreach (var (skill, work) in situation.Tasks[task].Work)
        {
            bool isDone = work > 0 && situation.PartsOf(task).Count > 0
                && !Array.Exists(open, need => need.Skill == skill);
            if (isDone && PastQuality(task, skill) is > 0 and var quality)
                loss += HorizonOf(task) / quality;
        }
        return loss;
    }

    /// <summary>All that no plan can change, and each team's way home from where it is.</summary>
    /// <param name="settledAt">By task.</param>
    public Tally Past(Job[] jobs, Unit[] units, int?[] settledAt)
    {
        var past = new Tally { Loss = jobs.Sum(job => job.PastLoss) };
        for (int index = 0; index < settledAt.Length; index++)
        {
            foreach (var part in situation.PartsOf(index))
            {
                past.Makespan = Math.Max(past.Makespan, part.Finish);
                past.Cost += (part.Finish - part.Start)
                    * part.Crew.Keys.Sum(skill => PerMinute(part, index, skill, ability => ability.Cost));
            }
            if (settledAt[index] is not { } finish)
                continue;
            var task = situation.Tasks[index];
            past.Loss += PastLoss(index, []);
            past.Lateness += task.Priority * Math.Max(0, finish - task.Due ?? 0);
            if (!situation.States[index].IsCancelled)
                (past.Waiting, past.Served) = (past.Waiting + task.Priority * finish, past.Served + task.Priority);
        }
        foreach (var (team, unit) in units.Index())
        {
            int driving = situation.DrivenBy(team) + unit.WayHome(unit.First.Site);
            (past.Driving, past.Cost) = (past.Driving + driving, past.Cost + driving * unit.TravelCost);
        }
        return past;
    }

    private double PerMinute(Assignment part, int task, string skill, Func<Ability, double> figure) =>
        (part.Crew.GetValueOrDefault(skill) ?? [])
            .Sum(team => figure(situation.AbilityOf(situation.TeamIndex[team], skill, task)!));
}
