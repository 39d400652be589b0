namespace Regroup;

/// <summary>Shares work out among threads. <see cref="Parallel"/> would have to be compiled in every run.</summary>
internal static class Threads
{
    /// <summary>Runs the pieces on the calling thread and on helpers, each as a thread comes free.</summary>
    /// <param name="piece">Takes the piece's number and the thread's, from 0, for the sake of scratch space.</param>
    public static void Share(int threads, int pieces, Action<int, int> piece)
    {
        int taken = -1;
        void Work(int thread)
        {
            for (int next; (next = Interlocked.Increment(ref taken)) < pieces;)
                piece(next, thread);
        }

        var helpers = new Task[Math.Max(0, Math.Min(threads, pieces) - 1)];
        for (int i = 0; i < helpers.Length; i++)
        {
            int thread = i + 1;
            helpers[i] = Task.Run(() => Work(thread), CancellationToken.None);
        }
        Work(0);
        Task.WaitAll(helpers, CancellationToken.None);
    }
}
