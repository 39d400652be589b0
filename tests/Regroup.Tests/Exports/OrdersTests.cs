using Regroup.Formats;
using static Regroup.Tests.Exports.Examples;

namespace Regroup.Tests.Exports;

public sealed class OrdersTests
{
    [Fact]
    public void A_team_leaves_just_in_time_and_knows_its_skill_and_partners()
    {
        var steps = new Orders(Before, Before.Plans[0]).Teams[1].Steps;

        Assert.Equal(
            [
                "0-10 Drive to north: planned", "10-30 Work on A (urban): planned",
                "30-50 Drive to ridge: planned", "50-70 Work on B (terrain): planned",
            ],
            Day(Before, "T2"));
        Assert.Equal(["", "T1", "", "T1 (urban)"], steps.Select(step => step.Partners));
    }

    [Fact]
    public void A_lost_team_keeps_its_past_and_the_other_takes_over()
    {
        string[] past = ["0-10 Drive to north: done", "10-20 Work on A (urban): cut short, work kept"];

        Assert.Equal([.. past, "20- Out of service until further notice: for good"], Day(After, "T1"));
        Assert.Equal([.. past, "20-52 Work on A (urban): planned"], Day(After, "T2"));
    }

    [Fact]
    public void A_drive_across_a_disruption_stays_one_order() =>
        Assert.Equal("0-10 Drive to north: on the road", Day(Replanned(Replanned(Before, 3), 6), "T1")[0]);

    [Fact]
    public void A_hazard_turns_a_team_back() => Assert.Equal(
        ["0-4 Drive to north: broken off", "4-8 Turn back to base: planned", "40-50 Drive to north: planned"],
        Day(Replanned(Before, 4, new Hazard(50) { Task = "A" }), "T1")[..3]);

    [Fact]
    public void A_team_that_breaks_down_on_the_road_drives_the_rest_later()
    {
        var set = Replanned(Replanned(Before, 4, new TeamDown("T1", 30)), 12, new TeamDown("T1", 40));

        Assert.Equal(
            ["0-4 Drive to north: broken off", "4-40 Out of service: down", "40-46 Drive to north: planned"],
            Day(set, "T1")[..3]);
    }

    [Fact]
    public void Whatever_happens_a_team_does_one_thing_at_a_time_and_works_where_it_drove()
    {
        var example = MissionFile.Read(Samples.InRepository("examples/earthquake.json"));
        var (set, random) = (Solved(example), new Random(1));
        for (int at = 7; at < 300; at += random.Next(1, 25))
        {
            string team = example.Teams[random.Next(example.Teams.Count)].Id;
            var waiting = Followed(set).Assignments.Where(work => work.Start >= at).MinBy(work => work.Start)!;
            set = Replanned(set, at,
                new TeamDown(team, at + random.Next(40)), new Hazard(at + 20) { Task = waiting.Task });

            foreach (var orders in new Orders(set, Followed(set)).Teams)
            {
                var (place, free) = (orders.Base, 0);
                foreach (var step in orders.Steps)
                {
                    Assert.InRange(step.From, free, step.To - 1);
                    if (step.Duty == Duty.Work)
                        Assert.Equal(place, step.Place);
                    (place, free) = (step.Duty != Duty.Drive ? place : step.IsBrokenOff ? null : step.Place, step.To);
                }
            }
        }
    }

    internal static string[] Day(PlanSet set, string team)
    {
        var orders = new Orders(set, Followed(set), team);
        return
        [
            .. orders.Teams.Single().Steps.Select(step =>
                $"{step.From}-{(step.IsEndless ? null : step.To)} {step.Title()}: {orders.StatusOf(step)}"),
        ];
    }
}
