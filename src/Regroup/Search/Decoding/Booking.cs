namespace Regroup.Search;

/// <summary>
/// A crew on a job. A job's last booking takes as many visits as the work needs. Each one before it takes a single
/// visit, after which another crew can take over, or the same one can do something else in between.
/// </summary>
/// <param name="Crew">Teams on a skill that earlier visits have finished stay away.</param>
/// <param name="NotBefore">A start to hold, even where an earlier one is possible.</param>
internal readonly record struct Booking(int Job, Seat[] Crew, Opening Opening = Opening.Usual, int NotBefore = 0);

/// <summary>Whether a crew takes its first chance to begin, if it would have to pause.</summary>
internal enum Opening : byte
{
    /// <summary>Unless it would get little work done for its preparing and driving.</summary>
    Usual,

    /// <summary>Whenever it gets any work done.</summary>
    AtOnce,

    /// <summary>Unless it can do all in one visit soon after.</summary>
    Whole,
}
