using System.Collections.Concurrent;

namespace SeisPS.Survey.Archive;

/// <summary>Works on several items at a time, and hands the results back in the order of the items.</summary>
internal static class OrderedWork
{
    // How far the work may run ahead of a slow item, which bounds the results that wait in memory.
    private const int AheadPerWorker = 64;
    private const int WaitMs = 200;

    /// <summary>The items are drawn, and <paramref name="waiting"/> is called, on the caller's thread. Disposal stops the workers.</summary>
    public static IEnumerable<TResult> Select<TItem, TResult>(
        IEnumerable<TItem> items, int workers, Func<TItem, CancellationToken, TResult> work, Action waiting, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var queue = new BlockingCollection<(TItem Item, TaskCompletionSource<TResult> Result)>();
        var pending = new Queue<Task<TResult>>();

        // Threads of their own, since the pool adds threads slowly when those it has wait for a network disk.
        Task[] threads = [.. Enumerable.Range(0, workers).Select(_ => Task.Factory.StartNew(Serve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        try
        {
            foreach (TItem item in items)
            {
                var result = new TaskCompletionSource<TResult>();
                queue.Add((item, result), CancellationToken.None);
                pending.Enqueue(result.Task);
                while (pending.Count > workers * AheadPerWorker || (pending.TryPeek(out Task<TResult>? first) && first.IsCompleted))
                    yield return Take();
            }
            while (pending.Count > 0)
                yield return Take();
        }
        finally
        {
            stop.Cancel();
            queue.CompleteAdding();
            Task.WaitAll(threads, CancellationToken.None);
        }

        TResult Take()
        {
            Task<TResult> next = pending.Dequeue();
            do
            {
                waiting();
            }
            while (!next.IsCompleted && Task.WaitAny([next], WaitMs, cancellation) < 0);
            return next.GetAwaiter().GetResult();
        }

        void Serve()
        {
            foreach ((TItem item, TaskCompletionSource<TResult> result) in queue.GetConsumingEnumerable(CancellationToken.None))
            {
                try
                {
                    stop.Token.ThrowIfCancellationRequested();
                    result.SetResult(work(item, stop.Token));
                }
                catch (Exception error)
                {
                    result.SetException(error);
                }
            }
        }
    }
}
