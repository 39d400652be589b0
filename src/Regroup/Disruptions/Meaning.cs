namespace Regroup;

/// <summary>Spells out the events whose meaning rests on earlier ones, which a late report may change.</summary>
internal static class Meaning
{
    public static LogEntry Of(LogEntry entry, Situation before)
    {
        MissionEvent Spelled(MissionEvent happening) => happening switch
        {
            // In an entry without a number it moves the finish, since the plans that version 1.0 stored rest on that.
            TaskDone { Finish: null } done when entry.Report is not null =>
                done with { Finish = before.ReportedFinish(done.Task) },
            TaskPinned { Adds: true } pinned when before.TaskIndex.TryGetValue(pinned.Task, out int task) =>
                pinned with { Pin = Joined(before.Tasks[task].Pin ?? new(), pinned.Pin) },
            _ => happening,
        };
        return entry.Disruption.Events is { } events && events.Any(it => it is TaskDone or TaskPinned)
            ? entry with { Disruption = entry.Disruption with { Events = [.. events.Select(Spelled)] } }
            : entry;
    }

    /// <summary>A pinned crew is released if one of its teams is now kept off.</summary>
    private static Pin Joined(Pin old, Pin added) => new()
    {
        Crew = added.Crew ?? (old.Crew?.Values.Any(crew => crew.Any(added.Without.Contains)) is true ? null : old.Crew),
        Start = added.Start ?? old.Start,
        Without = [.. old.Without.Union(added.Without)],
    };
}
