namespace Regroup.Search;

/// <summary>A team's place in a crew: it works on the job's need at position <paramref name="Need"/>.</summary>
internal readonly record struct Seat(int Team, int Need);

/// <summary>
/// A valid plan as the search keeps it: bookings in an order that respects precedence, from which the
/// <see cref="Decoder"/> gives the times. Never changed once made, so threads may share it, and solutions their crews.
/// </summary>
internal sealed class Solution
{
    private readonly int jobCount;
    private Booking[]? bookings;
    private int[]? order;
    private Seat[][]? crews;

    /// <summary>With one booking per job.</summary>
    public Solution(int[] order, Seat[][] crews, Score score) =>
        (this.order, this.crews, Score) = (order, crews, score);

    public Solution(Booking[] bookings, int jobCount, Score score) =>
        (this.bookings, this.jobCount, Score) = (bookings, jobCount, score);

    public Score Score { get; private set; }

    public Booking[] Bookings => bookings ?? Array.ConvertAll(order!, job => new Booking(job, crews![job]));

    /// <summary>The jobs by their first bookings, for methods that give each job one crew.</summary>
    public int[] Order => order ??= [.. bookings!.Select(booking => booking.Job).Distinct()];

    /// <summary>By job, the crew of its first booking, which is legal for all of its work.</summary>
    public Seat[][] Crews => crews ??= FirstCrews();

    public Solution With(Score score)
    {
        var copy = (Solution)MemberwiseClone();
        copy.Score = score;
        return copy;
    }

    private Seat[][] FirstCrews()
    {
        var first = new Seat[jobCount][];
        foreach (var booking in bookings!)
            first[booking.Job] ??= booking.Crew;
        return first;
    }
}
