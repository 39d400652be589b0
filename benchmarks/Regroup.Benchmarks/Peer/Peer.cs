using Google.OrTools.Sat;

namespace Regroup.Benchmarks;

/// <summary>Minimises the makespan with OR-Tools CP-SAT.</summary>
internal static class Peer
{
    /// <summary>
    /// Leaves out what is dear and gains little when nearly every interval is optional: the linear relaxation, probing,
    /// and an order variable for each team and pair of tasks.
    /// </summary>
    public const string Tuning = "subsolvers:'quick_restart_no_lp' linearization_level:0 cp_model_probing_level:0 "
        + "symmetry_level:0 max_size_to_create_precedence_literals_in_disjunctive:0 "
        + "use_precedences_in_disjunctive_constraint:false use_disjunctive_constraint_in_cumulative:false";

    /// <param name="seconds">For the solver alone: the hint and the model are made off the clock.</param>
    public static Outcome Solve(Mission mission, double seconds, string tuning = Tuning) =>
        Solve(mission, $"max_time_in_seconds:{seconds} {tuning}");

    /// <summary>Allows no value but the hinted one, so it fails unless the hint is a solution.</summary>
    public static Outcome FollowHint(Mission mission) => Solve(mission, "fix_variables_to_their_hinted_value:true");

    /// <summary>A zero limit builds a plan by list scheduling, with no search.</summary>
    public static Plan Greedy(Mission mission) =>
        Planner.Solve(mission, new() { TimeLimit = TimeSpan.Zero, Objectives = [Objective.Makespan] }).Plans[0];

    private static Outcome Solve(Mission mission, string parameters)
    {
        var hint = Greedy(mission);
        if (hint.Unserved is [var unserved, ..])
            throw new InputException("", $"CP-SAT plans every task, but '{unserved.Task}' cannot be done.");

        var model = new MissionModel(mission, hint);
        using var solver = new CpSolver { StringParameters = $"num_workers:{Runner.Threads} {parameters}" };
        var status = solver.Solve(model.Model);
        CheckFailedException.Unless(status is CpSolverStatus.Optimal or CpSolverStatus.Feasible,
            $"CP-SAT found no plan: {status}. {solver.SolutionInfo()}");

        var plan = PlanOf(mission, model, solver);
        var set = new PlanSet { Mission = mission, Objectives = [Objective.Makespan], Plans = [plan] };
        return Outcome.Verified(set, TimeSpan.FromSeconds(solver.WallTime())) with
        {
            LowerBound = Minutes.RoundUp(solver.BestObjectiveBound),
        };
    }

    private static Plan PlanOf(Mission mission, MissionModel model, CpSolver solver)
    {
        List<Assignment> assignments = [];
        double cost = 0, loss = 0;
        foreach (var variables in model.Tasks)
        {
            var task = variables.Task;
            int Duration(IEnumerable<SeatModel> seats, Func<IEnumerable<double>, double> joint) =>
                task.Prep + Minutes.RoundUp(seats.GroupBy(seat => seat.Skill)
                    .Select(need => task.Work[need.Key] / joint(need.Select(seat => seat.Ability.Rate)))
                    .DefaultIfEmpty().Max());

            var crew = Array.FindAll(variables.Seats, seat => solver.BooleanValue(seat.IsTaken));
            var needs = crew.ToLookup(seat => seat.Skill);
            int start = (int)solver.Value(variables.Start), duration = Duration(crew, Enumerable.Sum);
            int horizon = task.MaxDuration ?? Duration(variables.Seats, Enumerable.Min);
            cost += duration * crew.Sum(seat => seat.Ability.Cost);
            loss += needs.Sum(need => horizon / (duration * need.Sum(seat => seat.Ability.Quality)));
            assignments.Add(new(task.Id, start, start + duration, needs.ToDictionary(
                need => need.Key,
                IReadOnlyList<string> (need) => [.. need.Select(seat => mission.Teams[seat.Team].Id)])));
        }
        return new Plan
        {
            Id = 1,
            Makespan = assignments.Max(assignment => assignment.Finish),
            Cost = cost,
            QualityLoss = loss,
            Assignments = assignments,
        };
    }
}
