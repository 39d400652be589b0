using System.Numerics;
using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>Approximations that read a number's exponent bits. They steer the search, and never reach a plan.</summary>
internal static class FastMath
{
    /// <summary>The natural logarithm of a positive number, to within 1e-5, and relatively closer near 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Log(double value)
    {
        const long HalfRootOfTwo = 0x3FE6A09E667F3BCD;
        long bits = BitConverter.DoubleToInt64Bits(value);
        long exponent = (bits - HalfRootOfTwo) >> 52;
        double mantissa = BitConverter.Int64BitsToDouble(bits - (exponent << 52));
        double s = (mantissa - 1) / (mantissa + 1);
        return exponent * 0.6931471805599453 + s * (2 + s * s * (2.0 / 3 + s * s * 0.4));
    }

    /// <summary>e to a power between -700 and 700, to within 0.02%, with no jump in its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Exp(double power)
    {
        double doublings = power * 1.4426950408889634, whole = Math.Floor(doublings), part = doublings - whole;
        return BitConverter.Int64BitsToDouble((double.ConvertToIntegerNative<long>(whole) + 1023) << 52)
            * (1 + part * (0.6954 + part * (0.2264 + part * 0.0782)));
    }

    /// <summary>The natural logarithm to within 0.03, and about -709 for 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float RoughLog(double value) =>
        ((int)(BitConverter.DoubleToInt64Bits(value) >> 32) - (0x3FF00000 - 45_000)) * (0.69314718f / (1 << 20));

    /// <summary>ln(e^a + e^b). The part beyond the larger of the two is right to within 5%.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> LogSum(Vector<float> a, Vector<float> b)
    {
        var gap = Vector.MinNative(Vector.Abs(a - b), new Vector<float>(30));
        var share = Vector.AsVectorSingle(Vector.ConvertToInt32Native(
            Vector.MultiplyAddEstimate(
                gap, new Vector<float>(-(1 << 23) / 0.69314718f), new Vector<float>(0x3F800000 - 360_000))));
        return Vector.MultiplyAddEstimate(
            share, Vector.MultiplyAddEstimate(share, new Vector<float>(-0.29f), Vector<float>.One),
            Vector.MaxNative(a, b));
    }
}
