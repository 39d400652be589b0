using Regroup.Research;

namespace Regroup.Tests.Research;

public sealed class MethodsTests
{
    [Fact]
    public void Parameters_are_set_by_name_or_symbol_and_the_rest_keep_their_defaults()
    {
        Assert.Null(Methods.Create("regroup"));
        Assert.Equal(
            new Ppls { NegativeCorrelation = false, Subregions = 18, InitialSigma = 0.1 },
            Create("PPLS-WN", ("w", "18"), ("initial-sigma", "0.1")));
        Assert.Equal(new Moiwo { MaxSeeds = 10 }, Create("moiwo", ("S-max", "10")));
        Assert.Equal(new Moiwo(), Create("moiwo"));
    }

    [Theory]
    [InlineData("ppls", "16 16 0.06 0.97 0.35")]
    [InlineData("ppls-wn", "16 16 0.06 0.97")]
    [InlineData("emois", "200 0.2 0.03")]
    [InlineData("moiwo", "250 0.2 0.03 3 8")]
    [InlineData("motla", "200 0.25 0.04")]
    public void The_defaults_are_the_best_levels_of_Table_4(string method, string best)
    {
        var parameters = Methods.ParametersOf(method).Zip(best.Split(' ')).ToList();

        Assert.Equal(Create(method), Create(method, [.. parameters.Select(pair => (pair.First.Name, pair.Second))]));
        Assert.Equal(Methods.ParametersOf(method).Count, parameters.Count);
        Assert.All(parameters, pair => Assert.Single(
            pair.First.Levels, level => Create(method, (pair.First.Name, level)) == Create(method)));
    }

    [Theory]
    [InlineData("emois", "mutaton", "0.1", "Did you mean 'mutation'?")]
    [InlineData("emios", "mutation", "0.1", "Did you mean 'emois'?")]
    [InlineData("emois", "mutation", "0,1", "'0,1' is not a number")]
    [InlineData("motla", "population", "1.5", "not a whole number")]
    [InlineData("motla", "crossover", "NaN", "from 0 to 1")]
    [InlineData("moiwo", "min-seeds", "9", "at most 8")]
    [InlineData("ppls-wn", "epsilon", "0.3", "has only")]
    [InlineData("regroup", "population", "5", "no parameters")]
    public void A_bad_setting_is_refused_with_advice(string method, string name, string value, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Create(method, (name, value))).Message);

    private static Algorithm? Create(string method, params (string Name, string Value)[] settings) =>
        Methods.Create(method, settings.ToDictionary());
}
