using Regroup.Search;

namespace Regroup.Advice;

/// <summary>Repairs a plan for the loss of one team, as a replan does, but with no bounds or search.</summary>
internal sealed class Losses(Plan plan, Situation present, int at, bool goesByWait)
{
    /// <summary>Over all losses, unless more are asked for.</summary>
    private const int TasksRepaired = 200_000;

    public Team[] AtRisk { get; } = [.. present.Mission.Teams.Where((_, team) => !present.Teams[team].IsLost)];

    public TeamLoss[] OfBusiestTeams(int? most, int threads, CancellationToken cancellation)
    {
        var minutesAhead = plan.Assignments.SelectMany(work => work.Teams, (work, team) => (work, team))
            .ToLookup(seat => seat.team, seat => (long)Math.Max(0, seat.work.Finish - Math.Max(at, seat.work.Start)));
        var busiest = AtRisk.Select(team => team.Id).OrderByDescending(team => minutesAhead[team].Sum())
            .Take(most ?? TasksRepaired / Math.Max(1, present.Mission.Tasks.Count)).ToHashSet();
        var teams = Array.FindAll(AtRisk, team => busiest.Contains(team.Id));
        var losses = new TeamLoss[teams.Length];
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        Parallel.For(0, teams.Length, options, team => losses[team] = Of(teams[team].Id));
        return
        [
            .. losses.OrderByDescending(loss =>
                (loss.Unserved.Count, loss.Figures.Lateness, loss.Figures.Makespan, loss.Recrewed, loss.Figures.Cost)),
        ];
    }

    private TeamLoss Of(string team)
    {
        var situation = present.Copy();
        situation.Apply(new LogEntry(new Disruption(at, [new TeamDown(team)]), RecoveryMode.Resume, plan.Assignments));
        var builder = new ProblemBuilder(situation, goesByWait: goesByWait);
        var translator = new Translator(situation, builder);
        var kept = translator.PlanOf(translator.LeastChange(new Repair(builder.Problem), plan.Assignments));
        var repaired = WhatIf.Verified(kept, situation, builder);

        var wasLate = plan.Late.ToDictionary(late => late.Task, late => late.Minutes);
        return new TeamLoss(
            team,
            PlanFigures.Of(repaired),
            repaired.Stability!.Recrewed,
            [.. repaired.Unserved.Select(task => task.Task).Except(plan.Unserved.Select(task => task.Task))],
            [.. repaired.Late.Where(late => late.Minutes > wasLate.GetValueOrDefault(late.Task))
                .Select(late => late.Task)]);
    }
}
