using System.Runtime.InteropServices;

namespace Regroup;

/// <summary>One team's steps as they become known. Reports can make them overlap; then the higher duty holds.</summary>
internal sealed class Diary
{
    /// <summary>No reader wants more, and a short cycle in a long mission would fill the memory.</summary>
    private const int MostBreaks = 5_000;

    private readonly string team;
    private readonly List<Step> steps = [];

    /// <summary>The team's hours from when it joined the mission, and from each change of shifts.</summary>
    private readonly List<(int Since, TeamHours Hours)> hours = [];

    public Diary(string team) => this.team = team;

    private Diary(Diary other) => (team, steps, hours) = (other.team, [.. other.steps], [.. other.hours]);

    /// <summary>The latest.</summary>
    public TeamHours Hours => hours[^1].Hours;

    public IEnumerable<Step> Drives => steps.Where(step => step.Duty == Duty.Drive);

    public int Driven => Drives.Sum(drive => drive.To - drive.From);

    public Diary Copy() => new(this);

    public void SetHours(int since, TeamHours teamHours) => hours.Add((since, teamHours));

    /// <summary>A drive or breakdown that goes on across a disruption stays one step, as do rests that touch.</summary>
    public void Add(Step step)
    {
        if (step.From >= step.To && step.Duty != Duty.Seen)
            return;
        if (step.Duty < Duty.Work && steps is [.., var last] && last.From <= step.From && step.From <= last.To
            && (last.Duty, last.Task, last.Place?.Id) == (step.Duty, step.Task, step.Place?.Id))
            steps[^1] = step with { From = last.From, To = Math.Max(last.To, step.To), Via = last.Via };
        else
            steps.Add(step);
    }

    public void ForgetDrives(Predicate<Step> match) => steps.RemoveAll(step => step.Duty == Duty.Drive && match(step));

    /// <summary>In order of time, with the rests and time off that begin before the end or the last drive.</summary>
    public IEnumerable<Step> Steps(int end)
    {
        end = Drives.Select(drive => drive.From).Append(end).Max();
        var whole = Copy();
        foreach (var step in Breaks(end).Take(MostBreaks))
            whole.Add(step);
        var ordered = whole.steps.OrderBy(step => (step.From, step.To)).ToList();
        List<Step> shown = new(ordered.Count);
        int over = 0;
        foreach (var step in ordered)
        {
            // What is over when this step begins covers no later one either.
            while (over < ordered.Count && ordered[over].To <= step.From)
                over++;
            if (step.Duty >= Duty.Work)
                shown.Add(step);
            else
                AddUncovered(shown, step, CollectionsMarshal.AsSpan(ordered)[over..]);
        }
        return shown.OrderBy(step => (step.From, step.To));
    }

    private IEnumerable<Step> Breaks(int end)
    {
        foreach (var (index, (since, held)) in hours.Index())
        {
            int changed = index + 1 < hours.Count ? hours[index + 1].Since : Minutes.Never;
            int minute = since;
            for (int passed = 0; passed < MostBreaks && minute < Math.Min(end, changed); passed++)
            {
                var (duty, until) = PhaseAt(held, minute);
                bool hasLeft = until == Minutes.Never && changed == Minutes.Never && held.Until != Minutes.Never;
                until = Math.Min(until == Minutes.Never ? end : until, changed);
                if (duty is not null)
                    yield return new(team, duty.Value, minute, until) { HasLeft = hasLeft };
                minute = until;
            }
        }
    }

    /// <summary>Whether the team is off, at rest or neither at the minute, and until when.</summary>
    private static (Duty? Duty, int Until) PhaseAt(TeamHours hours, int minute)
    {
        if (hours.ShiftAt(minute) is not { } shift)
        {
            int next = hours.Shifts.Next(minute).From;
            return (Duty.Off, Math.Max(minute, next) < hours.Until ? next : Minutes.Never);
        }
        var rest = hours.Rests.Next(minute);
        return rest.From <= minute
            ? (Duty.Rest, Math.Min(rest.Until, shift.Until))
            : (null, Math.Min(rest.From, shift.Until));
    }

    private static void AddUncovered(List<Step> shown, Step step, ReadOnlySpan<Step> ordered)
    {
        int from = step.From;
        foreach (var other in ordered)
        {
            if (other.From >= step.To)
                break;
            if (other.Duty <= step.Duty || other.Duty == Duty.Seen || other.To <= from)
                continue;
            if (other.From > from)
                shown.Add(step with { From = from, To = other.From });
            // A drive is over once its work has begun.
            from = step.Task is not null && step.Task == other.Task && other.From >= from ? step.To : other.To;
        }
        if (from < step.To)
            shown.Add(from == step.From ? step : step with { From = from });
    }
}
