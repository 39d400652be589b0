using System.Net;
using Microsoft.Data.Sqlite;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>
/// Runs one job at a time, since each uses every core, and stores its plans unless they are outdated by then.
/// </summary>
internal sealed class Searches(Shelf shelf, Action<string> complain) : IDisposable
{
    public const int MostWaiting = 8;

    private readonly JobQueue queue = new();
    private readonly Recent<Job> ended = new(2 * Shelf.MostWhatIfs);
    private volatile bool isStopping;

    public bool IsIdle => queue.All.Count == 0;

    /// <summary>Begins with the jobs that the last run left unfinished.</summary>
    public void Start()
    {
        foreach (var (job, request) in shelf.Database.Read(tables => tables.UnfinishedJobs()))
        {
            var mission = shelf.Mission(job.Mission);
            queue.Add(new Job(job.Id, job.Kind, mission.Stage, request, () => shelf.Newest(mission)));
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
        Find(id)?.View ?? shelf.Database.Read(tables => tables.Job(id)) ?? throw Refusal.Missing("job", id);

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

    public void Hurry(string mission) =>
        queue.All.FindAll(job => job.Stage.Mission == mission).ForEach(job => job.Hurry());

    /// <summary>The caller holds <see cref="Shelf.Changing"/>.</summary>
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
            if (job.Search() is { } set && !job.Ended.IsCompleted)
                Finish(job, set);
        }
        catch (Exception failure)
        {
            Fail(job, Problems.Of(failure).Detail);
        }
    }

    private void Finish(Job job, PlanSet set)
    {
        byte[] file = job.Kind == JobKind.WhatIf ? [] : Shelf.Bytes(set);
        lock (shelf.Changing)
        {
            if (job.Ended.IsCompleted || isStopping)
                return;
            var held = job.Kind == JobKind.WhatIf ? shelf.KeepWhatIf(job.Stage, set) : Store(job, set, file);
            End(job, JobState.Done, held.Id);
        }
    }

    private HeldSet Store(Job job, PlanSet set, byte[] file) => shelf.Keep(shelf.Database.Write(tables =>
    {
        string id = tables.AddPlanSet(job.Stage, set, file);
        tables.EndJob(job.Id, JobState.Done, id);
        tables.Record(
            job.Stage.Mission, HistoryKind.Planned,
            $"The search found {AdviceFormatter.Count(set.Plans.Count, "plan")}.", id);
        return new HeldSet(id, job.Stage, set);
    }));

    private void Fail(Job job, string error)
    {
        lock (shelf.Changing)
        {
            if (job.Ended.IsCompleted || isStopping)
                return;
            complain($"error: job {job.Id}: {error}");
            try
            {
                shelf.Database.Write(tables => tables.EndJob(job.Id, JobState.Failed, error: error));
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
