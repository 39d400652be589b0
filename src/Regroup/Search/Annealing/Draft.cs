using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// The solution that a worker is changing. Each job has room for its largest crew, so moves never allocate.
/// </summary>
internal sealed class Draft
{
    private readonly Job[] jobs;
    private readonly Seat[] seats;
    private readonly int[] sizes;

    // The crews as solutions hold them, or null where a crew has changed since.
    private readonly Seat[]?[] frozen;

    public Draft(Problem problem)
    {
        jobs = problem.Jobs;
        FirstSeat = new int[jobs.Length + 1];
        for (int job = 0; job < jobs.Length; job++)
            FirstSeat[job + 1] = FirstSeat[job] + jobs[job].MaxTeams;
        seats = new Seat[FirstSeat[^1]];
        (sizes, Order, Efforts, frozen) =
            (new int[jobs.Length], new int[jobs.Length], new Effort[jobs.Length], new Seat[jobs.Length][]);
    }

    /// <summary>In the direction of the sweep, which is backwards in time on every other one.</summary>
    public int[] Order { get; }

    public Effort[] Efforts { get; }

    public int[] FirstSeat { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Seat> CrewOf(int job) => seats.Slice(FirstSeat.At(job), sizes.At(job));

    public void Load(Solution solution)
    {
        solution.Order.CopyTo(Order, 0);
        for (int job = 0; job < jobs.Length; job++)
            Load(job, solution.Crews[job]);
    }

    /// <param name="crew">That of a solution, which never changes.</param>
    public void Load(int job, Seat[] crew)
    {
        if (frozen[job] == crew)
            return;
        SetCrew(job, crew, jobs[job].EffortOf(crew)!.Value);
        frozen[job] = crew;
    }

    public void SetCrew(int job, ReadOnlySpan<Seat> crew, Effort effort)
    {
        crew.CopyTo(seats.AsSpan(FirstSeat[job]..FirstSeat[job + 1]));
        (sizes[job], Efforts[job], frozen[job]) = (crew.Length, effort, null);
    }

    /// <summary>The exact score. The order must run forward.</summary>
    public Score Rate(Decoder decoder)
    {
        decoder.Clear();
        foreach (int job in Order)
            decoder.Add(job, CrewOf(job), Efforts[job]);
        return decoder.Score;
    }

    public Seat[] Frozen(int job) => frozen[job] ??= CrewOf(job).ToArray();

    public Solution Freeze(Score score)
    {
        var crews = new Seat[jobs.Length][];
        for (int job = 0; job < crews.Length; job++)
            crews[job] = Frozen(job);
        return new Solution([.. Order], crews, score);
    }
}
