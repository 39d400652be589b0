using System.Reflection;

namespace Regroup.Tests.Verification;

/// <summary>A mistake in code that the planner and the verifier shared would pass unseen.</summary>
public sealed class IndependenceTests : IDisposable
{
    /// <summary>The verifier and the model that it reads. Any other folder, also a new one, is out of bounds.</summary>
    private static readonly string[] Allowed =
    [
        "Verification", "Missions", "Plans", "Disruptions", "Itineraries", "Logbook", "InputException.cs", "Threads.cs",
    ];

    private readonly CompiledCode code = new();

    [Theory]
    [InlineData("Verification/")]
    [InlineData("Disruptions/")]
    [InlineData("Itineraries/")]
    [InlineData("Missions/")]
    public void The_verifier_and_the_model_reach_no_code_that_makes_plans(string folder)
    {
        var reached = code.ReachedFrom(folder);

        Assert.NotEmpty(reached);
        Assert.All(reached, file => Assert.True(Allowed.Contains(file.Key.Split('/')[0]), file.Value));
    }

    [Theory]
    [InlineData("Planning/StandingOrders.cs")]
    [InlineData("Search/Decoding/Muster.cs")]
    [InlineData("Advice/Holdups.cs")]
    public void The_planner_is_seen_to_reach_such_code(string file) =>
        Assert.Contains(file, code.ReachedFrom("Planner.cs").Keys);

    [Fact]
    public void Every_rule_is_documented()
    {
        string page = File.ReadAllText(Samples.InRepository("docs/developer/model.md"));
        var rules = typeof(Rules).GetFields(BindingFlags.Public | BindingFlags.Static);
        Assert.NotEmpty(rules);
        Assert.All(rules, rule => Assert.Contains($"`{rule.GetValue(null)}`", page));
    }

    public void Dispose() => code.Dispose();
}
