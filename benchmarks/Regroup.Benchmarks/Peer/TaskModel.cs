using Google.OrTools.Sat;

namespace Regroup.Benchmarks;

/// <summary>One task's variables: its crew, and the duration that the crew allows (Eq. 4).</summary>
internal sealed class TaskModel
{
    /// <param name="scale">Makes every rate a whole number.</param>
    /// <param name="approach">Minutes before the start in which the crew is sure to be on the road, or idle.</param>
    public TaskModel(
        HintedModel model, Mission mission, MissionTask task, Assignment hint, int horizon, int scale, int approach)
    {
        (Task, Hint) = (task, hint);
        Seats =
        [
            .. from skill in task.Work.Keys
               where task.Work[skill] > 0
               from team in mission.Teams.Index()
               where team.Item.Skills.ContainsKey(skill)
               let isHinted = hint.Crew[skill].Contains(team.Item.Id)
               select new SeatModel(team.Index, skill, AbilityOf(team.Item, skill), scale, isHinted,
                   model.Bool(isHinted)),
        ];
        var needs = Seats.ToLookup(seat => seat.Skill);
        int mostTeams = Math.Min(task.MaxTeams ?? int.MaxValue, mission.Teams.Count);
        int longest = Math.Min(task.MaxDuration ?? horizon, horizon) - task.Prep;
        long Work(string skill) => (long)Math.Ceiling(task.Work[skill] * scale - Minutes.Tolerance);
        long TopRate(string skill) =>
            needs[skill].Select(seat => seat.Rate).OrderDescending().Take(mostTeams - needs.Count + 1).Sum();

        int shortest = needs.Select(need => (int)Ceiling(Work(need.Key), TopRate(need.Key))).DefaultIfEmpty().Max();
        int hinted = hint.Finish - hint.Start - task.Prep;
        LeastDuration = task.Prep + shortest;
        var working = model.Int(shortest, longest, hinted);
        Start = model.Int(0, horizon - LeastDuration, hint.Start);
        Finish = model.Int(LeastDuration, horizon, hint.Finish);
        var (from, size) = (Start - approach, working + task.Prep + approach);
        Interval = model.NewIntervalVar(from, size, Finish, "");

        // A task may last longer than its crew needs. That never helps, and the plan drops the excess.
        long fewestTeams = 0;
        foreach (var need in needs)
        {
            long work = Work(need.Key), top = TopRate(need.Key), least = Ceiling(work, longest);
            long hintedRate = need.Where(seat => seat.IsHinted).Sum(seat => seat.Rate);
            var rate = Rates[need.Key] = model.Int(least, top, hintedRate);
            model.Add(rate == LinearExpr.WeightedSum(
                need.Select(seat => seat.IsTaken), need.Select(seat => seat.Rate)));
            model.AddMultiplicationEquality(model.Int(work, top * longest, hintedRate * hinted), rate, working);
            fewestTeams += Ceiling(least, need.Max(seat => seat.Rate));
        }

        foreach (var seats in Seats.GroupBy(seat => seat.Team))
        {
            var joins = seats.First().IsTaken;
            if (seats.Count() > 1)
            {
                joins = model.Bool(seats.Any(seat => seat.IsHinted));
                model.AddExactlyOne([joins.Not(), .. seats.Select(seat => seat.IsTaken)]);
            }
            Members[seats.Key] = new(joins, seats.Any(seat => seat.IsHinted),
                model.NewOptionalIntervalVar(from, size, Finish, joins, ""));
        }
        Headcount = model.Int(fewestTeams, mostTeams, hint.Teams.Count());
        model.Add(Headcount == LinearExpr.Sum(Members.Values.Select(member => member.Joins)));
    }

    public MissionTask Task { get; }

    public Assignment Hint { get; }

    public int LeastDuration { get; }

    public IntVar Start { get; }

    public IntVar Finish { get; }

    public IntervalVar Interval { get; }

    public IntVar Headcount { get; }

    public SeatModel[] Seats { get; }

    /// <summary>By skill: the crew's joint rate, scaled.</summary>
    public Dictionary<string, IntVar> Rates { get; } = [];

    /// <summary>By team, for those that have a skill that is needed.</summary>
    public Dictionary<int, Member> Members { get; } = [];

    private static long Ceiling(long dividend, long divisor) => (dividend + divisor - 1) / divisor;

    private Ability AbilityOf(Team team, string skill) => Task.Overrides
        .Where(change => change.Team == team.Id && change.Skill == skill)
        .Aggregate(team.Skills[skill], (ability, change) => change.ApplyTo(ability));
}

/// <summary>Whether a team works on one skill of a task.</summary>
internal sealed record SeatModel(int Team, string Skill, Ability Ability, int Scale, bool IsHinted, BoolVar IsTaken)
{
    public long Rate => (long)Math.Round(Ability.Rate * Scale);
}

/// <summary>Whether a team is in a task's crew, on any skill.</summary>
internal sealed record Member(BoolVar Joins, bool IsHinted, IntervalVar Interval);
