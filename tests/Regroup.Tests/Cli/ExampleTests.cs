using Regroup.Formats;

namespace Regroup.Tests.Cli;

public sealed class ExampleTests
{
    private readonly Mission mission = MissionFile.Read(Samples.InRepository("examples/earthquake.json"));
    private readonly Disruption disruption =
        DisruptionFile.Read(Samples.InRepository("examples/earthquake.events.json"));

    [Fact]
    public void No_crew_can_finish_the_revised_task_before_the_disruption()
    {
        var task = mission.Tasks.Single(task => task.Id == disruption.Events.OfType<WorkChanged>().Single().Task);
        var (skill, work) = task.Work.Single();

        double bestRate = mission.Teams.Select(team => team.Skills.GetValueOrDefault(skill)?.Rate ?? 0)
            .OrderDescending().Take(task.MaxTeams!.Value).Sum();

        Assert.True(task.Prep + work / bestRate > disruption.At);
    }

    [Fact]
    public void No_team_can_do_the_Martinswand_while_it_is_open_once()
    {
        var task = mission.Tasks.Single(task => task.Id == "Martinswand");
        var (open, work) = (task.Open.Single(), task.Work["terrain"]);

        double bestRate = mission.Teams.Max(team => task.Overrides.SingleOrDefault(own => own.Team == team.Id)?.Rate
            ?? team.Skills.GetValueOrDefault("terrain")?.Rate ?? 0);

        Assert.Equal(1, task.MaxTeams);
        Assert.True(task.Prep + work / bestRate > open.Until - open.From);
    }

    [Fact]
    public void The_plans_differ_widely_and_the_disruption_cuts_and_delays_the_balanced_one()
    {
        var set = Planner.Solve(mission, new() { Evaluations = 100_000 });
        var (fastest, cheapest, balanced) = (set.Find("fastest"), set.Find("cheapest"), set.Find("balanced"));

        var after = Planner.Replan(set, balanced, disruption, options: new() { Evaluations = 30_000 });
        var repaired = after.Find("least-change");

        Assert.True(cheapest.Wait > 1.3 * fastest.Wait && fastest.Cost > 1.3 * cheapest.Cost);
        Assert.Empty(balanced.Late);
        Assert.Empty(after.Find("balanced").Late);
        Assert.Contains(repaired.Assignments, work => work.Cut is not null);
        Assert.True(repaired.Wait > balanced.Wait);
    }
}
