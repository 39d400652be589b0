namespace Regroup;

/// <summary>Holds a report against those before it in time.</summary>
/// <param name="earlier">The log up to the report.</param>
internal sealed class Clashes(LoggedReport report, IReadOnlyList<LogEntry> earlier)
{
    private int At => report.Disruption.At;

    /// <summary>A team that the reported tasks leave on two fixed assignments at once.</summary>
    public static (string Team, Assignment Reported, Assignment Other)? Overlap(Situation after, Disruption disruption)
    {
        var overlaps =
            from task in disruption.Events.Select(Reports.TaskOf).OfType<string>()
            from part in after.PartsOf(after.TaskIndex[task])
            from other in after.Fixed
            where other.Start < part.Finish && part.Start < other.Finish && other.Task != task
            from team in part.Teams.Intersect(other.Teams)
            select ((string, Assignment, Assignment)?)(team, part, other);
        return overlaps.FirstOrDefault();
    }

    public IEnumerable<Clash> Between(Situation before, Situation after)
    {
        if (Overlap(after, report.Disruption) is var (team, part, other))
        {
            yield return new(ClashKind.TwoPlaces, report, LastOn(other.Task) ?? LastOn(part.Task) ?? report, team,
                Math.Max(part.Start, other.Start))
            {
                Places = (other.Task, part.Task),
            };
        }
        foreach (var happening in report.Disruption.Events)
        {
            var clash = happening is TeamMoved move ? Elsewhere(move)
                : Reports.TaskOf(happening) is { } task ? OnTask(happening, task, before, after)
                : null;
            if (clash is not null)
                yield return clash;
        }
    }

    /// <summary>The last report that has ended or cancelled a task which this one names.</summary>
    public LoggedReport? Closing(Situation before)
    {
        bool IsClosed(string id) => before.TaskIndex.TryGetValue(id, out int task)
            && before.States[task] is { IsCancelled: true } or { IsReportedDone: true };
        var closed = (report.Disruption.Events ?? []).Select(Subjects.Task).OfType<string>()
            .Where(IsClosed).ToHashSet();
        return closed.Count == 0 ? null : Last(happening => happening is TaskDone or TaskProgress or TaskCancelled
            && closed.Contains(Subjects.Task(happening)!));
    }

    private Clash? OnTask(MissionEvent happening, string id, Situation before, Situation after)
    {
        int task = after.TaskIndex[id];
        int? finish = after.States[task].IsReportedDone ? after.SettledAt(task) : null;
        if (before.ReportedFinish(id) is { } reported && LastOn(id) is { } first)
        {
            return finish is not { } end ? new(ClashKind.Reopens, report, first, id, reported)
                : end != reported ? new(ClashKind.Corrects, report, first, id, end)
                : happening is TaskDone { Finish: null } && At != end ? new(ClashKind.Repeats, report, first, id, end)
                : null;
        }
        return after.States[task] is { DoneAt: not null, Parts: [.., { Cut: Cut.Paused or Cut.Lost } stopped] }
            && Last(happening => Stops(happening, stopped), stopped.Finish) is { } cause
            ? new(ClashKind.NoCrew, report, cause, id, stopped.Finish)
            : null;
    }

    private static bool Stops(MissionEvent happening, Assignment part) => happening switch
    {
        TeamDown down => part.Teams.Contains(down.Team),
        TeamMoved move => part.Teams.Contains(move.Team),
        _ => happening is Hazard { Task: null } || Subjects.Task(happening) == part.Task,
    };

    private Clash? Elsewhere(TeamMoved move)
    {
        bool Differs(MissionEvent other) => other is TeamMoved it && it.Team == move.Team && it.Place != move.Place;
        // Where the clock stands still, a team may finish at one place and arrive at the next within the minute.
        return Last(it => Differs(it) || it is TaskDone, At) is { } other && other.Disruption.Events.Any(Differs)
            ? new(ClashKind.TwoPlaces, report, other, move.Team, At)
            {
                Places = (((TeamMoved)other.Disruption.Events.First(Differs)).Place, move.Place),
            }
            : null;
    }

    private LoggedReport? LastOn(string task) => Last(happening => Reports.TaskOf(happening) == task);

    /// <param name="at">Set where only reports of that minute count.</param>
    private LoggedReport? Last(Func<MissionEvent, bool> matches, int? at = null)
    {
        for (int i = earlier.Count - 1; i >= 0 && !(earlier[i].Disruption.At < at); i--)
        {
            var disruption = earlier[i].Disruption;
            if (disruption.At == (at ?? disruption.At) && disruption.Events.Any(matches))
                return new(earlier[i].NumberAt(i), disruption);
        }
        return null;
    }
}
