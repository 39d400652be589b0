namespace Regroup.Formats;

/// <summary>Tells how a plan fares under wrong estimates, and without each team.</summary>
internal sealed class StressFormatter(PlanSet set, Plan plan, StressOptions options, StressResult result)
    : AdviceFormatter(set, plan, result.Losses.Select(loss => loss.Figures.Makespan)
        .Append(result.Percentile90).Append(result.LossAt).Max())
{
    private const int MostTold = 5;

    public Account Tell() => new(Plan, result, [.. Sections()]);

    private IEnumerable<Section> Sections()
    {
        yield return new("If estimates are wrong",
            $"{Title} ends at {At(Plan.Makespan)} if all goes as planned. It was played through "
                + $"{Count(options.Scenarios, "time")}, with work typically off by {Amount(options.WorkErrorPercent)}% "
                + $"and travel by {Amount(options.TravelErrorPercent)}%, and with no task starting early:",
            [.. Outlooks()]);
        if (result.Undone.Count > 0)
        {
            yield return new("Work that no longer fits",
                $"In {Share(result.AnyUndone)}, some work no longer fits into its crew's shifts or its site's hours. "
                    + "Crews are kept as planned and nobody is reassigned, so a replan may still get it done. "
                    + "The times above leave it out:",
                [.. result.Undone.Take(MostTold).Select(task => $"{task.Task} is undone in {Share(task.Share)}.")]);
        }

        var missed = result.Missed.Where(task => task.Share > 0).ToList();
        if (result.Missed.Count > 0)
        {
            yield return new("Deadlines",
                missed.Count == 0 ? "Every deadline ahead is met in every run."
                    : $"Deadlines at risk, {missed.Count} of the {result.Missed.Count} ahead:",
                [.. missed.Select(task => $"{task.Task} is late in {Share(task.Share)}.")]);
        }
        if (result.Deciding.Count > 0)
        {
            yield return new("Tasks to watch", "These most often decide when the mission ends:",
                [.. result.Deciding.Take(MostTold).Select(task => $"{task.Task}, in {Share(task.Share)}.")]);
        }

        var grave = result.Losses.Where(IsGrave).ToList();
        var spare = result.Losses.Except(grave).Select(loss => loss.Team).ToList();
        bool isAll = result.Losses.Count >= result.TeamsAtRisk;
        var (each, none) = isAll
            ? ("Each team", "No single loss")
            : ($"Of the {result.TeamsAtRisk} teams, each of the {result.Losses.Count} busiest", "None of these losses");
        yield return new("If a team is lost", Prose(
            $"{each} in turn was taken out for good at {At(result.LossAt)}, and the plan mended with as few "
                + "changes as possible. A full replan may do better.",
            grave.Count == 0 ? $"{none} delays the end or a deadline, or leaves work undone." : Prose(
                spare is [] ? null : $"It could do without {(spare is [_] ? "" : "any one of ")}{Listed(spare)}.",
                "The losses that hurt most:")),
            [.. grave.Take(MostTold).Select(Of)]);
    }

    private IEnumerable<string> Outlooks()
    {
        yield return $"Half of the runs end by {Ending(result.Median)}.";
        yield return $"Nine runs in ten end by {Ending(result.Percentile90)}.";
        if (result.OverLimit is { } over)
            yield return $"The time limit is missed in {Share(over)}.";
        if (GoesByWait)
        {
            yield return (Plan.Wait is { } planned ? $"The mean wait, planned at {Length(planned)}," : "The mean wait")
                + $" is at most {Length(result.MedianWait)} in half of the runs, and "
                + $"{Length(result.Percentile90Wait)} in nine of ten.";
        }
        if (result.OverWaitLimit is { } overWait)
            yield return $"The limit on the wait is missed in {Share(overWait)}.";
    }

    private bool IsGrave(TeamLoss loss) =>
        loss.Unserved.Count + loss.Late.Count > 0 || loss.Figures.Makespan > Plan.Makespan || LengthensWait(loss);

    private bool LengthensWait(TeamLoss loss) => GoesByWait && loss.Figures.Wait >= Plan.Wait + 1;

    private string Of(TeamLoss loss) => Prose(
        loss.Unserved.Count > 0
            ? $"Without {loss.Team}, {Listed(loss.Unserved)} cannot be done. "
                + $"The rest ends at {At(loss.Figures.Makespan)}."
            : $"Without {loss.Team}, the mission ends at {Ending(loss.Figures.Makespan)}.",
        loss.Unserved.Count == 0 && LengthensWait(loss)
            ? $"The mean wait grows by {Length(loss.Figures.Wait - Plan.Wait ?? 0)}."
            : null,
        loss.Late.Count > 0 ? $"It puts {Listed(loss.Late)} behind the deadline." : null,
        loss.Recrewed > 0 ? $"The crew changes on {Count(loss.Recrewed, "task")}." : null);

    private string Ending(int minute) =>
        $"{At(minute)}, {(minute == Plan.Makespan ? "as planned" : $"{Shift(Plan.Makespan, minute)} than planned")}";

    private static string Share(double share) => share switch
    {
        0 => "no run",
        1 => "every run",
        _ => $"{Percent(share)} of the runs",
    };
}
