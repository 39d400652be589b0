namespace Regroup.Search;

/// <summary>One pass over the whole front, from hot to cold, within a span of the budget.</summary>
/// <param name="moves">The family that has won so far.</param>
internal sealed class Cycle(SearchRun run, Workers workers, Moves moves)
{
    /// <summary>A front with fewer solutions says little about where the rest of it lies.</summary>
    public const int Outline = 10;

    // While the front has fewer solutions than this per plan to offer, a part of each fine round fills its gaps.
    private const double ThinFront = 2, RelinkingShare = 0.25;

    private const double WideShare = 0.3, WideLaps = 16, ShortestWideLap = 100, FirstFineLaps = 32, LastFineLaps = 100;

    // A descent's share of the cycle, its rounds, and its heat before and after.
    private const double DescentShare = 0.7, DescentRounds = 8, Hot = 0.85, Cold = -0.3;

    /// <summary>A descent's chains in its first and last round: the most, and the sweeps that each needs.</summary>
    private static readonly (double Most, double Sweeps) Trunks = (8, 400), Twigs = (40, 80);

    private readonly IReadOnlyList<Objective> objectives = run.Options.Objectives;

    /// <summary>On routes a lap needs more sweeps, so there are few, and not many can be spared for the ends.</summary>
    private Directions Directions => new(run.Archive, objectives, lapsPerEnd: moves == Moves.Paths ? 1 : 5);

    /// <summary>
    /// The share of a cycle for the fast end. The least makespan is hard to find, and much of the front may hang on it,
    /// as when it saves a day. The least wait is worth much effort only once the rest has enough.
    /// </summary>
    /// <param name="sweeps">Those of the cycle.</param>
    public double FastEndShare(double sweeps) =>
        moves == Moves.Paths ? 0.15 : run.Problem.GoesByWait ? Math.Clamp(sweeps / 200_000, 0.08, 0.4) : 0.3;

    /// <summary>Once the fast end has had its share.</summary>
    public void Run(double until)
    {
        double Part(double share) => double.Lerp(run.Fraction, until, share);
        if (moves == Moves.Routes && run.Archive.Solutions.Count >= Outline)
        {
            Descend(Part(DescentShare));
            Refine(until, rounds: 3, heat: 0.2, fewestSweeps: 25);
            return;
        }
        Round(WideLaps, heat: 1, Part(WideShare), ShortestWideLap);
        Refine(until, rounds: 6, heat: 0.5, fewestSweeps: moves == Moves.Paths ? 12 : 40);
    }

    /// <summary>
    /// Cools a few chains side by side, and lets them branch as they cool. So neighbours on the front share the long,
    /// hot part of the way, and each has the whole of it behind it.
    /// </summary>
    private void Descend(double until)
    {
        double from = run.Fraction, sweeps = (until - from) * workers.Sweeps / DescentRounds;
        double first = Math.Clamp(sweeps / Trunks.Sweeps, 1, Trunks.Most);
        double last = Math.Clamp(sweeps / Twigs.Sweeps, 1, Twigs.Most);
        Solution[] chains = [];
        for (int round = 0; round < DescentRounds && !run.IsOver; round++)
        {
            double begun = round / DescentRounds, done = (round + 1) / DescentRounds;
            double branches = first * Math.Pow(last / first, round / (DescentRounds - 1));
            int count = Math.Max(1, (int)Math.Round(branches / workers.Width)) * workers.Width;
            var laps = Directions.Across(count, double.Lerp(Hot, Cold, begun), workers.NextRng());
            laps = laps.ConvertAll(lap => lap with
            {
                Start = chains.MinBy(chain => lap.Weights.Dot(chain.Score)) ?? lap.Start,
                EndHeat = double.Lerp(Hot, Cold, done),
            });
            chains = workers.Run(laps, Moves.Routes, double.Lerp(from, until, done));
        }
    }

    /// <summary>Rounds of ever more laps at ever less heat, each from the front as it then stands.</summary>
    private void Refine(double until, int rounds, double heat, double fewestSweeps)
    {
        double from = run.Fraction;
        for (int round = 0; round < rounds; round++)
        {
            double progress = round / (rounds - 1.0);
            Round(FirstFineLaps * Math.Pow(LastFineLaps / FirstFineLaps, progress), heat * (1 - progress),
                double.Lerp(from, until, (round + 1.0) / rounds), fewestSweeps);
        }
    }

    /// <param name="fewestSweeps">There are fewer laps where each would get fewer sweeps than this.</param>
    private void Round(double laps, double heat, double until, double fewestSweeps)
    {
        if (!run.HasRoomUntil(until))
            return;
        int known = run.Archive.Solutions.Count;
        int fewest = moves == Moves.Paths || known < Outline ? objectives.Count : 1;
        laps = Math.Max(fewest, Math.Min(laps, (until - run.Fraction) * workers.Sweeps / fewestSweeps));
        int count = (int)Math.Ceiling(laps / workers.Width) * workers.Width;
        // A walk along the routes passes many solutions, and so leaves no gaps.
        bool isThin = moves == Moves.Paths && known < ThinFront * run.Options.MaxPlans && heat < 1;
        workers.Run(Directions.Across(count, heat, workers.NextRng()), moves,
            isThin ? until - RelinkingShare * (until - run.Fraction) : until);
        if (isThin)
            workers.Relink(until);
    }
}
