namespace Regroup.Research;

/// <summary>Taguchi's method: a trial for each row of an orthogonal array over a method's levels in Table 4.</summary>
internal sealed class Tuning
{
    /// <summary>Above 0 and on one scale for all instances, as the signal-to-noise ratio needs.</summary>
    public static readonly Measure Response = new(Indicator.Hypervolume, Units.Normalised);

    private readonly IReadOnlyList<Parameter> parameters;
    private readonly int[][] array;

    public Tuning(string method)
    {
        parameters = Methods.ParametersOf(method);
        array = OrthogonalArray.Of(parameters.Count);
        Method = method;
        Trials = [.. array.Select((_, i) => new Entrant($"{method}-trial-{i + 1}", method, Methods.Create(
            method, parameters.Select(parameter => parameter.Name).Zip(LevelsOf(i)).ToDictionary())))];
    }

    public string Method { get; }

    public IReadOnlyList<Entrant> Trials { get; }

    /// <summary>For each trial, over all its runs in all cases.</summary>
    public double[] Ratios(IReadOnlyDictionary<RunKey, RunRecord> runs)
    {
        var ratings = new Ratings(runs);
        var byTrial = runs.Keys.ToLookup(key => key.Method, key => ratings[key, Response]);
        return [.. Trials.Select(trial => Sample.SignalToNoise(byTrial[trial.Name]))];
    }

    public Effect[] Effects(double[] ratios) => [.. parameters.Select((parameter, factor) => new Effect(parameter,
    [
        .. Enumerable.Range(0, OrthogonalArray.Levels)
            .Select(level => ratios.Where((_, trial) => array[trial][factor] == level).Average()),
    ]))];

    public IEnumerable<string> LevelsOf(int trial) =>
        parameters.Zip(array[trial], (parameter, level) => parameter.Levels[level]);
}

/// <param name="Ratios">For each level, the mean signal-to-noise ratio of the trials that used it.</param>
internal sealed record Effect(Parameter Parameter, double[] Ratios)
{
    public string Best => Parameter.Levels[Array.IndexOf(Ratios, Ratios.Max())];

    /// <summary>How much the parameter matters.</summary>
    public double Range => Ratios.Max() - Ratios.Min();
}
