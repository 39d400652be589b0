using static System.FormattableString;

namespace Regroup;

/// <summary>Weighs work against the teams' rates, so that it takes some time, but not too much to count.</summary>
internal sealed class Workload
{
    private readonly Dictionary<string, Pace> paces = [];
    private readonly double slowestDriver = 1;

    /// <summary>Skips figures that are wrong in themselves, so the teams need not be valid.</summary>
    public Workload(IReadOnlyList<Team?> teams)
    {
        foreach (var team in teams)
        {
            if (team?.Skills is null)
                continue;
            slowestDriver = Math.Min(slowestDriver, team.SpeedFactor);
            foreach (var (skill, ability) in team.Skills)
                Include(paces, skill, ability?.Rate);
        }
    }

    /// <param name="work">The task's work, or a revision of it.</param>
    public void CheckWork(Field field, MissionTask task, IReadOnlyDictionary<string, double>? work)
    {
        if (!field.IsPresent(work))
            return;
        var onTask = PacesOn(task);
        foreach (var (skill, amount) in work)
        {
            if (amount == 0 || !field[skill].IsWithin(Limits.Work, amount) || PaceOf(skill, onTask) is not { } pace)
                continue;
            if (amount / pace.Together < Limits.ShortestWork)
            {
                field[skill].Refuse(Invariant($"{amount} would take no time at a joint rate of {pace.Together}.")
                    + " Are work and rates in the same unit? Write 0 for a skill that is not needed.");
            }
            else if (task.MaxDuration is null && amount / pace.Slowest > Limits.Duration.Max)
            {
                field[skill].Refuse(Invariant($"{amount} would take over {Limits.Duration.Max:N0} minutes at ")
                    + Invariant($"a rate of {pace.Slowest}. Are work and rates in the same unit?"));
            }
        }
    }

    /// <summary>Refuses valid tasks that together could outlast <see cref="Limits.SerialMinutes"/>.</summary>
    public void CheckTotal(Field field, IReadOnlyList<MissionTask> tasks, Roads roads)
    {
        double working = 0;
        foreach (var task in tasks)
            working += Math.Min(task.MaxDuration ?? double.MaxValue, Longest(task));

        // One leg more than tasks: a disruption can find a team on the road.
        double Total(double way) => working + (tasks.Count + 1) * Math.Ceiling(way / slowestDriver);
        if (Total(roads.All.Max(travel => travel.Ceiling())) <= Limits.SerialMinutes)
            return;
        double longestWay = roads.All.Max(travel => travel.Longest());
        if (Total(longestWay) > Limits.SerialMinutes)
        {
            field.Refuse(Invariant($"One after another, the tasks could take {working:N0} minutes, and each leg ")
                + Invariant($"{longestWay:N0}: over the limit of {Limits.SerialMinutes:N0} in all. ")
                + "Check the units of work, rates and travel, or split the mission.");
        }
    }

    private double Longest(MissionTask task)
    {
        var onTask = PacesOn(task);
        double longest = 0;
        foreach (var (skill, amount) in task.Work)
            longest = Math.Max(longest, amount / PaceOf(skill, onTask)?.Slowest ?? 0);
        return task.Prep + Math.Ceiling(longest);
    }

    /// <summary>The overriding rates alone.</summary>
    private static Dictionary<string, Pace> PacesOn(MissionTask task)
    {
        Dictionary<string, Pace> onTask = [];
        foreach (var change in task.Overrides ?? [])
            Include(onTask, change?.Skill, change?.Rate);
        return onTask;
    }

    private Pace? PaceOf(string skill, Dictionary<string, Pace> onTask) =>
        paces.GetValueOrDefault(skill)?.With(onTask.GetValueOrDefault(skill));

    private static void Include(Dictionary<string, Pace> paces, string? skill, double? rate)
    {
        if (skill is not null && rate is { } value && Limits.Rate.Contains(value))
            paces[skill] = new Pace(value, value).With(paces.GetValueOrDefault(skill));
    }

    /// <summary>The rate of any crew on one skill lies between these two.</summary>
    private sealed record Pace(double Slowest, double Together)
    {
        public Pace With(Pace? other) =>
            other is null ? this : new(Math.Min(Slowest, other.Slowest), Together + other.Together);
    }
}
