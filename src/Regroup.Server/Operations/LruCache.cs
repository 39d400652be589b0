namespace Regroup.Server;

/// <summary>Holds the few values that were used last. Safe for several threads.</summary>
internal sealed class LruCache<T>(int capacity) where T : class
{
    private readonly OrderedDictionary<string, T> values = [];

    public T? Find(string key)
    {
        lock (values)
        {
            if (values.Remove(key, out var value))
                values.Add(key, value);
            return value;
        }
    }

    /// <summary>Another value that has since been kept under the key stays.</summary>
    public void Forget(string key, T value)
    {
        lock (values)
        {
            if (ReferenceEquals(values.GetValueOrDefault(key), value))
                values.Remove(key);
        }
    }

    public T Keep(string key, T value)
    {
        lock (values)
        {
            values[key] = value;
            if (values.Count > capacity)
                values.RemoveAt(0);
            return value;
        }
    }
}
