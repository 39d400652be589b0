using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Regroup.Search;

namespace Regroup.Research;

/// <summary>
/// Decodes the resource matrix into crews of distinct teams that are no larger than their jobs allow.
/// </summary>
internal sealed class CrewReader(Problem problem)
{
    private readonly Seat[][] crews = Array.ConvertAll(problem.Jobs, job => new Seat[job.MaxTeams]);
    private readonly int[] sizes = new int[problem.Jobs.Length];

    // The seats asked for on the job at hand, and each team's position among them.
    private readonly Seat[] asked = new Seat[problem.TeamCount];
    private readonly float[] askedKeys = new float[problem.TeamCount];
    private readonly int[] positionOf = new int[problem.TeamCount];

    /// <summary>The job's crew as it was last read.</summary>
    public ReadOnlySpan<Seat> this[int job] => crews[job].AsSpan(0, sizes[job]);

    /// <param name="column">Where the job's first column begins; moves on to the next job's.</param>
    /// <returns>Whether the crew differs from the one read before. At first, all crews are empty.</returns>
    public bool Read(int job, ReadOnlySpan<float> keys, ref int column)
    {
        var needs = problem.Jobs[job].Needs;
        int count = 0;
        for (int need = 0; need < needs.Length; need++)
        {
            int[] teams = needs[need].Roster.Teams;
            for (int first = 0; first < teams.Length; first += KeyLayout.Block)
            {
                uint above = Above(keys.Slice(column + first, KeyLayout.Block));
                above &= uint.MaxValue >> Math.Max(0, first + KeyLayout.Block - teams.Length);
                for (; above != 0; above &= above - 1)
                {
                    int row = first + BitOperations.TrailingZeroCount(above);
                    count = Ask(new Seat(teams[row], need), keys[column + row], count);
                }
            }
            column += teams.Length;
        }

        var crew = crews[job];
        if (problem.Jobs[job].IsPinned)
        {
            problem.Jobs[job].KnownCrew.CopyTo(asked, 0);
            count = crew.Length;
        }
        if (count > crew.Length)
            count = Trim(count, needs.Length, crew.Length);
        bool differs = count != sizes[job];
        for (int i = 0; i < count; i++)
        {
            differs |= crew[i] != asked[i];
            crew[i] = asked[i];
        }
        sizes[job] = count;
        return differs;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Above(ReadOnlySpan<float> block)
    {
        var threshold = Vector256.Create(KeyLayout.Threshold);
        return Vector256.GreaterThan(Vector256.Create(block), threshold).ExtractMostSignificantBits()
            | Vector256.GreaterThan(Vector256.Create(block[8..]), threshold).ExtractMostSignificantBits() << 8
            | Vector256.GreaterThan(Vector256.Create(block[16..]), threshold).ExtractMostSignificantBits() << 16
            | Vector256.GreaterThan(Vector256.Create(block[24..]), threshold).ExtractMostSignificantBits() << 24;
    }

    /// <summary>A team that asks for several seats takes the one with its highest key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Ask(Seat seat, float key, int count)
    {
        int position = positionOf[seat.Team];
        if (position >= count || asked[position].Team != seat.Team)
            position = positionOf[seat.Team] = count++;
        else if (key <= askedKeys[position])
            return count;
        (asked[position], askedKeys[position]) = (seat, key);
        return count;
    }

    /// <summary>Keeps the best key of each need, then the highest of the rest.</summary>
    private int Trim(int count, int needs, int limit)
    {
        int kept = 0;
        for (int turn = 0; kept < limit; turn++)
        {
            int best = -1;
            for (int i = kept; i < count; i++)
            {
                if ((turn >= needs || asked[i].Need == turn) && (best < 0 || askedKeys[i] > askedKeys[best]))
                    best = i;
            }
            if (best < 0)
                continue;
            (asked[kept], asked[best]) = (asked[best], asked[kept]);
            askedKeys[best] = askedKeys[kept++];
        }
        return kept;
    }
}
