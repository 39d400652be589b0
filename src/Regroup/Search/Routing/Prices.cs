namespace Regroup.Search;

/// <summary>The energy of one unit of each, as multiples of the temperature.</summary>
internal struct Prices
{
    public double Makespan, Cost, Loss, Lateness, MissedPin, Undone, Change, Told, Driving;

    public Cap OverMakespan, OverWaiting, OverCost, OverLoss;

    /// <summary>Per minute of a job's finish and unit of its priority.</summary>
    public double Waiting;

    /// <summary>
    /// Per minute that a team works or drives. It rewards shortening routes that are not the longest.
    /// </summary>
    public double TeamMinute;

    /// <summary>
    /// The makespan alone is full of plateaus. What is priced is softness × ln Σ e^(finish / softness) over the jobs,
    /// which rewards all that end nearly last.
    /// </summary>
    public double Softness;

    public readonly double OfDriving(Unit unit) => Cost * unit.TravelCost + TeamMinute + Driving;
}

/// <summary>A limit, and the price of each unit over it.</summary>
internal readonly record struct Cap(double Most, double Price)
{
    public static Cap None => new(double.MaxValue, 0);

    /// <param name="priceOfDouble">That of going over the limit by as much again.</param>
    public static Cap Of(double? limit, double priceOfDouble) =>
        limit is { } most ? new(most, priceOfDouble / (most > 0 ? most : 1)) : None;

    public double Rise(double from, double to) =>
        to <= Most && from <= Most ? 0 : Price * (Math.Max(Most, to) - Math.Max(Most, from));

    public double PriceAt(double value) => value > Most ? Price : 0;
}
