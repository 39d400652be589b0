using ClosedXML.Excel;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;
using Regroup.Tests.Planning;
using static Regroup.Tests.Exports.Examples;
using static Regroup.Tests.Exports.OrdersTests;

namespace Regroup.Tests.Exports;

/// <summary>Orders under the rules, and after reports from the field.</summary>
public sealed class FieldOrdersTests
{
    private static readonly SearchOptions Instant = new() { TimeLimit = TimeSpan.Zero, Threads = 1, MaxPlans = 3 };

    [Fact]
    public void A_fast_team_leaves_later_and_rests_are_listed_up_to_the_end_of_the_plan()
    {
        var mission = Valley.WithTeam(0, team => team with { SpeedFactor = 2, Rests = [new(30, 40), new(500, 600)] });

        Assert.Equal(
            [
                "5-10 Drive to north: planned", "10-30 Work on A (urban): planned", "30-40 Rest: planned",
                "40-50 Drive to ridge: planned", "50-70 Work on B (urban): planned",
            ],
            Day(Before with { Mission = mission }, "T1"));
    }

    [Fact]
    public void A_reopened_task_takes_back_the_drive_to_the_next() => Assert.Equal(
        [
            "0-10 Drive to north: done", "10-65 Work on A (urban): under way",
            "65-85 Drive to ridge: planned", "85-105 Work on B (urban): planned",
        ],
        Day(Replanned(Before, 55, new TaskProgress("A") { Finish = 65 }), "T1"));

    [Fact]
    public void A_moved_team_sets_out_from_where_it_was_reported() => Assert.Equal(
        [
            "30-35 Drive to ridge: broken off", "35-35 Reported at base: done", "35-60 Drive to ridge: planned",
            "60-80 Work on B (urban): planned",
        ],
        Day(Replanned(Before, 35, new TeamMoved("T1", "base")), "T1")[2..]);

    [Fact]
    public void An_added_team_gets_orders_for_an_added_task_on_a_new_road()
    {
        var diver = new Team("T3") { Base = "base", Skills = Samples.Map(("diving", new Ability(1))) };
        var set = Replanned(Before, 20,
            new PlaceAdded(new("lake")), new RoadChanged("base", "lake", 7), new TeamAdded(diver),
            new TaskAdded(new("C") { Place = "lake", Work = Samples.Map(("diving", 10.0)), Due = 30 }));

        Assert.Equal(["20-27 Drive to lake: planned", "27-37 Work on C (diving): planned"], Day(set, "T3"));
        Assert.EndsWith(",30,7,yes,1,,,,\r\n", Text(set, ".csv", "T3"));
        Assert.Contains("Status: planned\\, due 03:00\\, 7m late", Text(set, ".ics", "T3").Replace("\r\n ", ""));
        using var book = new XLWorkbook(Exported(set, ".xlsx"));
        Assert.Equal("New orders for T3, based at base", book.Worksheet("T3").Cell("A1").GetText());
    }

    [Fact]
    public void Tasks_that_end_without_an_assignment_are_listed_as_such()
    {
        var cancelled = Replanned(Before, 20, new TaskCancelled("B"));
        var done = Replanned(Before, 20, new TaskDone("B"));

        Assert.Contains("\n,,,,Cancelled,B,ridge,", Text(cancelled, ".csv"));
        Assert.Contains("Cancelled: T1: Work on B", Text(cancelled, ".ics"));
        Assert.Contains("\n,,,,Reported done,B,ridge,", Text(done, ".csv"));
        Assert.Contains("Reported done at 01:50", Text(done, ".geojson"));
    }

    [Fact]
    public void Whatever_happens_every_screen_and_export_runs() => Seeds.ForEach(15, seed =>
    {
        foreach (var (step, plain) in new RandomMissions(seed) { WithRules = true }.Chain(4, Instant).Index())
        {
            var set = plain with { Mission = plain.Mission with { Start = Valley.Start } };
            var text = new StringWriter();
            var overview = new Overview(set, new Page(text, 80));
            overview.WriteSummary();
            overview.WriteList();
            foreach (var plan in set.Plans)
                PlanView.Write(new Page(text, 80), set, plan);
            Assert.DoesNotContain("{", text.ToString());
            Assert.All(Followed(set).Late, late => Assert.Contains($"{late.Task}: ", text.ToString()));

            // A workbook takes longer than all the others.
            string[] extensions = [".csv", ".geojson", ".kml", ".kmz", ".gpx", ".ics", ".xlsx"];
            foreach (string extension in step == 4 ? extensions : extensions[..^1])
                Assert.NotEqual(0, Exported(set, extension).Length);
        }
    });

    [Fact]
    public void Whatever_happens_a_team_does_one_thing_at_a_time() => Seeds.ForEach(80, seed =>
    {
        foreach (var set in new RandomMissions(seed) { WithRules = true }.Chain(4, Instant))
        {
            var orders = new Orders(set, Followed(set));
            var reported = set.Log.SelectMany(entry => entry.Disruption.Events).Select(Reports.TaskOf).ToHashSet();
            bool IsReported(Step step) => step.Work is { } work && reported.Contains(work.Task);
            foreach (var (team, steps) in orders.Mission.Teams.Zip(orders.Teams.Select(team => team.Steps)))
            {
                var lasting = steps.Where(step => step.Duty != Duty.Seen).ToList();
                foreach (var (one, next) in lasting.Zip(lasting.Skip(1)))
                {
                    Assert.True(one.From < one.To, $"{one}");
                    Assert.True(one.To <= next.From || (one.Work is not null && next.Work is not null
                        && (IsReported(one) || IsReported(next))), $"{one} overlaps {next}");
                }
                Assert.DoesNotContain(lasting, step => step.Duty is Duty.Work or Duty.Drive && !IsReported(step)
                    && team.Rests.Any(rest => rest.From < step.To && step.From < rest.Until));
                CheckTheWayAhead(orders, team, steps);
            }
        }
    });

    /// <summary>Each planned drive is whole, and leads from the team's last place to its next work or a rest.</summary>
    private static void CheckTheWayAhead(Orders orders, Team team, IReadOnlyList<Step> steps)
    {
        var now = Replay.Of(orders.Set);
        int index = now.TeamIndex[team.Id], place = now.Teams[index].Place;
        foreach (var work in steps.Where(step => step.Work?.Start >= orders.Now && step.Place is not null))
        {
            int site = now.PlaceOf(work.Place!.Id), leg = now.Leg(index, place, site);
            if (leg > 0)
            {
                var drive = steps.Last(step => step.Duty == Duty.Drive && step.To <= work.From);
                Assert.Equal((work.Place, leg), (drive.Place, drive.To - drive.From));
                Assert.True(drive.To == work.From || team.Rests.Any(rest => rest.From == drive.To), $"{drive}");
            }
            place = site;
        }
    }
}
