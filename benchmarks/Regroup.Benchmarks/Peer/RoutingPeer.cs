using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Duration = Google.Protobuf.WellKnownTypes.Duration;

namespace Regroup.Benchmarks;

/// <summary>Minimises the longest of several round trips with OR-Tools' routing solver.</summary>
internal sealed class RoutingPeer
{
    private const int Depot = 0;

    /// <summary>
    /// What a minute of the longest route costs, where one of any route costs 1. Guided local search penalises only
    /// legs, so a much higher cost would drown its guidance.
    /// </summary>
    private const int SpanCost = 10;

    /// <summary>Of the time, the most that goes to the single tour from which the first routes are cut.</summary>
    private const double TourShare = 0.2;

    private readonly long[][] legs;
    private readonly int teams;

    /// <param name="tours">As <see cref="TourReader.Salesmen"/> makes it.</param>
    public RoutingPeer(Mission tours)
    {
        // Each leg gets back the minute of its stop, so that a route's length is its team's finish.
        legs = [.. ((TravelMatrix)tours.Travel!).Minutes.Select((row, from) =>
            row.Select((minutes, to) => from == to ? 0 : (long)minutes!.Value + 1).ToArray())];
        teams = tours.Teams.Count;
    }

    /// <exception cref="CheckFailedException">The routes do not visit every place once.</exception>
    public Outcome Solve(double seconds)
    {
        var (clock, limit) = (Stopwatch.StartNew(), TimeSpan.FromSeconds(seconds));
        int[][] first = Cut(SingleTour(limit * TourShare));
        int[][] routes = Improved(first, limit - clock.Elapsed);
        CheckFailedException.Unless(
            routes.Length == teams
            && routes.SelectMany(route => route).Order().SequenceEqual(Enumerable.Range(1, legs.Length - 1)),
            "OR-Tools' routes do not visit every place once.");
        return new(clock.Elapsed.TotalSeconds, [new Rating((int)routes.Max(Length), 0, 0)], LowerBound: 0);
    }

    /// <summary>Summed here, so that nothing rests on the solver's own figure.</summary>
    private long Length(int[] route) =>
        route.Prepend(Depot).Zip(route.Append(Depot), (from, to) => legs[from][to]).Sum();

    private int[] SingleTour(TimeSpan limit)
    {
        using var nodes = new RoutingIndexManager(legs.Length, 1, Depot);
        using var model = new RoutingModel(nodes);
        model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(legs));
        var search = Search(limit, LocalSearchMetaheuristic.Types.Value.GreedyDescent);
        search.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.Christofides;
        var tour = model.SolveWithParameters(search)
            ?? throw new InputException("", $"OR-Tools found no tour in {limit.TotalSeconds:0.##} s. Give it longer.");
        return RouteOf(0, nodes, model, index => tour.Value(model.NextVar(index)));
    }

    /// <summary>Into one stretch for each team, with the longest round trip as short as bisection finds.</summary>
    private int[][] Cut(int[] tour)
    {
        List<int[]> Within(long most)
        {
            List<int[]> routes = [];
            for (int from = 0; from < tour.Length; from += routes[^1].Length)
            {
                int until = from + 1;
                while (until < tour.Length && Length(tour[from..(until + 1)]) <= most)
                    until++;
                routes.Add(tour[from..until]);
            }
            return routes;
        }

        long tooShort = 0, enough = 2 * Length(tour);
        while (enough - tooShort > 1 + enough / 10_000)
        {
            long middle = (tooShort + enough) / 2;
            (tooShort, enough) = Within(middle).Count <= teams ? (tooShort, middle) : (middle, enough);
        }
        return [.. Within(enough).Concat(Enumerable.Repeat<int[]>([], teams)).Take(teams)];
    }

    /// <summary>The solver also counts the total length, so the best is picked from all solutions on its way.</summary>
    private int[][] Improved(int[][] first, TimeSpan limit)
    {
        using var nodes = new RoutingIndexManager(legs.Length, teams, Depot);
        using var model = new RoutingModel(nodes);
        int transit = model.RegisterTransitMatrix(legs);
        model.SetArcCostEvaluatorOfAllVehicles(transit);
        model.AddDimension(transit, slack_max: 0, capacity: first.Sum(Length), fix_start_cumul_to_zero: true, "length");
        model.GetMutableDimension("length").SetGlobalSpanCostCoefficient(SpanCost);

        var (best, shortest) = (first, first.Max(Length));
        model.AddAtSolutionCallback(() =>
        {
            int[][] routes = [.. Enumerable.Range(0, teams)
                .Select(team => RouteOf(team, nodes, model, index => model.NextVar(index).Value()))];
            if (routes.Max(Length) < shortest)
                (best, shortest) = (routes, routes.Max(Length));
        });

        var search = Search(limit, LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch);
        model.CloseModelWithParameters(search);
        var start = model.ReadAssignmentFromRoutes(
            Array.ConvertAll(first, route => Array.ConvertAll(route, nodes.NodeToIndex)), true);
        CheckFailedException.Unless(start is not null, "OR-Tools refused its first routes.");
        model.SolveFromAssignmentWithParameters(start, search);
        return best;
    }

    private static RoutingSearchParameters Search(TimeSpan limit, LocalSearchMetaheuristic.Types.Value method)
    {
        var search = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        search.LocalSearchMetaheuristic = method;
        search.TimeLimit = Duration.FromTimeSpan(TimeSpan.FromSeconds(Math.Max(0.1, limit.TotalSeconds)));
        return search;
    }

    private static int[] RouteOf(int team, RoutingIndexManager nodes, RoutingModel model, Func<long, long> next)
    {
        List<int> route = [];
        for (long index = next(model.Start(team)); !model.IsEnd(index); index = next(index))
            route.Add(nodes.IndexToNode(index));
        return [.. route];
    }
}
