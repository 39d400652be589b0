namespace Regroup;

/// <summary>Walks through one plan in order of time, checks each step, and works out the objectives.</summary>
internal sealed class ScheduleCheck
{
    private readonly Facts facts;
    private readonly Situation situation;
    private readonly FaultList faults;
    private readonly CrewCheck crews;
    private readonly RouteCheck routes;

    /// <summary>By task: its last new visit, as far as the walk has come.</summary>
    private readonly Assignment?[] latest;

    /// <inheritdoc cref="CoverageCheck(Facts, IReadOnlyList{Assignment}, IReadOnlyList{UnservedTask}, FaultList)"/>
    public ScheduleCheck(
        Facts facts, IReadOnlyList<Assignment?> assignments, IReadOnlyList<UnservedTask?>? unserved, FaultList faults)
    {
        (this.facts, situation, this.faults) = (facts, facts.Situation, faults);
        Coverage = new CoverageCheck(facts, assignments, unserved, faults);
        (crews, routes) = (new CrewCheck(facts, faults), new RouteCheck(facts, faults));
        latest = new Assignment?[facts.Tasks.Length];

        Makespan = facts.PastMakespan;
        foreach (var (task, visit) in Coverage.Visits)
        {
            CheckStart(visit, task);
            CheckVisit(visit, task);
            latest[task] = visit;
            Makespan = Math.Max(Makespan, visit.Finish);
        }
        routes.End();
        Cost = facts.PastCost + crews.Cost + routes.Cost;

        double waited = 0, priorities = 0;
        for (int index = 0; index < facts.Tasks.Length; index++)
        {
            var task = facts.Tasks[index];
            if (Coverage.Unserved[index])
            {
                UnservedCheck.Check(facts, index, Coverage, routes, faults);
            }
            else if (!situation.States[index].IsCancelled)
            {
                QualityLoss += crews.LossOf(task);
                waited += task.Task.Priority * Coverage.FinishOf(index) ?? 0;
                priorities += task.Task.Priority;
            }
        }
        Wait = priorities == 0 ? 0 : waited / priorities;
    }

    public CoverageCheck Coverage { get; }

    /// <summary>Like the other objectives, it means something only if no fault was found.</summary>
    public int Makespan { get; }

    public double Wait { get; }

    public double Cost { get; }

    public double QualityLoss { get; }

    private void CheckStart(Assignment visit, int task)
    {
        var before = latest[task] ?? (situation.PartsOf(task) is [.., { Cut: Cut.Planned } part] ? part : null);
        if (visit.Start < 0 || visit.Finish > Limits.Makespan)
            faults.Add(Rules.TimeRange, visit, $"lies outside the minutes 0 to {Limits.Makespan:N0}.");
        else if (visit.Start < situation.Now)
            faults.Add(Rules.FixedPast, visit, $"is new, but starts before the disruption at {situation.Now}.");
        else if (situation.Tasks[task].NotBefore is var notBefore && visit.Start < notBefore)
            faults.Add(Rules.NotBefore, visit, $"starts before its notBefore of {notBefore}.");
        else if (visit.Start < before?.Finish)
            faults.Add(Rules.Split, visit, $"starts before the task's previous visit ends at {before.Finish}.");
        else if (before is { Cut: not Cut.Planned })
            faults.Add(Rules.Split, visit, $"comes after the visit that finishes the task at {before.Finish}.");
        else if (visit.Start < situation.OpensAt(task))
            faults.Add(Rules.Hazard, visit, $"starts before its hazard ends at {situation.OpensAt(task)}.");
        if (visit.Cut is not (null or Cut.Planned))
            faults.Add(Rules.FixedPast, visit, $"is marked as cut, but no event in the log cuts it.");

        foreach (int earlier in facts.Tasks[task].After)
        {
            string id = facts.Tasks[earlier].Task.Id;
            if (Coverage.Unserved[earlier])
                faults.Add(Rules.Precedence, visit, $"comes after '{id}', which is unserved.");
            else if (Coverage.FinishOf(earlier) is var end && end > visit.Start)
                faults.Add(Rules.Precedence, visit, $"starts before '{id}' finishes at {end}.");
        }
    }

    private void CheckVisit(Assignment visit, int index)
    {
        var task = facts.Tasks[index];
        int faultsBefore = faults.Count;
        crews.Seat(visit, task);
        crews.Work(visit, task, prep: IsResumed(visit, index) ? 0 : task.Task.Prep);
        if (task.Task.Pin is { Without.Count: > 0 })
            CheckBarred(visit, task.Task.Pin.Without);
        foreach (int team in crews.Members)
            routes.Move(team, visit, task.Site);

        var window = situation.OpenHoursOf(index).At(Math.Max(0, visit.Start));
        if (window is null)
            faults.Add(Rules.OpenHours, visit, $"starts while its site is closed.");
        else if (window.Value.Until < visit.Finish)
            faults.Add(Rules.OpenHours, visit, $"goes on after its site closes at {window.Value.Until}.");

        if (visit.Cut != Cut.Planned)
            return;
        if (!situation.MaySplit(index))
            faults.Add(Rules.Split, visit, $"is planned to pause, but the task may not be split.");
        else if (faults.Count == faultsBefore && window?.Until > visit.Finish && CanStay(visit))
            faults.Add(Rules.Pause, visit, $"pauses although its site is open and its crew could stay.");
    }

    private void CheckBarred(Assignment visit, IReadOnlyList<string> without)
    {
        if (without.FirstOrDefault(id => visit.Teams.Contains(id)) is { } barred)
            faults.Add(Rules.Pin, visit, $"has team '{barred}', which its pin keeps off.", barred);
    }

    private bool CanStay(Assignment visit) => !crews.Members.Exists(team => routes.MustLeave(team, visit));

    /// <summary>Whether the crew that was seated last has only waited out a rest since the previous visit.</summary>
    private bool IsResumed(Assignment visit, int task)
    {
        var before = latest[task];
        if (before is null && facts.Tasks[task].ResumesAt != visit.Start)
            return false;
        foreach (int team in crews.Members)
        {
            if (!ReferenceEquals(routes.LastOf(team), before))
                return false;
        }
        return before is null
            ? visit.KeepsCrew(situation.PartsOf(task)[^1].Crew)
            : visit.KeepsCrew(before.Crew) && IsOnlyRestBetween(before, visit.Start, task);
    }

    private bool IsOnlyRestBetween(Assignment before, int start, int task)
    {
        var crew = crews.Members.ConvertAll(situation.HoursOf);
        if (start <= before.Finish || !(situation.OpenHoursOf(task).At(before.Start)?.Until > start)
            || crew.Exists(hours => Hours.ShiftEnd(hours, before.Start) <= start))
            return false;
        int minute = before.Finish;
        for (int passed = 0; passed < Limits.BreaksInARow && minute <= start; passed++)
        {
            if (crew.Max(hours => hours.Rests.At(minute)?.Until) is not { } restEnd)
                return minute == start;
            minute = restEnd;
        }
        return false;
    }
}
