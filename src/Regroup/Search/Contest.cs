namespace Regroup.Search;

/// <summary>The families of moves that a lap can use.</summary>
internal enum Moves
{
    /// <summary>
    /// On the teams' routes, timed by the decoder: best with small crews, long routes, hours or the wait.
    /// </summary>
    Routes,

    /// <summary>On crews, priced by the lengths of paths: best with large crews and dense precedences.</summary>
    Paths,

    /// <summary>
    /// On the order, with crews drawn afresh: best where crews are fixed in size and teams are alike.
    /// </summary>
    Packing,
}

/// <summary>
/// Finds which family of moves gains most on the mission at hand, by letting each cool the same solution with the same
/// budget. The winner gets the longer rounds that follow.
/// </summary>
internal sealed class Contest(SearchRun run, Workers workers)
{
    /// <summary>
    /// With so many teams in the mean crew, the paths may pay although they do not see hours or the wait.
    /// </summary>
    private const double LargeCrew = 2.5;

    /// <summary>Before any contest, the paths are preferred from this mean crew on.</summary>
    private const double SmallCrew = 1.5;

    /// <summary>A challenger must be better by this share, since a short lap is partly luck.</summary>
    private const double Margin = 0.004;

    /// <summary>The favourite first.</summary>
    private List<Moves> Ranking => field ??= FirstRanking();

    /// <param name="isTimeAlone">Packing heeds nothing but the makespan.</param>
    public Moves Winner(bool isTimeAlone) => Entrants(isTimeAlone)[0];

    /// <returns>False if there is but one entrant, and so nothing was done.</returns>
    public bool Hold(Lap lap, bool isTimeAlone, double until)
    {
        var entrants = Entrants(isTimeAlone);
        // Where packing applies, no other moves come near it.
        if (entrants.Count == 1 || entrants[0] == Moves.Packing)
            return false;
        var results = workers.Compare(lap, entrants, until);
        bool Beats(Score challenger, Score holder, double margin) =>
            challenger.Violation.CompareTo(holder.Violation) is not 0 and var order
                ? order < 0
                : lap.Weights.Dot(challenger) * (1 + margin) < lap.Weights.Dot(holder);
        int best = 0;
        for (int i = 1; i < results.Length; i++)
        {
            if (results[i] is { } challenger
                && (results[best] is not { } holder || Beats(challenger, holder, best == 0 ? Margin : 0)))
                best = i;
        }
        Ranking.Remove(entrants[best]);
        Ranking.Insert(0, entrants[best]);
        return true;
    }

    private List<Moves> Entrants(bool isTimeAlone) =>
        Ranking.FindAll(moves => moves != Moves.Packing || (isTimeAlone && workers.CanPack));

    private List<Moves> FirstRanking()
    {
        var problem = run.Problem;
        var fastest = run.Archive.Solutions.MinBy(solution => solution.Score.Time)!;
        double meanCrew = fastest.Crews.Average(crew => crew.Length);
        bool isBlind = problem.HasHours || problem.GoesByWait;
        List<Moves> ranking = problem.MaxChanges is not null || (isBlind && meanCrew < LargeCrew) ? [Moves.Routes]
            : isBlind || meanCrew < SmallCrew ? [Moves.Routes, Moves.Paths]
            : [Moves.Paths, Moves.Routes];
        return problem.GoesByWait ? ranking : [Moves.Packing, .. ranking];
    }
}
