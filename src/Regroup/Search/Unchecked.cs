using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Regroup.Search;

/// <summary>Array access for the innermost loops. Debug and Checked builds check the bounds.</summary>
internal static class Unchecked
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this T[] array, int index)
    {
        Debug.Assert((uint)index < (uint)array.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);
    }

    /// <summary>The first of the elements that a vector is loaded from, or stored to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this T[] array, int index, int lanes)
    {
        Debug.Assert(index >= 0 && index + lanes <= array.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Slice<T>(this T[] array, int start, int length)
    {
        Debug.Assert(start >= 0 && length >= 0 && start + length <= array.Length);
        return MemoryMarshal.CreateSpan(
            ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)start), length);
    }
}
