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
        firstKey = new int[problem.Jobs.Length];
        int next = problem.Jobs.Length;
        for (int job = 0; job < firstKey.Length; job++)
        {
            firstKey[job] = next;
            next = checked(next + problem.Jobs[job].Needs.Sum(need => need.Roster.Teams.Length));
        }
        Length = (next / Block + 2) * Block;
    }

    public Problem Problem { get; }

    public int Length { get; }

    public int IndexOf(int job, Seat seat)
    {
        var needs = Problem.Jobs[job].Needs;
        int column = firstKey[job];
        for (int need = 0; need < seat.Need; need++)
            column += needs[need].Roster.Teams.Length;
        return column + Array.IndexOf(needs[seat.Need].Roster.Teams, seat.Team);
    }

    /// <summary>Writes keys that decode to the solution's crews and times.</summary>
    public void Encode(Solution solution, Timetable timetable, Span<float> keys)
    {
        // The middle of each half leaves every key equally far from changing its meaning.
        keys.Fill(Threshold / 2);
        timetable.Evaluate(solution.Order, solution.Crews);
        int rank = 0;
        foreach (int job in solution.Order.OrderBy(job => timetable.Start[job]))
        {
            keys[job] = (rank++ + 0.5f) / solution.Order.Length;
            foreach (var seat in solution.Crews[job])
                keys[IndexOf(job, seat)] = (1 + Threshold) / 2;
        }
    }
}
