namespace Regroup.Benchmarks;

/// <summary>An instance of a neighbouring problem, stated as a mission.</summary>
/// <param name="MinutesPerUnit">Missions count whole minutes, so an instance with fractions is stretched.</param>
internal sealed record Reading(Mission Mission, int MinutesPerUnit = 1)
{
    /// <summary>The instance has only whole times, so what a makespan has beyond them is padding.</summary>
    public bool IsPadded { get; init; }

    /// <summary>A plan that ends later is no solution of the instance.</summary>
    public int Horizon { get; init; } = int.MaxValue;

    /// <param name="family">The name of the format.</param>
    /// <exception cref="InputException">The file is not in that format.</exception>
    public static Reading Of(string family, string file)
    {
        var numbers = new Numbers(file);
        try
        {
            return family switch
            {
                "mtsp" => TourReader.Salesmen(numbers),
                "tsptw" => TourReader.WithWindows(numbers),
                "rcpsptt" => new(TransferReader.Read(numbers)),
                "timeoffs" => new(TimeOffReader.Read(numbers)) { Horizon = TimeOffReader.FarFuture },
                "fjsp" => new(JobShopReader.Read(numbers)),
                _ => throw new ArgumentOutOfRangeException(nameof(family), family, "It has no reader."),
            };
        }
        catch (FormatException error)
        {
            throw new InputException("", $"{file}, line {numbers.Line}: {error.Message} Is it in the {family} format?");
        }
    }

    public double InOwnUnits(int minutes) => minutes > Horizon ? double.PositiveInfinity
        : IsPadded ? minutes / MinutesPerUnit
        : (double)minutes / MinutesPerUnit;
}
