namespace Regroup;

/// <summary>Takes in what the field reports of its tasks: how far they have come, and when they end.</summary>
internal sealed class Reports(Situation situation)
{
    private readonly Revision past = new(situation);

    private int Now => situation.Now;

    public static string? TaskOf(MissionEvent? happening) =>
        (happening as TaskDone)?.Task ?? (happening as TaskProgress)?.Task;

    public static void Apply(Situation situation, IReadOnlyList<MissionEvent> events)
    {
        var reported = events.Where(happening => TaskOf(happening) is not null)
            .Select(report => (Report: report, Task: situation.TaskIndex[TaskOf(report)!])).ToList();
        if (reported.Count == 0)
            return;
        foreach (var (_, task) in reported)
            situation.States[task].Confirmed = situation.PartsOf(task).Count;

        var reports = new Reports(situation);
        int Began(int task) => situation.PartsOf(task) is [.., var last] ? last.Start : 0;
        foreach (var (report, task) in reported.OrderBy(each => Began(each.Task)))
        {
            int? assumed = situation.SettledAt(task);
            situation.States[task].IsReportedDone = false;
            if (report is TaskDone done)
                reports.End(task, done.Finish ?? situation.Now);
            else
                reports.Measure(task, (TaskProgress)report, assumed);
            reports.past.FreeSuccessors(task, assumed);
        }
        reports.past.Close();
    }

    /// <summary>The task's last part, if its crew is still at work or was assumed to finish the task.</summary>
    public static Assignment? CrewOn(Situation situation, int task) =>
        situation.PartsOf(task) is [.., var last] && (last.Cut is null || last.Finish > situation.Now) ? last : null;

    /// <summary>How many parts took place if the task ended at that minute. Later visits were not needed.</summary>
    public static int PartsNeeded(IReadOnlyList<Assignment> parts, int finish)
    {
        int count = parts.Count;
        while (count > 1 && finish <= parts[count - 1].Start && parts[count - 2].Cut == Cut.Planned)
            count--;
        return count;
    }

    private void End(int task, int finish)
    {
        var state = situation.States[task];
        past.DropParts(task, PartsNeeded(state.Parts, finish));
        bool byItsCrew = state.Parts is [.., var last] && (last.Cut is null || finish <= last.Finish);
        (state.DoneAt, state.IsReportedDone) = (byItsCrew ? null : finish, true);
        if (byItsCrew)
            past.Retime(task, finish, cut: null);
    }

    /// <param name="assumed">When the task was thought to end.</param>
    private void Measure(int task, TaskProgress report, int? assumed)
    {
        var work = situation.Tasks[task].Work;
        var running = CrewOn(situation, task);
        var done = work.Keys.ToDictionary(skill => skill, skill => situation.WorkDoneBy(task, skill, Now));

        // A share is that of the skills that are being worked on, or that wait to be.
        bool IsMeant(string skill) => running is not null
            ? situation.RateOf(running, skill, task) > 0
            : assumed is not null || done[skill] < work[skill] - Minutes.Tolerance;
        string[] meant = [.. work.Keys.Where(IsMeant)];
        double? share = report.Finish is { } expected
            ? Math.Max(0, 1 - (expected - Now) / MinutesFor(task, running, skill => work[skill]))
            : report.Percent / 100;
        foreach (var (skill, amount) in report.Done ?? meant.ToDictionary(s => s, s => share!.Value * work[s]))
            done[skill] = amount;
        (situation.States[task].Progress, situation.States[task].DoneAt) = ((Now, done), null);

        int working = Minutes.RoundUp(MinutesFor(task, running, skill => work[skill] - done[skill]));
        int left = PrepLeft(task, running, share) + working;
        bool isAllDone = work.All(total => total.Value - done[total.Key] <= Minutes.Tolerance);
        if (report.Finish is null && isAllDone && (meant.Length > 0 || left == 0))
            End(task, Math.Min(assumed ?? Now, Now));
        else if (running is not null)
            CarryOn(task, running, report.Finish ?? Now + Math.Clamp(left, 1, (int)Limits.Duration.Max));
    }

    /// <summary>How long a crew takes over these amounts of the skills that it is on.</summary>
    private double MinutesFor(int task, Assignment? part, Func<string, double> amountOf)
    {
        double longest = 0;
        foreach (string skill in situation.Tasks[task].Work.Keys)
        {
            if (part is not null && situation.RateOf(part, skill, task) is > 0 and var rate)
                longest = Math.Max(longest, amountOf(skill) / rate);
        }
        return longest;
    }

    /// <summary>A task without work is all preparing, so its share is a share of that.</summary>
    private int PrepLeft(int task, Assignment? running, double? share)
    {
        if (running is null)
            return 0;
        int prep = situation.PrepOf(task, running);
        return running.Teams.Any() ? Math.Max(0, running.Start + prep - Now) : Minutes.RoundUp(prep * (1 - share ?? 0));
    }

    /// <summary>The crew works on to the finish, or pauses when it has to leave if the task may be split.</summary>
    private void CarryOn(int task, Assignment running, int finish)
    {
        bool mayPause = running.Cut == Cut.Planned || (situation.MaySplit(task) && running.Teams.Any());
        int atWork = Math.Min(Now, running.Finish - 1);
        int last = mayPause ? situation.LastMinuteOf(task, running, atWork) : Minutes.Never;
        if (finish <= last)
            past.Retime(task, finish, cut: null);
        else
            past.Retime(task, Math.Max(last, Math.Min(Now, running.Finish)), Cut.Planned);
    }
}
