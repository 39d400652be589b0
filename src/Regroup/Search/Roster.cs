using System.Numerics;

namespace Regroup.Search;

/// <summary>
/// What each team offers on one skill. Needs share a roster unless overrides or cut roads set them apart.
/// The figures are by team, and 0 for a team that lacks the skill, is lost, or has no way there.
/// </summary>
internal sealed class Roster
{
    public Roster(IReadOnlyList<Ability?> abilities)
    {
        (Rate, Cost, Quality) = (new double[abilities.Count], new double[abilities.Count], new double[abilities.Count]);
        List<int> able = [];
        for (int team = 0; team < abilities.Count; team++)
        {
            if (abilities[team] is not { } ability)
                continue;
            (Rate[team], Cost[team], Quality[team]) = ability;
            able.Add(team);
            Together = (Together.Rate + ability.Rate, Together.Quality + ability.Quality);
            LeastCostOfWork = Math.Min(LeastCostOfWork, ability.Cost / ability.Rate);
        }
        able.Sort((a, b) => Rate[a] != Rate[b] ? Rate[b].CompareTo(Rate[a]) : a - b);
        Teams = [.. able];
        (RateLanes, CostLanes, QualityLanes) = (Lanes(Rate), Lanes(Cost), Lanes(Quality));
    }

    /// <summary>The able teams, fastest first.</summary>
    public int[] Teams { get; }

    public double[] Rate { get; }

    public double[] Cost { get; }

    public double[] Quality { get; }

    public (double Rate, double Quality) Together { get; }

    public double LeastCostOfWork { get; } = double.MaxValue;

    // The same figures for vector instructions.
    public float[] RateLanes { get; }

    public float[] CostLanes { get; }

    public float[] QualityLanes { get; }

    public bool AreAlike(int a, int b) => Rate[a] == Rate[b] && Cost[a] == Cost[b] && Quality[a] == Quality[b];

    /// <summary>The same offers from fewer teams.</summary>
    public Roster Only(Predicate<int> isKept) => new([.. Rate.Select((rate, team) =>
        rate > 0 && isKept(team) ? new Ability(rate, Cost[team], Quality[team]) : null)]);

    public static int Padded(int teams) =>
        (teams + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;

    private static float[] Lanes(double[] figures)
    {
        var lanes = new float[Padded(figures.Length)];
        for (int team = 0; team < figures.Length; team++)
            lanes[team] = (float)figures[team];
        return lanes;
    }
}
