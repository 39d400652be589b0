namespace Regroup.Benchmarks;

/// <summary>
/// Project scheduling with a calendar for each unit. An activity keeps its units, and does not pause for time off.
/// </summary>
internal static class TimeOffReader
{
    /// <summary>The end of the rest that follows a calendar's last working day.</summary>
    public const int FarFuture = 1_000_000;

    public static Mission Read(Numbers file)
    {
        var (taskCount, kindCount, unitCount) = (file.Whole(), file.Whole(), file.Whole());
        var kinds = Numbers.Many(kindCount, () => (Name: $"K{file.Whole()}", Units: file.Wholes(file.Whole())));
        var teams = Numbers.Many(unitCount, () =>
        {
            int unit = file.Whole();
            var skills = kinds.Where(kind => kind.Units.Contains(unit)).Select(kind => kind.Name);
            return Resources.Unit($"U{unit}", skills) with { Rests = Rests(file) };
        });
        var tasks = Numbers.Many(taskCount, () => Resources.Activity($"{file.Whole()}", file.Whole(), place: null,
            Numbers.Many(file.Whole(), () => ($"K{file.Whole()}", file.Whole()))));
        var predecessors = Numbers.Many(file.Whole(), () => (Before: file.Whole(), After: file.Whole()))
            .Distinct().Order().ToLookup(arc => $"{arc.After}", arc => $"{arc.Before}");
        return new Mission
        {
            Teams = teams,
            Tasks = [.. tasks.Select(task => task with { After = [.. predecessors[task.Id]] })],
        };
    }

    /// <summary>A calendar is a list of times, each with the level from then on. Before the first, it is 0.</summary>
    private static List<Rest> Rests(Numbers file)
    {
        var steps = Numbers.Many(file.Whole(), () => (Time: file.Whole(), Level: file.Whole()));
        List<Rest> rests = [];
        var last = (Time: 0, Level: 0);
        foreach (var step in steps.Append((Time: FarFuture, Level: 0)))
        {
            if (last.Level == 0 && last.Time < step.Time)
                rests.Add(new(last.Time, step.Time));
            last = step;
        }
        return rests;
    }
}
