namespace Regroup.Advice;

/// <summary>Works out how much of a mission a valid plan has covered at each minute, the past included.</summary>
internal static class Coverage
{
    public const string Buildings = "buildings";

    /// <summary>Corners that are closer than this share of a curve's height and length are left out.</summary>
    private const double Grain = 0.002;

    private const double Tolerance = 1e-9;

    private static readonly double[] Marks = [0.5, 0.9, 1];

    /// <returns>A curve for each measure that means something in this mission, the plainest first.</returns>
    public static Curve[] Of(Situation situation, Plan plan)
    {
        var final = situation.Copy();
        Passage.Advance(final, plan.Assignments, Minutes.Never);
        int[] tasks = [.. Enumerable.Range(0, final.Tasks.Count).Where(task => !final.States[task].IsCancelled)];
        string? unit = final.Mission.WorkUnit;
        int skills = tasks.SelectMany(task => Needs(final.Tasks[task])).DistinctBy(need => need.Key).Count();
        // Without a common unit, one skill's work may be in hectares and another's in people.
        bool addsUp = skills == 1 || (skills > 1 && !string.IsNullOrWhiteSpace(unit));
        var ramps = Array.ConvertAll(tasks, task => RampsOf(final, task, addsUp));

        Curve By(Measure measure, Func<MissionTask, double> weightOf)
        {
            double[] weights = Array.ConvertAll(tasks, task => weightOf(final.Tasks[task]));
            double total = weights.Sum();
            var points = Sum(ramps.SelectMany((own, i) =>
                own.Select(ramp => ramp with { Rise = ramp.Rise * weights[i] / total })));
            return new(measure, measure == Measure.Work ? unit : null, Math.Round(total, 6), Thinned(points),
                Array.ConvertAll(Marks, share => new Milestone(share, Reaches(points, share))));
        }

        List<Curve> curves = [];
        // Two skills on one sector go through the same buildings.
        if (addsUp)
            curves.Add(By(Measure.Work, task =>
                unit == Buildings ? task.Work.Values.Append(0).Max() : task.Work.Values.Sum()));
        if (tasks.DistinctBy(task => final.Tasks[task].Priority).Count() > 1)
            curves.Add(By(Measure.Priority, task => task.Priority));
        else if (!addsUp && tasks.Length > 0)
            curves.Add(By(Measure.Tasks, _ => 1));
        return [.. curves];
    }

    private static IEnumerable<KeyValuePair<string, double>> Needs(MissionTask task) =>
        task.Work.Where(need => need.Value > 0);

    /// <summary>A task advances evenly while a crew works on it, and at once where only a report tells of it.</summary>
    private static Ramp[] RampsOf(Situation final, int task, bool addsUp)
    {
        var (state, finish) = (final.States[task], final.SettledAt(task));
        List<Period> spans =
        [
            .. state.Parts.Where(part => part.Cut != Cut.Lost).Select(part =>
                new Period(Math.Min(part.Finish, part.Start + final.PrepOf(task, part)), part.Finish)),
        ];
        if (state.Progress?.Minute is { } told)
        {
            if (spans.FindIndex(span => span.From < told && told < span.Until) is >= 0 and var during)
            {
                spans.Insert(during + 1, new(told, spans[during].Until));
                spans[during] = new(spans[during].From, told);
            }
            else if (spans is [] || told <= spans[0].From)
            {
                spans.Insert(0, new(told, told));
            }
        }
        if (finish is { } end && (spans is [] || spans[^1].Until < end))
            spans.Add(new(end, end));

        var needs = Needs(final.Tasks[task]).ToList();
        double DoneBy(int minute) => needs is [] ? 0
            : needs.Sum(need => Math.Min(1, final.WorkDoneBy(task, need.Key, minute) / need.Value) * Weight(need.Value))
                / needs.Sum(need => Weight(need.Value));
        double Weight(double work) => addsUp ? work : 1;

        // Backwards, since a report overrules what the rates had promised before it.
        var ramps = new Ramp[spans.Count];
        double after = finish is null ? DoneBy(Minutes.Never) : 1;
        for (int i = spans.Count - 1; i >= 0; i--)
        {
            double before = i == 0 ? 0 : Math.Min(after, DoneBy(spans[i].From));
            (ramps[i], after) = (new(spans[i].From, spans[i].Until, after - before), before);
        }
        return ramps;
    }

    private static List<Covered> Sum(IEnumerable<Ramp> ramps)
    {
        SortedDictionary<int, (double Jump, double Slope)> changes = [];
        void Change(int minute, double jump, double slope)
        {
            var known = changes.GetValueOrDefault(minute);
            changes[minute] = (known.Jump + jump, known.Slope + slope);
        }
        foreach (var (from, until, rise) in ramps.Where(ramp => ramp.Rise > 0))
        {
            double slope = from < until ? rise / (until - from) : 0;
            Change(from, from < until ? 0 : rise, slope);
            Change(until, 0, -slope);
        }

        List<Covered> points = [new(0, 0)];
        double pace = 0;
        foreach (var (minute, (jump, slope)) in changes)
        {
            if (minute > points[^1].Minute)
                points.Add(new(minute, points[^1].Share + pace * (minute - points[^1].Minute)));
            if (jump > 0)
                points.Add(new(minute, points[^1].Share + jump));
            pace += slope;
        }
        return points;
    }

    private static int? Reaches(List<Covered> points, double share)
    {
        if (points.FindIndex(point => point.Share >= share - Tolerance) is not (> 0 and var index))
            return null;
        var (from, to) = (points[index - 1], points[index]);
        double part = Math.Min(1, (share - Tolerance - from.Share) / (to.Share - from.Share));
        return from.Minute + (int)Math.Ceiling(part * (to.Minute - from.Minute));
    }

    private static List<Covered> Thinned(List<Covered> points)
    {
        double near = Grain * points[^1].Minute;
        List<Covered> kept = [];
        foreach (var (i, point) in points.Index())
        {
            if (i == 0 || i == points.Count - 1 || points[i + 1].Share - kept[^1].Share >= Grain
                || points[i + 1].Minute - kept[^1].Minute >= near)
                kept.Add(point with { Share = Math.Round(point.Share, 6) });
        }
        return kept;
    }

    private readonly record struct Ramp(int From, int Until, double Rise);
}
