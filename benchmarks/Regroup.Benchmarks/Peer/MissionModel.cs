using Google.OrTools.Sat;

namespace Regroup.Benchmarks;

/// <summary>
/// The formulation of Cai, Peng, Ding, Wang and Wei (2023), Eqs. 1 to 17, for the makespan. Intervals stand for their
/// variables per minute. It is built from the mission, and not from the search's compiled problem.
/// </summary>
internal sealed class MissionModel
{
    private readonly Mission mission;
    private readonly Ways ways;

    public MissionModel(Mission mission, Plan hint)
    {
        (this.mission, ways) = (mission, new Ways(mission));
        int scale = ScaleOfRates();
        var hints = hint.Assignments.ToDictionary(assignment => assignment.Task);
        Tasks = [.. mission.Tasks.Select((task, index) =>
            new TaskModel(Model, mission, task, hints[task.Id], hint.Makespan, scale, ways.ShortestTo(index)))];

        var makespan = Model.Int(0, hint.Makespan, hint.Makespan);
        Model.Minimize(makespan);
        var byId = Tasks.ToDictionary(task => task.Task.Id);
        foreach (var task in Tasks)
        {
            Model.Add(makespan >= task.Finish);
            foreach (string before in task.Task.After)
                Model.Add(task.Start >= byId[before].Finish);
        }

        for (int team = 0; team < mission.Teams.Count; team++)
            Model.AddNoOverlap(TasksOf(team).Select(task => Tasks[task].Members[team].Interval));
        if (ways.HasShortcuts([.. Tasks.Select(task => task.LeastDuration)]))
            AddRoutes();
        else
            AddPairs();
        AddCumulatives();
    }

    public HintedModel Model { get; } = new();

    public TaskModel[] Tasks { get; }

    private int ScaleOfRates()
    {
        double[] rates =
        [
            .. mission.Teams.SelectMany(team => team.Skills.Values).Select(ability => ability.Rate),
            .. mission.Tasks.SelectMany(task => task.Overrides).Select(change => change.Rate ?? 1),
        ];
        for (int scale = 1; scale <= 1000; scale++)
        {
            if (rates.All(rate => Math.Abs(rate * scale - Math.Round(rate * scale)) < Minutes.Tolerance))
                return scale;
        }
        throw new InputException("", "CP-SAT counts in whole numbers. Give rates with at most three decimals.");
    }

    private int[] TasksOf(int team) =>
        [.. Enumerable.Range(0, Tasks.Length).Where(task => Tasks[task].Members.ContainsKey(team))];

    private void LeaveBase(int team, int task, BoolVar when) =>
        Model.Add(Tasks[task].Start >= mission.Teams[team].AvailableFrom + ways.FromBase(team, task))
            .OnlyEnforceIf(when);

    /// <summary>A variable that, if set, leaves the time to drive from one task to the other.</summary>
    private BoolVar Drive(int task, int next, bool hint)
    {
        var drives = Model.Bool(hint);
        Model.Add(Tasks[next].Start >= Tasks[task].Finish + ways.Between(task, next)).OnlyEnforceIf(drives);
        return drives;
    }

    /// <summary>
    /// Without shortcuts, the drive must fit between any two tasks that share a team, adjacent or not. That takes two
    /// variables for a pair of tasks, where routes take two for each team besides.
    /// </summary>
    private void AddPairs()
    {
        var earlier = Ancestors();
        BoolVar Leads(int task, int next) =>
            Drive(task, next, Tasks[next].Hint.Start >= Tasks[task].Hint.Finish + ways.Between(task, next));

        for (int a = 0; a < Tasks.Length; a++)
        {
            foreach (var (team, member) in Tasks[a].Members)
                LeaveBase(team, a, member.Joins);
            for (int b = 0; b < a && mission.Travel is not null; b++)
            {
                List<ILiteral> orders = [];
                if (!earlier[a].Contains(b))
                    orders.Add(Leads(a, b));
                if (!earlier[b].Contains(a))
                    orders.Add(Leads(b, a));
                Model.AddAtMostOne(orders);
                foreach (var (team, member) in Tasks[a].Members)
                {
                    if (Tasks[b].Members.TryGetValue(team, out var other))
                        Model.AddBoolOr([member.Joins.Not(), other.Joins.Not(), .. orders]);
                }
            }
        }
    }

    /// <summary>By task: all that must finish before it, directly or not.</summary>
    private HashSet<int>[] Ancestors()
    {
        var positions = mission.Tasks.Index().ToDictionary(task => task.Item.Id, task => task.Index);
        var known = new HashSet<int>?[Tasks.Length];
        HashSet<int> Of(int task) => known[task] ??=
            [.. mission.Tasks[task].After.SelectMany(id => Of(positions[id]).Append(positions[id]))];
        return [.. Enumerable.Range(0, Tasks.Length).Select(Of)];
    }

    /// <summary>A circuit for each team, from its base through the tasks that it joins.</summary>
    private void AddRoutes()
    {
        for (int team = 0; team < mission.Teams.Count; team++)
        {
            int[] able = TasksOf(team);
            var hinted = able.Where(task => Tasks[task].Members[team].IsHinted).OrderBy(task => Tasks[task].Hint.Start);
            int home = Tasks.Length;
            var hintedLegs = hinted.Prepend(home).Zip(hinted.Append(home)).ToHashSet();
            BoolVar Leg(int from, int to) => Model.Bool(hintedLegs.Contains((from, to)));

            var circuit = Model.AddCircuit();
            circuit.AddArc(home, home, Leg(home, home));
            foreach (int task in able)
            {
                var isFirst = Leg(home, task);
                LeaveBase(team, task, isFirst);
                circuit.AddArc(home, task, isFirst);
                circuit.AddArc(task, home, Leg(task, home));
                circuit.AddArc(task, task, Tasks[task].Members[team].Joins.Not());
                foreach (int next in able.Where(next => next != task))
                    circuit.AddArc(task, next, Drive(task, next, hintedLegs.Contains((task, next))));
            }
        }
    }

    /// <summary>Redundant: at no time are more teams at work, or more of a skill's rate, than there is.</summary>
    private void AddCumulatives()
    {
        var teams = Model.AddCumulative(mission.Teams.Count);
        foreach (var task in Tasks)
            teams.AddDemand(task.Interval, task.Headcount);

        foreach (var seats in Tasks.SelectMany(task => task.Seats).GroupBy(seat => seat.Skill))
        {
            var rates = Model.AddCumulative(seats.GroupBy(seat => seat.Team).Sum(team => team.Max(seat => seat.Rate)));
            foreach (var task in Tasks.Where(task => task.Rates.ContainsKey(seats.Key)))
                rates.AddDemand(task.Interval, task.Rates[seats.Key]);
        }
    }
}
