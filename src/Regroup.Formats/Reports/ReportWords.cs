namespace Regroup.Formats;

/// <summary>Tells of a set's reports by the mission's clock.</summary>
/// <param name="own">The number of the report that the reader is making or withdrawing, if any.</param>
internal sealed class ReportWords(PlanSet set, int? own = null, int reach = 0)
{
    private const int MostQuoted = 3;

    public Clock Clock { get; } = new(set.Mission, LoggedReport.Ever(set)
        .Select(report => Phrases.LastMinute(report.Disruption))
        .Concat(set.OnOffer.Select(plan => plan.Makespan)).Append(reach).Max())
    {
        NamesMinutes = false,
    };

    /// <summary>For the report that is about to be entered.</summary>
    public static ReportWords Next(PlanSet set, Disruption disruption) =>
        new(set, LoggedReport.LastNumber(set) + 1, Math.Clamp(disruption.At, 0, (int)Limits.Moment.Max));

    public string[] Sentences(Disruption disruption) =>
        [.. disruption.Events.Select(happening => Phrases.Event(happening, set.Mission, Clock))];

    /// <summary>Such as "At 07:20: Red is down until further notice."</summary>
    public string Line(Disruption disruption) =>
        $"At {Clock.Short(disruption.At)}: {string.Join(' ', Sentences(disruption))}";

    /// <summary>Such as "report 2 (07:20: Red is down until further notice)".</summary>
    public string Name(LoggedReport report)
    {
        string[] said = Sentences(report.Disruption);
        string quoted = said is [] ? "no event"
            : string.Join(' ', said.Take(MostQuoted)).TrimEnd('.') + (said.Length > MostQuoted ? ", and more" : "");
        return $"report {report.Number} ({Clock.Short(report.Disruption.At)}: {quoted})";
    }

    public string Withdrawal(LoggedReport report) => $"R{Name(report)[1..]} was withdrawn.";

    public string Repeats(LoggedReport earlier) => $"This repeats {Name(earlier)}, and changes nothing.";

    public string Of(Clash clash) =>
        clash.Text(report => report.Number == own ? "this report" : Name(report), Clock.Short);

    /// <exception cref="InputException">The logbook's refusal, with the other report that it rests on.</exception>
    public Amendment Wording(Func<Amendment> amend)
    {
        try
        {
            return amend();
        }
        catch (InputException bad)
        {
            throw new InputException([.. Errors(bad)]) { Clash = bad.Clash, Closing = bad.Closing };
        }
    }

    private IEnumerable<InputError> Errors(InputException bad)
    {
        if (bad.Clash is { } clash)
        {
            bool isWithdrawn = clash.Kind == ClashKind.Void && own <= LoggedReport.LastNumber(set);
            return
            [
                new("events", isWithdrawn
                    ? $"Without this report, {Name(clash.Report)} would not hold. {clash.Subject} Withdraw that first."
                    : Of(clash)),
            ];
        }
        return bad.Closing is { } closing
            ? [.. bad.Errors, new("events", $"This clashes with {Name(closing)}. If that was wrong, withdraw it.")]
            : bad.Errors;
    }
}
