namespace Regroup.Search;

internal enum Placement : byte
{
    /// <summary>The job is done.</summary>
    Done,

    /// <summary>Work is left for the job's next booking.</summary>
    Paused,

    /// <summary>Earlier bookings have done the job, so the crew does not come.</summary>
    Needless,

    /// <summary>The crew gets no time in which to do it.</summary>
    OutOfTime,
}

/// <summary>When a booking takes place, and its share of the objectives.</summary>
internal struct Timing
{
    /// <summary>Of its first visit, and of its last.</summary>
    public int Start, Finish;

    /// <summary>Where it is <see cref="Placement.Paused"/>, its minutes without those of preparing.</summary>
    public int Worked;

    /// <summary>What it adds to its teams' driving, given that those who return to base do so afterwards.</summary>
    public int Driving;

    /// <summary>Those of its visits and that driving, over all its teams.</summary>
    public long TeamMinutes;

    /// <summary>That of driving included.</summary>
    public double Cost;

    /// <summary>The whole job's, for the booking that ends it.</summary>
    public double Loss;

    public Placement Kind;

    public static Timing Without(Placement kind, int minute) =>
        new() { Start = minute, Finish = minute, Kind = kind };
}

/// <summary>One assignment, as the decoder gives it.</summary>
internal sealed record PlacedVisit(int Job, int Start, int Finish, Seat[] Crew, bool Pauses);
