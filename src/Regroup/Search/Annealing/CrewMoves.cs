using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>Changes the crew of a lifted job: a random nudge, which the scout then completes as best it can.</summary>
internal sealed class CrewMoves(Problem problem, Chain chain)
{
    private readonly Scout scout = new(problem, chain);
    private readonly Seat[] trial = new Seat[problem.TeamCount + 2];
    private readonly byte[] kinds = [.. new[] { Knobs.PRep, Knobs.PAdd, Knobs.PDrop, Knobs.PTwo, Knobs.PSplit, Knobs.PMove, Knobs.PChain }.SelectMany((count, kind) => Enumerable.Repeat((byte)kind, count))];
    private int size;

    public Solution[] Donors = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Improve(int job, ref Fit fit)
    {
        if (chain.Jobs.At(job).Needs.Length == 0)
            return;
        if (Donors.Length > 0 && chain.Rng.NextDouble() < Knobs.Borrow)
            Try(job, Donors[chain.Rng.Next(Donors.Length)].Crews[job], chain.Allowance(), ref fit, 7);
        scout.Survey(job);
        for (int attempt = 0; attempt < Knobs.Tries; attempt++)
        {
            double allowance = chain.Allowance();
            double limit = allowance + Knobs.Margin + chain.EnergyOf(chain.Draft.Efforts.At(job))
                + chain.Price.X * FastMath.Log(chain.Paths.TotalWith(fit));
            int kind = kinds[chain.Rng.Next(kinds.Length)];
            if (Propose(job, kind, limit))
                Try(job, trial.Slice(0, size), allowance, ref fit, kind);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Propose(int index, int kind, double limit)
    {
        var job = chain.Jobs.At(index);
        size = 0;
        foreach (var seat in chain.Draft.CrewOf(index))
            trial.At(size++) = seat;
        if (kind == 1 && size < job.MaxTeams)
            return Complete(index, chain.Rng.Next(job.Needs.Length), trial.At(0).Team, limit);

        var (team, need) = Remove(chain.Rng.Next(size));
        if (kind == 2 && Find(need) >= 0)
            return true;
        if (kind == 3 && Find(need) is >= 0 and var second)
        {
            team = Remove(second).Team;
        }
        else if (kind == 4 && size + 2 <= job.MaxTeams)
        {
            int[] able = job.Needs.At(need).Roster.Teams;
            int other = able.At(chain.Rng.Next(able.Length));
            if (other != team && !Holds(other))
                trial.At(size++) = new Seat(other, need);
        }
        else if (kind == 5 && job.Needs.Length > 1 && Find(need) >= 0)
        {
            need = (need + 1 + chain.Rng.Next(job.Needs.Length - 1)) % job.Needs.Length;
            team = trial.At(0).Team;
        }
        else if (kind == 6 && size > 0)
        {
            int kept = size;
            if (!Complete(index, need, team, 1e30))
                return false;
            (team, need) = Remove(chain.Rng.Next(kept));
        }
        return Complete(index, need, team, limit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Complete(int job, int need, int excluded, double limit)
    {
        int team = scout.BestAddition(job, trial.Slice(0, size), need, excluded, limit);
        trial.At(size++) = new Seat(team, need);
        return team >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int job, ReadOnlySpan<Seat> crew, double allowance, ref Fit fit, int kind)
    {
        if (chain.Jobs.At(job).EffortOf(crew) is not { } effort)
            return;
        var newFit = chain.Paths.Measure(job, crew, effort.Duration);
        double rise = chain.EnergyOf(effort) - chain.EnergyOf(chain.Draft.Efforts.At(job))
            + chain.Rise(chain.Paths.TotalWith(fit), chain.Paths.TotalWith(newFit));
        if (rise < allowance)
        {
            chain.Draft.SetCrew(job, crew, effort);
            fit = newFit;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Seat Remove(int position)
    {
        var seat = trial.At(position);
        trial.At(position) = trial.At(--size);
        return seat;
    }

    private int Find(int need)
    {
        for (int i = 0, position = chain.Rng.Next(size); i < size; i++, position = position + 1 == size ? 0 : position + 1)
        {
            if (trial.At(position).Need == need)
                return position;
        }
        return -1;
    }

    private bool Holds(int team)
    {
        foreach (var seat in trial.Slice(0, size))
        {
            if (seat.Team == team)
                return true;
        }
        return false;
    }
}
