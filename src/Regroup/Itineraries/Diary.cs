namespace Regroup;

/// <summary>One team's steps as they become known. Reports can make them overlap; then the higher duty holds.</summary>
/// <param name="since">The minute at which the team joined the mission.</param>
internal sealed class Diary(int since)
{
    private readonly List<Step> steps = [];

    public int Since => since;

    /// <summary>A drive or breakdown that goes on across a disruption stays one step, as do rests that touch.</summary>
    public void Add(Step step)
    {
        if (step.From >= step.To && step.Duty != Duty.Seen)
            return;
        if (step.Duty < Duty.Work && steps is [.., var last] && last.From <= step.From && step.From <= last.To
            && (last.Duty, last.Task, last.Place?.Id) == (step.Duty, step.Task, step.Place?.Id))
            steps[^1] = step with { From = last.From, To = Math.Max(last.To, step.To) };
        else
            steps.Add(step);
    }

    /// <summary>Those that set out in these minutes.</summary>
    public void ForgetDrives(int from, int before) =>
        steps.RemoveAll(step => step.Duty == Duty.Drive && step.From >= from && step.From < before);

    /// <summary>In order of time.</summary>
    public IEnumerable<Step> Steps()
    {
        var ordered = steps.OrderBy(step => (step.From, step.To)).ToList();
        return ordered.SelectMany(step => step.Duty >= Duty.Work ? [step] : Uncovered(step, ordered))
            .OrderBy(step => (step.From, step.To));
    }

    private static IEnumerable<Step> Uncovered(Step step, List<Step> ordered)
    {
        int from = step.From;
        foreach (var other in ordered.TakeWhile(other => other.From < step.To))
        {
            if (other.Duty <= step.Duty || other.Duty == Duty.Seen || other.To <= from)
                continue;
            if (other.From > from)
                yield return step with { From = from, To = other.From };
            // A drive is over once its work has begun.
            from = step.Task is not null && step.Task == other.Task && other.From >= from ? step.To : other.To;
        }
        if (from < step.To)
            yield return step with { From = from };
    }
}
