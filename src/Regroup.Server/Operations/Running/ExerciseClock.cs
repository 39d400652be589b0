namespace Regroup.Server;

/// <summary>A mission's own clock, which showed a minute at a real time and has run at one speed since.</summary>
internal sealed record ExerciseClock(double Minute, DateTimeOffset Since, double Speed)
{
    public static readonly Interval Speeds = new(0, 600, "a speed", " Real time is 1, and 0 pauses the clock.");

    /// <summary>What it showed before it was last set is not kept, so an earlier time counts as that moment.</summary>
    public double MinuteAt(DateTimeOffset time) =>
        Math.Min(Minute + Math.Max(0, (time - Since).TotalMinutes) * Speed, Limits.Moment.Max);
}
