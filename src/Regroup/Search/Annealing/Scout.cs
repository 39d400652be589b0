using System.Numerics;
using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Estimates, for all teams at once, what a lifted job's energy would be if that team joined a partial crew. It only
/// proposes: whatever it finds is priced exactly before it is accepted.
/// </summary>
internal sealed class Scout
{
    private const int NoiseLength = 4096;

    private readonly Chain chain;
    private readonly float[] heads, tails, barred, energies, noise;
    private readonly (float Rate, float Quality)[] sums;

    public Scout(Problem problem, Chain chain)
    {
        this.chain = chain;
        int lanes = Roster.Padded(problem.TeamCount);
        (heads, tails, barred, energies) = (new float[lanes], new float[lanes], new float[lanes], new float[lanes]);
        sums = new (float, float)[problem.Jobs.Max(job => job.Needs.Length)];

        // With Gumbel noise, the least energy is a draw from the Boltzmann distribution.
        var rng = new Rng(0);
        noise = new float[NoiseLength + lanes];
        for (int i = 0; i < noise.Length; i++)
            noise[i] = (float)(Knobs.Noise * (Math.Log(-Math.Log(rng.NextDouble() + 1e-12)) + 0.5));
    }

    public void Survey(int job) => chain.Paths.Survey(job, heads, tails);

    /// <summary>The best team to add on a need, or -1 if none promises an energy below the limit.</summary>
    /// <param name="excluded">A team to pass over besides the crew's.</param>
    /// <param name="limit">For the energy of the job's effort plus that of ln(Total).</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int BestAddition(int index, ReadOnlySpan<Seat> crew, int need, int excluded, double limit)
    {
        var job = chain.Jobs.At(index);
        var needs = job.Needs;
        for (int i = 0; i < needs.Length; i++)
            sums.At(i) = default;
        float cost = 0;
        foreach (var seat in crew)
        {
            var roster = needs.At(seat.Need).Roster;
            sums.At(seat.Need).Rate += roster.RateLanes.At(seat.Team);
            sums.At(seat.Need).Quality += roster.QualityLanes.At(seat.Team);
            cost += roster.CostLanes.At(seat.Team);
            barred.At(seat.Team) = float.PositiveInfinity;
        }
        barred.At(excluded) = float.PositiveInfinity;
        float longest = 0, inverseQuality = 0, pastToQuality = 1f / chain.Draft.Efforts.At(index).Duration;
        for (int i = 0; i < needs.Length; i++)
        {
            sums.At(i).Quality += (float)needs[i].PastQuality * pastToQuality;
            if (i == need)
                continue;
            longest = float.MaxNative(longest, (float)needs[i].Work / sums.At(i).Rate);
            inverseQuality += 1 / sums.At(i).Quality;
        }

        var paths = chain.Paths;
        var fit = paths.Measure(index, crew, 0);
        float logRest = (float)FastMath.Log(paths.Avoiding(fit));
        var offers = needs.At(need).Roster;
        Vector<float> work = new((float)needs.At(need).Work), rate = new(sums.At(need).Rate), quality = new(sums.At(need).Quality),
            head = new(FastMath.RoughLog(fit.Head)), tail = new(FastMath.RoughLog(fit.Tail)),
            offset = new(FastMath.RoughLog(Knobs.Damp[crew.Length + 1]) - logRest),
            span = new(job.Horizon - job.Prep), prep = new(job.Prep), perMinute = new((float)(1 / paths.Softness)),
            timePrice = new((float)chain.Price.X), costPrice = new((float)chain.Price.Y), lossPrice = new((float)chain.Price.Z * job.Horizon),
            least = new(float.PositiveInfinity);
        int noiseAt = chain.Rng.Next(NoiseLength);
        for (int team = 0; team < energies.Length; team += Vector<float>.Count)
        {
            var ownRate = Load(offers.RateLanes, team);
            var working = Vector.Ceiling(Vector.MaxNative(new(longest), work / (rate + ownRate)) * 0.999999f);
            var duration = prep + working;
            var gathered = quality + Load(offers.QualityLanes, team);
            var through = FastMath.LogSum(head, Load(heads, team)) + FastMath.LogSum(tail, Load(tails, team))
                + Vector.MultiplyAddEstimate(duration, perMinute, offset);
            var energy = costPrice * duration * (new Vector<float>(cost) + Load(offers.CostLanes, team))
                + lossPrice * (gathered * inverseQuality + Vector<float>.One) / (gathered * duration)
                + timePrice * FastMath.LogSum(through, Vector<float>.Zero)
                + Load(barred, team) + Load(noise, noiseAt + team);
            energy = Vector.ConditionalSelect(
                Vector.GreaterThan(ownRate, Vector<float>.Zero) & Vector.LessThanOrEqual(working, span), energy, new(float.PositiveInfinity));
            energy.StoreUnsafe(ref energies.At(team));
            least = Vector.MinNative(energy, least);
        }
        foreach (var seat in crew)
            barred.At(seat.Team) = 0;
        barred.At(excluded) = 0;

        if (!Vector.LessThanAny(least, new Vector<float>((float)(limit - chain.Price.X * logRest))))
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
    private static Vector<float> Load(float[] lanes, int index) => Vector.LoadUnsafe(ref lanes.At(index));
}
