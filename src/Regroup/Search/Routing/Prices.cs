namespace Regroup.Search;

/// <summary>The energy of one unit of each, as multiples of the temperature.</summary>
internal struct Prices
{
    public double Makespan, Cost, Loss, Lateness, MissedPin, Undone, Change;

    /// <summary>Per minute of a job's finish and unit of its priority.</summary>
    public double Waiting;

    /// <summary>Per minute that a team works or drives. It rewards shortening routes that are not the longest.</summary>
    public double TeamMinute;

    /// <summary>
    /// The makespan alone is full of plateaus. What is priced is softness × ln Σ e^(finish / softness) over the jobs,
    /// which rewards all that end nearly last.
    /// </summary>
    public double Softness;
}
