namespace Regroup;

// How far each task has come.
internal sealed partial class Situation
{
    /// <summary>The team's figures on this task, or null if it lacks the skill.</summary>
    public Ability? AbilityOf(int team, string skill, int task)
    {
        if (!teamList[team].Skills.TryGetValue(skill, out var ability))
            return null;
        var overrides = Tasks[task].Overrides;
        for (int i = 0; i < overrides.Count; i++)
        {
            if (overrides[i] is var change && change.Skill == skill && change.Team == teamList[team].Id)
                ability = change.ApplyTo(ability);
        }
        return ability;
    }

    /// <summary>The joint rate of an assignment's teams on one skill.</summary>
    public double RateOf(Assignment part, string skill, int task) =>
        part.Crew.TryGetValue(skill, out var crew)
            ? crew.Sum(team => AbilityOf(TeamIndex[team], skill, task)!.Rate)
            : 0;

    /// <summary>The minutes that a fixed part spends preparing: none where its crew only waited out a rest.</summary>
    public int PrepOf(int task, Assignment part) => States[task].IsResumed(part) ? 0 : Tasks[task].Prep;

    /// <summary>What reports and pausing parts have done on a skill. A running one counts to its pause.</summary>
    public double WorkDone(int task, string skill) => WorkDoneBy(task, skill, Minutes.Never, withUncut: false);

    /// <summary>What reports and the parts that are not lost have done on a skill by the given minute.</summary>
    public double WorkDoneBy(int task, string skill, int minute, bool withUncut = true)
    {
        var progress = States[task].Progress?.Minute <= minute ? States[task].Progress : null;
        double done = progress?.Done.GetValueOrDefault(skill) ?? 0;
        foreach (var part in States[task].Parts)
        {
            if (part.Cut == Cut.Lost || (part.Cut is null && !withUncut))
                continue;
            int from = Math.Max(part.Start + PrepOf(task, part), progress?.Minute ?? 0);
            done += Math.Max(0, Math.Min(part.Finish, minute) - from) * RateOf(part, skill, task);
        }
        return done;
    }

    /// <summary>The work per skill that a new assignment would have to do. Finished skills are left out.</summary>
    public List<(string Skill, double Work)> WorkLeft(int task)
    {
        List<(string, double)> left = [];
        foreach (var (skill, total) in Tasks[task].Work)
        {
            if (total - WorkDone(task, skill) is > Minutes.Tolerance and var work)
                left.Add((skill, work));
        }
        return left;
    }

    /// <summary>How much longer the crew of a part that pauses would need for the work that is left.</summary>
    public int MinutesLeftFor(int task, Assignment part) =>
        Minutes.RoundUp(WorkLeft(task).Select(left => left.Work / RateOf(part, left.Skill, task)).Append(0).Max());

    /// <summary>When the task ended, if there is one of that name and a report has said that it is done.</summary>
    public int? ReportedFinish(string? id) =>
        id is not null && TaskIndex.TryGetValue(id, out int task) && States[task].IsReportedDone
            ? SettledAt(task)
            : null;

    /// <summary>The end of a task that needs no new assignment, which may lie ahead; otherwise null.</summary>
    public int? SettledAt(int task)
    {
        var state = States[task];
        if (state.IsCancelled)
            return 0;
        if (state.DoneAt is not null || state.Parts is not [.., var last])
            return state.DoneAt;
        bool begun = state.Parts.Exists(part => part.Teams.Any());
        return last.Cut is null || (begun && WorkLeft(task).Count == 0) ? last.Finish : null;
    }
}
