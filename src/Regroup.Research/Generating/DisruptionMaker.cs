using Regroup.Search;

namespace Regroup.Research;

/// <summary>Draws breakdowns, added work and hazards in turn, with one event per affected task.</summary>
internal sealed class DisruptionMaker(Mission mission, IReadOnlyList<LogEntry> log, Plan followed, Rng rng)
{
    private const int Delay = 60;

    private readonly Situation before = Replay.Of(mission, log);
    private readonly int now = log.Count > 0 ? log[^1].Disruption.At : 0;
    private Rng rng = rng;

    public Disruption Make(int count)
    {
        Assignment[] open = [.. followed.Assignments.Where(work => work.Cut is null && work.Finish > now)];
        if (count < 1 || count > open.Length)
        {
            throw new InputException("md", open.Length == 0
                ? "The plan has no task left to disrupt."
                : $"{count} is out of range. Give 1 to {open.Length}, the number of tasks that the plan has left.");
        }
        int at = DrawMoment(open, count);

        // Half of the tasks are under way, if so many are, since only those tell the two modes apart.
        var unfinished = rng.Shuffled(open.Where(work => work.Finish > at));
        var struck = unfinished.Where(work => work.Start < at).Take((count + 1) / 2)
            .Union(unfinished.OrderBy(work => work.Start < at)).Take(count);
        var disruption = new Disruption(at, [.. struck.Select((work, turn) => DrawEvent(work, turn, at))]);

        // Where no crew would be left for a task, the events become delays, which lose none.
        var lost = LostBy(disruption);
        if (lost.Count == 0)
            return disruption;
        disruption = Softened(disruption, change => lost.Contains(change.Task), teamsReturn: false);
        return LostBy(disruption).Count == 0 ? disruption : Softened(disruption, _ => true, teamsReturn: true);
    }

    /// <summary>About a third of the way, with enough tasks unfinished and, if it can be, one running.</summary>
    private int DrawMoment(Assignment[] open, int count)
    {
        int latest = open.Select(work => work.Finish).OrderDescending().ElementAt(count - 1) - 1;
        int wanted = Math.Min(latest, now + (int)((open.Max(work => work.Finish) - now) * rng.Between(0.25, 0.4)));
        return open.Select(work => (First: Math.Max(now, work.Start + 1), Last: Math.Min(latest, work.Finish - 1)))
            .Where(running => running.First <= running.Last)
            .Select(running => Math.Clamp(wanted, running.First, running.Last))
            .DefaultIfEmpty(wanted).MinBy(minute => Math.Abs(minute - wanted));
    }

    private MissionEvent DrawEvent(Assignment assignment, int turn, int at)
    {
        if (assignment.Crew.Count == 0 || turn % 3 == 2)
            return new Hazard(at + Delay) { Task = assignment.Task };
        if (assignment.Start < at && turn % 3 == 0)
            return new TeamDown(rng.Pick([.. assignment.Teams]));
        string skill = rng.Pick([.. assignment.Crew.Keys]);
        double work = before.Tasks[before.TaskIndex[assignment.Task]].Work[skill] * rng.Between(1.2, 1.5);
        return new WorkChanged(assignment.Task, new Dictionary<string, double>
        {
            [skill] = work < 1 ? work : Math.Round(work, 1),
        });
    }

    /// <summary>The tasks that the plan serves, and that no plan could after the disruption.</summary>
    private HashSet<string> LostBy(Disruption disruption)
    {
        // Repeating leaves the most work.
        var after = Replay.After(Replay.Of(mission, log), new(disruption, RecoveryMode.Repeat, followed.Assignments));
        return [.. new ProblemBuilder(after).Unserved.Select(unserved => unserved.Task)
            .Except(followed.Unserved.Select(unserved => unserved.Task))];
    }

    private static Disruption Softened(Disruption harsh, Func<WorkChanged, bool> isTooMuch, bool teamsReturn) =>
        new(harsh.At, [.. harsh.Events.Select(happening => happening switch
        {
            WorkChanged change when isTooMuch(change) => new Hazard(harsh.At + Delay) { Task = change.Task },
            TeamDown down when teamsReturn => down with { Until = harsh.At + Delay },
            _ => happening,
        })]);
}
