using System.Reflection;
using System.Text.RegularExpressions;

namespace Regroup.Tests.Verification;

public sealed partial class VerifierSourceTests
{
    /// <summary>The verifier, and the model that it reads.</summary>
    [Theory]
    [InlineData("Verification")]
    [InlineData("Disruptions")]
    [InlineData("Itineraries")]
    [InlineData("Missions")]
    public void The_verifier_uses_nothing_of_the_search(string folder)
    {
        string[] files = Directory.GetFiles(Samples.InRepository($"src/Regroup/{folder}"), "*.cs");
        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotMatch(SearchNamespace(), File.ReadAllText(file)));
    }

    [Fact]
    public void Every_rule_is_documented()
    {
        string page = File.ReadAllText(Samples.InRepository("docs/model.md"));
        var rules = typeof(Rules).GetFields(BindingFlags.Public | BindingFlags.Static);
        Assert.NotEmpty(rules);
        Assert.All(rules, rule => Assert.Contains($"`{rule.GetValue(null)}`", page));
    }

    [GeneratedRegex(@"Regroup\.Search\b|\bSearch\.\w|\bPlanner\.")]
    private static partial Regex SearchNamespace();
}
