using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;
using Regroup.Tests.Exports;

namespace Regroup.Tests.Cli;

public sealed class ViewTests
{
    private static readonly Plan Worked = new()
    {
        Id = 1,
        Labels = ["balanced"],
        Makespan = 70,
        Cost = 160,
        QualityLoss = 0.95,
        Assignments = [Work("A", 10, 30, "T1", "T2"), Work("B", 50, 70, "T1", "T2")],
    };

    private static readonly PlanSet Valley = new() { Mission = Samples.Valley, Plans = [Worked] };

    [Fact]
    public void The_timeline_draws_drives_and_work_to_scale()
    {
        // Three cells for the name, and one for each minute.
        string[] lines = Drawn(Valley, width: 73);

        Assert.Contains("T1 ··········[1 A===============]····················[2 B===============]", lines);
        Assert.Contains(lines, line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            is ["2", "50", "70", "B", "urban:", "T1,", "T2"]);
    }

    [Fact]
    public void The_timeline_shows_cut_work_a_breakdown_and_the_minute_of_the_disruption()
    {
        var after = Valley with
        {
            Log = [new(new(20, [new TeamDown("T1", 45)]), RecoveryMode.Resume, Worked.Assignments)],
            Plans = [Worked with { Assignments = [Work("A", 10, 20, "T1", "T2") with { Cut = Cut.Paused }] }],
        };

        Assert.Contains("T1 ··········[1 A/////]!~~~~~~~~~~~~~~~~~~~~~~~~", Drawn(after, width: 73));
    }

    [Fact]
    public void A_team_that_turns_back_is_drawn_on_the_road_both_ways()
    {
        var after = Valley with
        {
            Log = [new(new(4, [new Hazard(50) { Task = "A" }]), RecoveryMode.Resume, Worked.Assignments)],
            Plans = [Worked with { Assignments = [Work("A", 50, 70, "T1", "T2")] }],
        };

        Assert.Contains($"T1 ····!···{Cells.Spaces(32)}··········[1 A===============]", Drawn(after, width: 73));
    }

    [Fact]
    public void The_timeline_has_a_chart_for_each_day_and_leaves_out_the_hours_in_which_nobody_works()
    {
        // Five cells for the name, and one for each 15 minutes from 07:00 to 05:00.
        string[] lines = Drawn(Relay.Set, width: 93);

        var (first, second) = (lines.IndexOf("Day 1, Wed 12 Jun"), lines.IndexOf("Day 2, Thu 13 Jun"));
        string off = new('_', 48), fill = new('=', 25);
        Assert.Equal(
            [$"Lark ··[1 Dam 40%{fill}><<{off}", $"Owl  {off}··[2 Dam 80%{fill}><<"], lines[(first + 3)..(first + 5)]);
        Assert.Equal(["Lark ··[3 Dam============]<<", "No orders: Owl"], lines[(second + 3)..(second + 5)]);
        Assert.Contains(lines, line => line == "2  Wed 19:30   04:30  Dam    80%  urban: Owl");
    }

    [Fact]
    public void Without_bounds_quality_goes_by_the_best_on_offer_and_every_label_gets_a_column()
    {
        var set = Valley with
        {
            Objectives = [Objective.Wait, Objective.Quality],
            Plans =
            [
                Worked with { Wait = 50 },
                Worked with { Id = 2, Labels = ["other"], Wait = 61, QualityLoss = 0.76 },
            ],
        };
        var text = new StringWriter();

        new Overview(set, new Page(text, 200)).WriteSummary();

        Assert.Matches(@"balanced +other", text.ToString());
        Assert.Matches(@"Mean wait +50m +1h 01m", text.ToString());
        Assert.Matches(@"Quality +80[.,]0% +100[.,]0%", text.ToString());
        Assert.Contains("a share of the best on offer", text.ToString());
    }

    [Theory]
    [InlineData(40)]
    [InlineData(80)]
    public void Names_stay_text_and_every_line_fits(int width)
    {
        const string Team = "石川県の第一調査隊と第二調査隊", Task = "[red]\e[2J\n輪島";
        var set = new PlanSet
        {
            Mission = new() { Teams = [new(Team)], Tasks = [new(Task)] },
            Plans = [Worked with { Assignments = [Work(Task, 0, 70, Team)] }],
        };

        string[] lines = Drawn(set, width);

        string row = Assert.Single(lines, line => line.Contains("[1 [red]?[2J?輪島="));
        Assert.Equal(width, row.Length + row.Count(c => c >= '\u3000'));
        Assert.All(lines, line => Assert.InRange(line.Length + line.Count(c => c >= '\u3000'), 0, width));
        Assert.DoesNotContain(lines, line => line.Any(char.IsControl));
    }

    [Fact]
    public void The_summary_gives_quality_and_what_is_left_to_gain_from_the_bounds()
    {
        var text = new StringWriter();

        new Overview(Valley with { Bounds = new(63, 160, 0.76) }, new Page(text, 80)).WriteSummary();

        Assert.Matches(@"Quality +80[.,]0%", text.ToString());
        Assert.Matches(@"Time: at most 10[.,]0% left to gain; no plan can beat 1h 03m", text.ToString());
        Assert.Contains("Cost: optimal.", text.ToString());
    }

    [Fact]
    public void A_gap_too_small_to_show_is_not_offered_as_a_gain()
    {
        var text = new StringWriter();

        new Overview(Valley with { Bounds = new(63, 159.998, 0.76) }, new Page(text, 80)).WriteSummary();

        Assert.Contains("Cost: optimal to the digits shown.", text.ToString());
    }

    [Theory]
    [InlineData("Europe/Vienna", "04:00")]
    [InlineData(null, "03:00")]
    public void The_clock_follows_daylight_saving_where_the_zone_is_known(string? zone, string expected)
    {
        var mission = Samples.Valley with { Start = new(2030, 3, 31, 1, 0, 0, TimeSpan.FromHours(1)), TimeZone = zone };

        Assert.Equal(expected, new Clock(mission, 120).At(120));
    }

    private static Assignment Work(string task, int start, int finish, params string[] teams) =>
        new(task, start, finish, Samples.Map<IReadOnlyList<string>>(("urban", teams)));

    private static string[] Drawn(PlanSet set, int width)
    {
        var text = new StringWriter();
        PlanView.Write(new Page(text, width), set, set.Plans[0]);
        return text.ToString().Split(Environment.NewLine);
    }
}
