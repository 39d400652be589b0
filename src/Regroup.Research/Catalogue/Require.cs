using System.Runtime.CompilerServices;

namespace Regroup.Research;

/// <summary>The ranges of parameters. Each returns its value, or throws in the name of the calling property.</summary>
internal static class Require
{
    public static int Count(int value, int least = 1, int most = 1000, [CallerMemberName] string name = "") =>
        In(value >= least && value <= most, value, name, $"a whole number from {least} to {most}");

    public static double Share(double value, [CallerMemberName] string name = "") =>
        In(value is > 0 and <= 1, value, name, "a number above 0 and at most 1");

    public static double Probability(double value, [CallerMemberName] string name = "") =>
        In(value is >= 0 and <= 1, value, name, "a number from 0 to 1");

    public static double Positive(double value, [CallerMemberName] string name = "") =>
        In(value > 0 && double.IsFinite(value), value, name, "a finite number above 0");

    private static T In<T>(bool holds, T value, string name, string range) => holds
        ? value
        : throw new InputException(name, FormattableString.Invariant($"{value} is out of range. Give {range}."));
}
