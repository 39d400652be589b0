using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Changes the crew of the job at the cursor: a random nudge, which the estimate completes as best it can.
/// </summary>
internal sealed class CrewMoves(Problem problem, Chain chain)
{
    private enum Move : byte { Replace, Add, Drop, TwoForOne, OneForTwo, ChangeSkill, ReplaceTwo, SwapSkills }

    private const int Tries = 2;
    private const double BorrowChance = 0.1;

    /// <summary>How far an estimated rise may exceed the allowance, since it is rough.</summary>
    private const double Margin = 0.5;

    private static ReadOnlySpan<Move> Mix =>
    [
        Move.Replace, Move.Replace, Move.Replace, Move.Replace, Move.Replace, Move.Replace, Move.Replace, Move.Replace,
        Move.Add, Move.Add, Move.Drop, Move.Drop, Move.TwoForOne, Move.TwoForOne, Move.OneForTwo, Move.OneForTwo,
        Move.ChangeSkill, Move.ChangeSkill, Move.ReplaceTwo, Move.ReplaceTwo, Move.SwapSkills,
    ];

    private readonly CrewEstimate estimate = new(problem, chain);
    private readonly LiftedJob job = new(problem, chain);

    // The paths that avoid the job are those that did before, plus the bypasses of teams that left, less those that
    // joined.
    private double opened, closed;

    public Solution[] Donors { get; set; } = [];

    /// <summary>Tries a few moves, and leaves the job behind the cursor.</summary>
    public void Visit(int index)
    {
        job.Lift(index);
        if (job.Size > 0)
        {
            if (Donors.Length > 0 && chain.Rng.NextDouble() < BorrowChance)
                Borrow(Donors[chain.Rng.Next(Donors.Length)].Crews[index]);
            estimate.Survey(index);
            for (int attempt = 0; attempt < Tries; attempt++)
            {
                double allowance = chain.Allowance();
                (opened, closed) = (Paths.Less(chain.Paths.Total, job.Fit.Through), 0);
                if (!(Propose(Mix[chain.Rng.Next(Mix.Length)], allowance) && TryKeep(allowance)) && attempt + 1 < Tries)
                    job.Revert();
            }
        }
        chain.Paths.Drop(index, job.Fit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Propose(Move move, double allowance)
    {
        var needs = job.Job.Needs;
        if (move == Move.Add && job.Size < job.Job.MaxTeams)
            return Complete(chain.Rng.Next(needs.Length), job[0].Team, allowance);
        if (move == Move.SwapSkills && needs.Length > 1)
            return SwapSkills();

        var (team, need) = Dismiss(chain.Rng.Next(job.Size));
        switch (move)
        {
            case Move.Drop when Find(need) >= 0:
                return true;
            case Move.TwoForOne when Find(need) is >= 0 and var second:
                team = Dismiss(second).Team;
                break;
            case Move.OneForTwo when job.Size + 2 <= job.Job.MaxTeams:
                int[] able = needs.At(need).Roster.Teams;
                if (able.At(chain.Rng.Next(able.Length)) is var other && other != team && !Holds(job.Crew, other))
                    Recruit(new Seat(other, need));
                break;
            case Move.ChangeSkill when needs.Length > 1 && Find(need) >= 0:
                (team, need) = (job[0].Team, (need + 1 + chain.Rng.Next(needs.Length - 1)) % needs.Length);
                break;
            case Move.ReplaceTwo when job.Size > 0:
                if (!Complete(need, team, 1e30))
                    return false;
                (team, need) = Dismiss(chain.Rng.Next(job.Size - 1));
                break;
        }
        return Complete(need, team, allowance);
    }

    private bool SwapSkills()
    {
        Seat first = job.RemoveAt(chain.Rng.Next(job.Size)), second = job.RemoveAt(chain.Rng.Next(job.Size));
        job.Add(first with { Need = second.Need });
        job.Add(second with { Need = first.Need });
        return first.Need != second.Need && job.CanSeat(first.Team, second.Need)
            && job.CanSeat(second.Team, first.Need);
    }

    /// <summary>Tries the crew that a neighbouring solution has on this job.</summary>
    private void Borrow(Seat[] crew)
    {
        if (chain.Draft.CrewOf(job.Index).SequenceEqual(crew))
            return;
        while (job.Size > 0)
            job.RemoveAt(job.Size - 1);
        foreach (var seat in crew)
            job.Add(seat);
        if (!TryKeep(chain.Allowance()))
            job.Revert();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Complete(int need, int excluded, double allowance)
    {
        int team = estimate.BestAddition(job, need, excluded, Paths.Less(opened, closed), allowance + Margin);
        if (team >= 0)
            Recruit(new Seat(team, need));
        return team >= 0;
    }

    private bool TryKeep(double allowance)
    {
        if (!job.TryMeasure(out var effort, out var fit))
            return false;
        // Summed afresh: the bypass of a team that left and came back can be so large that it drowns the rest.
        var before = chain.Draft.CrewOf(job.Index);
        double avoiding = Paths.Less(chain.Paths.Total, job.Fit.Through) + Bypasses(before, except: job.Crew);
        double total = Paths.Less(avoiding, Bypasses(job.Crew, except: before)) + fit.Through;
        if (!(chain.EnergyOf(effort) - job.Energy + chain.Rise(chain.Paths.Total, total) < allowance))
            return false;
        job.Keep(effort, fit);
        chain.Paths.Total = total;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Bypasses(ReadOnlySpan<Seat> crew, ReadOnlySpan<Seat> except)
    {
        double sum = 0;
        foreach (var seat in crew)
            sum += Holds(except, seat.Team) ? 0 : chain.Paths.Bypass(seat.Team);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Seat Dismiss(int position)
    {
        opened += chain.Paths.Bypass(job[position].Team);
        return job.RemoveAt(position);
    }

    private void Recruit(Seat seat)
    {
        closed += chain.Paths.Bypass(seat.Team);
        job.Add(seat);
    }

    /// <summary>The position of a random member on the need, or -1.</summary>
    private int Find(int need)
    {
        for (int i = 0, position = chain.Rng.Next(job.Size); i < job.Size; i++)
        {
            if (job[position].Need == need)
                return position;
            position = position + 1 == job.Size ? 0 : position + 1;
        }
        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(ReadOnlySpan<Seat> crew, int team)
    {
        bool holds = false;
        foreach (var seat in crew)
            holds |= seat.Team == team;
        return holds;
    }
}
