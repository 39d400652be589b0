namespace Regroup.Server;

/// <summary>
/// The jobs that have not ended. Replans go first, then what-ifs, then solves, each in the order they came.
/// </summary>
internal sealed class JobQueue
{
    private readonly List<Job> waiting = [], running = [];
    private bool isClosed;

    public int Waiting
    {
        get
        {
            lock (waiting)
                return waiting.Count;
        }
    }

    public List<Job> All
    {
        get
        {
            lock (waiting)
                return [.. running, .. waiting];
        }
    }

    public void Add(Job job)
    {
        lock (waiting)
        {
            waiting.Add(job);
            Monitor.Pulse(waiting);
        }
    }

    /// <summary>Waits for a job. Null once the queue is closed.</summary>
    public Job? TakeNext()
    {
        lock (waiting)
        {
            while (waiting.Count == 0 && !isClosed)
                Monitor.Wait(waiting);
            var next = waiting.MinBy(job => job.Kind switch { JobKind.Replan => 0, JobKind.WhatIf => 1, _ => 2 });
            return !isClosed && Take(next!) ? next : null;
        }
    }

    /// <summary>Takes a job out of turn. False if it is not waiting.</summary>
    public bool Take(Job job)
    {
        lock (waiting)
        {
            if (!waiting.Remove(job))
                return false;
            running.Add(job);
            return true;
        }
    }

    public void Remove(Job job)
    {
        lock (waiting)
            _ = waiting.Remove(job) || running.Remove(job);
    }

    public void Close()
    {
        lock (waiting)
        {
            isClosed = true;
            Monitor.Pulse(waiting);
        }
    }
}
