namespace Regroup.Benchmarks;

/// <summary>One quantity, measured on several instances.</summary>
/// <param name="Format">For its numbers.</param>
internal sealed record Figure(string Name, string Format, Goal Goal, Judged Judged, Line[] Lines)
{
    /// <summary>For each seed, the mean over the instances.</summary>
    public Line Mean => new("Mean",
        Lines.Average(line => line.Target),
        [.. Lines[0].Values.Select((_, seed) => Lines.Average(line => line.Values[seed]))],
        [.. Lines.SelectMany(line => line.Runs)]);

    public bool IsMet => Judged == Judged.OnTheMean ? Meets(Mean) : Lines.All(Meets);

    /// <summary>The instance with the least median, held to a target of its own.</summary>
    public Figure Least(string name, double target) =>
        this with { Name = name, Lines = [Lines.MinBy(line => line.Median)! with { Target = target }] };

    public bool Meets(Line line) => (Judged == Judged.OnEveryRun ? line.Values : [line.Median]).All(value => Goal switch
    {
        Goal.AtLeast => value >= line.Target,
        Goal.Above => value > line.Target,
        Goal.AtMost => value <= line.Target,
        _ => true,
    });
}

/// <param name="Values">
/// By seed. NaN, which meets no target, where the machine cannot measure it. Infinite where no plan counts.
/// </param>
/// <param name="Runs">Those that the values come from.</param>
internal sealed record Line(string Instance, double Target, double[] Values, Outcome[] Runs)
{
    public Line(string instance, double target, Outcome[] runs, Func<Outcome, double> value)
        : this(instance, target, [.. runs.Select(value)], runs) { }

    public double Median => (Ranked((Values.Length - 1) / 2) + Ranked(Values.Length / 2)) / 2;

    private double Ranked(int rank) => Values.Order().ElementAt(rank);
}

internal enum Goal
{
    /// <summary>The figure is only reported.</summary>
    None,
    AtLeast,
    Above,
    AtMost,
}

internal enum Judged
{
    OnTheMean,
    OnEachInstance,
    OnEveryRun,
}
