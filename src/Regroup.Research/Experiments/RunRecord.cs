using System.Text.Json.Serialization;

namespace Regroup.Research;

/// <summary>What is kept of one replan.</summary>
/// <param name="Found">The size of the method's archive, of which <paramref name="Front"/> may be a selection.</param>
/// <param name="Front">Makespan, cost and quality loss of each verified plan.</param>
/// <param name="Finds">Empty but for the first run of a PPLS.</param>
internal sealed record RunRecord(int Seed, double Seconds, long Evaluations, int Found, double[][] Front, Find[] Finds)
{
    /// <summary>Zeros but for a PPLS.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Verdicts Verdicts { get; init; }
}

/// <summary>A solution as it entered the archive of PPLS.</summary>
/// <param name="Weight">That of the subregion which found it.</param>
/// <param name="Spent">The share of the budget that had gone by then.</param>
internal sealed record Find(double[] Point, double[] Weight, double Spent)
{
    /// <summary>The shares of the budget at which the front is drawn.</summary>
    public static IReadOnlyList<double> Moments { get; } = [0.05, 0.1, 0.25, 0.5, 1];

    public static Find[] FrontAt(double moment, IEnumerable<Find> finds) =>
        Front.Of(finds.Where(find => find.Spent <= moment), find => find.Point);
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(string[]))]
[JsonSerializable(typeof(Dictionary<string, string>))]
internal sealed partial class ExperimentJson : JsonSerializerContext;
