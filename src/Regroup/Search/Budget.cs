namespace Regroup.Search;

/// <summary>One piece of work's part of a run's budget: a count of evaluations, or a span of the run's time.</summary>
internal readonly struct Budget(SearchRun run, long evaluations, TimeSpan from, TimeSpan until)
{
    /// <summary>The evaluations that it allows.</summary>
    public long Most => evaluations;

    public Budget AtMost(long count) => new(run, Math.Min(evaluations, count), from, until);

    /// <summary>Two that follow each other, the first with this share.</summary>
    public (Budget First, Budget Second) Split(double share)
    {
        var (count, time) = (Math.Max(1, (long)(evaluations * share)), from + (until - from) * share);
        return (new(run, count, from, time), new(run, Math.Max(1, evaluations - count), time, until));
    }

    /// <summary>From 0 to 1, which means stop.</summary>
    public double Progress(long done)
    {
        var now = run.Pulse();
        return run.IsCancelled ? 1
            : run.Options.Evaluations is not null ? (double)done / evaluations
            : now < until ? Math.Max((double)done / evaluations, (now - from) / (until - from)) : 1;
    }
}
