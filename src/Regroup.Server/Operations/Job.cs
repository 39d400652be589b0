using System.Diagnostics.CodeAnalysis;
using Regroup.Formats;
using Regroup.Search;

namespace Regroup.Server;

/// <summary>One search, from the queue to its end.</summary>
/// <param name="start">Gives the plans to improve on.</param>
[SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds no resource.")]
internal sealed class Job(string id, JobKind kind, Stage stage, SearchRequest request, Func<Replayed> start)
    : IFrontWatcher
{
    private const int MillisecondsBetweenFronts = 200;

    private readonly CancellationTokenSource stop = new();
    private readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lock changing = new();
    private Func<Replayed>? start = start;
    private long nextFrontAt;

    public string Id => id;

    public JobKind Kind => kind;

    public Stage Stage => stage;

    /// <summary>A new object whenever anything changes.</summary>
    public JobView View { get; private set; } = new(id, stage.Mission, kind, JobState.Queued, null, null, null);

    public Task Ended => ended.Task;

    public bool WantsFront => Environment.TickCount64 >= nextFrontAt;

    /// <returns>Null if the job had ended before it began.</returns>
    public Replayed? Search()
    {
        Change(view => view with { State = JobState.Running });
        if (start?.Invoke() is not var (old, situation))
            return null;
        return new(Planner.Improve(old, Requests.Options(request), this, stop.Token, situation), situation);
    }

    /// <summary>Makes the search return its best plans so far.</summary>
    public void Hurry() => stop.Cancel();

    /// <summary>Only the first call counts.</summary>
    public void End(JobState state, string? planSet = null, string? error = null)
    {
        lock (changing)
        {
            Change(view => view with { State = state, PlanSet = planSet, Error = error });
            ended.TrySetResult();
        }
        start = null;
        Hurry();
    }

    public void Report(SearchProgress value)
    {
        if (value.Front is not var (scores, bounds))
            return;
        nextFrontAt = Environment.TickCount64 + MillisecondsBetweenFronts;
        // Where work may be split, no bound is known, and the best so far stands in.
        double leastLoss = bounds?.Loss ?? scores.Min(score => score.Loss);
        FrontPoint[] front =
        [
            .. scores.Select(score => new FrontPoint(score.Makespan, score.Cost, score.Loss,
                Overview.Percent(Orders.QualityShare(leastLoss, score.Loss)), score.Wait)),
        ];
        Change(view => view with { Progress = new(value.Fraction, value.Evaluations, value.Plans, front) });
    }

    private void Change(Func<JobView, JobView> change)
    {
        lock (changing)
        {
            if (!Ended.IsCompleted)
                View = change(View);
        }
    }
}
