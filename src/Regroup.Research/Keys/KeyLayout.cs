using Regroup.Search;

namespace Regroup.Research;

/// <summary>
/// Where the keys of an individual lie in one flat array: first the task vector, then the resource matrix with a column
/// per job and need. A column has a key for each team of the need's roster, in the roster's order.
/// </summary>
internal sealed class KeyLayout
{
    /// <summary>A team asks for a seat with a key above this.</summary>
    public const float Threshold = 0.5f;

    /// <summary>Arrays hold whole blocks of this many keys, and a spare one, so vector loops have no tail.</summary>
    public const int Block = 32;

    private readonly int[] firstKey;

    public KeyLayout(Problem problem)
    {
        Problem = problem;
        firstKey = new int[problem.Jobs.Length + 1];
        int next = problem.Jobs.Length;
        for (int job = 0; job < problem.Jobs.Length; job++)
        {
            firstKey[job] = next;
            next = checked(next + problem.Jobs[job].Needs.Sum(need => need.Roster.Teams.Length));
        }
        firstKey[^1] = next;
        Length = (next / Block + 2) * Block;
    }

    public Problem Problem { get; }

    /// <summary>Of an array, padding included.</summary>
    public int Length { get; }

    /// <summary>The keys that mean something.</summary>
    public int Count => firstKey[^1];

    /// <summary>All of a job's columns. Its key in the task vector is at the job's own position.</summary>
    public Range Columns(int job) => firstKey[job]..firstKey[job + 1];

    public Range Column(int job, int need)
    {
        var needs = Problem.Jobs[job].Needs;
        int first = firstKey[job];
        for (int earlier = 0; earlier < need; earlier++)
            first += needs[earlier].Roster.Teams.Length;
        return first..(first + needs[need].Roster.Teams.Length);
    }

    public int IndexOf(int job, Seat seat) => Column(job, seat.Need).Start.Value
        + Array.IndexOf(Problem.Jobs[job].Needs[seat.Need].Roster.Teams, seat.Team);

    /// <exception cref="InputException">So many arrays of keys would take over half of the memory.</exception>
    public void RequireMemoryFor(int individuals)
    {
        const long Megabyte = 1 << 20;
        long needed = (long)individuals * Length * sizeof(float);
        long present = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (needed > present / 2)
        {
            throw new InputException("population", $"On this mission the method would need {needed / Megabyte} MB, "
                + $"and there are {present / Megabyte} MB in all. Set a smaller population, or use the default.");
        }
    }

    /// <summary>Writes keys that decode to the solution's crews and times.</summary>
    public void Encode(Solution solution, Decoder decoder, Span<float> keys)
    {
        // The middle of each half leaves every key equally far from changing its meaning.
        keys.Fill(Threshold / 2);
        decoder.Evaluate(solution.Order, solution.Crews);
        int rank = 0;
        foreach (int job in solution.Order.OrderBy(job => decoder.Start[job]))
        {
            keys[job] = (rank++ + 0.5f) / solution.Order.Length;
            foreach (var seat in solution.Crews[job])
                keys[IndexOf(job, seat)] = (1 + Threshold) / 2;
        }
    }
}
