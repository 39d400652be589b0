using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Regroup.Search;

namespace Regroup.Research;

/// <summary>Vector arithmetic on arrays of whole <see cref="KeyLayout.Block"/>s.</summary>
internal static class KeyMath
{
    private const int Windows = 4096;
    private const int Lanes = 8;

    private static readonly float[] Normals = DrawNormals();

    /// <summary>Eq. 24: adds normal noise to every key, and clamps it to between 0 and 1.</summary>
    /// <remarks>
    /// A block's noise is the difference of two random windows on a table of normal values, which costs two loads
    /// where a fresh value would cost a logarithm and a sine.
    /// </remarks>
    public static void Mutate(ReadOnlySpan<float> parent, Span<float> child, double sigma, ref Rng rng)
    {
        var from = MemoryMarshal.Cast<float, Vector256<float>>(parent);
        var to = MemoryMarshal.Cast<float, Vector256<float>>(child);
        var scale = Vector256.Create((float)(sigma / Math.Sqrt(2)));
        ref float normals = ref MemoryMarshal.GetArrayDataReference(Normals);
        for (int i = 0; i < from.Length;)
        {
            ulong bits = rng.NextBits();
            nuint plus = (nuint)(bits % Windows), minus = (nuint)((bits >> 32) % Windows);
            for (nuint lane = 0; lane < KeyLayout.Block; lane += Lanes, i++)
            {
                var noise = Vector256.LoadUnsafe(ref normals, plus + lane)
                    - Vector256.LoadUnsafe(ref normals, minus + lane);
                to[i] = Vector256.ClampNative(from[i] + scale * noise, Vector256<float>.Zero, Vector256<float>.One);
            }
        }
    }

    public static void AddScaled(Span<float> sum, ReadOnlySpan<float> keys, float factor)
    {
        var terms = MemoryMarshal.Cast<float, Vector256<float>>(keys);
        var sums = MemoryMarshal.Cast<float, Vector256<float>>(sum);
        for (int i = 0; i < sums.Length; i++)
            sums[i] += terms[i] * factor;
    }

    public static double SquaredDistance(ReadOnlySpan<float> a, ReadOnlySpan<float> b)
    {
        var left = MemoryMarshal.Cast<float, Vector256<float>>(a);
        var right = MemoryMarshal.Cast<float, Vector256<float>>(b);
        Vector256<float> even = default, odd = default;
        for (int i = 0; i < left.Length; i += 2)
        {
            Vector256<float> first = left[i] - right[i], second = left[i + 1] - right[i + 1];
            even += first * first;
            odd += second * second;
        }
        return Vector256.Sum(even + odd);
    }

    /// <summary>Box–Muller with evenly spread radii and angles, so that so small a table has true tails.</summary>
    private static float[] DrawNormals()
    {
        var table = new float[Windows + KeyLayout.Block];
        double goldenAngle = Math.PI * (3 - Math.Sqrt(5));
        for (int i = 0; i < Windows; i += 2)
        {
            double radius = Math.Sqrt(-2 * Math.Log((i + 1.0) / Windows));
            var (sin, cos) = Math.SinCos(i / 2 * goldenAngle);
            (table[i], table[i + 1]) = ((float)(radius * sin), (float)(radius * cos));
        }
        new Rng(0).Shuffle(table.AsSpan(0, Windows));
        Array.Copy(table, 0, table, Windows, KeyLayout.Block);
        return table;
    }
}
