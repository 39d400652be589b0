using Regroup.Formats;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Cli;

/// <summary>Red does North from 06:00 to 06:40, and then South until 07:50.</summary>
public sealed class ReportCommandTests : IDisposable
{
    private readonly Workspace here = new();

    public ReportCommandTests() => PlanSetFile.Write(here.PathOf("p.json"), Planner.Solve(
        new()
        {
            Start = new DateTimeOffset(2031, 4, 7, 6, 0, 0, TimeSpan.Zero),
            Teams = [Urban("Red")],
            Tasks = [Survey("North", 40) with { Priority = 5 }, Survey("South", 70)],
        },
        new() { Evaluations = 100 }));

    private string InForce => Listing(ExportFile.DefaultPlan(PlanSetFile.Read(here.PathOf("p.json"))));

    public void Dispose() => here.Dispose();

    [Fact]
    public void A_task_stays_done_at_its_first_report_until_one_gives_another_finish()
    {
        Replan("--at 06:35 --done North --following 1").Expect(0);

        var again = Replan("--at 07:00 --done North").Expect(0);

        Assert.Contains("note: North stays done at 06:35, as report 1 (06:35: North is done) has it.", Told(again));
        Assert.Equal("North 0-35 urban:Red; South 40-110 urban:Red", InForce);
        Assert.Contains("corrects report 2", Told(Replan("--at 07:05 --done North=06:50").Expect(0)));
        Assert.Equal("North 0-50 urban:Red; South 65-135 urban:Red", InForce);
    }

    [Fact]
    public void The_earlier_of_two_reports_holds_even_if_it_comes_second_and_the_later_once_it_is_withdrawn()
    {
        Replan("--at 07:00 --done North --following 1").Expect(0);

        Replan("--at 06:35 --done North").Expect(0);

        Assert.Equal("North 0-35 urban:Red; South 40-110 urban:Red", InForce);
        Replan("--withdraw").Expect(0);
        Assert.Equal("North 0-60 urban:Red; South 60-130 urban:Red", InForce);
    }

    [Fact]
    public void A_late_report_counts_from_its_own_time_and_names_the_one_that_it_clashes_with()
    {
        Replan("--at 06:40 --done North --following 1").Expect(0);

        string told = Told(Replan("--at 06:25 --down Red").Expect(3));

        Assert.Contains("This is a late report. It counts from 06:25", told);
        Assert.Contains("warning: Report 1 (06:40: North is done) clashes with this report", told);
        Assert.Equal("North 0-25 urban:Red Paused", InForce);
        here.Regroup("verify p.json").Expect(0);
    }

    [Fact]
    public void A_repeated_report_changes_nothing_and_one_withdrawal_takes_it_back()
    {
        string planned = InForce;
        Replan("--at 06:10 --down Red --until 09:00 --following 1").Expect(0);
        string delayed = InForce;

        Assert.Contains("This repeats report 1", Told(Replan("--at 06:10 --down Red --until 09:00").Expect(0)));
        Assert.Equal(delayed, InForce);

        var back = Replan("--withdraw").Expect(0);

        Assert.Contains("Report 1 (06:10: Red is down until 09:00) was withdrawn.", back.Output);
        Assert.NotEqual(planned, delayed);
        Assert.Equal(planned, InForce);
        Assert.Contains("no report", Replan("--withdraw").Expect(2).Error);
    }

    [Fact]
    public void A_report_that_puts_a_team_in_two_places_is_refused_and_names_the_first()
    {
        Replan("--at 07:30 --done South --following 1").Expect(0);
        string before = here.Read("p.json");

        string told = Told(Replan("--at 07:45 --done North").Expect(2));

        Assert.Contains("clashes with report 1 (07:30: South is done): at 06:40, Red would be both at South and", told);
        Assert.Equal(before, here.Read("p.json"));
    }

    [Fact]
    public void A_report_on_a_cancelled_task_names_the_cancellation_whichever_comes_first()
    {
        Replan("--at 06:20 --cancel South --following 1").Expect(0);
        Assert.Contains("report 1 (06:20: South is cancelled)", Told(Replan("--at 07:30 --done South").Expect(2)));

        Replan("--withdraw").Expect(0);
        Replan("--at 07:30 --done South").Expect(0);

        Assert.Contains("Report 2 (07:30: South is done) clashes", Told(Replan("--at 06:20 --cancel South").Expect(2)));
    }

    [Fact]
    public void A_withdrawal_takes_no_events() =>
        Assert.Contains("--down: This does not go with --withdraw", Replan("--withdraw --down Red").Expect(2).Error);

    private static string Told(Outcome outcome) => outcome.Error.ReplaceLineEndings(" ");

    private Outcome Replan(string flags) => here.Regroup($"replan p.json -o p.json --evaluations 50 {flags}");
}
