namespace Regroup.Formats;

/// <summary>Tells what a report vouches for from what is only assumed to have gone by plan.</summary>
internal sealed class Evidence(Itinerary itinerary, int now)
{
    public bool Confirms(string task) => itinerary.StateOf(task).IsReportedDone;

    /// <summary>A report from the middle of a visit shows that it is under way, and says nothing of its end.</summary>
    public bool Confirms(Assignment work)
    {
        var state = itinerary.StateOf(work.Task);
        bool isMeasuredSince = work.Cut is not null && state.Progress?.Minute >= work.Finish;
        return HasBegun(work) && (state.IsReportedDone || isMeasuredSince || work.Finish > now);
    }

    /// <summary>A report vouches for its end.</summary>
    public bool HasEnded(Assignment work) => work.Finish <= now && Confirms(work);

    /// <param name="steps">All those of its team. A drive is confirmed by what the team did at its end.</param>
    public bool Confirms(Step step, IEnumerable<Step> steps) => step switch
    {
        { Work: { } work } => Confirms(work),
        { Duty: Duty.Seen or Duty.Down } or { IsBrokenOff: true } => true,
        { Duty: Duty.Drive } when step.To <= now => steps
            .Where(later => later.From >= step.To).TakeWhile(later => later.Place is null || later.Place == step.Place)
            .Any(later => later.Duty == Duty.Seen || (later.Work is { } work && HasBegun(work))),
        _ => false,
    };

    /// <summary>A report vouches that this work has taken place, or is taking place.</summary>
    public bool HasBegun(Assignment work) => itinerary.StateOf(work.Task) is var state
        && state.Parts.Take(state.Confirmed).Any(part => part.Start == work.Start);
}
