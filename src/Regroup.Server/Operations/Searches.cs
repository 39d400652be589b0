using System.Net;
using Microsoft.Data.Sqlite;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>
/// Runs one job at a time, since each uses every core, and stores its plans unless they are outdated by then.
/// </summary>
internal sealed class Searches(Repository repository, Action<string> complain) : IDisposable
{
    public const int MostWaiting = 8;

    private readonly JobQueue queue = new();
    private readonly LruCache<Job> ended = new(2 * Repository.MostWhatIfs);
    private volatile bool isStopping;

    public bool IsIdle => queue.All.Count == 0;

    /// <summary>Begins with the jobs that the last run left unfinished.</summary>
    public void Start()
    {
        foreach (var (job, request) in repository.Database.Read(tables => tables.UnfinishedJobs()))
        {
            var mission = repository.Mission(job.Mission);
            queue.Add(new Job(job.Id, job.Kind, mission.Stage, request, () => repository.Newest(mission)));
        }
        new Thread(Work) { IsBackground = true, Name = "Search" }.Start();
    }

    /// <summary>Only solves ask. Events are never turned away, and leave at most two jobs to a mission.</summary>
    public void RequireRoom()
    {
        if (queue.Waiting >= MostWaiting)
            throw new Refusal(HttpStatusCode.TooManyRequests,
                $"{MostWaiting} searches are waiting already. Stop one of them, or try again later.");
    }

    public JobView Add(Job job)
    {
        var queued = job.View;
        queue.Add(job);
        return queued;
    }

    /// <summary>Null for a job that only the database remembers.</summary>
    public Job? Find(string id) => queue.All.Find(job => job.Id == id) ?? ended.Find(id);

    public JobView View(string id) =>
        Find(id)?.View ?? repository.Database.Read(tables => tables.Job(id)) ?? throw Refusal.Missing("job", id);

    /// <summary>
    /// Ends a job with its best plans so far. One that was still waiting gives first plans, with no search.
    /// </summary>
    public async Task<JobView> Stop(string id, CancellationToken cancellation)
    {
        if (Find(id) is not { } job)
            return View(id);
        job.Hurry();
        if (queue.Take(job))
            Run(job);
        await job.Ended.WaitAsync(cancellation);
        return job.View;
    }

    /// <summary>Makes each of the mission's jobs return its best plans so far.</summary>
    public void Hurry(string mission) =>
        queue.All.FindAll(job => job.Stage.Mission == mission).ForEach(job => job.Hurry());

    /// <summary>The caller holds <see cref="Repository.Changing"/>.</summary>
    public void Supersede(string mission, JobKind? only = null)
    {
        foreach (var job in queue.All.Where(job => job.Stage.Mission == mission && job.Kind == (only ?? job.Kind)))
            End(job, JobState.Superseded);
    }

    /// <summary>Jobs stay unfinished in the database, for the next run.</summary>
    public void Dispose()
    {
        isStopping = true;
        queue.Close();
        queue.All.ForEach(job => job.Hurry());
    }

    private void Work()
    {
        while (queue.TakeNext() is { } job)
            Run(job);
    }

    private void Run(Job job)
    {
        try
        {
            if (job.Search() is { } plans && !job.Ended.IsCompleted)
                Finish(job, plans);
        }
        catch (Exception failure)
        {
            Fail(job, Problems.Of(failure).Detail);
        }
    }

    private void Finish(Job job, Replayed plans)
    {
        var packed = job.Kind == JobKind.WhatIf ? null : PackedPlanSet.Of(plans.Set);
        lock (repository.Changing)
        {
            if (job.Ended.IsCompleted || isStopping)
                return;
            var cached = packed is null
                ? repository.KeepWhatIf(job.Stage, plans)
                : repository.Keep(Store(job, plans, packed));
            End(job, JobState.Done, cached.Id);
        }
    }

    private CachedPlanSet Store(Job job, Replayed plans, PackedPlanSet packed) =>
        repository.Plans.Add(job.Stage, plans.Set, packed, (tables, id) =>
        {
            tables.EndJob(job.Id, JobState.Done, id);
            tables.Record(
                job.Stage.Mission, HistoryKind.Planned,
                $"The search found {AdviceFormatter.Count(plans.Set.OnOffer.Count, "plan")}.", id);
            return new CachedPlanSet(id, job.Stage, plans);
        });

    private void Fail(Job job, string error)
    {
        lock (repository.Changing)
        {
            if (job.Ended.IsCompleted || isStopping)
                return;
            complain($"error: job {job.Id}: {error}");
            try
            {
                repository.Database.Write(tables => tables.EndJob(job.Id, JobState.Failed, error: error));
            }
            catch (SqliteException)
            {
                // The disk is likely what failed. The job stays unfinished there, and is tried again at the next start.
            }
            End(job, JobState.Failed, error: error);
        }
    }

    private void End(Job job, JobState state, string? planSet = null, string? error = null)
    {
        job.End(state, planSet, error);
        ended.Keep(job.Id, job);
        queue.Remove(job);
    }
}
