using Regroup.Search;

namespace Regroup.Research;

/// <summary>Draws teams and tasks, scales the work to the shape's RSS, and finds a crew for every task.</summary>
internal sealed class MissionMaker(MissionShape shape, Rng rng)
{
    /// <summary>Places lie in a square of about 20 km at the equator.</summary>
    private const double SideInDegrees = 0.18, SpeedKmh = 30;

    private static readonly string[] Bases = ["base-1", "base-2"];

    private readonly string[] skills = [.. Enumerable.Range(1, shape.Skills).Select(number => $"S{number}")];
    private Rng rng = rng;

    public Mission Make()
    {
        Team[] teams = [.. Enumerable.Range(0, shape.Teams).Select(DrawTeam)];
        double[][] rates = Array.ConvertAll(skills, skill =>
            Array.ConvertAll(teams, team => team.Skills.GetValueOrDefault(skill)?.Rate ?? 0));
        var crews = new CrewSizer(rates);
        var demands = DrawDemands(rates);
        var predecessors = Network.Draw(shape.Tasks, shape.Arcs, ref rng);
        MissionTask[] tasks = [.. demands.Select((demand, task) => DrawTask(task, demand, predecessors[task], crews))];
        return new Mission
        {
            Places = [.. Bases.Concat(tasks.Select(task => task.Place!)).Select(DrawPlace)],
            Travel = new TravelSpeed(SpeedKmh),
            Teams = teams,
            Tasks = tasks,
        };
    }

    private Place DrawPlace(string id) => new(id)
    {
        Lat = Math.Round(rng.Between(0, SideInDegrees), 4),
        Lon = Math.Round(rng.Between(0, SideInDegrees), 4),
    };

    /// <summary>Each has its own skill, in turn, and half of the rest. Speed and quality have their price.</summary>
    private Team DrawTeam(int team)
    {
        Dictionary<string, Ability> abilities = [];
        for (int skill = 0; skill < skills.Length; skill++)
        {
            if (skill != team % skills.Length && rng.Next(2) == 0)
                continue;
            var (rate, quality) = (rng.Between(2, 10), rng.Between(1, 10));
            abilities[skills[skill]] = new(rate, Math.Round((rate + quality) * rng.Between(0.5, 1.0), 1), quality);
        }
        return new Team($"T{team + 1}") { Base = rng.Pick(Bases), Skills = abilities };
    }

    /// <returns>By task and skill, the least rate that does the work in time; 0 where there is none.</returns>
    private double[][] DrawDemands(double[][] rates)
    {
        // First every task gets a skill and every skill a task.
        int[] turns = rng.Shuffled(Enumerable.Range(0, shape.Tasks));
        var first = Enumerable.Range(0, Math.Max(shape.Tasks, shape.Skills))
            .Select(i => turns[i % shape.Tasks] * shape.Skills + i % shape.Skills);
        double[][] demands = Array.ConvertAll(turns, _ => new double[shape.Skills]);
        int[] cells = rng.Shuffled(Enumerable.Range(0, shape.Tasks * shape.Skills));
        foreach (int cell in first.Union(cells).Take(shape.Needs))
            demands[cell / shape.Skills][cell % shape.Skills] = rng.Between(0.5, 1.5);

        for (int skill = 0; skill < shape.Skills; skill++)
        {
            double scale = rates[skill].Sum() / shape.StrengthOf(skill) / demands.Sum(demand => demand[skill]);
            foreach (var demand in demands)
                demand[skill] *= scale;
        }
        return demands;
    }

    private MissionTask DrawTask(int task, double[] demand, IEnumerable<int> predecessors, CrewSizer crews)
    {
        var (prep, working) = (rng.Between(3, 10), rng.Between(40, 90));
        int crew = crews.SizeFor(demand) ?? throw new InputException("rss", FormattableString.Invariant(
            $"At {shape.ResourceStrength.Min()}, no crew is found that does task A{task + 1} in time.")
            + " Raise it or the number of tasks, since either makes each task smaller, or add teams.");
        return new MissionTask($"A{task + 1}")
        {
            Place = $"P{task + 1}",
            Work = skills.Zip(demand).Where(need => need.Second > 0)
                .ToDictionary(need => need.First, need => FourDigits(need.Second * working)),
            Prep = prep,
            MaxDuration = prep + working,
            MaxTeams = Math.Min(shape.Teams, crew + rng.Between(1, 3)),
            After = [.. predecessors.Select(before => $"A{before + 1}")],
        };
    }

    /// <summary>Rounds down, so that the crew which was found still does.</summary>
    private static double FourDigits(double work)
    {
        double scale = 1;
        while (work * scale < 1000)
            scale *= 10;
        return Math.Floor(work * scale) / scale;
    }
}
