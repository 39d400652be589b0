namespace Regroup.Advice;

/// <summary>Names the break or the night that makes a task late, where one does.</summary>
internal sealed class LateBreaks(Holdups holdups)
{
    /// <summary>So many visits of other tasks are followed back, so that many late tasks take little time.</summary>
    private const int MostTraced = 20;

    private readonly Course course = holdups.Course;

    /// <summary>Empty unless breaks account for at least half of the time by which the task is late.</summary>
    public Reason[] For(int task, int due)
    {
        if (course.VisitsOf(task) is not [.., { IsRunning: false } last])
            return [];
        var (own, traced) = (holdups.Of(last), Trace(last, due));
        int lost = traced.SelectMany(holdup => holdup.Links)
            .Where(link => link.Kind.IsBreak() || link.Kind.LeadsToBreak()).Sum(link => link.To - link.From);
        if (2L * lost < last.Work.Finish - due)
            return [];

        var situation = course.Situation;
        if (!situation.MaySplit(task)
            && own.Links.Find(link => link.Kind.LeadsToBreak()) is { } wait
            && own.Breaks.Find(pause => pause.From >= wait.To) is { } first && wait.From < due)
        {
            var length = new Reason(ReasonCode.DoesNotFit) { Minutes = last.Work.Finish - last.Work.Start };
            return [length, first.AsReason(situation)];
        }
        return traced.SelectMany(holdup => holdup.Breaks).MaxBy(pause => pause.To - pause.From) is { } longest
            ? [new(ReasonCode.HeldUp), longest.AsReason(situation)]
            : [];
    }

    /// <summary>What held up the task's own visits, and the visits before them that end after it is due.</summary>
    private List<Holdup> Trace(Visit last, int due)
    {
        List<Holdup> traced = [];
        int others = 0;
        for (var visit = last; visit is { IsRunning: false }; visit = VisitOf(traced[^1].After))
        {
            if (visit.Task != last.Task && (visit.Work.Finish <= due || others++ == MostTraced))
                break;
            traced.Add(holdups.Of(visit));
        }
        return traced;
    }

    private Visit? VisitOf(Assignment? work) => work is null
        ? null
        : course.VisitsOf(course.Situation.TaskIndex[work.Task])
            .FirstOrDefault(visit => ReferenceEquals(visit.Work, work));
}
