namespace Regroup.Search;

/// <summary>The families of moves that a lap can use.</summary>
internal enum Moves
{
    /// <summary>On the teams' routes, timed by the decoder: best with small crews, long routes, hours or the wait.</summary>
    Routes,

    /// <summary>On crews, priced by the lengths of paths: best with large crews and dense precedences.</summary>
    Paths,

    /// <summary>On the order, with crews drawn afresh: best where crews are fixed in size and teams are alike.</summary>
    Packing,
}

/// <summary>
/// Finds which family of moves gains most on the mission at hand, by letting each cool the same solution with the same
/// budget. The winner gets the longer rounds that follow.
/// </summary>
internal sealed class Contest(SearchRun run, Workers workers)
{
    /// <summary>With so many teams in the mean crew, the paths may pay although they do not see hours or the wait.</summary>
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
        int best = 0;
        for (int i = 1; i < results.Length; i++)
        {
            if (results[i] is not { } challenger)
                continue;
            int order = results[best] is { } holder ? challenger.Violation.CompareTo(holder.Violation) : -1;
            double handicap = best == 0 ? 1 + Margin : 1;
            if (order < 0 || (order == 0 && lap.Weights.Dot(challenger) * handicap < lap.Weights.Dot(results[best]!.Value)))
                best = i;
        }
        if (Knob.Trace)
            Console.Error.WriteLine($"contest {string.Join(' ', entrants.Zip(results, (a, b) => $"{a} {b?.Time}"))}");
        Ranking.Remove(entrants[best]);
        Ranking.Insert(0, entrants[best]);
        return true;
    }

    private List<Moves> Entrants(bool isTimeAlone) =>
        Ranking.FindAll(moves => moves != Moves.Packing || (isTimeAlone && workers.CanPack));

    private List<Moves> FirstRanking()
    {
        if (Knob.Engine > 0)
            return [Knob.Engine == 1 ? Moves.Paths : Moves.Routes];
        var problem = run.Problem;
        double meanCrew = run.Archive.Solutions.MinBy(solution => solution.Score.Time)!.Crews.Average(crew => crew.Length);
        bool isBlind = problem.HasHours || problem.GoesByWait;
        List<Moves> ranking = problem.MaxChanges is not null || (isBlind && meanCrew < LargeCrew) ? [Moves.Routes]
            : isBlind || meanCrew < SmallCrew ? [Moves.Routes, Moves.Paths]
            : [Moves.Paths, Moves.Routes];
        return problem.GoesByWait ? ranking : [Moves.Packing, .. ranking];
    }
}
