namespace Regroup.Benchmarks;

/// <summary>
/// Round trips from a depot, which is the first point. A stop is a task of one minute, the least there is. So that the
/// way back counts in the makespan, each team ends with a task of its own at the depot.
/// </summary>
internal static class TourReader
{
    private const string Depot = "0", Visit = "visit", AllVisited = "all";
    private const int FinestScale = 1000;

    /// <summary>A line of name, EUC_2D, points and salesmen; then a number, x and y for each point.</summary>
    public static Reading Salesmen(Numbers file)
    {
        file.Word();
        if (file.Word() is not "EUC_2D" and var metric)
            throw new FormatException($"Distances must be EUC_2D, not '{metric}'.");
        var (count, salesmen) = (file.Whole(), file.Whole());
        var points = Numbers.Many(count, () => (Number: file.Whole(), X: file.Real(), Y: file.Real()));
        double Distance(int from, int to) => double.Hypot(points[from].X - points[to].X, points[from].Y - points[to].Y);

        var all = Enumerable.Range(0, count);
        double longest = all.SelectMany(_ => all, Distance).DefaultIfEmpty().Max();
        int scale = FinestScale;
        while (scale > 1 && scale * longest > Limits.Leg.Max)
            scale /= 10;
        return new(Tours(count, salesmen, (from, to) => LessTheStop(scale * Distance(from, to))), scale);
    }

    /// <summary>The number of points, a matrix that includes service, and a window for each arrival.</summary>
    public static Reading WithWindows(Numbers file)
    {
        int count = file.Whole();
        double[][] times = Numbers.Many(count, () => Numbers.Many(count, file.Real));
        double[][] windows = Numbers.Many(count, () => Numbers.Many(2, file.Real));

        // Whole data may have legs of 0, which cannot give up the stop's minute. There, stops pad the tour instead.
        bool isPadded = times.Concat(windows).All(row => row.All(double.IsInteger));
        if (isPadded && count >= FinestScale)
            throw new FormatException($"With whole times, there must be fewer than {FinestScale} points.");
        double Leg(int from, int to) =>
            from == to ? 0 : isPadded ? FinestScale * times[from][to] : LessTheStop(FinestScale * times[from][to]);

        var byPlace = windows.Index().ToDictionary(point => $"{point.Index}", point => point.Item);
        MissionTask InWindow(MissionTask stop)
        {
            if (stop.Place is null)
                return stop;
            double opens = FinestScale * byPlace[stop.Place][0], closes = FinestScale * byPlace[stop.Place][1];
            return isPadded
                ? stop with { NotBefore = (int)opens, Due = (int)closes + FinestScale - 1 }
                : stop with { NotBefore = (int)LessTheStop(opens), Due = (int)Math.Round(closes) };
        }

        var tour = Tours(count, teams: 1, Leg);
        return new(tour with { Tasks = [.. tour.Tasks.Select(InWindow)] }, FinestScale) { IsPadded = isPadded };
    }

    private static double LessTheStop(double minutes) => Math.Max(0, Math.Round(minutes) - 1);

    private static Mission Tours(int points, int teams, Func<int, int, double> leg)
    {
        string[] places = [.. Enumerable.Range(0, points).Select(point => $"{point}")];
        string[] homes = [.. Enumerable.Range(0, teams).Select(team => $"home{team}")];
        string[] stops = [.. places.Skip(1)];
        return new Mission
        {
            Places = [.. places.Select(place => new Place(place))],
            Travel = Resources.Matrix(points, leg),
            Teams = [.. homes.Select((home, team) => Resources.Unit($"T{team}", Visit, home) with { Base = Depot })],
            Tasks =
            [
                .. stops.Select(stop => Resources.Activity(stop, 1, stop, (Visit, 1))),
                new(AllVisited) { After = stops },
                .. homes.Select(home => Resources.Activity(home, 1, Depot, (home, 1)) with { After = [AllVisited] }),
            ],
        };
    }
}
