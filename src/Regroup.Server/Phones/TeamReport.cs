using System.Net;
using Regroup.Formats;
using static Regroup.Server.PhoneReportKind;

namespace Regroup.Server;

/// <summary>Turns what a team says of itself into events. The team may be ahead of its plan, or behind.</summary>
internal sealed class TeamReport
{
    /// <summary>Minutes by which a team may start late, or leave early, without any change to the plan.</summary>
    public const int Grace = 5;

    private readonly Situation situation;
    private readonly string team;
    private readonly int task;
    private readonly Assignment visit;

    private TeamReport(Situation situation, string team, Assignment visit) =>
        (this.situation, this.team, this.visit, task) = (situation, team, visit, situation.TaskIndex[visit.Task]);

    private int Now => situation.Now;

    private MissionTask Task => situation.Tasks[task];

    private int Index => situation.TeamIndex[team];

    /// <summary>The plan has the crew at this visit, or through with the task by it, and nobody has said so.</summary>
    private bool IsAssumed =>
        !situation.States[task].IsReportedDone && Reports.CrewOn(situation, task)?.Start == visit.Start;

    /// <summary>When the task would end if the crew did not pause.</summary>
    private int Expected => visit.Finish + (visit.Cut is null ? 0 : situation.MinutesLeftFor(task, visit));

    /// <param name="situation">At the report's minute, with the plan that was then followed.</param>
    /// <exception cref="Refusal">The task is not among the team's orders.</exception>
    public static IReadOnlyList<MissionEvent> Events(Situation situation, string team, PhoneReport report)
    {
        if (report.Kind is Down or Back)
            return [report.Kind is Back ? new TeamBack(team) : new TeamDown(team, situation.Now + report.Minutes)];
        var visit = situation.Followed!.Where(each => each.Task == report.Task && each.Teams.Contains(team))
            .MinBy(each => Math.Abs(each.Start - (report.Start ?? situation.Now)))
            ?? throw new Refusal(HttpStatusCode.Forbidden,
                $"'{FileError.Excerpt(report.Task!)}' was not among the orders of {team} at that time.");
        var on = new TeamReport(situation, team, visit);
        return report.Kind switch
        {
            Arrived => [.. on.Arrive()],
            Done => [new TaskDone(visit.Task)],
            DoneOnTime => [new TaskDone(visit.Task, Math.Min(visit.Finish, situation.Now))],
            DoneForNow => [.. on.Leave(report.Percent)],
            Progress => [new TaskProgress(visit.Task) { Percent = report.Percent }],
            Delayed => [on.Overrun(report.Minutes!.Value)],
            HeldUp => [on.HoldUp(report.Minutes!.Value)],
            _ => [.. on.GiveUp()],
        };
    }

    private IEnumerable<MissionEvent> Arrive()
    {
        yield return new TeamMoved(team, Task.Place
            ?? throw new InputException("kind", $"{Task.Id} has no place to arrive at. Report how far along it is."));
        if (situation.DownUntil[Index] > Now)
            yield return new TeamBack(team);
        if (LateStart(Now) is { } later)
            yield return later;
    }

    /// <summary>Until the visit was to end, the plan would count on a team that has gone.</summary>
    private IEnumerable<MissionEvent> Leave(int? percent)
    {
        yield return new TaskProgress(Task.Id) { Percent = percent, Done = percent is null ? AsPlanned() : null };
        if (visit.Start < Now && Now < visit.Finish - Grace)
            yield return new TeamDown(team, visit.Finish);
    }

    /// <summary>Work that the plan has not begun can only be held back by its start.</summary>
    private MissionEvent Overrun(int minutes) =>
        Reports.CrewOn(situation, task)?.Start == visit.Start
            ? new TaskProgress(Task.Id) { Finish = Math.Max(Expected, Now) + minutes }
            : new TeamDown(team, (visit.Start >= Now ? visit.Start : Now) + minutes);

    private MissionEvent HoldUp(int minutes) =>
        LateStart(Now + minutes) ?? (MissionEvent)new TeamDown(team, Now + minutes);

    /// <summary>
    /// Moves the end of a visit that the plan has begun without the team. It is worked out from the work, and not from
    /// the planned end, so that a hold-up and the arrival after it, or two late teams of one crew, do not add up.
    /// </summary>
    private TaskProgress? LateStart(int start)
    {
        bool isMeasured = situation.States[task].Progress is var (minute, done) && minute > visit.Start
            && done.Any(skill => skill.Value > DoneBefore(skill.Key) + Minutes.Tolerance);
        if (!IsAssumed || isMeasured)
            return null;
        double working = visit.Crew.Keys.Max(
            skill => (Task.Work[skill] - DoneBefore(skill)) / situation.RateOf(visit, skill, task));
        int finish = start + situation.PrepOf(task, visit) + Minutes.RoundUp(working);
        return finish > Expected + Grace ? new(Task.Id) { Finish = finish } : null;
    }

    /// <summary>The team is kept off the task, and takes as long to go back as it has been on the way.</summary>
    private IEnumerable<MissionEvent> GiveUp()
    {
        yield return new TaskPinned(Task.Id, new() { Without = [team] }) { Adds = true };

        var steps = situation.Diaries[Index].Steps(Now).ToList();
        var way = steps.FindLast(step => step.Duty == Duty.Drive && step.Task == Task.Id);
        bool wasThere = steps.Exists(step => step.Duty == Duty.Seen && step.Place?.Id == Task.Place
            && step.From >= (way?.From ?? 0));
        if (IsAssumed && !wasThere)
            yield return new TaskProgress(Task.Id) { Done = Amounts(DoneByOthers) };
        if (way is { Origin: { } origin } && !wasThere && (IsAssumed || situation.Teams[Index].Drive?.Task == Task.Id))
        {
            yield return new TeamMoved(team, origin.Id);
            yield return new TeamDown(team, Now + way.To - way.From);
        }
    }

    /// <summary>By skill, since one may be finished when the visit ends and another not.</summary>
    private Dictionary<string, double> AsPlanned()
    {
        var after = situation.Copy();
        Passage.Advance(after, situation.Followed!, Math.Max(Now, visit.Finish));
        return Amounts(skill => after.WorkDoneBy(task, skill, visit.Finish));
    }

    /// <summary>Rounded for the log, but never so that a crumb is left of a finished skill.</summary>
    private Dictionary<string, double> Amounts(Func<string, double> done) => visit.Crew.Keys.ToDictionary(
        skill => skill, skill => Math.Min(Task.Work[skill], Math.Ceiling(done(skill) * 1000 - 1e-6) / 1000));

    private double DoneBefore(string skill) => situation.WorkDoneBy(task, skill, visit.Start);

    /// <summary>What the plan assumes is done, less this team's share of the visit.</summary>
    private double DoneByOthers(string skill)
    {
        double own = visit.Crew[skill].Contains(team) ? situation.AbilityOf(Index, skill, task)!.Rate : 0;
        double assumed = Math.Min(Task.Work[skill], situation.WorkDoneBy(task, skill, Now));
        double lost = Math.Max(0, assumed - DoneBefore(skill)) * own / situation.RateOf(visit, skill, task);
        return assumed - lost;
    }
}
