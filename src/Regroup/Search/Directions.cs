namespace Regroup.Search;

/// <summary>
/// Divides the front into subregions, one per lap. Each lap starts from the solution that stands for its subregion, and
/// weighs the objectives by how much hypervolume a gain in each would bring there. So effort goes where it pays, and
/// the subregions follow the front as it moves.
/// </summary>
internal sealed class Directions(Archive archive, IReadOnlyList<Objective> objectives, double lapsPerEnd = 1)
{
    /// <summary>Even a lap for one objective alone should not waste the others.</summary>
    private const double LeastWeight = 0.003;

    /// <summary>The weight of cost and quality in every other lap for the fast end.</summary>
    private const double NearFastWeight = 0.05;

    private const int Donors = 8;

    private readonly IReadOnlyList<Solution> front = archive.Solutions;
    private readonly Scale scale = Scale.Of(archive.Solutions, objectives);

    /// <summary>Laps for the fastest plan and for those close to it, which are the hardest to find.</summary>
    public List<Lap> FastEnd(int count) => [.. Enumerable.Range(0, count)
        .Select(lap => Toward(new(1, lap % 2 * NearFastWeight, lap % 2 * NearFastWeight), heat: 1))];

    /// <summary>Laps spread over the whole front, with one for each objective alone if there is room.</summary>
    public List<Lap> Across(int count, double heat, Rng rng)
    {
        var spread = new SubsetSelection([.. front.Select(solution => scale[solution.Score])]);
        int[] ends = [.. objectives.Select(objective => SubsetSelection.IndexOfBest(front, objective)).Distinct()];
        // The ends cover little, but until they are known there is no telling where the rest lies.
        int room = front.Count < Cycle.Outline ? count : (int)(count / lapsPerEnd + rng.NextDouble());
        int first = rng.Next(objectives.Count);
        List<Lap> laps = [.. objectives.Concat(objectives).Skip(first).Take(Math.Min(room, objectives.Count))
            .Select(objective => Toward(Point.Along(objective), heat))];
        var picks = spread.Pick(ends, Math.Min(front.Count, count - laps.Count + ends.Length), passes: 1);
        Solution[] picked = [.. picks.Select(pick => front[pick])];
        foreach (int pick in picks.Skip(ends.Length))
        {
            var weights = WeightsFor(spread.Gradient(pick));
            laps.Add(new Lap(front[pick], weights, heat)
            {
                Donors = [.. picked.OrderBy(other => weights.Dot(other.Score)).Take(Donors)],
            });
        }
        // A front that is still thin says little about where the rest of it lies.
        while (laps.Count < count)
            laps.Add(Toward(new(2 * rng.NextDouble(), rng.NextDouble(), rng.NextDouble()), heat));
        return laps;
    }

    private Lap Toward(Point direction, double heat)
    {
        var weights = WeightsFor(direction);
        return new Lap(front.MinBy(solution => weights.Dot(solution.Score))!, weights, heat);
    }

    private Point WeightsFor(Point direction)
    {
        double least = LeastWeight * (direction.X + direction.Y + direction.Z) + 1e-12;
        double Along(Objective objective)
        {
            double perUnit = scale.PerUnit[(int)objective], value = front[0].Score[objective];
            // Where the front has no extent yet, a change counts as a share of the whole.
            return !objectives.Contains(objective) ? 0
                : Math.Max(direction[(int)objective], least) * (perUnit > 0 ? perUnit : value > 0 ? 1 / value : 0);
        }

        return new(Along(Objective.Makespan), Along(Objective.Cost), Along(Objective.Quality));
    }
}
