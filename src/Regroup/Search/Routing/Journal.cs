using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>An array whose changes can be taken back.</summary>
internal struct Journal<T>(int length)
    where T : struct
{
    private readonly T[] items = new T[length];
    private (int Index, T Old)[] changes = new (int, T)[64];
    private int count;

    public readonly ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref items.At(index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ReadOnlySpan<T> Slice(int start, int length) => items.Slice(start, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Edit(int index)
    {
        if (count == changes.Length)
            Array.Resize(ref changes, 2 * count);
        ref var item = ref items.At(index);
        ref var change = ref changes.At(count++);
        (change.Index, change.Old) = (index, item);
        return ref item;
    }

    /// <summary>Cannot be taken back.</summary>
    public readonly void Clear() => Array.Clear(items);

    public void Keep() => count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo()
    {
        while (count > 0)
        {
            ref var change = ref changes.At(--count);
            items.At(change.Index) = change.Old;
        }
    }
}
