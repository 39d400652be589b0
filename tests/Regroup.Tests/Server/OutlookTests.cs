using Regroup.Server;

namespace Regroup.Tests.Server;

public sealed class OutlookTests(SharedServer shared) : IClassFixture<SharedServer>
{
    [Theory]
    [InlineData("""{"type": "team-down", "team": "T1", "until": 40}""", null)]
    [InlineData("""{"type": "team-down", "team": "T1", "until": 150}""", "the end slips 2h 00m")]
    [InlineData("""{"type": "team-down", "team": "T1"}""", "can no longer be done")]
    public void What_a_report_costs_is_said_unless_it_is_slight(string happening, string? harm)
    {
        var wharf = new Wharf(shared.Server);

        wharf.Report(30, happening);

        if (harm is null)
            Assert.Null(wharf.View["outlook"]);
        else
            Assert.EndsWith($"{harm}.", wharf.View["outlook"].Text("harm"));
    }

    /// <summary>At minute 200, against a plan that ends at 1200, costs 100 and loses 10.</summary>
    [Theory]
    [InlineData(600, 100, 10, "ends 10h 00m sooner and tells 1 more team")]
    [InlineData(600, 120, 10, "ends 10h 00m sooner, costs 20% more and tells 1 more team")]
    [InlineData(1210, 65, 10, "costs 35% less and tells 1 more team")]
    [InlineData(1150, 98, 10, null)]
    [InlineData(900, 130, 10, null)]
    [InlineData(900, 100, 14, null)]
    public void A_plan_is_offered_for_a_large_gain_and_not_for_a_trade(int end, int cost, int loss, string? gains)
    {
        var kept = new Plan
        {
            Id = 1,
            Makespan = 1200,
            Cost = 100,
            QualityLoss = 10,
            Assignments = [],
            Stability = new(0, ["Red"]),
        };
        var other = kept with { Makespan = end, Cost = cost, QualityLoss = loss, Stability = new(1, ["Red", "Blue"]) };

        Assert.Equal(gains, Outlook.Gains(kept, other, now: 200));
    }
}
