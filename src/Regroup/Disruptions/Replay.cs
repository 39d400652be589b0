using static System.FormattableString;

namespace Regroup;

/// <summary>Builds the present situation from a mission and its log. Build it once, and pass it along.</summary>
internal static class Replay
{
    /// <summary>Validates the mission and each entry with the plan that it follows, and applies them in turn.</summary>
    /// <exception cref="InputException">With the errors of the mission, or else of the first bad entry.</exception>
    public static Situation Of(Mission mission, IReadOnlyList<LogEntry> log)
    {
        var situation = Begin(mission);
        var errors = Follow(situation, log);
        return errors.Count > 0 ? throw new InputException(errors) : situation;
    }

    /// <inheritdoc cref="Of(Mission, IReadOnlyList{LogEntry})"/>
    public static Situation Of(PlanSet set) => Of(set.Mission, set.Log);

    /// <summary>The situation after so many entries of a valid log. It may be shared, so it must not change.</summary>
    /// <param name="present">After the whole log.</param>
    public static Situation Upto(int entries, PlanSet set, Situation present)
    {
        var earlier = present;
        while (earlier?.Entries > entries)
            earlier = earlier.Checkpoint;
        if (earlier?.Entries == entries)
            return earlier;
        var situation = earlier?.Copy() ?? new Situation(set.Mission);
        while (situation.Entries < entries)
            situation.Apply(set.Log[situation.Entries]);
        return situation;
    }

    /// <summary>The situation after one new entry. The given one is left as it is.</summary>
    /// <exception cref="InputException">The entry, or the plan that it follows, is not valid.</exception>
    public static Situation After(Situation before, LogEntry entry) => Applied(before, entry, Validate(before, entry));

    /// <summary>The same, where the plan that the entry follows has been verified.</summary>
    public static Situation AfterVerified(Situation before, LogEntry entry) =>
        Applied(before, entry, DisruptionValidator.Validate(before, entry));

    private static Situation Applied(Situation before, LogEntry entry, IReadOnlyList<InputError> errors)
    {
        if (errors.Count > 0)
            throw new InputException(errors);
        var after = before.Copy();
        after.Apply(entry);
        return after;
    }

    /// <summary>For a mission and a log that are known to be valid.</summary>
    public static Situation Trusting(Mission mission, IEnumerable<LogEntry> log)
    {
        var situation = new Situation(mission);
        foreach (var entry in log)
            situation.Apply(entry);
        return situation;
    }

    /// <exception cref="InputException">The mission is not valid.</exception>
    public static Situation Begin(Mission mission) =>
        MissionValidator.Validate(mission) is { Count: > 0 } errors ? throw new InputException(errors) : new(mission);

    /// <summary>Applies the entries up to the first bad one, and returns that one's errors.</summary>
    public static List<InputError> Follow(Situation situation, IReadOnlyList<LogEntry>? log)
    {
        if (log is null)
            return [new InputError("log", "A list is needed here, not null.")];
        if (log.Count > Limits.LogEntries)
            return [new InputError("log", Limits.TooMany(log.Count, "entries", Limits.LogEntries))];
        HashSet<int> numbers = [];
        for (int i = 0; i < log.Count; i++)
        {
            if (Validate(situation, log[i]) is { Count: > 0 } errors)
                return errors.ConvertAll(error => InEntry(i, error));
            situation.Apply(log[i]);
            if ((NumberingFault(log, i, numbers) ?? OverlapFault(situation, log[i])) is { } fault)
                return [InEntry(i, fault)];
        }
        return [];
    }

    private static InputError? NumberingFault(IReadOnlyList<LogEntry> log, int position, HashSet<int> taken)
    {
        int number = log[position].NumberAt(position);
        bool isSound = number == LogEntry.Marker ? log[position].Disruption.Events.Count == 0 : taken.Add(number);
        return isSound ? null : new("report", Invariant($"A report needs a number of its own, from 1, not {number}."));
    }

    /// <summary>Version 1.0 took such reports, and its logs, which have no numbers, must still open.</summary>
    private static InputError? OverlapFault(Situation after, LogEntry entry) =>
        entry.Report is not null && Clashes.Overlap(after, entry.Disruption) is var (team, part, other)
            ? new("events", $"This report puts team '{team}' on '{part.Task}' and on '{other.Task}' at once.")
            : null;

    private static List<InputError> Validate(Situation situation, LogEntry entry)
    {
        var faults = Verifier.VerifyFollowed(entry?.Following, situation);
        return faults.Count == 0
            ? [.. DisruptionValidator.Validate(situation, entry!)]
            : faults.ConvertAll(fault =>
                new InputError("following", $"This plan is invalid ({fault.Rule}). {fault.Message}"));
    }

    private static InputError InEntry(int entry, InputError error) =>
        error with { Path = Invariant($"log[{entry}].{error.Path}").TrimEnd('.') };
}
