using System.Numerics;
using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Estimates, for all teams at once, what a lifted job's energy would be if that team joined a partial crew. It only
/// proposes: whatever it finds is priced exactly before it is accepted.
/// </summary>
internal sealed class CrewEstimate
{
    private const int NoiseLength = 4096;

    private readonly Chain chain;
    private readonly float[] heads, tails, barred, energies, noise;

    public CrewEstimate(Problem problem, Chain chain)
    {
        this.chain = chain;
        int lanes = Roster.Padded(problem.TeamCount);
        (heads, tails, barred, energies) = (new float[lanes], new float[lanes], new float[lanes], new float[lanes]);

        // With Gumbel noise, the least energy is a draw from the Boltzmann distribution.
        var rng = new Rng(0);
        noise = new float[NoiseLength + lanes];
        for (int i = 0; i < noise.Length; i++)
            noise[i] = (float)(Math.Log(-Math.Log(rng.NextDouble() + 1e-12)) + 0.5);
    }

    public void Survey(int job) => chain.Paths.Survey(job, heads, tails);

    /// <summary>
    /// The best team to add to the trial crew on a need, or -1 if none promises to stay within the allowance.
    /// </summary>
    /// <param name="excluded">A team to pass over besides the crew's.</param>
    /// <param name="avoiding">The weight of the paths that avoid the job with its trial crew.</param>
    public int BestAddition(LiftedJob lifted, int need, int excluded, double avoiding, double allowance)
    {
        var (job, needs, paths, sums) = (lifted.Job, lifted.Job.Needs, chain.Paths, lifted.Sums);
        Bar(lifted.Crew, excluded, float.PositiveInfinity);
        double longest = 0, inverseQuality = 0, perMinute = 1.0 / chain.Draft.Efforts.At(lifted.Index).Duration;
        for (int i = 0; i < needs.Length; i++)
        {
            if (i == need)
                continue;
            longest = double.MaxNative(longest, needs[i].Work / sums.At(i).Rate);
            inverseQuality += 1 / (sums.At(i).Quality + needs[i].PastQuality * perMinute);
        }

        // Logarithms are taken relative to the paths that avoid the job, which keeps them small enough for floats.
        var offers = needs.At(need).Roster;
        Vector<float> work = All(needs.At(need).Work), rate = All(sums.At(need).Rate), cost = All(lifted.CostPerMinute),
            quality = All(sums.At(need).Quality + needs.At(need).PastQuality * perMinute),
            otherNeeds = All(longest), otherLoss = All(inverseQuality), prep = All(job.Prep),
            span = All(job.Horizon - job.Prep),
            head = new(FastMath.RoughLog(lifted.Head)), tail = new(FastMath.RoughLog(lifted.Tail)),
            offset = new(FastMath.RoughLog(paths.Span(0, lifted.Size + 1) / avoiding)),
            hardness = All(1 / paths.Softness),
            timePrice = All(chain.Price.X), costPrice = All(chain.Price.Y),
            lossPrice = All(chain.Price.Z * job.Horizon),
            least = new(float.PositiveInfinity);
        int noiseAt = chain.Rng.Next(NoiseLength);
        for (int team = 0; team < energies.Length; team += Vector<float>.Count)
        {
            var ownRate = Load(offers.RateLanes, team);
            var working = Vector.Ceiling(Vector.MaxNative(otherNeeds, work / (rate + ownRate)) * 0.999999f);
            var duration = prep + working;
            var gathered = quality + Load(offers.QualityLanes, team);
            var through = FastMath.LogSum(head, Load(heads, team)) + FastMath.LogSum(tail, Load(tails, team))
                + Vector.MultiplyAddEstimate(duration, hardness, offset);
            var energy = costPrice * duration * (cost + Load(offers.CostLanes, team))
                + lossPrice * (gathered * otherLoss + Vector<float>.One) / (gathered * duration)
                + timePrice * FastMath.LogSum(through, Vector<float>.Zero)
                + Load(barred, team) + Load(noise, noiseAt + team);
            energy = Vector.ConditionalSelect(
                Vector.GreaterThan(ownRate, Vector<float>.Zero) & Vector.LessThanOrEqual(working, span),
                energy, new(float.PositiveInfinity));
            energy.StoreUnsafe(ref energies.At(team, Vector<float>.Count));
            least = Vector.MinNative(energy, least);
        }
        Bar(lifted.Crew, excluded, 0);

        if (!Vector.LessThanAny(least, All(allowance + lifted.Energy + chain.Rise(avoiding, paths.Total))))
            return -1;
        float best = least[0];
        for (int lane = 1; lane < Vector<float>.Count; lane++)
            best = float.MinNative(best, least[lane]);
        for (int team = 0; team < energies.Length; team += Vector<float>.Count)
        {
            if (Vector.IndexOf(Load(energies, team), best) is >= 0 and var lane)
                return team + lane;
        }
        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Bar(ReadOnlySpan<Seat> crew, int excluded, float energy)
    {
        barred.At(excluded) = energy;
        foreach (var seat in crew)
            barred.At(seat.Team) = energy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> All(double value) => new((float)value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Load(float[] lanes, int index) =>
        Vector.LoadUnsafe(ref lanes.At(index, Vector<float>.Count));
}
