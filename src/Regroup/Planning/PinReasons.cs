using Regroup.Advice;

namespace Regroup;

/// <summary>Says why a plan does not keep a pin, naming any other pin that is in its way.</summary>
/// <param name="planned">The plan's assignments that are not fixed, by task and in order of time.</param>
/// <param name="holdups">The plan's. Most plans keep their pins, and need none.</param>
internal sealed class PinReasons(Situation situation, ILookup<string, Assignment> planned, Lazy<Holdups> holdups)
{
    /// <summary>Empty if the task keeps its pin, or has none.</summary>
    public List<Reason> For(int task)
    {
        var (crew, start) = (situation.Tasks[task].Pin?.Crew, situation.PinnedStart(task));
        var visits = planned[situation.Tasks[task].Id];
        var first = visits.FirstOrDefault();
        List<Reason> why = [];
        if (crew is not null && (first is null || !visits.All(visit => visit.KeepsCrew(crew))))
            why.AddRange(new(ReasonCode.PinnedCrew), AgainstCrew(task, crew, first is not null));
        if (start is not { } minute || first?.Start == minute)
            return why;

        var obstacle = first is null ? new(ReasonCode.Unserved) : AgainstStart(task, first, minute);
        why.AddRange(new(ReasonCode.PinnedStart) { At = minute, Until = first?.Start }, obstacle);
        if (obstacle.Task is { } other
            && situation.Tasks[situation.TaskIndex[other]].Pin is { Crew: not null } or { Start: not null })
            why.Add(new(ReasonCode.AlsoPinned) { Task = other });
        return why;
    }

    private Reason AgainstCrew(int task, IReadOnlyDictionary<string, IReadOnlyList<string>> crew, bool isServed)
    {
        int site = situation.PlaceOf(situation.Tasks[task].Place);
        foreach (var (skill, _) in situation.WorkLeft(task))
        {
            if (crew.GetValueOrDefault(skill) is not { Count: > 0 } teams)
                return new(ReasonCode.SkillUnpinned) { Skills = [skill] };
            foreach (string id in teams)
            {
                int team = situation.TeamIndex[id];
                if (situation.Teams[team].IsLost)
                    return new(ReasonCode.TeamLost) { Teams = [id] };
                if (!situation.TravelOf(team).Connects(situation.Teams[team].Place, site))
                    return new(ReasonCode.TeamCutOff) { Teams = [id] };
            }
        }
        var trial = new Assignment("", 0, 0, crew);
        double minutes = situation.WorkLeft(task).Select(left => left.Work / situation.RateOf(trial, left.Skill, task))
            .Append(0).Max();
        if (situation.Tasks[task].Prep + (double)Minutes.RoundUp(minutes) > situation.Tasks[task].MaxDuration)
            return new(ReasonCode.TooSlow);
        if (!isServed)
            return new(ReasonCode.Unserved);
        bool Roams(string team) => situation.Teams[situation.TeamIndex[team]].Place == TravelTimes.Nowhere;
        return new(!situation.HasHours && trial.Teams.Any(Roams) ? ReasonCode.RoadsSplit : ReasonCode.CrewHours);
    }

    private Reason AgainstStart(int task, Assignment work, int pinned)
    {
        if (situation.OpensAt(task) == work.Start)
            return new(work.Start == situation.Now ? ReasonCode.Past : ReasonCode.Closed);
        foreach (string before in situation.Tasks[task].After)
        {
            int? end = planned[before].LastOrDefault()?.Finish ?? situation.SettledAt(situation.TaskIndex[before]);
            if (end > pinned)
                return new(ReasonCode.After) { Task = before, At = end };
        }

        var visit = holdups.Value.Course.NextVisitOf(task)!;
        if (holdups.Value.LastToArrive(visit) is { } last && last.Explains > pinned)
        {
            return last.After is { } busy && busy.Start >= situation.Now
                ? new(ReasonCode.TeamBusy) { Teams = [last.Team!], Task = busy.Task, At = busy.Finish }
                : new(ReasonCode.TeamArrives) { Teams = [last.Team!], At = last.Explains };
        }
        return holdups.Value.Of(visit).Breaks.Find(pause => pause.To >= pinned)?.AsReason(situation) switch
        {
            { Code: ReasonCode.OnBreak } rest => rest with { Code = ReasonCode.TeamRests },
            { } other => other,
            null => new(situation.OpensAt(task) > pinned ? ReasonCode.Closed : ReasonCode.CrewHours),
        };
    }
}
