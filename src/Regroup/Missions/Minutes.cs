namespace Regroup;

internal static class Minutes
{
    /// <summary>Absorbs floating-point noise, so that 0.3 / 0.1 takes three minutes on every machine.</summary>
    public const double Tolerance = 1e-9;

    /// <summary>Stands for "no way there" and for "out for good".</summary>
    public const int Never = int.MaxValue;

    /// <summary>Saturates at <see cref="Never"/>.</summary>
    public static int RoundUp(double minutes) => (int)Math.Ceiling(minutes - Tolerance);

    /// <summary>A leg in whole minutes, or <see cref="Never"/> where there is no way.</summary>
    public static int OfLeg(double? minutes) => minutes is { } time ? RoundUp(time) : Never;

    /// <summary>How long a leg takes a team with this speed factor.</summary>
    public static int AtSpeed(int leg, double factor) => factor == 1 || leg == Never ? leg : RoundUp(leg / factor);
}
