namespace Regroup;

internal enum ClashKind
{
    /// <summary>A task is reported done once more.</summary>
    Repeats,

    /// <summary>A task that was reported done gets another finish.</summary>
    Corrects,

    /// <summary>A task that was reported done turns out not to be.</summary>
    Reopens,

    /// <summary>A task is reported done, though its work had been stopped and no crew came back.</summary>
    NoCrew,

    /// <summary>Late news shows that what was confirmed did not go by plan.</summary>
    Overruled,

    TwoPlaces,

    /// <summary>A report can no longer be applied.</summary>
    Void,
}

/// <summary>What is amiss between a report and an earlier one.</summary>
/// <param name="Subject">The task or the team; for a void report, what is wrong with it.</param>
/// <param name="Minute">When the task ended or was stopped, or the team was in two places.</param>
internal sealed record Clash(ClashKind Kind, LoggedReport Report, LoggedReport Earlier, string Subject, int Minute)
{
    /// <summary>Set for two places.</summary>
    public (string, string) Places { get; init; }

    /// <summary>The log cannot hold both reports.</summary>
    public bool IsFatal => Kind is ClashKind.TwoPlaces or ClashKind.Void;

    public string Text(Func<LoggedReport, string> name, Func<int, string> time)
    {
        var (report, earlier, when) = (name(Report), name(Earlier), time(Minute));
        string clashes = $"{report} clashes with {(Earlier.Number == Report.Number ? "itself" : earlier)}";
        string text = Kind switch
        {
            ClashKind.Repeats => $"{Subject} stays done at {when}, as {earlier} has it. To correct that, {report} "
                + "would have to give the finish.",
            ClashKind.Corrects => $"{report} corrects {earlier}: {Subject} ended at {when}.",
            ClashKind.Reopens => $"{report} opens {Subject} again, which {earlier} has as done.",
            ClashKind.NoCrew => $"{clashes}: {Subject} cannot have been finished, as its work "
                + $"stopped at {when} and no crew came back. Both are kept, so withdraw the one that is wrong.",
            ClashKind.Overruled => $"{earlier} overrules what was confirmed of {Subject} at {when}.",
            ClashKind.TwoPlaces => $"{clashes}: at {when}, {Subject} would be both at "
                + $"{Places.Item1} and at {Places.Item2}. Correct the time, or withdraw the one that is wrong.",
            _ => $"{clashes}. {Subject} If the later one is wrong, withdraw it first.",
        };
        return Kind == ClashKind.Repeats ? text : char.ToUpperInvariant(text[0]) + text[1..];
    }
}
