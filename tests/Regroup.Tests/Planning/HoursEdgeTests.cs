using static Regroup.Tests.Shorthand;
using static Regroup.Tests.TwoDays;

namespace Regroup.Tests.Planning;

/// <summary>Hours on which the decoder, the replay and the verifier could easily disagree.</summary>
public sealed class HoursEdgeTests
{
    private static readonly SearchOptions Brief = new() { Evaluations = 0, Threads = 1 };

    [Fact]
    public void A_crew_goes_on_without_preparing_when_news_comes_just_as_its_only_rest_ends()
    {
        var mission = new Mission
        {
            Teams = [Urban("T") with { Rests = [new(100, 130)] }],
            Tasks = [Survey("A", 200) with { Prep = 20, Split = true }],
        };
        var set = Planner.Solve(mission, Brief);
        var following = set.Plans[0] with { Assignments = [Pause(0, 100), Finish(130, 250)] };

        var replanned = Planner.Replan(set, following, new(130, []), options: Brief);

        Assert.Equal(Listing(following), Listing(replanned.Find("least-change")));
    }

    [Fact]
    public void A_long_drive_after_a_rest_is_found_although_another_team_has_a_short_cycle()
    {
        var mission = new Mission
        {
            Places = Places("base", "site"),
            Travel = new TravelMatrix([[0, 200], [200, 0]]),
            Teams =
            [
                Urban("T", from: "base") with { Rests = [new(100, 600)] },
                new("hourly") { Rests = [new(50, 60) { Every = 60 }] },
            ],
            Tasks = [Survey("A", 30, at: "site")],
        };

        Assert.Equal("A 800-830 urban:T", Listing(Planner.Solve(mission, Brief).Plans[0]));
    }

    [Fact]
    public void No_task_waits_weeks_for_the_night_that_the_clocks_make_longer()
    {
        var mission = new Mission
        {
            Start = new DateTimeOffset(2026, 10, 10, 19, 0, 0, TimeSpan.FromHours(2)),
            TimeZone = "Europe/Vienna",
            Teams = [Urban("T") with { Shifts = [Daily(0, 720)] }],
            Tasks = [Survey("A", 750) with { Split = false }],
        };

        var unserved = Assert.Single(Planner.Solve(mission, Brief).Plans[0].Unserved);

        Assert.Equal("fits-nowhere", unserved.Why[0].Code);
    }

    [Fact]
    public void The_way_home_of_a_team_without_shifts_must_fit_between_two_rests()
    {
        var mission = new Mission
        {
            Places = Places("base", "site"),
            Travel = new TravelMatrix([[0, 100], [200, 0]]),
            Teams = [Urban("T", from: "base") with { ReturnToBase = true, Rests = [new(150, 180) { Every = 180 }] }],
            Tasks = [Survey("A", 30, at: "site")],
        };
        var stranded = new Plan { Id = 1, Makespan = 130, Cost = 0, QualityLoss = 1, Assignments = [Finish(100, 130)] };

        Assert.Single(Planner.Solve(mission, Brief).Plans[0].Unserved);
        var fault = Assert.Single(Verifier.Verify(new() { Mission = mission, Plans = [stranded] }));
        Assert.Equal(Rules.WayHome, fault.Rule);
        Assert.Contains("from 'site' to 'base' between two rests", fault.Message, StringComparison.Ordinal);
    }

    /// <summary>There are 70,000 shifts and as many open windows until the team leaves.</summary>
    [Fact]
    public void A_task_that_fits_no_day_gets_its_reason_although_the_team_stays_for_centuries()
    {
        var mission = new Mission
        {
            Teams = [Urban("T") with { Shifts = [Daily(0, 600)], AvailableUntil = 100_000_000 }],
            Tasks = [Survey("A", 500) with { Open = [Daily(300, 900)], Split = false }],
        };

        var why = Assert.Single(Planner.Solve(mission, Brief).Plans[0].Unserved).Why[0];

        Assert.Equal(("fits-nowhere", 500, 300), (why.Code, why.Minutes, why.Count));
    }
}
